import { attempt, missingLine, misused, undeclared, unknownField } from '../../mistakes';
import type { ItemSyntax, PathSyntax } from '../../syntax/tree';
import { FLAG, type PhraseClass, WHOLE } from '../classes';
import { messages } from '../messages';
import { classListing } from '../morphology';
import type { Schema } from '../schema';
import { type Checker, phraseOf } from './checker';
import { checkCondition, typeOfPath } from './condition';

/** Every value that some form or field answers to. */
export function requestableValues({ wordClasses, classes }: Schema): Set<string> {
  const forms = [...wordClasses.values()].flatMap((wordClass) => wordClass.forms);
  const fields = [...classes.values()].flatMap((phraseClass) => [...phraseClass.fields.values()]);
  return new Set([
    ...forms.flatMap(({ when }) => when.flat()),
    ...fields.flatMap(({ name, type }) =>
      type === FLAG ? [name] : type.kind === 'choice' ? type.values : [],
    ),
  ]);
}

function checkRequest(checker: Checker, owner: PhraseClass, path: PathSyntax, values: Set<string>): void {
  const [{ name }] = path;
  if (path.length > 1 || owner.fields.has(name.text) || owner.conditions.has(name.text)) {
    typeOfPath(checker, phraseOf(owner.name), path);
  } else if (!values.has(name.text)) throw undeclared(name, 'value', [...values, ...owner.fields.keys()]);
}

export function checkItem(checker: Checker, owner: PhraseClass, item: ItemSyntax, values: Set<string>): void {
  for (const path of item.request) if (path !== '*') checkRequest(checker, owner, path, values);
  if (item.kind === 'text') {
    if (item.request.length === 0 || classListing(checker.schema, item.text.text)) return;
    throw misused(item.text.place, messages.noForms(item.text.text));
  }
  const [{ name, filter }] = item.path;
  const part = owner.lines.get(name.text)?.[0]?.part;
  if (part && item.path.length === 1 && !filter) checker.use('part', name, owner.name);
  else if (!owner.fields.has(name.text)) {
    throw unknownField(name, owner.name, [...owner.fields.keys(), ...owner.lines.keys()]);
  } else if (typeOfPath(checker, phraseOf(owner.name), item.path).kind === 'choice') {
    throw misused(name.place, messages.unwritable(name.text));
  }
}

/** Reports the conditions and order lines that hold a mistake, and takes them out of their classes. */
export function checkClasses(checker: Checker): void {
  const values = requestableValues(checker.schema);
  const passes = (check: () => void): boolean =>
    attempt(checker.report, () => {
      check();
      return true;
    }) ?? false;
  for (const owner of checker.schema.classes.values()) {
    const self = phraseOf(owner.name);
    for (const [name, { condition }] of owner.conditions) {
      if (!passes(() => checkCondition(checker, self, condition))) owner.conditions.delete(name);
    }
    if (!owner.lines.has(WHOLE)) {
      checker.report(missingLine({ text: owner.name, place: owner.place }, messages.orderLine).problem);
    }
    for (const [part, lines] of owner.lines) {
      const sound = lines.filter(({ when, items }) =>
        passes(() => {
          if (when) checkCondition(checker, self, when);
          for (const item of items) checkItem(checker, owner, item, values);
        }),
      );
      owner.lines.set(part, sound);
    }
  }
}
