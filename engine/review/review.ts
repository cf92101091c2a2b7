import type { Problem } from '../problem';
import { cycles } from './cycles';
import type { Findings, Reviewed } from './finding';
import { impossiblePatterns } from './impossible';
import { losingRules, repeatedRewrites } from './losing-rules';
import { repeatedNames, undefinedNames, unusedNames } from './names';
import { misspeltPatterns } from './pattern-words';
import { losingTables, unreachableLines } from './unreachable';

/** The checks that need the whole ruleset. Translation does not depend on them, so they run apart from compiling. */
export function* reviewing(subject: Reviewed): Findings {
  const { ruleset } = subject;
  yield* undefinedNames(ruleset);
  yield* repeatedNames(ruleset);
  yield* cycles(ruleset);
  yield* impossiblePatterns(ruleset);
  yield* misspeltPatterns(subject);
  yield* losingRules(ruleset);
  yield* repeatedRewrites(ruleset);
  yield* losingTables(ruleset);
  yield* unreachableLines(ruleset);
  yield* unusedNames(subject);
}

export function review(subject: Reviewed): Problem[] {
  return [...reviewing(subject)].filter((problem) => problem !== undefined);
}
