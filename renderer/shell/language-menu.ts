import { refreshMenus } from '../commands/command-input';
import { chosenLanguage, LANGUAGE, type Language, rememberLanguage, wantedLanguage } from '../language';
import type { Command } from '../registry';
import { flushEdits } from '../state/edits';
import { t } from './messages';

/** Each is named in itself, for a user who cannot read the present one. */
const CHOICES: readonly (readonly [Language | undefined, string])[] = [
  [undefined, t('systemLanguage')],
  ['en', 'English'],
  ['ja', '日本語'],
];

async function choose(language: Language | undefined): Promise<void> {
  await flushEdits();
  rememberLanguage(language);
  if (wantedLanguage() === LANGUAGE) return refreshMenus();
  // The service keeps unsaved text for the new page, so a browser need not warn of losing it.
  window.addEventListener('beforeunload', (event) => event.stopImmediatePropagation(), { capture: true });
  location.reload();
}

export const languageMenu: Command = {
  id: 'view.language',
  title: t('language'),
  menu: 'view',
  group: 10,
  submenu: () =>
    CHOICES.map(([language, title]) => ({
      id: `view.language ${language ?? 'system'}`,
      title,
      checked: () => chosenLanguage() === language,
      run: () => choose(language),
    })),
};
