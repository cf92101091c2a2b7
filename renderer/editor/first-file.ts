import type { Translation } from '../../engine/trace/trace';
import { widestRule } from '../preview/trace-reading';
import { openDocument, openPlace, RULE_FILE, useLayout } from '../state/layout';
import { usePreview } from '../state/preview';
import { firstOwnRuleFile, onRulesetOpened } from '../state/workspace';

function openWidestRule(translation: Translation | undefined): void {
  const widest = widestRule(translation);
  const own = firstOwnRuleFile();
  if (own) openDocument(RULE_FILE, own.file);
  if (widest) openPlace(widest.place, false);
}

/** A ruleset that has no tabs to bring back opens on a rule that fired on its sample. */
export function openFirstFiles(): void {
  let isWaiting = false;
  onRulesetOpened(() => {
    isWaiting = true;
  });
  usePreview.subscribe(({ translation }, before) => {
    if (!isWaiting || translation === before.translation) return;
    isWaiting = false;
    if (useLayout.getState().documents.length === 0) openWidestRule(translation);
  });
}
