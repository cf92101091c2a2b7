import type { Editable } from '../editing/editable';
import { namesInSense } from '../editing/names/entry-names';
import { keyOf, type Mention } from '../editing/names/mentions';
import { declarationAt, declarationsOf, mentionsIn, namesNearErrors } from '../editing/names/references';
import { codeOf, type Term } from '../locale/terms';
import { duplicate, type Mistake, undeclared, unknownField, warning } from '../mistakes';
import type { Ruleset } from '../ruleset/compile';
import type { Schema } from '../ruleset/schema';
import { BUILT_IN_CONDITIONS } from '../ruleset/word-kinds';
import type { Name } from '../syntax/tree';
import { fileAndLine } from '../text/span';
import type { Findings } from './finding';
import { messages } from './messages';

function unknown(
  schema: Schema,
  { kind, name, owner }: Mention,
  variables: readonly string[],
): Mistake | undefined {
  const fields = kind === 'field' ? schema.classes.get(owner ?? '') : undefined;
  if (fields && !fields.fields.has(name.text) && !fields.conditions.has(name.text))
    return unknownField(name, fields.name, fields.fields.keys());
  const known: Partial<Record<Mention['kind'], Iterable<string>>> = {
    category: [...schema.categories.keys(), ...BUILT_IN_CONDITIONS],
    frame: schema.frames.keys(),
    class: schema.classes.keys(),
    'function word': schema.functionWords.keys(),
    variable: variables,
  };
  const names = [...(known[kind] ?? [name.text])];
  return names.includes(name.text) ? undefined : undeclared(name, kind, names);
}

/** The checker gives up a declaration at its first mistake. These are the undefined names after that. */
export function* undefinedNames(ruleset: Ruleset): Findings {
  const reported = new Set(ruleset.problems.map(({ place }) => place));
  const errors = ruleset.problems.filter(({ severity }) => severity === 'error');
  const inForce = new Set<unknown>(errors.length > 0 ? ruleset.declarations : []);
  for (const { place } of errors) {
    const declaration = declarationAt(ruleset, place);
    const mentions = declaration && inForce.delete(declaration) ? mentionsIn(ruleset, declaration) : [];
    const variables = mentions
      .filter(({ kind, declares }) => kind === 'variable' && declares)
      .map(({ name }) => name.text);
    for (const mention of mentions)
      if (!reported.has(mention.name.place)) yield unknown(ruleset.schema, mention, variables)?.problem;
    yield;
  }
}

/** Names that the compiler lets a second declaration in the same ruleset replace without a word. */
export function* repeatedNames(ruleset: Ruleset): Findings {
  const firsts = new Map<string, Name>();
  for (const { declarations, layer } of ruleset.files.values()) {
    for (const declaration of declarations) {
      let declared: (readonly [what: Term, name: Name, owner?: string])[] = [];
      if (declaration.kind === 'frame') declared = declaration.names.map((name) => ['frame', name]);
      else if (declaration.kind === 'function')
        declared = declaration.names.map((name) => ['function word', name]);
      else if (declaration.kind === 'dependency' || declaration.kind === 'share')
        declared = [[`${declaration.kind} rule`, declaration.name]];
      else if (declaration.kind === 'class' || declaration.kind === 'extend')
        declared = declaration.conditions.map(({ name }) => ['condition', name, declaration.name.text]);
      for (const [what, name, owner] of declared) {
        const key = `${layer} ${what} ${name.text} ${owner}`;
        const first = firsts.get(key);
        if (first) yield { ...duplicate(name, what, first.place).problem, severity: 'warning' };
        else firsts.set(key, name);
      }
    }
  }
}

/** A phrase hands all its values to a word that agrees with it, so such a field is read without being named. */
function isReadByAgreement({ classes, wordClasses }: Schema, { owner, name }: Mention): boolean {
  const type = classes.get(owner ?? '')?.fields.get(name.text)?.type;
  const asked = [...wordClasses.values()].flatMap(({ forms }) => forms.flatMap(({ when }) => when.flat()));
  return type?.kind === 'choice' && [name.text, ...type.values].some((value) => asked.includes(value));
}

/**
 * Only the ruleset's own new names. A ruleset without rules is a library for others to extend, so
 * nothing in it is unused.
 */
export function* unusedNames({ ruleset, lexicon, ownLayer }: Editable): Findings {
  const { schema, files, rewriting } = ruleset;
  if (!ruleset.declarations.some(({ kind }) => kind === 'rule') && !rewriting.rewriter) return;
  const unused = new Map<string, Mention>();
  const inherited = new Set<string>();
  for (const declaration of declarationsOf(ruleset)) {
    if (declaration.kind === 'rule' || declaration.kind === 'rewrite') continue;
    const isOwn = files.get(declaration.place.file)?.layer === ownLayer;
    for (const mention of mentionsIn(ruleset, declaration)) {
      const { key, kind, declares } = mention;
      if (!declares || kind === 'rule' || kind === 'function word' || kind === 'value') continue;
      if (!isOwn) inherited.add(key);
      else if (!inherited.has(key) && !unused.has(key)) unused.set(key, mention);
    }
    yield;
  }
  for (const declaration of declarationsOf(ruleset)) {
    if (unused.size === 0) return;
    for (const { key, declares } of mentionsIn(ruleset, declaration)) if (!declares) unused.delete(key);
    yield;
  }
  for (const kind of ['category', 'frame'] as const) {
    const sought = new Set(
      [...unused.values()].flatMap((mention) => (mention.kind === kind ? mention.name.text : [])),
    );
    for (const { entry } of sought.size > 0 ? lexicon.entries() : []) {
      for (const name of entry.senses.flatMap((sense) => namesInSense(schema, kind, sense)))
        if (name && sought.delete(name)) unused.delete(keyOf(kind, name));
      if (sought.size === 0) break;
      yield;
    }
  }
  if (unused.size === 0) return;
  const doubtful = namesNearErrors(ruleset);
  for (const mention of unused.values()) {
    const { kind, name, owner } = mention;
    const isOwnerUnused = owner !== undefined && unused.has(keyOf('class', owner));
    const mayBeUsed = doubtful.some(
      ({ text, place }) => text === name.text && fileAndLine(place) !== fileAndLine(name.place),
    );
    if (isOwnerUnused || mayBeUsed || (kind === 'field' && isReadByAgreement(schema, mention))) continue;
    const what =
      kind === 'field' && schema.classes.get(owner ?? '')?.conditions.has(name.text) ? 'condition' : kind;
    const unusedBy = kind === 'category' || kind === 'frame' ? messages.unusedByEntries : messages.unused;
    yield warning(name.place, codeOf('unused', what), unusedBy(what, name.text));
  }
}
