import type { Report } from '../mistakes';
import type {
  DependencyDeclaration,
  FunctionWordDeclaration,
  ShareDeclaration,
  WeightsDeclaration,
} from '../syntax/declarations/analysis';
import type { ConjugationDeclaration } from '../syntax/declarations/writing';
import type { Declaration } from '../syntax/tree';
import type { Place } from '../text/span';
import { compileShareRules, type ShareRule } from './clauses/sharing';
import { type AttachmentModel, compileModel } from './dependencies/model';
import { compilePreferences, type Preference } from './dependencies/preferences';
import type { Slot } from './input-tree';
import { Conjugations } from './morphology/conjugation-tables';
import { compileVariants, type VariantTrie } from './morphology/variants';

export interface AnalysisGrammar {
  readonly functionWords: ReadonlyMap<string, { readonly slot: Slot; readonly place: Place }>;
  readonly conjugations: Conjugations;
  readonly variants: VariantTrie;
  readonly preferences: readonly Preference[];
  readonly shares: readonly ShareRule[];
  readonly model: AttachmentModel;
  /** The `dependency` and `share` rules in force, with or without mistakes. */
  readonly declarations: readonly (DependencyDeclaration | ShareDeclaration)[];
}

/** `declarations` come most distant layer first, and a later one replaces an earlier one of its name. */
export function compileAnalysisGrammar(
  declarations: readonly Declaration[],
  report: Report,
): AnalysisGrammar {
  const functionWords = new Map<string, { slot: Slot; place: Place }>();
  const functions = new Map<string, FunctionWordDeclaration>();
  const dependencies = new Map<string, DependencyDeclaration>();
  const shares = new Map<string, ShareDeclaration>();
  const tables = new Map<string, WeightsDeclaration>();
  const conjugationTables = new Map<string, ConjugationDeclaration>();
  const categories = new Map<string, string | undefined>();
  for (const declaration of declarations) {
    if (declaration.kind === 'dependency') dependencies.set(declaration.name.text, declaration);
    else if (declaration.kind === 'share') shares.set(declaration.name.text, declaration);
    else if (declaration.kind === 'conjugation') conjugationTables.set(declaration.name.text, declaration);
    else if (declaration.kind === 'weights')
      tables.set(declaration.traits.map(({ text }) => text).join(), declaration);
    else if (declaration.kind === 'category')
      for (const { text } of declaration.names) categories.set(text, declaration.parent?.text);
    else if (declaration.kind === 'function') {
      for (const { text, place } of declaration.names) {
        functionWords.set(text, { slot: declaration.slot, place });
        functions.set(text, declaration);
      }
    }
  }
  const conjugations = new Conjugations(conjugationTables, report);
  return {
    functionWords,
    conjugations,
    variants: compileVariants(functions, conjugations, report),
    preferences: compilePreferences(dependencies.values(), { functionWords, categories }, report),
    shares: compileShareRules(shares.values(), { functionWords, categories }, report),
    model: compileModel(tables.values(), report),
    declarations: [...dependencies.values(), ...shares.values()],
  };
}
