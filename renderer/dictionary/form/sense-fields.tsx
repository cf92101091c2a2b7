import { ArrowDown, ArrowUp, X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useCallback, useId } from 'react';
import type { FeatureOffer } from '../../../engine/dictionary/features';
import { service } from '../../service/client';
import { useQuery } from '../../service/use-query';
import { IconButton } from '../../widgets/buttons';
import { SelectField, TextField } from '../../widgets/fields';
import { t } from '../messages';
import { asOptions, categoryOptions, optional } from '../vocabulary';
import { BLANK_SENSE, replaced, type SenseSheet } from './sheet';
import { AddButton, type FieldsProps, Forms, listField } from './word-fields';

interface ListProps {
  readonly sense: SenseSheet;
  change(changes: Partial<SenseSheet>): void;
}

interface SuggestingProps {
  readonly label: string;
  readonly value: string;
  readonly suggestions: readonly string[];
  onChange(value: string): void;
}

function Suggesting({ label, value, suggestions, onChange }: SuggestingProps): ReactNode {
  const id = useId();
  return (
    <>
      <input
        aria-label={label}
        placeholder={label}
        list={id}
        autoComplete="off"
        spellCheck={false}
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
      <datalist id={id}>
        {suggestions.map((suggestion) => (
          <option key={suggestion} value={suggestion} />
        ))}
      </datalist>
    </>
  );
}

export function CategoryField({
  sense: { category },
  change,
  vocabulary,
}: ListProps & Pick<FieldsProps, 'vocabulary'>): ReactNode {
  const options = optional(categoryOptions(vocabulary), category);
  return (
    <SelectField
      label={t('category')}
      value={category}
      options={options}
      onChange={(name) => change({ category: name })}
    />
  );
}

function Features({
  sense: { features },
  change,
  offers,
}: ListProps & { offers: readonly FeatureOffer[] }): ReactNode {
  const set = (at: number, ...pairs: [string, string][]): void =>
    change({ features: replaced(features, at, ...pairs) });
  const isFree = (name: string): boolean => !features.some(([used]) => used === name);
  return features.map(([name, value], at) => (
    <div key={at} className="row entry-pair entry-feature">
      <Suggesting
        label={t('feature')}
        value={name}
        suggestions={offers.map((offer) => offer.name).filter(isFree)}
        onChange={(text) => set(at, [text, value])}
      />
      =
      <Suggesting
        label={t('value')}
        value={value}
        suggestions={offers.find((offer) => offer.name === name)?.values ?? []}
        onChange={(text) => set(at, [name, text])}
      />
      <IconButton icon={X} label={t('removeFeature')} onClick={() => set(at)} />
    </div>
  ));
}

