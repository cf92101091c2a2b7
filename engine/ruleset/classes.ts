import { attempt, duplicate, misused, type Report, undeclared, unknownValue } from '../mistakes';
import { isCapitalised } from '../syntax/tokens';
import type { ClassDeclaration, ConditionSyntax, FieldSyntax, Name, OrderLineSyntax } from '../syntax/tree';
import type { Place } from '../text/span';
import { inForce, type Layered, ofKind } from './layering';
import { messages } from './messages';
import type { WordClass } from './morphology';

export type Type =
  | { readonly kind: 'phrase'; readonly classes: readonly string[]; readonly list: boolean }
  /** A `text` field holds a word of no class. */
  | { readonly kind: 'word'; readonly wordClass?: WordClass }
  | { readonly kind: 'choice'; readonly values: readonly string[]; readonly initial?: string };

export const FLAG: Type = { kind: 'choice', values: ['yes', 'no'], initial: 'no' };
export const TEXT: Type = { kind: 'word' };

/** As a field's declaration writes it. */
export function describeType(type: Type): string {
  if (type === FLAG) return 'flag';
  if (type.kind === 'word') return type.wordClass?.name ?? 'text';
  return type.kind === 'choice' ? type.values.join(' | ') : type.classes.join(' | ') + (type.list ? '*' : '');
}

/** What a field holds until it is set. */
export function initialOf(type: Type): string | undefined {
  return type.kind === 'choice' ? type.initial : undefined;
}

export interface Field {
  readonly name: string;
  readonly place: Place;
  readonly type: Type;
}

export interface NamedCondition {
  readonly place: Place;
  readonly condition: ConditionSyntax;
}

/** A class of the target language. Checking removes the conditions and lines that hold a mistake. */
export interface PhraseClass {
  readonly name: string;
  readonly place: Place;
  readonly help: string;
  readonly fields: ReadonlyMap<string, Field>;
  /** The first field that holds a word. */
  readonly headField?: string;
  readonly conditions: Map<string, NamedCondition>;
  /** By part, in the order that they are tried. The `order` lines are under `WHOLE`. */
  readonly lines: Map<string, readonly OrderLineSyntax[]>;
}

export const WHOLE = '';

type WordClasses = ReadonlyMap<string, WordClass>;

function typeOf(syntax: FieldSyntax, classNames: ReadonlySet<string>, wordClasses: WordClasses): Type {
  const { alternatives, list, initial } = syntax;
  const names = alternatives.map(({ text }) => text);
  const [first] = alternatives;
  const isPhrase = names.some((name) => classNames.has(name) || isCapitalised(name));
  const isChoice = !isPhrase && names.length > 1;
  if (initial && !isChoice) throw misused(initial.place, messages.initialWithoutValues);
  if (isPhrase || !first) {
    const missing = alternatives.find(({ text }) => !classNames.has(text));
    if (missing) throw undeclared(missing, 'class', classNames);
    return { kind: 'phrase', classes: names, list };
  }
  if (list) throw misused(first.place, messages.listOfWords);
  if (isChoice) {
    if (initial && !names.includes(initial.text))
      throw unknownValue(initial, syntax.names.map(({ text }) => text).join(', '), names);
    return { kind: 'choice', values: names, initial: initial?.text };
  }
  if (first.text === 'flag') return FLAG;
  if (first.text === 'text') return TEXT;
  const wordClass = wordClasses.get(first.text);
  if (!wordClass) throw undeclared(first, 'word class', ['flag', 'text', ...wordClasses.keys()]);
  return { kind: 'word', wordClass };
}

/** `parts` are the class's own declaration and then its extensions. */
function buildClass(
  parts: readonly [ClassDeclaration, ...ClassDeclaration[]],
  typeOfField: (syntax: FieldSyntax) => Type,
  report: Report,
): PhraseClass {
  const fields = new Map<string, Field>();
  const conditions = new Map<string, NamedCondition>();
  const lines = new Map<string, OrderLineSyntax[]>();
  const isFree = (name: Name, first: { place: Place } | undefined): boolean => {
    if (first) report(duplicate(name, 'name', first.place).problem);
    return !first;
  };
  for (const syntax of parts.flatMap((part) => part.fields)) {
    const type = attempt(report, () => typeOfField(syntax));
    for (const name of syntax.names) {
      if (type && isFree(name, fields.get(name.text))) {
        fields.set(name.text, { name: name.text, place: name.place, type });
      }
    }
  }
  for (const { name, condition } of parts.flatMap((part) => part.conditions)) {
    if (isFree(name, fields.get(name.text))) conditions.set(name.text, { place: name.place, condition });
  }
  for (const line of [...parts].reverse().flatMap((part) => part.lines)) {
    const part = line.part?.text ?? WHOLE;
    if (!line.part || isFree(line.part, fields.get(part)))
      lines.set(part, [...(lines.get(part) ?? []), line]);
  }
  const [{ name, help }] = parts;
  const headField = [...fields.values()].find(({ type }) => type.kind === 'word')?.name;
  return { name: name.text, place: name.place, help, fields, headField, conditions, lines };
}

export function buildClasses(
  declarations: readonly Layered<ClassDeclaration>[],
  wordClasses: WordClasses,
  report: Report,
): Map<string, PhraseClass> {
  const own = inForce(ofKind(declarations, 'class'), ({ name }) => ({ what: 'class', name }), report);
  const names = new Set(own.map(({ declaration }) => declaration.name.text));
  const extensions = ofKind(declarations, 'extend').map(({ declaration }) => declaration);
  for (const { name } of extensions)
    if (!names.has(name.text)) report(undeclared(name, 'class', names).problem);
  return new Map(
    own.map(({ declaration }) => {
      const added = extensions.filter(({ name }) => name.text === declaration.name.text);
      const built = buildClass([declaration, ...added], (field) => typeOf(field, names, wordClasses), report);
      return [built.name, built];
    }),
  );
}
