import type { Feature } from '../registry';
import { notify } from '../state/notices';
import { startPreview, usePreview } from '../state/preview';
import { t } from './messages';
import { PreviewPanel } from './preview-panel';
import { SOURCE_FIELD_ID } from './source-field';

function selectSource(): void {
  const field = document.querySelector<HTMLTextAreaElement>(`#${SOURCE_FIELD_ID}`);
  field?.focus();
  field?.select();
}

async function copyTranslation(): Promise<void> {
  await navigator.clipboard.writeText(usePreview.getState().translation?.translation ?? '');
  notify(t('copied'));
}

export const preview: Feature = {
  start: startPreview,
  insets: [{ id: 'preview', at: 'preview', View: PreviewPanel }],
  commands: [
    {
      id: 'preview.focus',
      title: t('focus'),
      menu: 'translate',
      group: 1,
      shortcut: 'Mod+L',
      run: selectSource,
    },
    {
      id: 'preview.copy',
      title: t('copy'),
      menu: 'translate',
      group: 1,
      enabled: () => Boolean(usePreview.getState().translation?.translation),
      run: copyTranslation,
    },
  ],
};
