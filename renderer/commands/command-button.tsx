import type { ReactNode } from 'react';
import { commands, runCommand } from './menus';
import { formatShortcut } from './shortcuts';

/** A command by its title, with the shortcut that it has in this host. */
export function CommandButton({ id, className }: { id: string; className: string }): ReactNode {
  const command = commands().find((candidate) => candidate.id === id);
  return (
    command && (
      <button type="button" className={className} onClick={() => runCommand(id)}>
        <span className="spacer">{command.title}</span>
        {command.shortcut && (
          <kbd className="keys" aria-hidden>
            {formatShortcut(command.shortcut)}
          </kbd>
        )}
      </button>
    )
  );
}
