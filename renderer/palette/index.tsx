import type { ReactNode } from 'react';
import { CommandButton } from '../commands/command-button';
import type { Feature } from '../registry';
import { PALETTE } from './actions';
import { t } from './messages';
import { showPalette } from './palette';
import { showShortcuts } from './shortcut-list';

function PaletteButton(): ReactNode {
  return <CommandButton id={PALETTE} className="button quiet" />;
}

export const palette: Feature = {
  insets: [{ id: PALETTE, at: 'status-bar', View: PaletteButton }],
  commands: [
    {
      id: PALETTE,
      title: t('palette'),
      menu: 'view',
      group: 0,
      shortcut: 'Mod+Shift+P',
      browserShortcut: 'F1',
      run: showPalette,
    },
    { id: 'help.shortcuts', title: t('shortcuts'), menu: 'help', shortcut: 'Mod+F1', run: showShortcuts },
  ],
};
