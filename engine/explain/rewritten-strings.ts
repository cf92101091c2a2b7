import { type Readable, readingOf } from '../rewriting/item';
import { END, START } from '../rewriting/match';
import type { RewriteStep, RewritingTrace } from '../trace/rewriting-trace';

/** The string before each step, with its edges, and last the string that is left. */
export function* stringsOf(
  trace: RewritingTrace,
): Generator<[string: Readable[], next: RewriteStep | undefined]> {
  const itemsOf = (ids: readonly number[]): Readable[] => ids.flatMap((id) => trace.items[id] ?? []);
  let string = [{ readings: [START] }, ...itemsOf(trace.input), { readings: [END] }];
  for (const step of trace.steps) {
    yield [string, step];
    const { target, replacement } = step;
    string = [...string.slice(0, target.start + 1), ...itemsOf(replacement), ...string.slice(target.end + 1)];
  }
  yield [string, undefined];
}

/** Each item as its symbols and its word: `noun/verb(run) NP`. */
export function describeItems(items: readonly Readable[]): string {
  const described = items.map((item) => {
    const { word, text } = readingOf(item);
    const symbols = [...new Set(item.readings.map((reading) => reading.symbols[0] ?? ''))].join('/');
    return word || text ? `${symbols}(${word || text})` : symbols;
  });
  return described.join(' ');
}
