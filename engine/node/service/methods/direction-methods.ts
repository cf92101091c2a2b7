import * as z from 'zod';
import { listed } from '../../../locale/phrasing';
import { wordDiff } from '../../../suites/word-diff';
import { translate } from '../../../translate';
import type { DirectionService } from '../direction-service';
import { messages } from './direction-messages';
import type { Methods } from './method';
import { preferEquivalent } from './prefer-equivalent';
import { choiceSchema, correctionsSchema, PREVIEW_CHARACTERS } from './translation-methods';

const oneLine = z.string().regex(/^.{1,200}$/);

export const directionMethods: Methods<keyof DirectionService> = {
  setSwapped: {
    parameters: z.tuple([z.boolean()]),
    async run(session, swapped) {
      const workspace = await session.workspace();
      if (swapped && !workspace.direction.swappable) throw new Error(messages.oneWay);
      workspace.choose({ swapped });
      return session.state();
    },
  },
  setStyle: {
    parameters: z.tuple([z.string()]),
    async run(session, style) {
      const workspace = await session.workspace();
      const { styles } = workspace.direction;
      if (!styles.includes(style)) throw new Error(messages.noStyle(style, listed(styles)));
      workspace.choose({ style });
      return session.state();
    },
  },
  preferEquivalent: {
    parameters: z.tuple([z.object({ table: z.string().regex(/^[\w-]+$/), word: oneLine }), oneLine]),
    run: async (session, { table, word }, spelling) =>
      preferEquivalent(await session.workspace(), table, word, spelling),
  },
  roundTrip: {
    parameters: z.tuple([
      z.string().max(PREVIEW_CHARACTERS),
      z.array(choiceSchema).optional(),
      correctionsSchema,
    ]),
    async run(session, text, choices, corrections) {
      const engine = (await session.workspace()).previewEngine;
      const there = translate(engine, text, { choices, corrections });
      const back = translate({ ...engine, reversed: !engine.reversed }, there.translation);
      const refusal = there.refusal ?? back.refusal;
      if (refusal) throw new Error(refusal);
      return {
        back: back.translation,
        differences: wordDiff(text.trim(), back.translation),
        complete: there.complete && back.complete,
      };
    },
  },
};
