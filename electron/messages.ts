import { defineMessages } from '../engine/locale/catalogue';

export const messages = defineMessages({
  refusal: {
    en: 'Open the whole address that tsugiki printed when it started.',
    ja: 'tsugiki が起動時に表示したアドレスを、省略せずに開いてください。',
  },
  notFound: { en: 'Not found.', ja: '見つかりません。' },
});
