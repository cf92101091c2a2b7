import { LIMITS } from './limits';
import { listed } from './locale/phrasing';
import type { Problem } from './problem';
import type { Name } from './syntax/tree';
import { nearest } from './text/nearest';
import type { Place } from './text/span';

/** The catalogue of mistakes in rule files. Each says where, what is wrong, and what would be right. */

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
  return new Mistake({ place, severity: 'error', code, message, ...(replacement && { replacement }) });
}

function unknownName(
  name: Name,
  code: string,
  message: string,
  known: Iterable<string>,
  advice = '',
): Mistake {
  const suggestion = nearest(name.text, known);
  const help = suggestion ? `Did you mean "${suggestion}"?` : advice;
  return mistake(name.place, code, `${message} ${help}`.trim(), suggestion);
}

export function expected(place: Place, wanted: string, found: string): Mistake {
  return mistake(place, 'syntax', `Expected ${wanted}, but found ${found}.`);
}

export function unclosedText(place: Place): Mistake {
  return mistake(place, 'unclosed-text', 'This text has no closing quotation mark.');
}

export function unknownKeyword(name: Name, where: string, known: readonly string[]): Mistake {
  const message = `${where} cannot start with "${name.text}".`;
  return unknownName(name, 'unknown-keyword', message, known, `Write ${listed(known)}.`);
}

export function strayLine(place: Place): Mistake {
  return mistake(
    place,
    'stray-line',
    'This indented line belongs to no declaration. Start it at the left margin.',
  );
}

export function missingLine(name: Name, needs: string): Mistake {
  return mistake(name.place, 'missing-line', `"${name.text}" needs ${needs}, indented below it.`);
}

export function repeatedLine(keyword: Name): Mistake {
  return mistake(keyword.place, 'repeated-line', `Only one ${keyword.text} line is allowed here.`);
}

export function tooDeep(place: Place): Mistake {
  return mistake(
    place,
    'too-deep',
    `This is nested more than ${LIMITS.nesting} levels deep, which is the limit.`,
  );
}

export function tooLarge(place: Place): Mistake {
  const megabytes = LIMITS.ruleFileBytes / 1024 / 1024;
  return mistake(place, 'too-large', `A rule file may hold at most ${megabytes} MB. Split this one.`);
}

export function badPattern(place: Place, message: string): Mistake {
  return mistake(place, 'bad-pattern', message);
}

export function duplicate(name: Name, what: string, first: Place): Mistake {
  const message = `The ${what} "${name.text}" is already declared at ${first.file}:${first.line}.`;
  return mistake(name.place, 'duplicate', message);
}

export function cycle(name: Name, what: string, chain: readonly string[]): Mistake {
  return mistake(
    name.place,
    'cycle',
    `The ${what} "${name.text}" leads back to itself: ${chain.join(' → ')}.`,
  );
}

/** `what` is a noun of the rule language, such as `category` or `function word`. */
export function undeclared(name: Name, what: string, known: Iterable<string>): Mistake {
  return unknownName(name, `unknown-${what.replace(' ', '-')}`, `There is no ${what} "${name.text}".`, known);
}

export function unknownField(name: Name, owner: string, known: Iterable<string>): Mistake {
  return unknownName(name, 'unknown-field', `${owner} has no field "${name.text}".`, known);
}

export function unknownValue(name: Name, field: string, values: readonly string[]): Mistake {
  const message = `${field} cannot be "${name.text}".`;
  return unknownName(name, 'unknown-value', message, values, `It can be ${listed(values)}.`);
}

export function wrongType(place: Place, field: string, takes: string, given: string): Mistake {
  return mistake(place, 'wrong-type', `${field} takes ${takes}, not ${given}.`);
}

export function misused(place: Place, message: string): Mistake {
  return mistake(place, 'misused', message);
}

export function unusedVariable(name: Name): Problem {
  const message = `${name.text} is matched but never used, so its translation is dropped. Use it, or remove the name.`;
  return { place: name.place, severity: 'warning', code: 'unused-variable', message };
}
