import { Play, Plus, X } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import type { Conjugation, Example, PartOfSpeech } from '../../../engine/lexicon/entry';
import type { Vocabulary } from '../../../engine/node/dictionary/dictionary-service';
import { setSource } from '../../state/preview';
import { Button, IconButton } from '../../widgets/buttons';
import { SelectField, TextField } from '../../widgets/fields';
import { t } from '../messages';
import { useFocus } from '../table/use-focus';
import { optional, posOptions } from '../vocabulary';
import type { Editing } from './editing';
import { replaced } from './sheet';

export interface FieldsProps {
  readonly editing: Editing;
  readonly vocabulary: Vocabulary;
}

/** A list that is typed in one field. Splitting and joining change no character that an input method may hold. */
export function listField(
  list: readonly string[],
  onChange: (list: string[]) => void,
): { value: string; onChange(text: string): void } {
  return { value: list.join('、'), onChange: (text) => onChange(text.split(/[、,]/)) };
}

export function Forms({
  label,
  forms,
}: {
  label: string;
  forms: readonly { name: string; text: string }[];
}): ReactNode {
  if (forms.length === 0) return null;
  return (
    <ul className="entry-inflections" aria-label={label}>
      {forms.map(({ name, text }) => (
        <li key={name}>
          <span className="muted">{name}</span> {text}
        </li>
      ))}
    </ul>
  );
}

/** A button that adds a row, and moves the focus to that row's first field. */
export function AddButton({ label, rows, onAdd }: { label: string; rows: string; onAdd(): void }): ReactNode {
  return (
    <Button
      tone="quiet"
      onClick={({ currentTarget }) => {
        const scope = currentTarget.closest('fieldset, form');
        onAdd();
        // React draws the row in a microtask that has already been queued.
        queueMicrotask(() =>
          [...(scope?.querySelectorAll(rows) ?? [])].at(-1)?.querySelector('input')?.focus(),
        );
      }}
    >
      <Plus size={13} />
      {label}
    </Button>
  );
}

export function PosField({ editing: { sheet, change }, vocabulary }: FieldsProps): ReactNode {
  return (
    <SelectField
      label={t('pos')}
      value={sheet.pos}
      options={posOptions(vocabulary)}
      onChange={(pos) => change({ pos: pos as PartOfSpeech }, 'pos')}
    />
  );
}

export function HeadFields({ editing, vocabulary }: FieldsProps): ReactNode {
  const { sheet, draft, inspection, change } = editing;
  const headword = useFocus<HTMLInputElement>('form');
  const conjugations = vocabulary.conjugations.map((value) => ({ value, label: t(`conjugation-${value}`) }));
  const forms = inspection?.sourceForms.map(({ name, text }) => ({ name: t(`form-${name}`), text })) ?? [];
  return (
    <>
      <div className="row entry-head">
        <TextField
          ref={headword}
          label={t('headword')}
          lang="ja"
          value={sheet.headword}
          onChange={(text) => change({ headword: text })}
        />
        <TextField
          label={t('reading')}
          lang="ja"
          value={sheet.reading}
          data-guessed={draft.guessing.includes('reading') || undefined}
          onChange={(reading) => change({ reading }, 'reading')}
        />
        <PosField editing={editing} vocabulary={vocabulary} />
        <SelectField
          label={t('conjugation')}
          value={sheet.conjugation}
          options={optional(conjugations, sheet.conjugation)}
          onChange={(text) => change({ conjugation: text as Conjugation | '' }, 'conjugation')}
        />
      </div>
      <Forms label={t('sourceForms')} forms={forms} />
      {inspection && inspection.parts.length > 1 && (
        <p className="muted entry-hint">{t('phrase', { words: inspection.parts.join(' + ') })}</p>
      )}
    </>
  );
}

export function OtherFields({ editing: { sheet, change } }: { editing: Editing }): ReactNode {
  const noteId = useId();
  const setExample = (at: number, ...examples: Example[]): void =>
    change({ examples: replaced(sheet.examples, at, ...examples) });
  return (
    <div className="entry-section">
      <div className="row entry-others">
        <TextField
          label={t('spellings')}
          lang="ja"
          {...listField(sheet.spellings, (spellings) => change({ spellings }))}
        />
        <div className="field">
          <label htmlFor={noteId}>{t('note')}</label>
          <textarea
            id={noteId}
            rows={Math.min(6, sheet.note.split('\n').length)}
            value={sheet.note}
            onChange={({ target }) => change({ note: target.value })}
          />
        </div>
        <TextField
          label={t('rank')}
          type="number"
          step="any"
          title={t('rankHint')}
          value={sheet.rank}
          onChange={(rank) => change({ rank })}
        />
      </div>
      {sheet.examples.map((example, at) => (
        <div key={at} className="row entry-example">
          <input
            aria-label={t('example')}
            placeholder={t('example')}
            value={example.source}
            onChange={({ target }) => setExample(at, { ...example, source: target.value })}
          />
          <input
            aria-label={t('exampleTranslation')}
            placeholder={t('exampleTranslation')}
            value={example.translation}
            onChange={({ target }) => setExample(at, { ...example, translation: target.value })}
          />
          <IconButton icon={Play} label={t('tryExample')} onClick={() => setSource(example.source)} />
          <IconButton icon={X} label={t('removeExample')} onClick={() => setExample(at)} />
        </div>
      ))}
      <div className="row entry-adders">
        <AddButton
          label={t('addExample')}
          rows=".entry-example"
          onAdd={() => setExample(sheet.examples.length, { source: '', translation: '' })}
        />
      </div>
    </div>
  );
}
