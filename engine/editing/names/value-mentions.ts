import { lastName } from '../../ruleset/checks/condition';
import { FLAG } from '../../ruleset/classes';
import type { Schema } from '../../ruleset/schema';
import type {
  ActionSyntax,
  ConditionSyntax,
  Declaration,
  ExpressionSyntax,
  ItemSyntax,
  Name,
} from '../../syntax/tree';
import { eachNode, isConstruction, isWordTest } from '../../syntax/walk';

const holdersBySchema = new WeakMap<Schema, ReadonlyMap<string, ReadonlySet<string>>>();

/** By value, the names of the fields that can hold it. A word's feature of such a name sets the field. */
export function holdersIn(schema: Schema): ReadonlyMap<string, ReadonlySet<string>> {
  const known = holdersBySchema.get(schema);
  if (known) return known;
  const holders = new Map<string, Set<string>>();
  for (const { name, type } of [...schema.classes.values()].flatMap(({ fields }) => [...fields.values()])) {
    for (const value of type.kind === 'choice' && type !== FLAG ? type.values : [])
      holders.set(value, (holders.get(value) ?? new Set()).add(name));
  }
  holdersBySchema.set(schema, holders);
  return holders;
}

function plainNames(value: ExpressionSyntax): Name[] {
  if (value.kind === 'or') return value.alternatives.flatMap(plainNames);
  if (value.kind === 'text') return [value.text];
  return value.kind === 'path' && value.path.length === 1 ? [value.path[0].name] : [];
}

/** The names that a node compares with a field or gives to it, with the name of that field. */
function pairsIn(node: object): (readonly [field: Name, values: readonly Name[]])[] {
  if (isWordTest(node)) return node.kind === 'feature' ? [[node.name, [node.value]]] : [];
  if (isConstruction(node)) return node.fields.map(({ field, value }) => [field, plainNames(value)]);
  const other = node as ConditionSyntax | ActionSyntax;
  if (other.kind === 'equals') return [[lastName(other.path), other.values]];
  return 'target' in other && 'value' in other ? [[lastName(other.target), plainNames(other.value)]] : [];
}

/** Where a declaration uses the values of fields. */
export function valuesUsedIn(schema: Schema, declaration: Declaration): Name[] {
  const holders = holdersIn(schema);
  const isValue = ({ text }: Name): boolean => holders.has(text);
  if (declaration.kind === 'word')
    return declaration.forms.flatMap(({ when }) => when.flat()).filter(isValue);
  const owner = 'name' in declaration ? schema.classes.get(declaration.name.text) : undefined;
  const isMember = ({ text }: Name): boolean =>
    owner?.fields.has(text) || owner?.conditions.has(text) || false;
  const used: Name[] = [];
  eachNode(declaration, (node) => {
    for (const [field, values] of pairsIn(node))
      used.push(...values.filter(({ text }) => holders.get(text)?.has(field.text)));
    for (const path of 'request' in node ? (node as ItemSyntax).request : [])
      if (path !== '*' && path.length === 1 && isValue(path[0].name) && !isMember(path[0].name))
        used.push(path[0].name);
  });
  return used;
}
