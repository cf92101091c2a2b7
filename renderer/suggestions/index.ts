import { reverse, reverseUnlessTyping, undoKeys } from '../history/undo';
import type { Feature } from '../registry';
import { openDocument, useLayout } from '../state/layout';
import { onRulesetOpened } from '../state/workspace';
import { t } from './messages';
import { useSuggestions } from './state';
import { SuggestionsView } from './suggestions-view';

const SUGGESTIONS = 'suggestions';

function ownsHistory(): boolean {
  return (
    useLayout.getState().active?.kind === SUGGESTIONS && !document.activeElement?.matches('input, textarea')
  );
}

export const suggestions: Feature = {
  start: () => onRulesetOpened(() => useSuggestions.setState({ status: undefined, failure: undefined })),
  documents: [
    { kind: SUGGESTIONS, title: () => t('title'), View: SuggestionsView, history: reverseUnlessTyping },
  ],
  commands: [
    ...undoKeys(SUGGESTIONS, ownsHistory, reverse),
    {
      id: 'suggestions.show',
      title: t('command'),
      menu: 'translate',
      group: 6,
      run: () => openDocument(SUGGESTIONS),
    },
  ],
};
