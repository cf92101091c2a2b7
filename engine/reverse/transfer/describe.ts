import type { Run } from '../../expression/run';
import type { Candidate, SenseChoice, TransferNode } from '../../trace/trace';
import type { Equivalent } from '../words/equivalents';
import type { Derivation, TokenLoss } from './derivation';

const MOST_RUNNERS_UP = 6;

export function rounded(amount: number): number {
  return Math.round(amount * 10) / 10;
}

/** None for a word without an entry. */
export function senseChoiceOf({ entry, senseIndex, spelling, sense }: Equivalent): SenseChoice | undefined {
  return entry && { entry: entry.key, index: senseIndex, translation: spelling, category: sense.category };
}

export function candidateOf({ rule, draft, costs, total }: Derivation): Candidate {
  return {
    rule: rule?.reference,
    sense: senseChoiceOf(draft.word),
    costs: costs.map(({ criterion, amount, reason }) => ({
      criterion,
      amount: rounded(amount),
      reason: reason(),
    })),
    total: rounded(total),
  };
}

/** A word that merely fills a variable is part of its parent's node. */
function ruledChildren(derivation: Derivation): Derivation[] {
  return derivation.children.flatMap((child) => {
    if (child.rule || child.losses.some(({ kind }) => kind === 'no-rule')) return [child];
    return ruledChildren(child).map((inner) => ({ ...inner, variable: child.variable ?? inner.variable }));
  });
}

export function transferTree(derivation: Derivation): TransferNode {
  const { draft, variable, transformations, rivals = [], children } = derivation;
  return {
    ...candidateOf(derivation),
    bunsetsu: draft.token,
    variable,
    matched: [
      ...new Set([
        draft.token,
        ...children.filter((child) => child.variable).map((child) => child.draft.token),
      ]),
    ],
    transformations: transformations.map(({ reference }) => reference),
    runnersUp: rivals.slice(0, MOST_RUNNERS_UP).map(candidateOf),
    children: ruledChildren(derivation).map(transferTree),
  };
}

/** Notes the rules and losses of the cover that won, from the leaves up. */
export function recordCover(run: Run, derivation: Derivation, lose: (loss: TokenLoss) => void): void {
  const { children, losses, rule, transformations, draft, phrase } = derivation;
  for (const child of children) recordCover(run, child, lose);
  for (const loss of losses) lose(loss);
  if (!rule) return;
  for (const { reference } of [...transformations, rule]) run.fired.add(reference);
  if (!run.steps) return;
  run.changed(phrase);
  const text = [draft.word.spelling, ...draft.functionWords].join('+');
  run.record('transfer', rule.reference, draft.token, [draft.phrase.source.node.bunsetsu.word.span], text);
}
