import './palette.css';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useState } from 'react';
import { formatShortcut, isComposing } from '../commands/shortcuts';
import { afterDrawing } from '../shell/regions';
import { showDialog } from '../widgets/dialogs';
import { SearchField } from '../widgets/fields';
import { type Action, availableActions, matching, noteUse } from './actions';
import { t } from './messages';

const STEPS = new Map([
  ['ArrowDown', 1],
  ['ArrowUp', -1],
  ['PageDown', 10],
  ['PageUp', -10],
]);

function Palette({
  actions,
  close,
}: {
  actions: readonly Action[];
  close(chosen?: Action): void;
}): ReactNode {
  const list = useId();
  const [{ query, at }, setView] = useState({ query: '', at: 0 });
  const shown = matching(actions, query);
  const current = shown[at] && `${list}-${at}`;
  useEffect(() => {
    if (current) document.getElementById(current)?.scrollIntoView({ block: 'nearest' });
  }, [current]);

  function onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event.nativeEvent)) return;
    const step = STEPS.get(event.key);
    if (step) setView({ query, at: Math.max(0, Math.min(shown.length - 1, at + step)) });
    else if (event.key === 'Enter' && current) close(shown[at]);
    else return;
    event.preventDefault();
  }

  return (
    <div className="palette">
      <SearchField
        autoFocus
        type="text"
        role="combobox"
        label={t('search')}
        aria-expanded={shown.length > 0}
        aria-controls={list}
        aria-activedescendant={current}
        onSearch={(typed) => setView({ query: typed, at: 0 })}
        onKeyDown={onKeyDown}
      />
      {shown.length === 0 && (
        <p className="empty" role="status">
          {t('noMatch')}
        </p>
      )}
      <div id={list} className="scroll" role="listbox" aria-label={t('commands')} hidden={shown.length === 0}>
        {shown.map((action, index) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the search field keeps the focus and takes the keys
          <div
            key={action.id}
            id={`${list}-${index}`}
            className="list-row"
            role="option"
            tabIndex={-1}
            aria-selected={index === at}
            onClick={() => close(action)}
          >
            <span className="muted">{action.section}</span>
            <span className="clipped spacer">{action.title}</span>
            {action.shortcut && <kbd className="keys">{formatShortcut(action.shortcut)}</kbd>}
          </div>
        ))}
      </div>
    </div>
  );
}

export async function showPalette(): Promise<void> {
  const actions = availableActions();
  const chosen = await showDialog<Action>(t('palette'), (close) => (
    <Palette actions={actions} close={close} />
  ));
  if (!chosen) return;
  noteUse(chosen);
  // A command may need the focus back, or move it.
  await afterDrawing();
  chosen.run();
}
