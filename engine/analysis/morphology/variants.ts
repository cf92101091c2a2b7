import { attempt, misused, type Report, undeclared } from '../../mistakes';
import {
  type FunctionWordDeclaration,
  TREEBANK_BREAK,
  type VariantSyntax,
} from '../../syntax/declarations/analysis';
import type { Slot } from '../input-tree';
import { messages } from '../messages';
import type { Ending, Inflection } from './conjugation';
import type { Conjugations } from './conjugation-tables';
import { FORM, type Forms, FREE, forms } from './forms';

/** One spelling of a function word. Its stem is its path in the trie. */
export interface Variant {
  readonly syntax: VariantSyntax;
  readonly names: readonly string[];
  readonly after: Forms;
  readonly endings: readonly Ending[];
  readonly breaks: readonly number[];
}

export interface VariantTrie {
  readonly variants: Variant[];
  readonly next: Map<string, VariantTrie>;
}

const MOST_SPELLINGS = 500;

/** What a word of each slot stands after and leaves, unless its line says otherwise. */
export const DEFAULTS: Record<Slot, { readonly after: Forms; readonly leaves: Forms }> = {
  prefix: { after: FREE | FORM.opening, leaves: FORM.honorific },
  suffix: { after: FORM.noun, leaves: FORM.noun },
  case: { after: forms('noun', 'focus', 'quote'), leaves: FORM.case },
  focus: {
    after: forms('noun', 'case', 'focus', 'adverb', 'adverbial', 'te', 'connective', 'quote'),
    leaves: FORM.focus,
  },
  auxiliary: { after: FORM.attributive, leaves: FORM.conclusive },
  connective: { after: FORM.attributive, leaves: FORM.connective },
  final: { after: forms('conclusive', 'imperative', 'final'), leaves: FORM.final },
  punctuation: { after: FREE, leaves: FORM.pause },
};

export const VOICED = new Map([
  ['て', 'で'],
  ['た', 'だ'],
  ['ち', 'じ'],
  ['と', 'ど'],
]);

function spellingsOf(syntax: VariantSyntax): string[] {
  if (syntax.parts.reduce((count, part) => count * part.length, 1) > MOST_SPELLINGS)
    throw misused(syntax.place, messages.tooManySpellings(MOST_SPELLINGS));
  return syntax.parts.reduce<string[]>(
    (heads, part) => heads.flatMap((head) => part.map((tail) => head + tail)),
    [''],
  );
}

function inflectionOf(
  spelling: string,
  syntax: VariantSyntax,
  slot: Slot,
  conjugations: Conjugations,
): Inflection {
  if (!spelling) throw misused(syntax.place, messages.emptySpelling);
  if (!syntax.conjugates) {
    const leaves = syntax.leaves ? forms(...syntax.leaves) : DEFAULTS[slot].leaves;
    return { stem: spelling, endings: [{ text: '', forms: leaves, holds: [] }] };
  }
  const inflection = conjugations.inflect(spelling, syntax.conjugates);
  if (inflection) return inflection;
  throw misused(syntax.place, messages.notDictionaryForm(spelling, syntax.conjugates));
}

function insert(trie: VariantTrie, stem: string, variant: Variant): void {
  let node = trie;
  for (const unit of stem.split('')) {
    const next = node.next.get(unit) ?? { variants: [], next: new Map() };
    node.next.set(unit, next);
    node = next;
  }
  node.variants.push(variant);
}

function addVariants(
  trie: VariantTrie,
  syntax: VariantSyntax,
  names: readonly string[],
  slot: Slot,
  conjugations: Conjugations,
): void {
  const usual = DEFAULTS[syntax.leaves?.includes('opening') ? 'prefix' : slot];
  const after = syntax.after ? forms(...syntax.after) : usual.after;
  for (const marked of spellingsOf(syntax)) {
    const units = marked.split(TREEBANK_BREAK);
    const breaks = units.slice(1).map((_, index) => units.slice(0, index + 1).join('').length);
    const { stem, endings } = inflectionOf(units.join(''), syntax, slot, conjugations);
    const variant = { syntax, names, after, endings, breaks };
    insert(trie, stem, variant);
    const voiced = after & FORM['past-stem'] ? VOICED.get(stem.charAt(0)) : undefined;
    if (voiced) insert(trie, voiced + stem.slice(1), { ...variant, after: FORM['voiced-past-stem'] });
  }
}

/** `declared` holds the declaration in force for each name. */
export function compileVariants(
  declared: ReadonlyMap<string, FunctionWordDeclaration>,
  conjugations: Conjugations,
  report: Report,
): VariantTrie {
  const trie: VariantTrie = { variants: [], next: new Map() };
  for (const [name, { slot, variants }] of declared) {
    for (const syntax of variants) {
      attempt(report, () => {
        const unknown = syntax.means?.find(({ text }) => !declared.has(text));
        if (unknown) throw undeclared(unknown, 'function word', declared.keys());
        addVariants(trie, syntax, syntax.means?.map(({ text }) => text) ?? [name], slot, conjugations);
      });
    }
  }
  return trie;
}
