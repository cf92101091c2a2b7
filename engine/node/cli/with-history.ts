import { History } from '../history/history';
import { userDataFolder } from '../installation';
import type { StoredRuleset } from '../storage/stored-ruleset';
import { say } from './terminal';

/** The entries that `work` changes join the history, so that the window can undo them. */
export async function withHistory<Result>(
  stored: StoredRuleset,
  work: () => Promise<Result>,
): Promise<Result> {
  const history = new History(stored, userDataFolder());
  const result = await work();
  if (history.failure) say(`warning: ${history.failure}`);
  return result;
}
