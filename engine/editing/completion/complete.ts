import { SLOTS } from '../../analysis/input-tree';
import { phraseOf } from '../../ruleset/checks/checker';
import type { Ruleset } from '../../ruleset/compile';
import { DIRECTIONS } from '../../syntax/declarations/direction';
import { REWRITE_STAGES } from '../../syntax/declarations/rewrite';
import { lineKeywordsOf } from '../../syntax/keywords';
import { DECLARATION_KEYWORDS } from '../../syntax/parse-file';
import { isCapitalised, placeIn, type Token, tokenise } from '../../syntax/tokens';
import type { Place } from '../../text/span';
import { blockAt, is, isExample, type LogicalLine, linesOf, logicalLines, splitAt } from '../rule-text';
import type { Position } from '../text-edit';
import { completeExpression, type Surroundings } from './expressions';
import {
  categoryOffers,
  classesBuiltFor,
  functionWordOffers,
  type Offer,
  offers,
  wordConditionOffers,
} from './offers';

/** Completion reads tokens and never the syntax tree, since the declaration being typed is seldom whole. */

export interface Completion {
  /** What has been typed of the name, which an offer replaces. */
  readonly place: Place;
  /** The likeliest first. */
  readonly offers: readonly Offer[];
}

type Tokens = readonly Token[];

const TABLES = ['ending', 'focus', 'adjust', 'action'];

function surroundingsOf(ruleset: Ruleset, block: readonly LogicalLine[]): Surroundings {
  const { schema } = ruleset;
  const heading = block[0]?.tokens ?? [];
  if (is(heading[0], 'class', 'extend')) return { schema, self: phraseOf(heading[1]?.text ?? '') };
  if (is(heading[0], ...TABLES)) {
    const named = heading.find((_, at) => is(heading[at - 1], 'for'));
    return {
      schema,
      self: { kind: 'phrase', classes: named ? [named.text] : [...schema.classes.keys()], list: false },
    };
  }
  const pattern = block.find(({ tokens }) => is(tokens[0], 'match'))?.tokens ?? [];
  const isVariable = ({ kind, text }: Token): boolean => kind === 'name' && isCapitalised(text);
  const head = splitAt(pattern, '->')[1] ?? [];
  const classes = classesBuiltFor(
    ruleset,
    head.map(({ text }) => text),
  );
  return {
    schema,
    variables: pattern.filter(isVariable).map(({ text }) => text),
    head: head.find(isVariable)?.text,
    self: { kind: 'phrase', classes, list: false },
  };
}

function inWordConditions({ schema, variables = [] }: Surroundings, tokens: Tokens): Offer[] {
  if (is(tokens.at(-1), '+')) return functionWordOffers(schema);
  if (!is(tokens.at(-1), '=')) return wordConditionOffers(schema);
  if (is(tokens.at(-2), 'frame')) return offers('frame', schema.frames.keys());
  return offers('variable', is(tokens.at(-2), 'same', 'gap') ? variables : []);
}

function isInWordConditions(tokens: Tokens): boolean {
  const at = tokens.findLastIndex((token) => is(token, '<', '>'));
  return is(tokens[at], '<') && !is(tokens[at - 1], ')') && !is(tokens[0], 'category', 'symbol');
}

function inHeading(ruleset: Ruleset, around: Surroundings, tokens: Tokens): Offer[] {
  const { schema } = ruleset;
  const [keyword] = tokens;
  const last = tokens.at(-1);
  if (!keyword) return offers('keyword', DECLARATION_KEYWORDS, ' ');
  if (is(last, 'for', 'extend', 'reading', 'functions')) return offers('class', schema.classes.keys());
  if (is(last, 'words')) return offers('word class', schema.wordClasses.keys());
  if (is(keyword, 'category')) return is(last, '<') ? categoryOffers(schema) : [];
  if (is(keyword, 'symbol'))
    return offers('category', is(last, '<', '=', '|') ? ruleset.rewriting.symbols.names() : []);
  if (is(keyword, 'function')) return offers('keyword', last === keyword || is(last, ',') ? [] : SLOTS);
  if (is(keyword, 'rule', 'transformation')) return offers('keyword', tokens.length === 2 ? DIRECTIONS : []);
  if (!is(keyword, ...TABLES)) return [];
  const actions = splitAt(tokens, '=>')[1];
  if (actions) return completeExpression(around, 'actions', actions);
  if (is(last, 'ending', 'focus', '+', '|', '->')) return functionWordOffers(schema);
  if (last === keyword) return [];
  return tokens.some((token) => is(token, 'for'))
    ? offers('keyword', DIRECTIONS)
    : offers('keyword', ['for'], ' ');
}

