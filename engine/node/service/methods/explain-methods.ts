import * as z from 'zod';
import { alternativesOf } from '../../../explain/alternatives';
import { headingsIn } from '../../../explain/headings';
import { explainableNames, whyNot } from '../../../explain/why-not';
import { alternativesBackwards } from '../../../reverse/explain/alternatives';
import { translate } from '../../../translate';
import type { ExplainService } from '../explain-service';
import type { Methods } from './method';
import { choiceSchema, correctionsSchema, PREVIEW_CHARACTERS } from './translation-methods';

const text = z.string().max(PREVIEW_CHARACTERS);
const choices = z.array(choiceSchema).optional();

export const explainMethods: Methods<keyof ExplainService> = {
  whyNot: {
    parameters: z.tuple([text, z.string(), choices, correctionsSchema]),
    run: async (session, line, name, chosen, corrections) =>
      whyNot((await session.workspace()).previewEngine, line, name, chosen, corrections),
  },
  explainableNames: {
    parameters: z.tuple([]),
    run: async (session) => explainableNames((await session.workspace()).ruleset),
  },
  declarationAt: {
    parameters: z.tuple([z.string(), z.int()]),
    async run(session, file, wanted) {
      const headings = headingsIn((await session.workspace()).ruleFile(file).text);
      return headings.find(({ line, endLine }) => line <= wanted && wanted <= endLine)?.name;
    },
  },
  alternatives: {
    parameters: z.tuple([text, z.int().min(0), choices, correctionsSchema]),
    async run(session, line, sentence, chosen, corrections) {
      const engine = (await session.workspace()).previewEngine;
      if (engine.reversed) return alternativesBackwards(engine, line, sentence, chosen);
      const tree = translate(engine, line, { trace: true, choices: chosen, corrections }).sentences[sentence]
        ?.trace?.input;
      return tree ? alternativesOf({ ruleset: engine.ruleset, tree, choices: chosen }) : [];
    },
  },
};
