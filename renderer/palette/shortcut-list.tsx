import type { ReactNode } from 'react';
import { commands, groupsOf, MENU_NAMES } from '../commands/menus';
import { t as menuTitle } from '../commands/messages';
import { formatShortcut, IS_MAC } from '../commands/shortcuts';
import type { Command } from '../registry';
import { Button } from '../widgets/buttons';
import { showDialog } from '../widgets/dialogs';
import { t } from './messages';

type Binding = readonly [title: string, keys: string];

/** Every command's shortcut in this host, by menu, and then the keys that widgets take for themselves. */
function sections(): [title: string, bindings: Binding[]][] {
  const bound = (some: readonly Command[]): Binding[] =>
    some.flatMap(({ title, shortcut }) =>
      shortcut && title ? [[title, formatShortcut(shortcut)] as const] : [],
    );
  const ofWidgets: Binding[] = [
    [t('leaveEditor'), formatShortcut(IS_MAC ? 'Ctrl+Shift+M' : 'Ctrl+M')],
    [t('moveInTree'), '↑ ↓ ← →'],
    [t('zoomTree'), '+ − 0'],
    [t('resize'), '↑ ↓ ← →'],
  ];
  return [
    ...MENU_NAMES.map((menu): [string, Binding[]] => [menuTitle(menu), bound(groupsOf(menu).flat())]),
    [t('general'), [...bound(commands().filter(({ menu }) => !menu)), ...ofWidgets]],
  ];
}

function ShortcutList({ close }: { close(): void }): ReactNode {
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <section className="scroll shortcut-list" aria-label={t('shortcuts')} tabIndex={0}>
        <div>
          {sections().map(([name, bindings]) => (
            <div key={name} hidden={bindings.length === 0}>
              <h3 className="caption">{name}</h3>
              <dl>
                {bindings.map(([title, keys]) => (
                  <div key={title} className="row">
                    <dt className="spacer">{title}</dt>
                    <dd>
                      <kbd className="keys">{keys}</kbd>
                    </dd>
                  </div>
                ))}
              </dl>
            </div>
          ))}
        </div>
      </section>
      <div className="dialog-buttons">
        <Button onClick={close}>{t('close')}</Button>
      </div>
    </>
  );
}

export function showShortcuts(): Promise<unknown> {
  return showDialog(t('shortcuts'), (close) => <ShortcutList close={() => close()} />);
}
