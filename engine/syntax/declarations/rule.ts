import { missingLine, repeatedLine } from '../../mistakes';
import type { Block } from '../block';
import type { Cursor } from '../cursor';
import { LINE_KEYWORDS } from '../keywords';
import { lineOf, needs, wanted } from '../messages';
import type {
  ActionSyntax,
  ConstructionSyntax,
  Example,
  Name,
  ParticleChangeSyntax,
  PatternSyntax,
  RuleDeclaration,
  TransformationDeclaration,
  WordConditionsSyntax,
} from '../tree';
import { type Direction, direction } from './direction';
import { actions, construction } from './expression';
import { functionWordAlternatives, pattern, sourceWord, wordConditions } from './pattern';

export function headingName(heading: Cursor): Name {
  const name = heading.take(wanted.name, 'name', 'word');
  heading.expectEnd();
  return name;
}

function markedName(heading: Cursor): { name: Name; direction?: Direction } {
  const marked = { name: heading.take(wanted.name, 'name', 'word'), direction: direction(heading) };
  heading.expectEnd();
  return marked;
}

/** Returns a check that throws at the second line with one keyword, unless it may be repeated. */
export function onceEach(...repeatable: string[]): (keyword: Name) => void {
  const seen = new Set<string>();
  return (keyword) => {
    if (seen.has(keyword.text) && !repeatable.includes(keyword.text)) throw repeatedLine(keyword);
    seen.add(keyword.text);
  };
}

export function rule(heading: Cursor, block: Block): RuleDeclaration | undefined {
  const marked = markedName(heading);
  const { name } = marked;
  const once = onceEach('attach');
  const attach: ActionSyntax[] = [];
  const examples: Example[] = [];
  let match: PatternSyntax | undefined;
  let build: ConstructionSyntax | undefined;
  let attaches = false;
  let cost = 0;
  block.eachLine((line) => {
    const keyword = line.keyword(lineOf.rule, LINE_KEYWORDS.rule);
    once(keyword);
    if (keyword.text === 'match') match = pattern(line);
    else if (keyword.text === 'build') build = construction(line);
    else if (keyword.text === 'cost') cost = line.number();
    else {
      attach.push(...actions(line));
      attaches = true;
    }
  }, examples);
  if (block.spoiled) return undefined;
  if (!match) throw missingLine(name, needs.match);
  if (!build && !attaches) throw missingLine(name, needs.result(match.head ? 'attach' : 'build'));
  if (match.head && build) throw missingLine(name, needs.attach);
  if (!match.head && attaches) throw missingLine(name, needs.build);
  return { kind: 'rule', ...block.declared, ...marked, pattern: match, build, attach, cost, examples };
}

function particleChange(line: Cursor): ParticleChangeSyntax {
  const from = functionWordAlternatives(line);
  const optional = line.accept('?');
  line.expect('=>');
  const to = line.separated('|', () =>
    line.at('none') ? line.name(wanted.particle) : sourceWord(line, wanted.particle),
  );
  return { from, optional, to };
}

export function transformation(heading: Cursor, block: Block): TransformationDeclaration | undefined {
  const marked = markedName(heading);
  const { name } = marked;
  const once = onceEach('particle');
  const particles: ParticleChangeSyntax[] = [];
  const examples: Example[] = [];
  const conditions: Record<'when' | 'phrase', WordConditionsSyntax> = { when: [], phrase: [] };
  const missing: Record<'gap' | 'omit', Name[]> = { gap: [], omit: [] };
  let voice: TransformationDeclaration['voice'];
  let cost = 0;
  block.eachLine((line) => {
    const keyword = line.keyword(lineOf.transformation, LINE_KEYWORDS.transformation);
    once(keyword);
    if (keyword.text === 'particle') particles.push(particleChange(line));
    else if (keyword.text === 'when' || keyword.text === 'phrase')
      conditions[keyword.text] = wordConditions(line);
    else if (keyword.text === 'gap' || keyword.text === 'omit')
      missing[keyword.text] = functionWordAlternatives(line);
    else if (keyword.text === 'cost') cost = line.number();
    else {
      const from = sourceWord(line, wanted.functionWord);
      line.expect('=>');
      voice = { from, to: sourceWord(line, wanted.voiceName) };
    }
  }, examples);
  if (block.spoiled) return undefined;
  if (!voice && particles.length + missing.gap.length + missing.omit.length === 0) {
    throw missingLine(name, needs.change);
  }
  return {
    kind: 'transformation',
    ...block.declared,
    ...marked,
    voice,
    particles,
    ...conditions,
    ...missing,
    cost,
    examples,
  };
}
