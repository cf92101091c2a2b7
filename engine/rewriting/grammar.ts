import { attempt, type Report, undeclared } from '../mistakes';
import { inForce, type Layered, ofKind } from '../ruleset/layering';
import type { RewriteDeclaration, RewriterDeclaration, RewriteStage } from '../syntax/declarations/rewrite';
import { REWRITE_STAGES } from '../syntax/declarations/rewrite';
import type { Declaration } from '../syntax/tree';
import { compileRewriteRule } from './compile-rule';
import { mistakes } from './messages';
import type { RewriteRule } from './rule';
import { RuleIndex } from './rule-index';
import { Symbols } from './symbols';

/** How a ruleset that is a rewriter alone reads and writes. */
export interface Rewriter {
  /** Entries may not cut a word of the source, except to take suffixes off it. */
  readonly wholeWords: boolean;
  /** Goes between the words of the output. */
  readonly space: string;
  /** A sentence is complete when only these are left. None accepts anything. */
  readonly goals: readonly string[];
}

export interface RewritingGrammar {
  readonly symbols: Symbols;
  /** The rules in force, with or without mistakes. */
  readonly declarations: readonly RewriteDeclaration[];
  /** By name, in order of rank. */
  readonly rules: ReadonlyMap<string, RewriteRule>;
  readonly stages: Readonly<Record<RewriteStage, RuleIndex>>;
  /** Set when the ruleset is a rewriter alone. */
  readonly rewriter?: Rewriter;
}

function compileRewriter(declaration: RewriterDeclaration, symbols: Symbols, report: Report): Rewriter {
  for (const goal of declaration.goals) {
    if (!symbols.has(goal.text)) report(undeclared(goal, 'symbol', symbols.names()).problem);
  }
  const { wholeWords, space, goals } = declaration;
  return { wholeWords, space, goals: goals.map(({ text }) => text) };
}

/** A rewriter `alone` has no analysis, and tree transfer has no grammar pass. */
export function stagesRun(alone: boolean): RewriteStage[] {
  return REWRITE_STAGES.filter((stage) =>
    alone ? stage !== 'words' && stage !== 'style' : stage !== 'grammar',
  );
}

function reportIdle({ name, stage }: RewriteDeclaration, alone: boolean, report: Report): void {
  if (stagesRun(alone).includes(stage)) return;
  const message = alone ? mistakes.noAnalyser(name.text, stage) : mistakes.noGrammarStage(name.text);
  report({ place: name.place, severity: 'warning', code: 'idle-stage', message });
}

/** A rule that replaces an inherited one takes its rank, so that an edited copy behaves as the original did. */
function rulesInForce(all: readonly Layered<Declaration>[], report: Report): RewriteDeclaration[] {
  const written = ofKind(all, 'rewrite');
  const firstLayers = new Map(
    [...written].reverse().map(({ declaration, layer }) => [declaration.name.text, layer]),
  );
  const layerOf = ({ name }: RewriteDeclaration): number => firstLayers.get(name.text) ?? 0;
  return inForce(written, ({ name }) => ({ what: 'rewrite rule', name }), report)
    .map(({ declaration }) => declaration)
    .sort((a, b) => layerOf(b) - layerOf(a));
}

/** While the declarations of these kinds stay the same, so does the grammar. */
export const REWRITING_KINDS: readonly Declaration['kind'][] = ['rewrite', 'symbol', 'rewriter', 'category'];

/** `all` comes most distant layer first. */
export function compileRewriting(all: readonly Layered<Declaration>[], report: Report): RewritingGrammar {
  const symbols = new Symbols(all, report);
  const settings = ofKind(all, 'rewriter').at(-1)?.declaration;
  const declarations = rulesInForce(all, report);
  const rules = new Map<string, RewriteRule>();
  for (const declaration of declarations) {
    const rule = attempt(report, () => compileRewriteRule(declaration, symbols, rules.size));
    if (rule) rules.set(declaration.name.text, rule);
    reportIdle(declaration, settings !== undefined, report);
  }
  const index = (stage: RewriteStage): RuleIndex =>
    new RuleIndex(
      [...rules.values()].filter((rule) => rule.stage === stage),
      symbols,
    );
  return {
    symbols,
    declarations,
    rules,
    stages: {
      'before-analysis': index('before-analysis'),
      words: index('words'),
      style: index('style'),
      grammar: index('grammar'),
      'after-generation': index('after-generation'),
    },
    rewriter: settings && compileRewriter(settings, symbols, report),
  };
}
