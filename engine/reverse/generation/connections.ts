import type { Slot } from '../../analysis/input-tree';
import type { Ending, Inflection } from '../../analysis/morphology/conjugation';
import type { Conjugations } from '../../analysis/morphology/conjugation-tables';
import { FORM, type Forms, FREE, forms } from '../../analysis/morphology/forms';
import { DEFAULTS, VOICED } from '../../analysis/morphology/variants';
import {
  type FunctionWordDeclaration,
  TREEBANK_BREAK,
  type VariantSyntax,
} from '../../syntax/declarations/analysis';
import type { WrittenDeclaration } from '../../syntax/declarations/writing';

/** The first spelling of one line of a function word. */
interface Spelling extends Inflection {
  readonly names: readonly string[];
  readonly after: Forms;
  readonly following?: readonly string[];
}

export interface Conjugated {
  readonly text: string;
  /** The function words that do not connect to what stands before them. */
  readonly slips: readonly string[];
}

/** A bunsetsu may end in these, when no function word asks for another form. */
const CLOSING = FREE & ~forms('continuative', 'adverbial', 'na-stem');
const MOST_SLIPS = 2;
const MOST_TRIES = 5_000;

function startsWith(names: readonly string[], at: number, wanted: readonly string[]): boolean {
  return wanted.every((name, ahead) => names[at + ahead] === name);
}

/** Writes a word with its function words, from the same conjugation and connection tables that read them. */
export class Connections {
  /** By the first name that they stand for, in the order that they are tried. */
  readonly #spellings = new Map<string, Spelling[]>();
  readonly #groups = new WeakMap<readonly Ending[], readonly (readonly Ending[])[]>();
  #tries = 0;

  constructor(
    functions: readonly FunctionWordDeclaration[],
    written: readonly WrittenDeclaration[],
    private readonly conjugations: Conjugations,
  ) {
    const inForce = new Map(
      functions.flatMap((declaration) => declaration.names.map(({ text }) => [text, declaration] as const)),
    );
    const spellingsOf = (name: string, variants: readonly VariantSyntax[]): Spelling[] =>
      variants.flatMap((variant) => this.#spelling(name, inForce.get(name)?.slot ?? 'auxiliary', variant));
    const own = [...new Map(written.map(({ name, variants }) => [name.text, variants]))].flatMap(
      ([name, variants]) => spellingsOf(name, variants),
    );
    const shared = [...inForce].flatMap(([name, { variants }]) => spellingsOf(name, variants));
    // Of the spellings that are also read, a fused one is the last resort.
    for (const spelling of [
      ...own.sort((a, b) => b.names.length - a.names.length),
      ...shared.sort((a, b) => a.names.length - b.names.length),
    ]) {
      const [first = ''] = spelling.names;
      this.#spellings.set(first, [...(this.#spellings.get(first) ?? []), spelling]);
    }
  }

  #spelling(name: string, slot: Slot, syntax: VariantSyntax): Spelling[] {
    const text = syntax.parts
      .map((part) => (part.includes('') || part[0] === TREEBANK_BREAK ? '' : part[0]))
      .join('');
    const leaves = syntax.leaves ? forms(...syntax.leaves) : DEFAULTS[slot].leaves;
    const inflection = syntax.conjugates
      ? this.conjugations.inflect(text, syntax.conjugates, 'written')
      : { stem: text, endings: [{ text: '', forms: leaves, holds: [] }] };
    if (!inflection) return [];
    const after = syntax.after ? forms(...syntax.after) : DEFAULTS[slot].after;
    const spelling = {
      ...inflection,
      after,
      following: syntax.following,
      names: syntax.means?.map((each) => each.text) ?? [name],
    };
    const voiced = after & FORM['past-stem'] ? VOICED.get(text.charAt(0)) : undefined;
    return voiced
      ? [spelling, { ...spelling, stem: voiced + spelling.stem.slice(1), after: FORM['voiced-past-stem'] }]
      : [spelling];
  }

  /** Where the tables allow no connection, as few words as possible are put after a plain form, or left out. */
  write(word: Inflection, names: readonly string[]): Conjugated {
    for (let slips = 0; slips <= MOST_SLIPS; slips++) {
      this.#tries = 0;
      const found = this.#conjugate('', word, names, 0, slips);
      if (found) return found;
    }
    return { text: this.#conjugate('', word, [], 0, 0)?.text ?? word.stem, slips: names };
  }

  /** The endings that hold the same function words go together, and those that hold more come first: です before だ. */
  #groupsOf({ endings }: Inflection): readonly (readonly Ending[])[] {
    const known = this.#groups.get(endings);
    if (known) return known;
    const groups = new Map<string, Ending[]>();
    for (const ending of [...endings].sort((a, b) => b.holds.length - a.holds.length))
      groups.set(ending.holds.join(), [...(groups.get(ending.holds.join()) ?? []), ending]);
    this.#groups.set(endings, [...groups.values()]);
    return [...groups.values()];
  }

  #conjugate(
    before: string,
    word: Inflection,
    names: readonly string[],
    at: number,
    slips: number,
  ): Conjugated | undefined {
    for (const endings of this.#groupsOf(word)) {
      const holds = endings[0]?.holds ?? [];
      const found =
        startsWith(names, at, holds) &&
        this.#connect(before + word.stem, endings, names, at + holds.length, slips);
      if (found) return found;
    }
    return undefined;
  }

  #connect(
    stem: string,
    endings: readonly Ending[],
    names: readonly string[],
    at: number,
    slips: number,
  ): Conjugated | undefined {
    const name = names[at];
    const closing = endings.find((ending) => ending.forms & CLOSING);
    if (name === undefined) return closing && { text: stem + closing.text, slips: [] };
    if (++this.#tries > MOST_TRIES) return undefined;
    const spellings = this.#spellings.get(name) ?? [];
    for (const spelling of spellings) {
      const { after, following, names: own } = spelling;
      const connects = ({ text, forms: left }: Ending): boolean =>
        (left & after) !== 0 && (following?.some((each) => (stem + text).endsWith(each)) ?? true);
      const ending = startsWith(names, at, own) && endings.find(connects);
      const found = ending && this.#conjugate(stem + ending.text, spelling, names, at + own.length, slips);
      if (found) return found;
    }
    if (slips === 0) return undefined;
    const free = spellings.find((each) => each.names.length === 1 && each.after & FORM.noun);
    const found =
      (closing && free && this.#conjugate(stem + closing.text, free, names, at + 1, slips - 1)) ??
      this.#connect(stem, endings, names, at + 1, slips - 1);
    return found && { text: found.text, slips: [name, ...found.slips] };
  }
}
