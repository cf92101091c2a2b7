import { ancestry } from '../../ruleset/categories';
import type { Ruleset } from '../../ruleset/compile';
import type { Place } from '../../text/span';
import { blockAt, is, linesOf, logicalLines } from '../rule-text';
import { contains, type Position } from '../text-edit';
import type { Mention } from './mentions';
import { declarationAt, definitionOf, mentionsAt } from './references';

export interface Explanation {
  /** Rule text that shows what the name is. */
  readonly code: string;
  /** The comment above its declaration. */
  readonly help: string;
}

export interface Hover {
  readonly place: Place;
  readonly explanations: readonly Explanation[];
  /** A word of the rule language itself, which the window explains in its own language. */
  readonly keyword?: string;
}

const MOST_LINES = 12;

function explain(ruleset: Ruleset, mention: Mention): Explanation | undefined {
  const place = definitionOf(ruleset, mention);
  const file = place && ruleset.files.get(place.file);
  const block = file && blockAt(linesOf(file), place.line);
  if (!block) return undefined;
  const { kind, name, owner } = mention;
  const help = declarationAt(ruleset, place)?.help ?? '';
  const { categories } = ruleset.schema;
  if (kind === 'category' && categories.get(name.text)?.parent)
    return { code: `category ${ancestry(categories, name.text).join(' < ')}`, help };
  if (kind === 'rule') return help ? { code: block[0].text, help } : undefined;
  if (kind !== 'field' && kind !== 'part' && kind !== 'variable' && kind !== 'value') {
    const lines = block.slice(0, MOST_LINES).map(({ text }) => text);
    return { code: [...lines, ...(block.length > MOST_LINES ? ['  …'] : [])].join('\n'), help };
  }
  const own = logicalLines(block).filter(
    ({ lines, tokens }) =>
      lines.some(({ number }) => number === place.line) ||
      (kind === 'part' && is(tokens[0], 'part') && is(tokens[1], name.text)),
  );
  const comments: string[] = [];
  for (let at = place.line - 2; /^\s+#/.test(linesOf(file)[at]?.text ?? ''); at--)
    comments.unshift((linesOf(file)[at]?.text ?? '').replace(/^\s+# ?/, ''));
  const lines = own.flatMap((line) => line.lines.map(({ text }) => text)).slice(0, MOST_LINES);
  return { code: [owner ? `class ${owner}` : block[0].text, ...lines].join('\n'), help: comments.join(' ') };
}

export function hoverAt(ruleset: Ruleset, at: Position): Hover | undefined {
  const mentions = mentionsAt(ruleset, at);
  const explanations = mentions.flatMap((mention) => explain(ruleset, mention) ?? []);
  if (mentions[0] && explanations.length > 0) return { place: mentions[0].name.place, explanations };
  const file = ruleset.files.get(at.file);
  const tokens = logicalLines((file && blockAt(linesOf(file), at.line)) ?? []).flatMap((line) => line.tokens);
  const token = tokens.findLast((other) => is(other, other.text) && contains(other.place, at));
  return token && { place: token.place, explanations: [], keyword: token.text };
}
