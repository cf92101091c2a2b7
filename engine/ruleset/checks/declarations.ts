import { attempt } from '../../mistakes';
import type { Problem } from '../../problem';
import type {
  Declaration,
  RuleDeclaration,
  TableDeclaration,
  TransformationDeclaration,
} from '../../syntax/tree';
import type { Identity, Layered } from '../layering';
import type { Rule, Table, Transformation } from '../rule';
import { actionKey, type Schema } from '../schema';
import { Checker, type Use } from './checker';
import { checkRule } from './rule';
import { checkTable, checkTransformation } from './table';

export type TransferDeclaration = RuleDeclaration | TransformationDeclaration | TableDeclaration;

/** A declaration with a mistake has none of `rule`, `transformation` and `table`. */
export interface Checked extends Layered<TransferDeclaration> {
  readonly identity: Identity;
  readonly rule: Rule | undefined;
  readonly transformation: Transformation | undefined;
  readonly table: Table | undefined;
  readonly problems: readonly Problem[];
  readonly uses: readonly Use[];
}

const TRANSFER_KINDS: readonly Declaration['kind'][] = [
  'rule',
  'transformation',
  'ending',
  'focus',
  'adjust',
  'action',
];

function isTransfer(declaration: Declaration): declaration is TransferDeclaration {
  return TRANSFER_KINDS.includes(declaration.kind);
}

function identify(declaration: TransferDeclaration): Identity {
  const { kind, name, direction } = declaration;
  if (kind === 'ending' || kind === 'focus') return { what: 'table', name };
  const what = kind === 'adjust' ? 'adjustment' : kind;
  const key = 'className' in declaration ? actionKey(name.text, declaration.className?.text) : name.text;
  // What runs only backwards must not take away a rule of the other direction.
  return { what, name, key: direction === 'backwards' ? `${key} backwards` : key };
}

function check(declaration: TransferDeclaration, layer: number, schema: Schema): Checked {
  const problems: Problem[] = [];
  const checker = new Checker(schema, (problem) => problems.push(problem));
  let rule: Rule | undefined;
  let transformation: Transformation | undefined;
  let table: Table | undefined;
  attempt(checker.report, () => {
    if (declaration.kind === 'rule') rule = checkRule(checker, declaration);
    else if (declaration.kind === 'transformation')
      transformation = checkTransformation(checker, declaration);
    else table = checkTable(checker, declaration);
  });
  const identity = identify(declaration);
  return { declaration, layer, identity, rule, transformation, table, problems, uses: checker.uses };
}

/**
 * Checks a file's rules, transformations and tables. `earlier` are its checks from when its names meant
 * what they do now. What was sound is kept; a problem is found again, since its message may suggest any name.
 */
export function checkDeclarations(
  { declarations, layer }: { readonly declarations: readonly Declaration[]; readonly layer: number },
  schema: Schema,
  earlier: readonly Checked[] = [],
): Checked[] {
  const sound = new Map(
    earlier.filter(({ problems }) => problems.length === 0).map((it) => [it.declaration, it]),
  );
  return declarations
    .filter(isTransfer)
    .map((declaration) => sound.get(declaration) ?? check(declaration, layer, schema));
}
