import { toKana } from 'wanakana';
import type { Conjugations } from '../../analysis/morphology/conjugation-tables';
import type { Entry } from '../../lexicon/entry';
import type { Schema } from '../../ruleset/schema';
import { isFormOf } from '../source-forms';
import { targetLemmas, wordClassFor } from '../target-forms';
import { searchable } from './collation';

/** A text to look for among the terms of entries. A query stands for several. */
export interface Needle {
  readonly text: string;
  /** How much of a term it must be. */
  readonly reach: 'whole' | 'start' | 'anywhere';
  /** Asked of each entry in which it is found. */
  accepts?(entry: Entry): boolean;
}

/** No word is inflected for longer than this. */
const LONGEST_ENDING = 16;
const MACRONS: Record<string, string> = { ā: 'aa', ī: 'ii', ū: 'uu', ē: 'ee' };

/** The kana that romaji may stand for, as an input method or a Hepburn dictionary would write them. */
function kanaOf(query: string): string[] {
  if (!/^[a-zāīūēō' -]+$/.test(query)) return [];
  const romaji = query.replaceAll(' ', '').replace(/m(?=[bp])/g, 'n');
  const doubled = romaji.replace(/[āīūē]/g, (vowel) => MACRONS[vowel] ?? vowel);
  const spellings = [
    doubled.replaceAll('ō', 'ou'),
    doubled.replaceAll('ō', 'oo'),
    doubled.replaceAll('ō', 'ou').replaceAll('nn', "n'"),
    romaji.normalize('NFD').replaceAll('\u0304', '-'),
  ];
  return [...new Set(spellings.map((spelling) => toKana(spelling)))];
}

function dictionaryForms(tables: Conjugations | undefined, text: string): Needle[] {
  if (!tables) return [];
  const lemmas = new Set<string>();
  for (let cut = Math.max(0, text.length - LONGEST_ENDING); cut <= text.length; cut++) {
    if (!/^来?[ぁ-ゖ]*$/.test(text.slice(cut))) continue;
    for (const tail of ['', ...tables.tailsBefore(text.charAt(cut))]) lemmas.add(text.slice(0, cut) + tail);
  }
  return [...lemmas]
    .filter((lemma) => lemma !== '' && lemma !== text)
    .map((lemma) => ({
      text: lemma,
      reach: 'whole',
      accepts: ({ conjugation }) => conjugation !== undefined && isFormOf(tables, text, lemma, conjugation),
    }));
}

/** The query as it is, as romaji, and as an inflected form in either language. */
export function needlesFor(query: string, morphology?: Schema): Needle[] {
  const text = searchable(query).trim().replace(/\s+/g, ' ');
  if (text === '') return [];
  // One letter is inside most entries.
  const needles: Needle[] = [{ text, reach: /^[a-z]$/.test(text) ? 'start' : 'anywhere' }];
  if (/[\u3041-\u9fff]/.test(text)) needles.push(...dictionaryForms(morphology?.conjugations, text));
  for (const kana of kanaOf(text)) {
    if (!/[a-z]/.test(kana))
      needles.push({ text: kana, reach: 'start' }, ...dictionaryForms(morphology?.conjugations, kana));
    // A syllable that is half typed must not empty the list.
    else if (/^[^a-z]+[^aiueo]{1,2}$/.test(kana) && !/[a-z][^a-z]/.test(kana))
      needles.push(...halfTyped(kana));
  }
  for (const wordClass of morphology?.wordClasses.values() ?? []) {
    const accepts = ({ pos }: Entry): boolean => !!morphology && wordClassFor(morphology, pos) === wordClass;
    for (const lemma of targetLemmas(wordClass, text)) needles.push({ text: lemma, reach: 'whole', accepts });
  }
  return needles;
}

function halfTyped(kana: string): Needle[] {
  return [...'aiueo']
    .map((vowel) => toKana(kana + vowel))
    .filter((text) => !/[a-z]/.test(text))
    .map((text) => ({ text, reach: 'start' }));
}
