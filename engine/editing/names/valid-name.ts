import { isCapitalised } from '../../syntax/tokens';
import { fold } from '../../text/fold';
import { messages } from '../messages';
import { tokensOf } from '../rule-text';
import type { NameKind } from './mentions';

const RESERVED = `none nothing do not and or is when else for like order part condition source length
  gap omitted flag text example yes no`.split(/\s+/);

/** The name as the syntax tree holds it. Throws if it is not one. */
export function validName(kind: NameKind, typed: string): string {
  const [token, ...more] = tokensOf(typed);
  const isOneToken = token !== undefined && more.length === 0 && !/[#＃]/.test(typed);
  if (kind === 'function word') {
    if (isOneToken && token.kind === 'word') return fold(token.text);
    throw new Error(messages.notFunctionWord(typed));
  }
  const mayBeWord = kind === 'rule' || kind === 'action';
  if (!isOneToken || !(token.kind === 'name' || (mayBeWord && token.kind === 'word')))
    throw new Error(messages.notName(kind, typed));
  const needsCapital = kind === 'class' || kind === 'variable';
  if (kind !== 'category' && !mayBeWord && isCapitalised(token.text) !== needsCapital)
    throw new Error(needsCapital ? messages.needsCapital(kind) : messages.needsSmallLetter(kind));
  if (kind !== 'rule' && RESERVED.includes(token.text)) throw new Error(messages.reserved(token.text));
  return token.text;
}
