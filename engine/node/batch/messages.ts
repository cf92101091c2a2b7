import { defineMessages } from '../../locale/catalogue';

export const messages = defineMessages({
  fault: (cause: string) => ({
    en: `A fault in Tsugiki stopped this line: ${cause}`,
    ja: `Tsugiki の不具合のため、この行を処理できませんでした: ${cause}`,
  }),
  threadStopped: (cause: string) => ({
    en: `A thread stopped, and the others go on: ${cause}`,
    ja: `スレッドが 1 つ停止しました。残りのスレッドで続けます: ${cause}`,
  }),
});
