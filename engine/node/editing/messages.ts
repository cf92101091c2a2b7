import { defineMessages } from '../../locale/catalogue';

export const messages = defineMessages({
  cannotReview: (cause: string) => ({
    en: `Cannot review the ruleset: ${cause}`,
    ja: `規則セットを点検できません: ${cause}`,
  }),
});