function inClass(around: Surroundings, [keyword, ...rest]: Tokens): Offer[] {
  const { schema } = around;
  const [before = [], after] = splitAt(rest, ':');
  if (is(keyword, 'condition')) return after ? completeExpression(around, 'condition', after) : [];
  if (is(keyword, 'order', 'part')) {
    if (after) return completeExpression(around, 'items', after);
    const guard = splitAt(before, 'when')[1];
    return guard ? completeExpression(around, 'condition', guard) : offers('keyword', ['when'], ' ');
  }
  if (!after) return [];
  const values = splitAt(after, '=');
  if (values.length > 1)
    return offers(
      'value',
      (values[0] ?? []).filter(({ kind }) => kind === 'name').map(({ text }) => text),
    );
  return [
    ...offers('class', schema.classes.keys()),
    ...offers('word class', schema.wordClasses.keys()),
    ...offers('keyword', ['text', 'flag']),
  ];
}

function inLine(
  ruleset: Ruleset,
  kind: string,
  around: Surroundings,
  tokens: Tokens,
  isTouching: boolean,
): Offer[] {
  const [keyword, ...rest] = tokens;
  if (!keyword) return offers('keyword', lineKeywordsOf(kind), ' ');
  if (kind === 'class' || kind === 'extend') return inClass(around, tokens);
  if (kind === 'rewrite' || kind === 'rewriter') {
    if (is(keyword, 'stage')) return offers('keyword', REWRITE_STAGES);
    return [
      ...offers('variable', around.variables ?? []),
      ...offers('category', ruleset.rewriting.symbols.names()),
    ];
  }
  if (TABLES.includes(kind)) {
    const actions = splitAt(rest, '=>')[1];
    return completeExpression(around, actions ? 'actions' : 'condition', actions ?? rest);
  }
  if (is(keyword, 'build')) return completeExpression(around, 'construction', rest);
  if (is(keyword, 'attach')) return completeExpression(around, 'actions', rest);
  const last = rest.at(-1);
  const followsWord = isTouching && last && !is(last, '[') && !(is(last, '*') && last.spaced);
  const takesWords =
    is(keyword, 'ending', 'particle', 'voice', 'gap', 'omit') || (is(keyword, 'match') && followsWord);
  return takesWords ? functionWordOffers(around.schema) : [];
}

/** Undefined in a comment, a text or an example. */
export function complete(ruleset: Ruleset, at: Position): Completion | undefined {
  const file = ruleset.files.get(at.file);
  const whole = file && linesOf(file)[at.line - 1];
  if (!whole) return undefined;
  const upToCursor = { ...whole, text: whole.text.slice(0, at.column - 1) };
  const last = tokenise(upToCursor).at(-1);
  const after = upToCursor.text.slice((last?.place.endColumn ?? 1) - 1);
  const isInExample = isExample(upToCursor) && /\S\s/.test(upToCursor.text);
  if (after.trim() !== '' || last?.kind === 'unclosed' || isInExample) return undefined;
  const start =
    after === '' && (last?.kind === 'name' || last?.kind === 'word') ? last.place.column - 1 : at.column - 1;
  const typed = upToCursor.text.slice(0, start);
  const block = (typed !== '' && blockAt(linesOf(file), at.line)) || [];
  // A stand-in for the name lets a line that is still empty continue the one above.
  const sofar = logicalLines([
    ...block.filter(({ number }) => number < at.line),
    { ...whole, text: `${typed}_` },
  ]);
  const tokens = (sofar.at(-1)?.tokens ?? []).slice(0, -1);
  const around = surroundingsOf(ruleset, logicalLines(block));
  const kind = sofar[0]?.tokens[0]?.text ?? '';
  let found: Offer[];
  if (isInWordConditions(tokens) && kind !== 'rewrite') found = inWordConditions(around, tokens);
  else if (sofar.length === 1) found = inHeading(ruleset, around, tokens);
  else found = inLine(ruleset, kind, around, tokens, /\S$/.test(typed));
  const distinct = new Map<string, Offer>();
  for (const offer of found) if (!distinct.has(offer.text)) distinct.set(offer.text, offer);
  return { place: placeIn(whole, start, at.column - 1), offers: [...distinct.values()] };
}
