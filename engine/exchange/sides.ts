import { FormatError } from '../formats/encoding';
import { canonicalCode, isSameLanguage } from '../formats/language-codes';
import type { Reading } from './draft';
import { fileMessages } from './messages';

/** Which of a file's languages hold the headwords and the translations. It learns their codes as it is asked. */
export class Sides {
  readonly source: string;
  readonly target: string;
  /** Each code as the file writes it, and in its canonical form: `jpn` is `ja`. */
  readonly #seen = new Map<string, string>();

  constructor(readonly reading: Reading) {
    this.source = canonicalCode(reading.options.source ?? reading.languages.source);
    this.target = canonicalCode(reading.options.target ?? reading.languages.target);
  }

  /** `en` takes in `en-US`. */
  is(code: string | undefined, side: 'source' | 'target'): boolean {
    if (code === undefined) return false;
    const tag = this.#seen.get(code) ?? canonicalCode(code);
    this.#seen.set(code, tag);
    return isSameLanguage(tag, this[side]);
  }

  /** Notes the sides for the preview. A file that gave no word for want of a language is refused. */
  settle(source: string = this.source): void {
    const choices = [...this.#seen.keys()].slice(0, 100);
    this.reading.layout.sides = { choices, source, target: this.target };
    if (this.reading.drafts.length > 0 || choices.length === 0 || this.reading.counts.error > 0) return;
    throw new FormatError(1, fileMessages.missingSide(source, this.target, choices));
  }
}
