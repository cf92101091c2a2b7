import type { Ending } from '../analysis/morphology/conjugation';
import type { Conjugations } from '../analysis/morphology/conjugation-tables';
import { FORM, type FormName } from '../analysis/morphology/forms';
import type { Conjugation, Entry } from '../lexicon/entry';

/** How a Japanese headword conjugates, by the tables that analysis reads it with. */

export type SourceFormName =
  | 'polite'
  | 'negative'
  | 'past'
  | 'te'
  | 'conditional'
  | 'volitional'
  | 'passive'
  | 'causative'
  | 'attributive'
  | 'adverbial';

export interface SourceForm {
  readonly name: SourceFormName;
  readonly text: string;
}

/** A form is the first of its stems that the word has, and what follows that stem. */
type Recipes = readonly (readonly [SourceFormName, Partial<Record<FormName, string>>])[];

const VERB: Recipes = [
  ['polite', { continuative: 'ます' }],
  ['negative', { 'negative-stem': 'ない' }],
  ['past', { 'past-stem': 'た', 'voiced-past-stem': 'だ' }],
  ['te', { 'past-stem': 'て', 'voiced-past-stem': 'で' }],
  ['conditional', { 'conditional-stem': 'ば' }],
  ['volitional', { 'volitional-stem': 'う' }],
  ['passive', { 'a-stem': 'れる', 'ichidan-stem': 'られる' }],
  ['causative', { 'a-stem': 'せる', 'ichidan-stem': 'させる' }],
];
const I_ADJECTIVE: Recipes = [
  ['negative', { adverbial: 'ない' }],
  ['past', { 'past-stem': 'た' }],
  ['te', { adverbial: 'て' }],
  ['conditional', { 'conditional-stem': 'ば' }],
  ['adverbial', { adverbial: '' }],
];
const NA_ADJECTIVE: Recipes = [
  ['attributive', { 'na-stem': 'な' }],
  ['polite', { 'na-stem': 'です' }],
  ['negative', { 'na-stem': 'ではない' }],
  ['past', { 'past-stem': 'た' }],
  ['te', { 'na-stem': 'で' }],
  ['adverbial', { adverbial: '' }],
];

function isIn(ending: Ending, form: string): boolean {
  return (ending.forms & FORM[form as FormName]) !== 0;
}

export function sourceForms(tables: Conjugations, { headword, conjugation }: Entry): SourceForm[] {
  const inflection = conjugation && tables.inflect(headword, conjugation);
  if (!inflection) return [];
  const recipes = conjugation === 'i' ? I_ADJECTIVE : conjugation === 'na' ? NA_ADJECTIVE : VERB;
  return recipes.flatMap(([name, recipe]) => {
    if (name === 'negative' && conjugation === 'godan' && /(^|[がでのは])[あ有在]る$/.test(headword))
      return { name, text: headword.replace(/.る$/, 'ない').replace(/でない$/, 'ではない') };
    for (const [form, rest] of Object.entries(recipe)) {
      // Of two continuatives, the later is the one before ます: ください, not くださり.
      const endings = inflection.endings.filter((each) => isIn(each, form) && each.holds.length === 0);
      const ending =
        name === 'polite' && headword.endsWith('る') && conjugation === 'godan' ? endings.at(-1) : endings[0];
      if (ending) return { name, text: inflection.stem + ending.text + rest };
    }
    return [];
  });
}

/** How the rest of a word may start after each form. */
const CONTINUATIONS = Object.entries({
  continuative: /^($|ま[すしせ]|た[いくかが]|ながら|なさい|そう|すぎ)/,
  'negative-stem': /^な[いくかけ]/,
  'zu-stem': /^ず/,
  'past-stem': /^(た|て|ちゃ)/,
  'voiced-past-stem': /^(だ|で|じゃ)/,
  'conditional-stem': /^ば/,
  'volitional-stem': /^う/,
  'a-stem': /^[れせ]/,
  'ichidan-stem': /^(られ|させ)/,
  adverbial: /^($|な|て|あり)/,
  'adjective-stem': /^(さ$|そう|すぎ)/,
  conclusive: /^($|で[すし]|だろ)/,
  attributive: /^$/,
  imperative: /^$/,
  te: /^$/,
} satisfies Partial<Record<FormName, RegExp>>);

/** Whether the text is the lemma in some form, with any auxiliaries after it. */
export function isFormOf(
  tables: Conjugations,
  text: string,
  lemma: string,
  conjugation: Conjugation,
): boolean {
  const { stem = '', endings = [] } = tables.inflect(lemma, conjugation) ?? {};
  return endings.some((ending) => {
    if (!text.startsWith(stem + ending.text)) return false;
    const rest = text.slice(stem.length + ending.text.length);
    return CONTINUATIONS.some(([form, start]) => isIn(ending, form) && start.test(rest));
  });
}
