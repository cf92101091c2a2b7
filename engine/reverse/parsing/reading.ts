import { misused, undeclared, unknownField } from '../../mistakes';
import { type Checker, phraseOf } from '../../ruleset/checks/checker';
import { checkItem, requestableValues } from '../../ruleset/checks/class';
import { checkCondition } from '../../ruleset/checks/condition';
import type { PhraseClass } from '../../ruleset/classes';
import type {
  FunctionsDeclaration,
  ReadingDeclaration,
  ReadingLine,
  ScanningDeclaration,
  ScanningLine,
} from '../../syntax/declarations/reading';
import type { Name } from '../../syntax/tree';
import { mistakes } from '../messages';

/** The `reading`, `scanning` and `functions` declarations in force, without the lines that hold a mistake. */
export interface Reading {
  /** By class. */
  readonly lines: ReadonlyMap<string, readonly ReadingLine[]>;
  /** By class, the fields that transfer need not carry over. */
  readonly ignored: ReadonlyMap<string, ReadonlySet<string>>;
  /** The class of a whole sentence. */
  readonly sentence?: string;
  readonly scanning: readonly ScanningLine[];
  readonly functions: ReadonlyMap<string, FunctionsDeclaration>;
}

type Declarations = readonly (ReadingDeclaration | ScanningDeclaration | FunctionsDeclaration)[];

function checkField(checker: Checker, owner: PhraseClass, name: Name): void {
  const field = owner.fields.get(name.text);
  if (!field) throw unknownField(name, owner.name, owner.fields.keys());
  checker.use('field', name, owner.name);
}

function checkLine(checker: Checker, owner: PhraseClass, line: ReadingLine, values: Set<string>): void {
  const self = phraseOf(owner.name);
  const when = line.kind === 'line' ? line.line.when : 'when' in line && line.when;
  if (when) checkCondition(checker, self, when);
  if (line.kind === 'apart')
    for (const condition of line.conditions) checkCondition(checker, self, condition);
  for (const name of 'fields' in line ? line.fields : 'field' in line && line.field ? [line.field] : [])
    checkField(checker, owner, name);
  if (line.kind === 'words' && owner.fields.get(line.field.text)?.type.kind !== 'word')
    throw misused(line.field.place, mistakes.notWordField(line.field.text));
  if (line.kind !== 'line') return;
  const { part, items } = line.line;
  if (part && owner.fields.has(part.text)) throw misused(part.place, mistakes.fieldAsPart(part.text));
  for (const item of items) checkItem(checker, owner, item, values);
}

/** A `reading` may have parts of its own, which its other lines use. */
function withOwnParts(owner: PhraseClass, declarations: Declarations): PhraseClass {
  const lines = new Map(owner.lines);
  for (const declaration of declarations) {
    if (declaration.kind !== 'reading' || declaration.name.text !== owner.name) continue;
    for (const line of declaration.lines)
      if (line.kind === 'line' && line.line.part && !lines.has(line.line.part.text))
        lines.set(line.line.part.text, [line.line]);
  }
  return { ...owner, lines };
}

/** The lines of all declarations for one class add up. `passes` runs a check, and reports its mistake. */
export function compileReading(
  declarations: Declarations,
  checker: Checker,
  passes: (check: () => void) => boolean,
): Reading {
  const { schema } = checker;
  const values = requestableValues(schema);
  const lines = new Map<string, ReadingLine[]>();
  const scanning: ScanningLine[] = [];
  const functions = new Map<string, FunctionsDeclaration>();
  const checkScanning = (line: ScanningLine): void => {
    if ('wordClass' in line && !schema.wordClasses.has(line.wordClass.text))
      throw undeclared(line.wordClass, 'word class', schema.wordClasses.keys());
    if (line.kind === 'feature') checker.functionWords(line.functionWords);
  };
  for (const declaration of declarations) {
    if (declaration.kind === 'scanning') {
      scanning.push(...declaration.lines.filter((line) => passes(() => checkScanning(line))));
      continue;
    }
    passes(() => {
      const owner = withOwnParts(checker.phraseClass(declaration.name), declarations);
      if (declaration.kind === 'reading') {
        const sound = declaration.lines.filter((line) =>
          passes(() => checkLine(checker, owner, line, values)),
        );
        lines.set(owner.name, [...(lines.get(owner.name) ?? []), ...sound]);
        return;
      }
      for (const { field, when } of declaration.functions)
        checkCondition(checker, phraseOf(owner.name), { kind: 'set', path: [{ name: field, filter: when }] });
      for (const { when } of declaration.patterns) checkCondition(checker, phraseOf(owner.name), when);
      functions.set(owner.name, declaration);
    });
  }
  const ignoredIn = (own: readonly ReadingLine[]): Set<string> =>
    new Set(own.flatMap((line) => (line.kind === 'ignore' ? line.fields.map(({ text }) => text) : [])));
  return {
    lines,
    ignored: new Map([...lines].map(([name, own]) => [name, ignoredIn(own)])),
    sentence: [...lines].findLast(([, own]) => own.some(({ kind }) => kind === 'sentence'))?.[0],
    scanning,
    functions,
  };
}
