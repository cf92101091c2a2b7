import type { Editable } from '../editing/editable';
import type { Problem } from '../problem';
import { cycles } from './cycles';
import type { Findings } from './finding';
import { impossiblePatterns } from './impossible';
import { losingRules, repeatedRewrites } from './losing-rules';
import { repeatedNames, undefinedNames, unusedNames } from './names';
import { losingTables, unreachableLines } from './unreachable';

/** The checks that need the whole ruleset. Translation does not depend on them, so they run apart from compiling. */
export function* reviewing(editable: Editable): Findings {
  const { ruleset } = editable;
  yield* undefinedNames(ruleset);
  yield* repeatedNames(ruleset);
  yield* cycles(ruleset);
  yield* impossiblePatterns(ruleset);
  yield* losingRules(ruleset);
  yield* repeatedRewrites(ruleset);
  yield* losingTables(ruleset);
  yield* unreachableLines(ruleset);
  yield* unusedNames(editable);
}

export function review(editable: Editable): Problem[] {
  return [...reviewing(editable)].filter((problem) => problem !== undefined);
}
