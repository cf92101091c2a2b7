import { CONJUGATIONS } from '../../lexicon/entry';
import { FORM, type Forms } from './forms';

/**
 * A dictionary's conjugations; that of だ, which lacks the に of a na-adjective; and that of a
 * compound that ends in a negative, such as かもしれない, which is polite in ません.
 */
export const PARADIGMS = [...CONJUGATIONS, 'copula', 'negative'] as const;
export type Paradigm = (typeof PARADIGMS)[number];

export interface Ending {
  readonly text: string;
  readonly forms: Forms;
  /** Function words that are fused into the ending: 書け holds 命令, and です holds ます. */
  readonly holds: readonly string[];
}

export interface Inflection {
  readonly stem: string;
  readonly endings: readonly Ending[];
}

/** A noun that takes する, standing without it: 連絡 in ご連絡ください. */
export const VERBAL_NOUN: Ending = { text: '', forms: FORM['verbal-noun'], holds: [] };

export function hasEnding(text: string, at: number, ending: Ending): boolean {
  return (
    ending.text === '' ||
    (text.charCodeAt(at) === ending.text.charCodeAt(0) && text.startsWith(ending.text, at))
  );
}
