import { LimitError } from '../../limits';
import type { Translation } from '../../trace/trace';
import { type Engine, translate } from '../../translate';
import { causeOf } from '../failure';
import { messages } from './messages';

/** What a batch keeps of a translation: small, so that it is cheap to send between threads. */
export type LineResult = Omit<Translation, 'sentences'>;

export function refusedLine(line: string, refusal: string): LineResult {
  return { source: line, translation: line, complete: false, unknown: [], rules: [], refusal };
}

/** A fault on one line costs that line, and not the rest of the batch. */
function translateOne(engine: Engine, line: string): LineResult {
  try {
    const { source, translation, complete, unknown, rules, refusal } = translate(engine, line);
    return { source, translation, complete, unknown, rules, refusal };
  } catch (error) {
    return refusedLine(line, refusalFor(error));
  }
}

export function refusalFor(error: unknown): string {
  return error instanceof LimitError ? error.message : messages.fault(causeOf(error));
}

export function translateEach(engine: Engine, lines: readonly string[]): LineResult[] {
  return lines.map((line) => translateOne(engine, line));
}
