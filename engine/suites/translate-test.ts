import type { Translation } from '../trace/trace';
import { type Engine, type TranslateOptions, translate } from '../translate';
import type { Expectation, Test } from './suite';

/** All of a test that bears on its translation. */
export type TestInput = Pick<Expectation, 'source' | 'analysis'> & Partial<Pick<Test, 'place'>>;

/** The suites in this folder of `tests` run against their ruleset's own direction. */
export const SWAPPED_SUITES = 'swapped';

function isSwapped({ place }: Partial<Pick<Test, 'place'>>): boolean {
  return place?.file.includes(`/tests/${SWAPPED_SUITES}/`) === true;
}

/** Tests with the same key have the same translation. */
export function inputKey(test: TestInput): string {
  return [test.source, ...test.analysis, ...(isSwapped(test) ? [SWAPPED_SUITES] : [])].join('\n');
}

/** The one place where a test is translated, for the command line and the window alike. */
export function translateTest(engine: Engine, test: TestInput, options?: TranslateOptions): Translation {
  const directed = isSwapped(test) ? { ...engine, reversed: !engine.reversed } : engine;
  return translate(directed, test.source, { ...options, corrections: test.analysis });
}
