import type { InputTree } from './analysis/input-tree';
import { adjust } from './expression/adjust';
import { Builder } from './expression/build';
import { translateFunctionWords } from './expression/function-words';
import { phrasesIn } from './expression/phrase';
import { Run } from './expression/run';
import { linearise, measure } from './generation/linearise';
import { spell } from './generation/spell';
import { reportUnwritten } from './generation/unwritten';
import { LIMITS } from './limits';
import { functionTree } from './reverse/functions';
import type { Ruleset } from './ruleset/compile';
import { homonymsIn } from './trace/homonyms';
import { lossMessages } from './trace/losses';
import { snapshot } from './trace/snapshot';
import type { Choice, RuleReference, SentenceTranslation } from './trace/trace';
import { type CoveredTree, coverTree } from './transfer/cover-tree';
import { describe } from './transfer/describe';
import type { Search } from './transfer/search';

export interface TranslateOptions {
  /** Records every step. The translation is the same with or without. */
  readonly trace?: boolean;
  readonly choices?: readonly Choice[];
  /** Lines such as `母に -> 言った`, which overrule the analysis. */
  readonly corrections?: readonly string[];
  /** Told of each sentence that goes through tree transfer. It costs far less than a trace. */
  onTree?(tree: InputTree, result: TreeTranslation): void;
}

/** How a question about a translation steers and watches a second run of it. */
export interface Probe {
  readonly search?: Search;
  /** The search of this tree, where it has been made already. */
  readonly covered?: CoveredTree;
  readonly onIdle?: Run['onIdle'];
}

export interface TreeTranslation {
  readonly sentence: SentenceTranslation;
  readonly fired: readonly RuleReference[];
  /** Of the cheapest cover. */
  readonly cost: number;
}

/** One sentence from its input tree to its text. Throws a LimitError when the ruleset loops. */
export function translateTree(
  ruleset: Ruleset,
  tree: InputTree,
  options: TranslateOptions = {},
  probe?: Probe,
): TreeTranslation {
  const { nodes, root, search, cover } =
    probe?.covered ?? coverTree(ruleset, tree, options.choices, probe?.search);

  const run = new Run(ruleset, options.trace === true, measure);
  run.onIdle = probe?.onIdle;
  if (search.exhausted) {
    run.lose('limit', '', tree.span, lossMessages.searchLimit(LIMITS.steps));
  }
  const builder = new Builder(run);
  const phrase = builder.phrase(cover);
  translateFunctionWords(run, root, builder.residues);
  adjust(run, phrase);
  const written = linearise(run, phrase);
  reportUnwritten(run, phrase, written, nodes);
  const { text, output } = spell(run, written);

  const fired = [...run.fired];
  search.renew();
  const trace = run.steps && {
    input: tree,
    transfer: describe(search, cover),
    steps: run.steps,
    expression: [...phrasesIn(phrase)].map(snapshot),
    output,
    fired,
    functions: functionTree(run, phrase),
  };
  const losses = run.losses.sort((a, b) => a.span.start - b.span.start);
  return {
    sentence: {
      span: tree.span,
      translation: text,
      losses,
      ...(trace && { trace, homonyms: homonymsIn(trace) }),
    },
    fired,
    cost: cover.total,
  };
}
