import type { KeyboardEvent, ReactNode } from 'react';
import { create } from 'zustand';
import { isComposing } from '../../commands/shortcuts';
import { SOURCE_FIELD_ID } from '../../preview/source-field';
import { openEntry } from '../../state/layout';
import { usePreview } from '../../state/preview';
import { Button } from '../../widgets/buttons';
import { TextField } from '../../widgets/fields';
import { saveDraft, useEditing } from '../form/editing';
import { takeEnter } from '../form/entry-form';
import { CategoryField } from '../form/sense-fields';
import { BLANK_SENSE, replaced, type SenseSheet } from '../form/sheet';
import { SaveFailure, Warnings } from '../form/warnings';
import { PosField } from '../form/word-fields';
import { t } from '../messages';
import { useVocabulary } from '../vocabulary';

const useAddedWord = create<string | undefined>(() => undefined);

/** Opens a small form for the word under the translation. */
export function addWord(word: string | undefined): void {
  useAddedWord.setState(word, true);
}

function leave(): void {
  addWord(undefined);
  document.getElementById(SOURCE_FIELD_ID)?.focus();
}

function Form({ word }: { word: string }): ReactNode {
  const editing = useEditing(word);
  const vocabulary = useVocabulary();
  if (!editing) return null;
  const { sheet, change } = editing;
  const [sense = BLANK_SENSE] = sheet.senses;
  const changeSense = (changes: Partial<SenseSheet>): void =>
    change({ senses: replaced(sheet.senses, 0, { ...sense, ...changes }) });
  // A word with no translation would vanish from the sentence without a mark.
  const isFilled = sense.translation.trim() !== '';

  async function save(): Promise<void> {
    if (isFilled && (await saveDraft(word))) leave();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (takeEnter(event)) void save();
    if (event.key === 'Escape' && !isComposing(event.nativeEvent)) leave();
  }

  function openInFull(): void {
    addWord(undefined);
    openEntry(word);
  }

  return (
    <form
      className="quick-entry"
      aria-label={t('adding', { word })}
      onKeyDown={onKeyDown}
      {...editing.composition}
    >
      <TextField
        label={t('headword')}
        autoFocus={sheet.headword === ''}
        lang="ja"
        value={sheet.headword}
        onChange={(headword) => change({ headword })}
      />
      <TextField
        label={t('reading')}
        lang="ja"
        value={sheet.reading}
        onChange={(reading) => change({ reading }, 'reading')}
      />
      <PosField editing={editing} vocabulary={vocabulary} />
      <TextField
        label={t('translation')}
        autoFocus={sheet.headword !== ''}
        value={sense.translation}
        onChange={(translation) => changeSense({ translation })}
      />
      <CategoryField sense={sense} change={changeSense} vocabulary={vocabulary} />
      <Warnings editing={editing} />
      <SaveFailure editing={editing} />
      <div className="row quick-entry-buttons">
        <button type="button" className="link" onClick={openInFull}>
          {t('moreFields')}
        </button>
        <span className="spacer" />
        <Button onClick={leave}>{t('close')}</Button>
        <Button tone="primary" aria-disabled={!isFilled} onClick={save}>
          {t('save')}
        </Button>
      </div>
    </form>
  );
}

/** The form is there while its word is unknown in the sentence. */
export function QuickEntry(): ReactNode {
  const word = useAddedWord();
  const isUnknown = usePreview(
    ({ translation }) => word !== undefined && translation?.unknown.includes(word),
  );
  return word !== undefined && isUnknown && <Form key={word} word={word} />;
}
