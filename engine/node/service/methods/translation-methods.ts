import * as z from 'zod';
import { runExamples } from '../../../examples';
import { preferring } from '../../../lexicon/answers';
import { translate } from '../../../translate';
import { refusedLine } from '../../batch/line-result';
import { firstTestedLayer } from '../../storage/layers';
import { messages } from '../messages';
import type { Methods } from './method';

/** A trace is large, so the preview takes a few pages at most. */
export const PREVIEW_CHARACTERS = 20_000;

const index = z.int().min(0);
export const choiceSchema = z.object({ start: index, entry: z.string(), sense: index });
export const correctionsSchema = z.array(z.string().max(200)).max(500).optional();
const senseSchema = z.object({ entry: z.string(), index, translation: z.string() });

export const translationMethods: Methods<'translate' | 'preferSense' | 'runExamples'> = {
  translate: {
    parameters: z.tuple([z.string(), z.array(choiceSchema).optional(), correctionsSchema]),
    async run(session, text, choices, corrections) {
      if (text.length > PREVIEW_CHARACTERS)
        return { ...refusedLine(text, messages.previewTooLong(PREVIEW_CHARACTERS)), sentences: [] };
      return translate((await session.workspace()).previewEngine, text, {
        trace: true,
        choices,
        corrections,
      });
    },
  },
  preferSense: {
    parameters: z.tuple([z.array(senseSchema), index]),
    async run(session, senses, chosen) {
      const { stored } = await session.workspace();
      await stored.changeEntries(
        () => {
          const entry = preferring(stored.lexicon, senses, chosen);
          if (!entry) throw new Error(messages.senseGone);
          return { put: [entry] };
        },
        { cause: { action: 'prefer' } },
      );
    },
  },
  runExamples: {
    parameters: z.tuple([z.string()]),
    async run(session, file) {
      const { engine, stored } = await session.workspace();
      const layer = engine.ruleset.files.get(file)?.layer ?? Infinity;
      return layer < firstTestedLayer(stored.layers) ? [] : runExamples(engine, file);
    },
  },
};
