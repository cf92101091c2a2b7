import { defineMessages } from '../../locale/catalogue';
import { grouped } from '../../locale/phrasing';

export const messages = defineMessages({
  notLanguageCode: (code: string) => ({
    en: `"${code}" is not a language code. Give one such as ko, ain or pt-BR.`,
    ja: `「${code}」は言語コードではありません。ko、ain、pt-BR のように指定してください。`,
  }),
  noBundledRuleset: (name: string) => ({
    en: `There is no bundled ruleset "${name}".`,
    ja: `「${name}」という同梱の規則セットはありません。`,
  }),
  tooLong: (most: number) => ({
    en: `This view is limited to ${grouped(most)} characters.`,
    ja: `ここに表示できるのは ${grouped(most)} 文字までです。`,
  }),
});
