import { LIMITS } from './limits';
import { sentences, shared } from './locale/phrasing';
import { codeOf, type Term } from './locale/terms';
import { messages } from './mistake-messages';
import type { Problem } from './problem';
import type { Name } from './syntax/tree';
import { nearest } from './text/nearest';
import { fileAndLine, type Place } from './text/span';

/** The catalogue of mistakes in rule files. Each says where, what is wrong, and what would be right. */

/** A longer list is no help in a message; completion shows it. */
const MOST_LISTED = 15;

export type Report = (problem: Problem) => void;

/** Thrown to abandon the line or declaration that holds the mistake. */
export class Mistake extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

/** Runs one piece of parsing or checking; a mistake in it is reported and gives undefined. */
export function attempt<T>(report: Report, work: () => T): T | undefined {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof Mistake)) throw thrown;
    report(thrown.problem);
    return undefined;
  }
}

export function mistake(place: Place, code: string, message: string, replacement?: string): Mistake {
  return new Mistake({
    place,
    severity: 'error',
    code,
    message,
    ...(replacement !== undefined && { replacement }),
  });
}

function unknownName(
  name: Name,
  code: string,
  message: string,
  known: Iterable<string>,
  advice = '',
): Mistake {
  const suggestion = nearest(name.text, known);
  const help = suggestion ? shared.didYouMean(suggestion) : advice;
  return mistake(name.place, code, sentences(message, help), suggestion);
}

export function malformed(place: Place, message: string): Mistake {
  return mistake(place, 'syntax', message);
}

export function unclosedText(place: Place): Mistake {
  return mistake(place, 'unclosed-text', messages.unclosedText);
}

export function unknownKeyword(name: Name, where: string, known: readonly string[]): Mistake {
  return unknownName(
    name,
    'unknown-keyword',
    messages.cannotStart(where, name.text),
    known,
    messages.write(known),
  );
}

export function strayLine(place: Place): Mistake {
  return mistake(place, 'stray-line', messages.strayLine);
}

export function unindented(keyword: Name): Mistake {
  return mistake(keyword.place, 'unindented', messages.unindented(keyword.text));
}

export function indentedHeading(keyword: Name): Mistake {
  return mistake(keyword.place, 'stray-line', messages.indentedHeading(keyword.text));
}

export function missingLine(name: Name, needs: string): Mistake {
  return mistake(name.place, 'missing-line', messages.missingLine(name.text, needs));
}

export function repeatedLine(keyword: Name): Mistake {
  return mistake(keyword.place, 'repeated-line', messages.repeatedLine(keyword.text));
}

export function tooDeep(place: Place): Mistake {
  return mistake(place, 'too-deep', messages.tooDeep(LIMITS.nesting));
}

export function tooLarge(place: Place): Mistake {
  return mistake(place, 'too-large', messages.tooLarge(LIMITS.ruleFileBytes / 1024 / 1024));
}

export function badPattern(place: Place, message: string): Mistake {
  return mistake(place, 'bad-pattern', message);
}

export function duplicate(name: Name, what: Term, first: Place): Mistake {
  return mistake(name.place, 'duplicate', messages.duplicate(what, name.text, fileAndLine(first)));
}

export function cycle(name: Name, what: Term, chain: readonly string[]): Mistake {
  return mistake(name.place, 'cycle', messages.cycle(what, name.text, chain.join(' → ')));
}

export function undeclared(name: Name, what: Term, known: Iterable<string>): Mistake {
  return unknownName(name, codeOf('unknown', what), messages.undeclared(what, name.text), known);
}

export function unknownField(name: Name, owner: string, known: Iterable<string>): Mistake {
  const fields = [...new Set(known)];
  const advice = fields.length > 0 && fields.length <= MOST_LISTED ? messages.hasFields(fields) : '';
  return unknownName(name, 'unknown-field', messages.unknownField(owner, name.text), fields, advice);
}

/** A bare name in a field for a word, which is near to none of the names that could stand there. */
export function unquoted(name: Name): Mistake {
  const text = `"${name.text}"`;
  return mistake(name.place, 'unquoted-word', messages.unquoted(text), text);
}

/** `names` are the function words that the analysis finds in this spelling. */
export function spelledOut(word: Name, names: readonly string[]): Mistake {
  const meant = names.join('+');
  return mistake(word.place, 'unknown-function-word', messages.spelledOut(word.text, meant), meant);
}

export function unknownValue(name: Name, field: string, values: readonly string[]): Mistake {
  return unknownName(
    name,
    'unknown-value',
    messages.unknownValue(field, name.text),
    values,
    messages.canBe(values),
  );
}

/** As `unknownValue`, for a choice that the rule language itself sets. `what` is a noun phrase. */
export function notOneOf(name: Name, what: string, values: readonly string[]): Mistake {
  return unknownName(
    name,
    'unknown-value',
    messages.notOneOf(what, name.text),
    values,
    messages.canBe(values),
  );
}

export function wrongType(place: Place, field: string, takes: string, given: string): Mistake {
  return mistake(place, 'wrong-type', messages.wrongType(field, takes, given));
}

export function misused(place: Place, message: string): Mistake {
  return mistake(place, 'misused', message);
}

export function warning(place: Place, code: string, message: string): Problem {
  return { place, severity: 'warning', code, message };
}
