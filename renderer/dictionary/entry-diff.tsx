import './entry-diff.css';
import type { ReactNode } from 'react';
import type { Entry, Sense } from '../../engine/lexicon/entry';
import type { EntryChange } from '../../engine/node/dictionary/dictionary-service';
import { partOfSpeechName } from '../widgets/parts-of-speech';
import { t } from './messages';
import { pairSenses } from './sense-pairs';

type Versions = Pick<EntryChange, 'before' | 'after'>;
/** What a field holds. The first part is shown beside any change to the others. */
type Parts = readonly (string | undefined)[];

export function translationsOf({ senses }: Entry): string {
  return senses.map(({ translation }) => translation || '∅').join('; ');
}

export function summaryOf(entry: Entry): string {
  return `(${partOfSpeechName(entry.pos)}) ${translationsOf(entry)}`;
}

function pairs(record: Readonly<Record<string, unknown>> = {}): string[] {
  return Object.entries(record).map(([name, value]) => `${name}=${value}`);
}

function partsOf({ translation, category, frame, features, collocates, extra }: Sense): Parts {
  return [translation || '∅', category, frame, ...pairs(features), ...pairs(collocates), ...pairs(extra)];
}

interface Field {
  readonly label: string;
  readonly was?: Parts;
  readonly now?: Parts;
}

function fieldsOf(old: Entry, fresh: Entry): Field[] {
  const field = (label: string, read: (entry: Entry) => Parts): Field => ({
    label,
    was: read(old),
    now: read(fresh),
  });
  const senses = pairSenses(old.senses, fresh.senses);
  return [
    field(t('headword'), ({ headword }) => [headword]),
    field(t('reading'), ({ reading }) => [reading]),
    field(t('pos'), ({ pos }) => [partOfSpeechName(pos)]),
    field(t('conjugation'), ({ conjugation }) => [conjugation && t(`conjugation-${conjugation}`)]),
    field(t('spellings'), ({ spellings }) => [spellings?.join('、')]),
    field(t('senseOrder'), (entry) => (senses.isReordered ? [translationsOf(entry)] : [])),
    ...senses.pairs.map(({ number, before, after }) => ({
      label: t('sense', { number }),
      was: before && partsOf(before),
      now: after && partsOf(after),
    })),
    field(t('note'), ({ note }) => [note]),
    field(t('example'), ({ examples = [] }) => [
      undefined,
      ...examples.map(({ source, translation }) => `${source} → ${translation}`),
    ]),
    field(t('rank'), ({ rank }) => [rank?.toString()]),
    field(t('extra'), ({ extra }) => [undefined, ...pairs(extra)]),
  ];
}

function FieldDiff({ label, was = [], now = [] }: Field): ReactNode {
  const only = (parts: Parts, others: Parts): string =>
    parts.filter((part) => part && !others.includes(part)).join(', ');
  const [removed, added] = [only(was, now), only(now, was)];
  if (!removed && !added) return null;
  return (
    <div>
      <span className="muted">{label}</span> {was[0] === now[0] && now[0]} {removed && <del>{removed}</del>}{' '}
      {added && <ins>{added}</ins>}
    </div>
  );
}

/** The fields that differ; or all of an entry in brief, if it came or went. */
export function EntryDiff({ before, after }: Versions): ReactNode {
  const [old, fresh] = [before, after].map((entry) => (entry?.hidden ? undefined : entry));
  if (!old || !fresh) {
    return (
      <div className="entry-diff">
        {old && <del>{summaryOf(old)}</del>}
        {fresh && <ins>{summaryOf(fresh)}</ins>}
        {after?.hidden && <span className="badge">{t('hidden')}</span>}
      </div>
    );
  }

  return (
    <div className="entry-diff">
      {fieldsOf(old, fresh).map((field, at) => (
        <FieldDiff key={at} {...field} />
      ))}
    </div>
  );
}

/** An item of a list of changes. Children stand at its end. */
export function ChangeRow({ before, after, children }: Versions & { children?: ReactNode }): ReactNode {
  const { headword, reading } = after ?? before ?? {};
  return (
    <li className="entry-change">
      <span className="clipped" lang="ja" title={reading}>
        {headword}
      </span>
      <EntryDiff before={before} after={after} />
      <span className="row">{children}</span>
    </li>
  );
}
