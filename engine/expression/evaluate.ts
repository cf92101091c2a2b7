import { LimitError } from '../limits';
import { remembered } from '../remember';
import type { Hole } from '../ruleset/checks/condition';
import { isLiteralValue } from '../ruleset/checks/expression';
import { TEXT, type Type } from '../ruleset/classes';
import type { Table } from '../ruleset/rule';
import { actionKey } from '../ruleset/schema';
import type {
  ActionSyntax,
  ConstructionSyntax,
  ExpressionSyntax,
  PathSyntax,
  RowSyntax,
} from '../syntax/tree';
import { lossMessages } from '../trace/losses';
import { isBorrowed, type Reading } from '../transfer/readings';
import { firstHolding, follow } from './conditions';
import { put } from './fields';
import { isPhrase, itemsOf, type Phrase, phrasesIn, type Value } from './phrase';
import type { Run } from './run';
import { aspectOf, plainWord, translationOf } from './word';

/** What a variable of a pattern stands for. An optional one that is absent has none of these. */
export interface Bound {
  readonly reading?: Reading;
  readonly phrase?: Phrase;
  readonly hole?: Hole;
}

/** Where a rule's or a table's actions run. */
export interface Frame {
  readonly run: Run;
  readonly name: string;
  /** The bunsetsu that new words and phrases come from. */
  readonly source: Reading;
  /** A table's own phrase, or an addition's head. */
  readonly self?: Phrase;
  /** In a rule, every path starts with a variable; `head` is the one that stands for `self`. */
  readonly variables?: ReadonlyMap<string, Bound>;
  readonly head?: string;
  /** A rule's main construction, and the phrase that it came to make. */
  readonly main?: ConstructionSyntax;
  made?: Phrase;
}

function valueOfPath(frame: Frame, path: PathSyntax, wanted: Type): Value | undefined {
  const { run, self, variables } = frame;
  const { text } = path[0].name;
  if (path.length === 1 && isLiteralValue(wanted, text)) return text;
  if (!variables || text === frame.head) return self && follow(run, self, path, variables ? 1 : 0);
  const { reading, phrase, hole } = variables.get(text) ?? {};
  if (path[1]) {
    const aspect = reading && aspectOf(reading, path[1].name.text);
    return aspect && follow(run, aspect, path, 2);
  }
  if (wanted.kind === 'phrase') return phrase ?? hole;
  return reading && translated(run, reading);
}

export function translated(run: Run, reading: Reading): Value {
  const word = translationOf(reading);
  const { lemma, span } = reading.node.bunsetsu.word;
  if (word.echo === 'unknown') run.lose('unknown-word', lemma, span, lossMessages.unknownWord(lemma));
  else if (isBorrowed(reading)) run.lose('unknown-word', lemma, span, lossMessages.nounForVerb(lemma));
  return word;
}

/** The variables that a construction takes whole, at any depth. */
function wholeVariables(frame: Frame, value: ExpressionSyntax): Bound[] {
  if (value.kind === 'path') {
    const bound = value.path.length === 1 && frame.variables?.get(value.path[0].name.text);
    return bound ? [bound] : [];
  }
  if (value.kind !== 'construction') return [];
  const from = value.from && frame.variables?.get(value.from.text);
  return [...(from ? [from] : []), ...value.fields.flatMap((field) => wholeVariables(frame, field.value))];
}

/** An inner phrase comes from the bunsetsu of its first variable, and is left out when all its variables are missing. */
export function construct(frame: Frame, construction: ConstructionSyntax): Value | undefined {
  const { run } = frame;
  const isMain = construction === frame.main;
  const variables = isMain || !frame.variables ? [] : wholeVariables(frame, construction);
  if (variables.length > 0 && variables.every(({ reading, hole }) => !reading && hole !== 'gap'))
    return undefined;
  const source = variables.find(({ reading }) => reading)?.reading ?? frame.source;
  const phraseClass = run.ruleset.schema.classes.get(construction.className.text);
  const from = construction.from && frame.variables?.get(construction.from.text);
  if (from && !from.phrase && !isMain) return from.hole;
  const phrase = from?.phrase ?? run.newPhrase(phraseClass, source);
  if (isMain) frame.made = phrase;
  for (const { field, value } of construction.fields) {
    const type = phraseClass?.fields.get(field.text)?.type ?? TEXT;
    const given = evaluate(frame, value, type, source);
    if (given !== undefined) put(run, phrase, field.text, given, true);
  }
  return phrase;
}

function evaluate(frame: Frame, value: ExpressionSyntax, wanted: Type, source: Reading): Value | undefined {
  if (value.kind === 'text') return plainWord(value.text.text, source.node.index);
  if (value.kind === 'path') return valueOfPath(frame, value.path, wanted);
  if (value.kind === 'construction') return construct(frame, value);
  let found: Value | undefined;
  for (const alternative of value.alternatives) {
    found = evaluate(frame, alternative, wanted, source);
    if (found !== undefined && found !== 'omitted' && found !== 'no') break;
  }
  return found;
}

function change(
  frame: Frame,
  self: Phrase,
  { kind, target, value }: ActionSyntax & { kind: 'set' | 'add' },
): void {
  const { run } = frame;
  const field = (target.at(-1) ?? target[0]).name.text;
  const owners = itemsOf(follow(run, self, target, frame.variables ? 1 : 0, target.length - 1)).filter(
    isPhrase,
  );
  if (owners.length === 0 && frame.variables) {
    const { lemma, span } = frame.source.node.bunsetsu.word;
    run.lose('not-written', lemma, span, lossMessages.noOwner(frame.name, lemma));
  }
  for (const owner of owners) {
    const given = evaluate(frame, value, owner.phraseClass?.fields.get(field)?.type ?? TEXT, frame.source);
    if (itemsOf(given).some((item) => isPhrase(item) && phrasesIn(item).has(owner))) {
      throw new LimitError(lossMessages.selfContained(frame.name));
    }
    put(run, owner, field, given, kind === 'add');
  }
}

export function perform(frame: Frame, actions: readonly ActionSyntax[]): void {
  const { run, self } = frame;
  if (!self) return;
  for (const action of actions) {
    if (action.kind !== 'do') change(frame, self, action);
    else {
      const table = run.ruleset.tables.actions.get(actionKey(action.action.text, self.phraseClass?.name));
      if (table) runTable(run, table, self);
    }
  }
}

const rowFinderOf = remembered(({ rows }: Table) => firstHolding(rows));

/** Runs the first row that holds, and returns it if it fired. */
export function runTable(run: Run, table: Table, phrase: Phrase | undefined): RowSyntax | undefined {
  const row = rowFinderOf(table)(run, phrase);
  if (!row && phrase) run.onIdle?.(run, table, phrase);
  if (!row) return undefined;
  const { name } = table.reference;
  const { changes } = run;
  const isNew = !run.fired.has(table.reference);
  run.fired.add(table.reference);
  run.enter(name);
  if (phrase) perform({ run, name, source: phrase.source, self: phrase }, row.actions);
  run.leave();
  // A table of function words consumes them even when it sets nothing. The others have then not fired.
  if (table.words.length > 0 || run.changes > changes) return row;
  if (isNew) run.fired.delete(table.reference);
  if (phrase) run.onIdle?.(run, table, phrase, row);
  return undefined;
}
