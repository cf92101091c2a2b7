import { mistake } from '../mistakes';
import type { Problem } from '../problem';
import { lookAlikesIn, mended } from './look-alikes';
import { messages } from './messages';
import type { Paragraph } from './paragraphs';
import { mendingsOf } from './slips';
import { placeIn, type SourceLine } from './tokens';

/** Finds what was meant by a declaration that does not parse, by parsing mended copies of it. */

type ProblemsOf = (paragraph: Paragraph) => readonly Problem[];

function withLines(paragraph: Paragraph, mend: (line: SourceLine) => string): Paragraph {
  const [heading, ...rest] = paragraph.lines;
  const changed = (line: SourceLine): SourceLine => ({ ...line, text: mend(line) });
  return { ...paragraph, lines: [changed(heading), ...rest.map(changed)] };
}

/** Spans all the look-alikes of a line, so that one quick fix mends them. */
function lookAlikeProblem(line: SourceLine): Problem | undefined {
  const found = lookAlikesIn(line);
  const [first, last] = [found[0], found.at(-1)];
  if (!first || !last) return undefined;
  const end = last.start + last.typed.length;
  const replacement = mended(line.text.slice(0, end), found).slice(first.start);
  const message = messages.lookAlike(first.typed.trim(), first.meant.trim());
  return mistake(placeIn(line, first.start, end), 'look-alike', message, replacement).problem;
}

function lookAlikeProblems(paragraph: Paragraph, problemsOf: ProblemsOf): Problem[] | undefined {
  const found = paragraph.lines.flatMap((line) => lookAlikeProblem(line) ?? []);
  if (found.length === 0) return undefined;
  const left = problemsOf(withLines(paragraph, (line) => mended(line.text, lookAlikesIn(line))));
  return left.length === 0 ? found : undefined;
}

function slipProblem(paragraph: Paragraph, problem: Problem, problemsOf: ProblemsOf): Problem | undefined {
  const line = paragraph.lines.find(({ number }) => number === problem.place.line);
  if (!line || problem.code === 'missing-line') return undefined;
  const slip = mendingsOf(line).find(({ start, end, replacement }) => {
    const text = line.text.slice(0, start) + replacement + line.text.slice(end);
    // A line that has become a comment has nothing left to parse.
    if (/^\s*#/.test(text)) return true;
    const left = problemsOf(withLines(paragraph, (other) => (other === line ? text : other.text)));
    return left.every(({ place, code }) => place.line !== line.number || code === 'missing-line');
  });
  if (!slip) return undefined;
  return mistake(placeIn(line, slip.start, slip.end), 'syntax', slip.message, slip.replacement).problem;
}

/** Each guess parses the declaration again. */
const MOST_GUESSED = 3;

/** The parser's problems, or in their place the look-alike signs and slips that caused them. */
export function explained(
  paragraph: Paragraph,
  problems: readonly Problem[],
  problemsOf: ProblemsOf,
): readonly Problem[] {
  if (problems.length === 0) return problems;
  return (
    lookAlikeProblems(paragraph, problemsOf) ??
    problems.map(
      (problem, at) => (at < MOST_GUESSED && slipProblem(paragraph, problem, problemsOf)) || problem,
    )
  );
}
