import type { Paradigm } from '../../analysis/morphology/conjugation';
import { PARTS_OF_SPEECH } from '../../lexicon/entry';
import { mistake, misused, undeclared } from '../../mistakes';
import type { Checker } from '../../ruleset/checks/checker';
import type {
  StyleDeclaration,
  WordChange,
  WritingDeclaration,
  WritingLine,
} from '../../syntax/declarations/writing';
import { functionWordsIn } from '../../syntax/declarations/writing';
import { mistakes } from '../messages';

/** The `writing` and `style` declarations in force. */
export class Writing {
  readonly changes: WordChange[] = [];
  /** A dependent stands by the last of these that it meets. */
  dependents: (WritingLine & { kind: 'dependent' })[] = [];
  /** How numbers are written, from zero to nine. With none, they stay as they are. */
  digits: readonly string[] = [];
  /** By part of speech, what makes a word without an entry conjugate. */
  readonly unlisted = new Map<string, { readonly text: string; readonly paradigm: Paradigm }>();
  /** By the function word that closes it, the text that opens a phrase. */
  readonly openers = new Map<string, string>();
  readonly styles = new Map<string, readonly WordChange[]>();
  defaultStyle?: string;
  #sequence = new Map<string, number>();

  /** `passes` runs a check, and reports its mistake. The declarations come most distant layer first. */
  constructor(
    declarations: readonly (WritingDeclaration | StyleDeclaration)[],
    checker: Checker,
    passes: (check: () => void) => boolean,
  ) {
    const sound = <Line extends WritingLine>(lines: readonly Line[]): Line[] =>
      lines.filter((line) => passes(() => check(checker, line)));
    for (const declaration of declarations) {
      if (declaration.kind === 'writing') {
        this.#take(sound(declaration.lines));
        continue;
      }
      const { name, chosen, changes } = declaration;
      const isChoice = chosen && changes.length === 0 && this.styles.size > 0;
      if (isChoice && !this.styles.has(name.text))
        checker.report(undeclared(name, 'style', this.styles.keys()).problem);
      else if (chosen) this.defaultStyle = name.text;
      if (!isChoice) this.styles.set(name.text, sound(changes));
    }
  }

  #take(lines: readonly WritingLine[]): void {
    const dependents = lines.filter((line) => line.kind === 'dependent');
    if (dependents.length > 0) this.dependents = dependents;
    for (const line of lines) {
      if (line.kind === 'sequence') this.#sequence = new Map(line.words.map(({ text }, at) => [text, at]));
      else if (line.kind === 'unlisted') this.unlisted.set(line.pos.text, line);
      else if (line.kind === 'digits') this.digits = line.digits;
      else if (line.kind === 'open') this.openers.set(line.word.text, line.text);
      else if (line.kind !== 'dependent') this.changes.push(line);
    }
  }

  /** A word that the sequence lacks comes after all that it has. */
  rank(name: string): number {
    return this.#sequence.get(name) ?? this.#sequence.size;
  }

  /** Adds a word at its place in the sequence, unless it is there. */
  inserted(words: readonly string[], name: string): readonly string[] {
    if (words.includes(name)) return words;
    const at = words.findLastIndex((word) => this.rank(word) <= this.rank(name)) + 1;
    return [...words.slice(0, at), name, ...words.slice(at)];
  }
}

function check(checker: Checker, line: WritingLine): void {
  if ('when' in line) checker.wordConditions(line.when);
  if ('head' in line) checker.wordConditions(line.head);
  if (line.kind === 'digits' && line.digits.length !== 10) throw misused(line.place, mistakes.notTenDigits);
  checker.functionWords(functionWordsIn(line));
  if (line.kind === 'unlisted' && !PARTS_OF_SPEECH.some((pos) => pos === line.pos.text))
    throw mistake(line.pos.place, 'unknown-value', mistakes.notPartOfSpeech(line.pos.text));
}
