import type * as z from 'zod';
import { creditMethods } from '../credits/credit-methods';
import { entryMethods } from '../dictionary/entry-methods';
import { editingMethods } from '../editing/editing-methods';
import { exchangeMethods } from '../exchange/exchange-methods';
import { historyMethods } from '../history/history-methods';
import { describeInvalid } from '../invalid';
import { suggestionMethods } from '../suggestion/suggestion-methods';
import { suiteMethods } from '../suites/suite-methods';
import { targetMethods } from '../targets/target-methods';
import { textMethods } from '../texts/text-methods';
import { messages } from './messages';
import { directionMethods } from './methods/direction-methods';
import { explainMethods } from './methods/explain-methods';
import { fileMethods } from './methods/file-methods';
import type { Methods } from './methods/method';
import { rulesetMethods } from './methods/ruleset-methods';
import { translationMethods } from './methods/translation-methods';
import type { Service } from './service';
import type { Session } from './session';

interface AnyMethod {
  readonly parameters: z.ZodType;
  run(session: Session, ...parameters: unknown[]): Promise<unknown>;
}

const EVERY_METHOD: Methods<keyof Service> = {
  ...rulesetMethods,
  ...fileMethods,
  ...translationMethods,
  ...entryMethods,
  ...historyMethods,
  ...editingMethods,
  ...exchangeMethods,
  ...suiteMethods,
  ...targetMethods,
  ...textMethods,
  ...creditMethods,
  ...suggestionMethods,
  ...explainMethods,
  ...directionMethods,
};

const METHODS = new Map<string, AnyMethod>(Object.entries(EVERY_METHOD));

/** Checks a call from the window, carries it out, and tells the window of whatever it changed. */
export async function dispatch(session: Session, name: string, args: readonly unknown[]): Promise<unknown> {
  const method = METHODS.get(name);
  if (!method) throw new Error(messages.noMethod(name));
  // JSON turns an argument that was left out into null.
  const parameters = args.map((argument) => argument ?? undefined);
  const { error } = method.parameters.safeParse(parameters);
  // The first step of a path is only the argument's place.
  if (error) throw new Error(messages.wrongArgument(name, describeInvalid(error, 1)));
  try {
    return await method.run(session, ...parameters);
  } finally {
    await session.state().catch(() => undefined);
  }
}
