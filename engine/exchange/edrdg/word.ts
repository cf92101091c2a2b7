import { frameOfTags, type Label, parseLabel } from '../../dictionary/guessing/labels';
import { isKana } from '../../dictionary/guessing/word-shape';
import { FALLBACK_RANK, type Sense } from '../../lexicon/entry';
import type { Draft, Reading } from '../draft';
import { leftOut, wordMessages } from '../messages';

/** A word as EDICT, EDICT2 and JMdict describe it. Tags are their codes: `v5k`, `vt`, `uk`. */

export interface Form {
  readonly text: string;
  /** `P` marks a common form. */
  readonly tags: readonly string[];
  /** For a reading, the only spellings that it goes with. An empty list means none of them. */
  readonly only?: readonly string[];
}

export interface Meaning {
  readonly grammar: readonly string[];
  readonly usage: readonly string[];
  readonly glosses: readonly string[];
  /** The only spellings, and the only readings, that have this meaning. */
  readonly only?: readonly string[];
}

export interface Word {
  readonly line: number;
  readonly spellings: readonly Form[];
  readonly readings: readonly Form[];
  readonly meanings: readonly Meaning[];
}

export const GRAMMAR_TAG =
  /^(?:n|pn|num|ctr|exp|int|conj|prt|pref|suf|unc|adj|adv|aux|cop|v[1245][a-z]*|v[iknrstz]?)(?:-[a-z]+)?$/;
const RARE_TAG = /^(?:[ior][Kk]|s[Kk]|io|arch|obs|obsc|rare)$/;
const RANKS = { common: FALLBACK_RANK, ordinary: 2 * FALLBACK_RANK, rare: 3 * FALLBACK_RANK };

/** A tag that is not here has the meaning that `parseLabel` gives it, if any. `null` has none. */
const LABELS = new Map<string, Label | null>([
  ['adj-no', { pos: 'noun' }],
  ['adj-f', { pos: 'noun' }],
  ['adj-t', { pos: 'adjective', conjugation: 'na' }],
  ['vs', { pos: 'noun' }],
  ['unc', { pos: 'symbol' }],
  ...['vt', 'vi', 'vs-c', 'adj-ku', 'adj-shiku', 'adj-nari', 'adj-kari'].map((tag) => [tag, null] as const),
]);
/** These dictionaries' English glosses of a verb are infinitives. */
const INFINITIVE = /^to (?=\S)/;
const PHRASE: Label = { pos: 'interjection' };
const SURU: Label = { pos: 'verb', conjugation: 'suru' };

function labelOf(tag: string): Label | null {
  if (!LABELS.has(tag)) LABELS.set(tag, (GRAMMAR_TAG.test(tag) && parseLabel(tag)) || null);
  return LABELS.get(tag) ?? null;
}