function Collocates({
  sense: { collocates },
  change,
  particles,
}: ListProps & { particles: readonly string[] }): ReactNode {
  const set = (at: number, ...pairs: [string, readonly string[]][]): void =>
    change({ collocates: replaced(collocates, at, ...pairs) });
  return collocates.map(([particle, words], at) => {
    const { value, onChange } = listField(words, (list) => set(at, [particle, list]));
    return (
      <div key={at} className="row entry-pair entry-collocate">
        <input
          aria-label={t('collocates')}
          placeholder={t('collocatesHint')}
          title={t('collocatesHelp')}
          spellCheck={false}
          value={value}
          onChange={({ target }) => onChange(target.value)}
        />
        <select
          aria-label={t('particle')}
          value={particle}
          onChange={({ target }) => set(at, [target.value, words])}
        >
          {[...new Set([...particles, particle])].map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <IconButton icon={X} label={t('removeCollocates')} onClick={() => set(at)} />
      </div>
    );
  });
}

function Sense({
  editing,
  vocabulary,
  at,
  offers,
}: FieldsProps & { at: number; offers: readonly FeatureOffer[] }): ReactNode {
  const { sheet, draft, inspection } = editing;
  const { senses } = sheet;
  const sense = senses[at] ?? BLANK_SENSE;
  const change = (changes: Partial<SenseSheet>): void =>
    editing.change({ senses: replaced(senses, at, { ...sense, ...changes }) });
  const frameOf = ({ frame }: SenseSheet, index: number): string =>
    frame || (draft.guessing.includes('frame') && inspection?.entry.senses[index]?.frame) || '';

  function setFrame(frame: string): void {
    const framed = senses.map((each, index) => ({
      ...each,
      frame: index === at ? frame : frameOf(each, index),
    }));
    editing.change({ senses: framed }, 'frame');
  }

  /** The focus goes with the sense. */
  function move(step: number, from: Element): void {
    const other = senses[at + step];
    if (!other) return;
    editing.change({ senses: replaced(replaced(senses, at, other), at + step, sense) });
    from.closest('form')?.querySelectorAll('.entry-sense')[at + step]?.querySelector('input')?.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (!event.altKey || !event.shiftKey || !['ArrowUp', 'ArrowDown'].includes(event.key)) return;
    event.preventDefault();
    move(event.key === 'ArrowUp' ? -1 : 1, event.currentTarget);
  }

  return (
    <fieldset
      className="entry-sense"
      aria-label={t('sense', { number: at + 1 })}
      data-number={at + 1}
      onKeyDown={onKeyDown}
    >
      <div className="row entry-sense-head">
        <TextField
          label={t('translation')}
          value={sense.translation}
          onChange={(translation) => change({ translation })}
        />
        <CategoryField sense={sense} change={change} vocabulary={vocabulary} />
        {(sheet.pos === 'verb' || sheet.pos === 'adjective' || senses.some(({ frame }) => frame)) && (
          <SelectField
            label={t('frame')}
            value={frameOf(sense, at)}
            options={optional(asOptions(vocabulary.frames), sense.frame)}
            onChange={setFrame}
          />
        )}
        {senses.length > 1 && (
          <div className="entry-sense-tools">
            <IconButton
              icon={ArrowUp}
              label={t('moveUp')}
              disabled={at === 0}
              onClick={({ currentTarget }) => move(-1, currentTarget)}
            />
            <IconButton
              icon={ArrowDown}
              label={t('moveDown')}
              disabled={at === senses.length - 1}
              onClick={({ currentTarget }) => move(1, currentTarget)}
            />
            <IconButton
              icon={X}
              label={t('removeSense')}
              onClick={() => editing.change({ senses: replaced(senses, at) })}
            />
          </div>
        )}
      </div>
      <div className="entry-pairs">
        <Features sense={sense} change={change} offers={offers} />
        <Collocates sense={sense} change={change} particles={vocabulary.particles} />
      </div>
      <div className="row entry-adders">
        <Forms label={t('targetForms')} forms={inspection?.targetForms[at] ?? []} />
        <span className="spacer" />
        <AddButton
          label={t('feature')}
          rows=".entry-feature"
          onAdd={() => change({ features: [...sense.features, ['', '']] })}
        />
        <AddButton
          label={t('collocates')}
          rows=".entry-collocate"
          onAdd={() => change({ collocates: [...sense.collocates, ['を', []]] })}
        />
      </div>
    </fieldset>
  );
}

export function Senses({ editing, vocabulary }: FieldsProps): ReactNode {
  const { pos, senses } = editing.sheet;
  const offers = useQuery(useCallback(() => service.offerFeatures(pos), [pos])).value ?? [];
  return (
    <div className="entry-section">
      {senses.map((_, at) => (
        <Sense key={at} editing={editing} vocabulary={vocabulary} at={at} offers={offers} />
      ))}
      <div className="row entry-adders">
        <AddButton
          label={t('addSense')}
          rows=".entry-sense"
          onAdd={() => editing.change({ senses: [...senses, BLANK_SENSE] })}
        />
      </div>
    </div>
  );
}
