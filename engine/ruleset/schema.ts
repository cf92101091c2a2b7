import type { AnalysisGrammar } from '../analysis/grammar';
import type { Slot } from '../analysis/input-tree';
import type { Report } from '../mistakes';
import { withSymbols } from '../rewriting/symbols';
import type { Declaration } from '../syntax/tree';
import type { Place } from '../text/span';
import { buildCategories, type Categories } from './categories';
import { buildClasses, type PhraseClass } from './classes';
import { type Layered, ofKind } from './layering';
import { buildMorphology, type Morphology } from './morphology';

/** Every name that a rule can use. */
export interface Schema extends Morphology {
  /** Those of the source language. */
  readonly conjugations: AnalysisGrammar['conjugations'];
  readonly variants: AnalysisGrammar['variants'];
  readonly categories: Categories;
  readonly frames: ReadonlyMap<string, Place>;
  readonly classes: ReadonlyMap<string, PhraseClass>;
  /** Those of the source language, and the names that voices give to them. */
  readonly functionWords: ReadonlyMap<string, { readonly slot: Slot; readonly place: Place }>;
  readonly actions: readonly { readonly name: string; readonly className?: string }[];
}

/** The declarations that a schema is built from, besides those of the analysis. */
export const SCHEMA_KINDS: readonly Declaration['kind'][] = [
  'category',
  'frame',
  'class',
  'extend',
  'word',
  'words',
  'letters',
  'spelling',
  'transformation',
  'action',
  'symbol',
  'rewriter',
];

export function actionKey(name: string, className: string | undefined): string {
  return `${name} for ${className}`;
}

export function actionsOf({ actions }: Schema, owner: string): string[] {
  return [...new Set(actions.filter(({ className }) => className === owner).map(({ name }) => name))];
}

export function buildSchema(
  all: readonly Layered<Declaration>[],
  analysis: AnalysisGrammar,
  report: Report,
): Schema {
  const morphology = buildMorphology(all, report);
  const functionWords = new Map<string, { slot: Slot; place: Place }>(analysis.functionWords);
  for (const { voice } of ofKind(all, 'transformation').map(({ declaration }) => declaration)) {
    if (!voice || functionWords.has(voice.to.text)) continue;
    functionWords.set(voice.to.text, { slot: 'auxiliary', place: voice.to.place });
  }
  const frames = ofKind(all, 'frame').flatMap(({ declaration }) => declaration.names);
  const actions = ofKind(all, 'action').map(({ declaration }) => declaration);
  return {
    ...morphology,
    conjugations: analysis.conjugations,
    variants: analysis.variants,
    categories: withSymbols(buildCategories(ofKind(all, 'category'), report), all),
    frames: new Map(frames.map(({ text, place }) => [text, place])),
    classes: buildClasses(ofKind(all, 'class', 'extend'), morphology.wordClasses, report),
    functionWords,
    actions: actions.map(({ name, className }) => ({ name: name.text, className: className?.text })),
  };
}
