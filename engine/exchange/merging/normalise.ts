import type { Destination } from '../../dictionary/guessing/guess';
import { endsLikeVerb, isJapanese, isKana } from '../../dictionary/guessing/word-shape';
import { lemmaOf } from '../../dictionary/target-forms';
import type { Sense } from '../../lexicon/entry';
import { fold } from '../../text/fold';
import { toHiragana } from '../../text/kana';
import type { Draft } from '../draft';

function tidy(text: string): string {
  return fold(text)
    .replace(/[\u200b\ufeff]/g, '')
    .trim();
}

/** macOS keeps accents apart from their letters. */
function composed(sense: Partial<Sense>): Partial<Sense> {
  const translation = sense.translation?.normalize('NFC');
  return translation === sense.translation ? sense : { ...sense, translation };
}

function tidied(draft: Draft): Draft {
  const headword = tidy(draft.headword);
  const reading = tidy(draft.reading ?? '');
  return {
    ...draft,
    headword,
    reading: reading && reading !== headword && !isKana(headword) ? toHiragana(reading) : undefined,
    spellings: draft.spellings?.map(tidy).filter(Boolean),
    senses: draft.senses.map(composed),
  };
}

function isCitedAsVerb({ headword, senses }: Draft, destination: Destination): boolean {
  const translation = senses[0]?.translation ?? '';
  const mayBeVerb = endsLikeVerb(headword) || /[ァ-ー\p{Script=Han}]$/u.test(headword);
  return mayBeVerb && lemmaOf(translation, 'verb', destination.schema) !== translation;
}

function respelling({ headword, pos, whole }: Draft): ((text: string) => string) | undefined {
  if (pos === 'verb' && isJapanese(headword) && !endsLikeVerb(headword)) return (text) => `${text}する`;
  if (pos === 'adjective' && !whole && /..な$/.test(headword)) return (text) => text.replace(/(?<=.)な$/, '');
  return undefined;
}

/** The draft's word as entries spell it: 勉強 as a verb is 勉強する, and 静かな is 静か. */
export function normalise(given: Draft, destination: Destination): Draft {
  let draft = given.whole ? given : tidied(given);
  if (!draft.pos && isCitedAsVerb(draft, destination)) draft = { ...draft, pos: 'verb' };
  const { headword, reading, pos, spellings } = draft;
  const respell = respelling(draft);
  const isKnown = (): boolean =>
    destination.lexicon
      .lookup(headword)
      .some(({ entry }) => entry.pos === pos && entry.headword === headword);
  if (!respell || isKnown()) return draft;
  return {
    ...draft,
    headword: respell(headword),
    reading: reading && respell(reading),
    spellings: spellings?.map(respell),
  };
}
