import { setImmediate as nextTurn } from 'node:timers/promises';
import { inherited } from '../storage/layers';
import { translationMethods } from './methods/translation-methods';
import type { Session } from './session';

/**
 * Does the work of a first translation while the page is still loading: compiles the rules, then loads
 * the analyser and builds the indexes. Calls that have come meanwhile are answered between the two.
 */
export async function warmUp(session: Session): Promise<void> {
  const workspace = await session.workspace();
  // Reading it compiles it.
  void workspace.ruleset;
  await nextTurn();
  await translationMethods.translate.run(session, inherited(workspace.stored.layers, 'sample'));
}
