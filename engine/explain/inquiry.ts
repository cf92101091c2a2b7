import type { InputTree } from '../analysis/input-tree';
import { LimitError } from '../limits';
import { rewriteText } from '../rewriting/rewrite-text';
import type { Ruleset } from '../ruleset/compile';
import type { Rule, Transformation } from '../ruleset/rule';
import { TransformationIndex } from '../ruleset/transformation-index';
import type { Choice } from '../trace/trace';
import { allBindings, type Cover, isCover, type Request, transformationsAt } from '../transfer/cover';
import type { Node } from '../transfer/nodes';
import type { Reading } from '../transfer/readings';
import { Search } from '../transfer/search';
import { type Probe, type TreeTranslation, translateTree } from '../translate-tree';

/** Questions about a translation are answered by running it again, as it was or with one decision forced. */

/** One sentence, as the engine met it. */
export interface Case {
  readonly ruleset: Ruleset;
  readonly tree: InputTree;
  readonly choices?: readonly Choice[];
}

/** What is to be used at a bunsetsu, at any cost. */
export interface Forcing {
  readonly bunsetsu: number;
  readonly rule?: Rule;
  readonly transformation?: Transformation;
  /** An index in the bunsetsu's readings. */
  readonly reading?: number;
}

/** Taken off the cost of what is forced. It outweighs any sentence. */
const FAVOUR = 1_000_000;

/** A pattern of a cover, and the one that it stands under. */
export interface Site {
  readonly cover: Cover;
  readonly node: Node;
  readonly parent?: Cover;
  /** No rule joins it to its parent. */
  readonly unplaced?: boolean;
}

export interface Inquiry extends TreeTranslation {
  readonly search: Search;
  /** In the order of the text. */
  readonly nodes: readonly Node[];
  /** Parents first. */
  readonly sites: readonly Site[];
}

/** A copy of the transformation for predicates with this word only, ahead of all others. */
function favouring(ruleset: Ruleset, transformation: Transformation, lemma: string): Ruleset {
  const name = { text: lemma, place: transformation.reference.place };
  const when = [...transformation.when, [{ kind: 'lemma', negated: false, name } as const]];
  const favoured = { ...transformation, when, cost: transformation.cost - FAVOUR };
  return { ...ruleset, transformations: new TransformationIndex([favoured, ...ruleset.transformations.all]) };
}

function below(node: Node): Node[] {
  return [node, ...node.dependents.flatMap(below)];
}

class ForcedSearch extends Search {
  nodes: Node[] = [];
  winner: Cover | undefined;

  constructor(
    ruleset: Ruleset,
    private readonly forcing?: Forcing,
  ) {
    super(ruleset);
  }

  override best(node: Node): Cover {
    if (node.head) return super.best(node);
    this.nodes = below(node).sort((a, b) => a.index - b.index);
    const forced = this.nodes[this.forcing?.bunsetsu ?? -1];
    const reading = forced?.readings[this.forcing?.reading ?? -1];
    if (forced && reading) forced.readings = [reading];
    this.winner = super.best(node);
    return this.winner;
  }

  override apply(rule: Rule, request: Request, head?: Reading): Cover | undefined {
    const cover = super.apply(rule, request, head);
    const isForced = rule === this.forcing?.rule && request.reading.node.index === this.forcing.bunsetsu;
    return cover && isForced ? { ...cover, total: cover.total - FAVOUR } : cover;
  }
}

function sitesOf(cover: Cover, parent?: Cover, unplaced?: boolean): Site[] {
  const { rest, bindings, request } = cover;
  const inner = [
    ...allBindings(bindings).flatMap((binding) => binding.cover ?? []),
    ...(isCover(rest) ? [rest] : rest.additions),
  ];
  return [
    { cover, node: request.reading.node, parent, unplaced },
    ...inner.flatMap((one) => sitesOf(one, cover)),
    ...(isCover(rest) ? [] : rest.unplaced.flatMap((one) => sitesOf(one, cover, true))),
  ];
}

/** What a cost would be had nothing been forced. */
export function trueCost(cost: number): number {
  return Math.round((cost - FAVOUR * Math.round(cost / FAVOUR)) * 100) / 100;
}

/** Throws a LimitError where a forced rule makes the ruleset loop. */
export function inquire(
  { ruleset, tree, choices }: Case,
  forcing?: Forcing,
  onIdle?: Probe['onIdle'],
): Inquiry {
  const lemma = tree.bunsetsu[forcing?.bunsetsu ?? -1]?.word.lemma ?? '';
  const searched = forcing?.transformation ? favouring(ruleset, forcing.transformation, lemma) : ruleset;
  const search = new ForcedSearch(searched, forcing);
  const result = translateTree(ruleset, tree, { choices }, { search, onIdle });
  const { nodes, winner } = search;
  return { ...result, cost: trueCost(result.cost), search, nodes, sites: winner ? sitesOf(winner) : [] };
}

/** None when the forced run passes a limit, or has no way to use what is forced. */
export function force(sentence: Case, forcing: Forcing): Inquiry | undefined {
  const { bunsetsu, rule, transformation } = forcing;
  try {
    const forced = inquire(sentence, forcing);
    const isUsed = forced.sites.some(
      ({ node, cover }) =>
        node.index === bunsetsu &&
        (cover.rule === rule ||
          transformationsAt(cover).some(({ reference }) => reference === transformation?.reference)),
    );
    return isUsed || !(rule ?? transformation) ? forced : undefined;
  } catch (thrown) {
    if (thrown instanceof LimitError) return undefined;
    throw thrown;
  }
}

/** With the rewriting that follows generation. */
export function finalText({ ruleset }: Case, { sentence }: Inquiry): string {
  return rewriteText(ruleset.rewriting, 'after-generation', sentence.translation, 0, false).text;
}
