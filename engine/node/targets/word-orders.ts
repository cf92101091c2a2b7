import * as z from 'zod';

const SIDES = ['before', 'after'] as const;

/** The word orders that a new language is asked for. The template has lines for each value, and the first is the default. */
export const WORD_ORDERS = {
  clause: ['svo', 'sov', 'vso', 'vos', 'ovs', 'osv'],
  adposition: SIDES,
  adjective: SIDES,
  possessor: SIDES,
  numeral: SIDES,
  relative: SIDES,
} as const;

export type WordOrder = keyof typeof WORD_ORDERS;

export const languageChoices = z.object({
  language: z.string(),
  clause: z.enum(WORD_ORDERS.clause),
  adposition: z.enum(SIDES),
  adjective: z.enum(SIDES),
  possessor: z.enum(SIDES),
  numeral: z.enum(SIDES),
  relative: z.enum(SIDES),
});

export type LanguageChoices = z.infer<typeof languageChoices>;