/** Without its bracketed notes. Marks that open or close nothing are text. */
function cleanGloss(gloss: string): string {
  if (!/[({]/.test(gloss)) return gloss.trim();
  let text = gloss;
  for (let depth = 0; depth < 4; depth++) text = text.replace(/\([^()]*\)|\{[^{}]*\}/g, '');
  return text
    .replace(/\s+/g, ' ')
    .replace(/ ([,;])/g, '$1')
    .trim();
}

/** The glosses are worded for the first part of speech. A noun that takes する is a verb as well. */
function sensesByLabel(meanings: readonly Meaning[]): Map<Label | undefined, Sense[]> {
  const found = new Map<Label | undefined, Sense[]>();
  for (const meaning of meanings) {
    const { grammar } = meaning;
    const first = grammar.map(labelOf).find(Boolean) ?? (grammar.join() === 'exp' ? PHRASE : undefined);
    if (!first && grammar.some((tag) => tag !== 'vt' && tag !== 'vi')) continue;
    const glosses = meaning.glosses.map(cleanGloss).filter(Boolean);
    for (const label of grammar.includes('vs') ? [first, SURU] : [first]) {
      const frame = !label || label.pos === 'verb' ? frameOfTags(grammar, 'vt', 'vi') : undefined;
      const senses = found.get(label) ?? [];
      for (const gloss of glosses) {
        if (label !== SURU && grammar.includes('vs') && INFINITIVE.test(gloss)) continue;
        const translation = label?.pos === 'verb' ? gloss.replace(INFINITIVE, '') : gloss;
        senses.push(frame ? { translation, frame } : { translation });
      }
      if (senses.length > 0) found.set(label, senses);
    }
  }
  return found;
}

function applies({ only }: Meaning, word: Word, spelling: Form, reading: Form): boolean {
  const allows = (forms: readonly Form[], form: Form): boolean =>
    !only || only.includes(form.text) || !forms.some(({ text }) => only.includes(text));
  return allows(word.spellings, spelling) && allows(word.readings, reading);
}

/** For one reading, its spellings grouped by the meanings that they have. */
function pairings(word: Word, reading: Form): { forms: Form[]; meanings: Meaning[] }[] {
  const spellings = word.spellings.filter(({ text }) => reading.only?.includes(text) ?? true);
  const groups = new Map<string, { forms: Form[]; meanings: Meaning[] }>();
  for (const spelling of spellings.length > 0 ? spellings : [reading]) {
    const fits = word.meanings.map((meaning) => applies(meaning, word, spelling, reading));
    const group = groups.get(fits.join()) ?? {
      forms: [],
      meanings: word.meanings.filter((_, index) => fits[index]),
    };
    group.forms.push(spelling);
    groups.set(fits.join(), group);
  }
  return [...groups.values()];
}

function rankOf(word: Word, spelling: Form, reading: Form, first: Meaning | undefined): number {
  const isCommon = spelling.tags.includes('P') && (reading.tags.includes('P') || word.readings.length === 1);
  if (isCommon) return RANKS.common;
  const tags = [...spelling.tags, ...reading.tags, ...(first?.usage ?? [])];
  return (
    (tags.some((tag) => RARE_TAG.test(tag)) ? RANKS.rare : RANKS.ordinary) + word.readings.indexOf(reading)
  );
}

/** Real words have a few dozen spellings and readings at most; every pairing of them is looked at. */
const MOST_PAIRINGS = 100_000;

/** An entry for each reading and part of speech. */
export function addWord(word: Word, into: Reading): void {
  const before = into.drafts.length;
  const name = (word.spellings[0] ?? word.readings[0])?.text ?? '';
  if (word.readings.length * (word.spellings.length + 1) * word.meanings.length > MOST_PAIRINGS) {
    into.refuse(word.line, wordMessages.tooManyPairings(name, MOST_PAIRINGS));
    return;
  }
  for (const reading of word.readings) {
    for (const { forms, meanings } of pairings(word, reading)) {
      const head = forms.find(({ tags }) => tags.includes('P')) ?? forms[0] ?? reading;
      const others = forms.filter((form) => form !== head).map(({ text }) => text);
      if (head !== reading && meanings[0]?.usage.includes('uk')) others.push(reading.text);
      let rank = rankOf(word, head, reading, meanings[0]);
      for (const [label, senses] of sensesByLabel(meanings)) {
        const ending = label === SURU ? 'する' : '';
        const draft: Draft = {
          line: word.line,
          headword: head.text + ending,
          reading: head !== reading && isKana(reading.text) ? reading.text + ending : undefined,
          pos: label?.pos,
          conjugation: label?.conjugation,
          spellings: others.length > 0 ? others.map((text) => text + ending) : undefined,
          rank: rank++,
          senses,
          tentative: true,
          general: label === SURU ? 'derived' : 'listed',
        };
        into.drafts.push(draft);
      }
    }
  }
  if (into.drafts.length > before) return;
  const hasGloss = word.meanings.some(({ glosses }) => glosses.some(cleanGloss));
  into.warn(word.line, hasGloss ? leftOut.functionWord(name) : leftOut.noTranslation(name));
}
