import type { Engine } from '../../translate';
import { startTokenizerEarly } from '../early-tokenizer';
import { engineFor } from '../load-engine';
import { inherited, resolveLayers } from '../storage/layers';
import { locateRuleset } from '../storage/locate';
import { StoredRuleset } from '../storage/stored-ruleset';
import { messages } from './messages';
import { complain, describeProblem, say } from './terminal';

const ERRORS_SHOWN = 5;

/** Opens a ruleset for use. What is broken in it is named, and the rest works. */
export async function openRuleset(nameOrFolder: string): Promise<{ stored: StoredRuleset; engine: Engine }> {
  const stored = await StoredRuleset.open(nameOrFolder);
  const engine = engineFor(stored);
  const errors = engine.problems.filter(({ severity }) => severity === 'error');
  for (const error of errors.slice(0, ERRORS_SHOWN)) complain(describeProblem(stored, error));
  if (errors.length > ERRORS_SHOWN) say(messages.errorsInAll(errors.length));
  return { stored, engine };
}

/** `openRuleset` for a few sentences, where loading is most of the time and a second thread can share it. */
export async function openRulesetQuickly(nameOrFolder: string): ReturnType<typeof openRuleset> {
  const source = inherited(resolveLayers(locateRuleset(nameOrFolder)), 'source');
  const tokenize = source === 'ja' ? startTokenizerEarly() : undefined;
  const { stored, engine } = await openRuleset(nameOrFolder);
  return { stored, engine: tokenize ? { ...engine, tokenize } : engine };
}
