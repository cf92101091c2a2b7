import { misused } from '../../mistakes';
import type { TableDeclaration, TransformationDeclaration } from '../../syntax/tree';
import type { Type } from '../classes';
import { messages } from '../messages';
import { NO_PARTICLE, type Table, type Transformation } from '../rule';
import { type Checker, phraseOf } from './checker';
import { checkCondition } from './condition';
import { checkAction } from './expression';

function classesOf(checker: Checker, { name, className, rows }: TableDeclaration): string[] | undefined {
  const checkRows = (self: Type): void => {
    for (const { when, actions } of rows) {
      if (when) checkCondition(checker, self, when);
      for (const action of actions) checkAction(checker, { self }, action);
    }
  };
  if (className) {
    checkRows(phraseOf(checker.phraseClass(className).name));
    return [className.text];
  }
  const change = rows.flatMap(({ actions }) => actions).find((action) => action.kind !== 'do');
  if (change) return checker.classesWhere(change.target[0].name, checkRows);
  if (rows.every(({ when, actions }) => !when && actions.length === 0)) return undefined;
  throw misused(name.place, messages.classless);
}

export function checkTable(checker: Checker, declaration: TableDeclaration): Table {
  const { kind, name, place, words, partner, className, first, rows } = declaration;
  return {
    reference: { name: name.text, kind: kind === 'adjust' ? 'adjustment' : 'table', place },
    direction: declaration.direction,
    kind,
    words: words.map((alternatives) => checker.functionWords(alternatives)),
    partner: partner && checker.functionWords([partner])[0],
    classes: classesOf(checker, declaration),
    specific: className !== undefined,
    first,
    rows,
  };
}

export function checkTransformation(
  checker: Checker,
  declaration: TransformationDeclaration,
): Transformation {
  const { name, place, voice, when, phrase, particles, gap, omit, cost } = declaration;
  checker.wordConditions(when);
  checker.wordConditions(phrase);
  if (voice) checker.functionWords([voice.from, voice.to]);
  return {
    reference: { name: name.text, kind: 'transformation', place },
    direction: declaration.direction,
    voice: voice && { from: voice.from.text, to: voice.to.text },
    when,
    phrase,
    particles: particles.map(({ from, optional, to }) => {
      checker.functionWords(to.filter(({ text }) => text !== NO_PARTICLE));
      return { from: checker.functionWords(from), optional, to: to.map(({ text }) => text) };
    }),
    gap: checker.functionWords(gap),
    omit: checker.functionWords(omit),
    cost,
  };
}
