import type { Use } from '../../ruleset/checks/checker';
import { actionKey } from '../../ruleset/schema';
import type { Name } from '../../syntax/tree';

/**
 * A rewriter's symbols count as categories, and a class's named conditions as fields. A value is one name
 * in every field that has it, because requests and agreement hand values on by name.
 */
export type NameKind =
  | Use['kind']
  | 'category'
  | 'frame'
  | 'class'
  | 'value'
  | 'function word'
  | 'variable'
  | 'word class'
  | 'letter set'
  | 'rule';

/** A name in a rule file. All the mentions of one thing have one key. */
export interface Mention {
  readonly kind: NameKind;
  readonly name: Name;
  readonly key: string;
  /** The class of a field, a part or an action. */
  readonly owner?: string;
  readonly declares: boolean;
}

export function keyOf(kind: NameKind, name: string, owner?: string): string {
  return `${kind} ${owner === undefined ? name : actionKey(name, owner)}`;
}
