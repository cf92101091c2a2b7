import {
  type ChangeEvent,
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
  useId,
  useState,
} from 'react';
import { isComposing } from '../commands/shortcuts';
import type { Change } from './change';
import { t } from './messages';

interface CellProps extends Omit<ComponentProps<'input'>, 'value'> {
  readonly label: string;
  readonly value: string;
  readonly suggestions?: readonly string[];
  /** Text that is refused stays in the field, marked. */
  onCommit(text: string): Promise<boolean>;
}

/** A text field that changes the rule on Enter, on leaving it, or when a suggestion is picked. Until then, undo is the field's own. */
export function Cell({ label, value, suggestions, onCommit, ...props }: CellProps): ReactNode {
  const [draft, setDraft] = useState<{ text: string; state: 'typed' | 'sent' | 'refused' }>();
  const listId = useId();
  async function send(text: string): Promise<void> {
    const sent = { text, state: 'sent' } as const;
    setDraft(sent);
    const isTaken = text === value || (await onCommit(text.trim()));
    setDraft((now) => (now !== sent ? now : isTaken ? undefined : { ...sent, state: 'refused' }));
  }
  function commit(): void {
    if (draft?.state === 'typed') void send(draft.text);
  }
  function onChange({ target: { value: text }, nativeEvent }: ChangeEvent<HTMLInputElement>): void {
    const isPicked =
      !(nativeEvent instanceof InputEvent) || nativeEvent.inputType === 'insertReplacementText';
    if (isPicked) void send(text);
    else setDraft({ text, state: 'typed' });
  }
  function onKeyDown({ key, nativeEvent }: KeyboardEvent): void {
    if (isComposing(nativeEvent)) return;
    if (key === 'Enter') commit();
    else if (key === 'Escape') setDraft(undefined);
  }
  return (
    <>
      <input
        aria-label={label}
        aria-invalid={draft?.state === 'refused' || undefined}
        title={label}
        placeholder={label}
        value={draft?.text ?? value}
        list={suggestions && listId}
        data-settled={draft ? undefined : ''}
        autoComplete="off"
        spellCheck={false}
        onChange={onChange}
        onBlur={commit}
        onKeyDown={onKeyDown}
        {...props}
      />
      {suggestions && (
        <datalist id={listId}>
          {[...new Set(suggestions)].map((suggestion) => (
            <option key={suggestion} value={suggestion} />
          ))}
        </datalist>
      )}
    </>
  );
}

export function NameCell({ name, change }: { name: string; change: Change<string> }): ReactNode {
  return (
    <>
      <span className="caption">{t('name')}</span>
      <Cell label={t('name')} value={name} onCommit={(text) => change(() => text.replace(/\s+/g, '-'))} />
    </>
  );
}

interface ChooserProps {
  readonly label: string;
  /** Without one it is a menu, which shows its label. */
  readonly value?: string;
  readonly options: readonly (string | readonly [value: string, label: string])[];
  onChoose(value: string): unknown;
}

export function Chooser({ label, value, options, onChoose }: ChooserProps): ReactNode {
  const pairs = options.map((option) => (typeof option === 'string' ? [option, option] : option));
  return (
    <select
      aria-label={label}
      title={label}
      className={value === undefined ? 'adder' : undefined}
      value={value ?? ''}
      onChange={({ target }) => onChoose(target.value)}
    >
      {!pairs.some(([other]) => other === value) && (
        <option value={value ?? ''} disabled>
          {value ?? label}
        </option>
      )}
      {pairs.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="form-section" aria-label={title}>
      <h3 className="caption">{title}</h3>
      {children}
    </section>
  );
}
