import { join } from 'node:path';
import * as z from 'zod';
import { translate } from '../../translate';
import { BUNDLED_FOLDER } from '../installation';
import { type LoadedEngine, loadEngine } from '../load-engine';
import type { Methods } from '../service/methods/method';
import { folderPath } from '../service/methods/ruleset-methods';
import { PREVIEW_CHARACTERS } from '../service/methods/translation-methods';
import { inherited, resolveLayers } from '../storage/layers';
import { bundledPairs } from '../storage/locate';
import { createLanguage } from './create-language';
import { messages } from './messages';
import type { Target, TargetService } from './target-service';
import { languageChoices } from './word-orders';

/** By name. Bundled rulesets never change, so a loaded one stays right. */
const loaded = new Map<string, Promise<LoadedEngine>>();

/** A pair that is named for its languages alone is the general one: ja-en, and not ja-en-manual. */
function targetsFrom(source: string): Target[] {
  return bundledPairs()
    .map((name) => ({ name, language: inherited(resolveLayers(join(BUNDLED_FOLDER, name)), 'target') }))
    .filter(({ name, language }) => name === `${source}-${language}`);
}

function engineOf(name: string): Promise<LoadedEngine> {
  const known = loaded.get(name);
  if (known) return known;
  if (!bundledPairs().includes(name)) throw new Error(messages.noBundledRuleset(name));
  const engine = loadEngine(join(BUNDLED_FOLDER, name));
  loaded.set(name, engine);
  engine.catch(() => loaded.delete(name));
  return engine;
}

export const targetMethods: Methods<keyof TargetService> = {
  targets: { parameters: z.tuple([z.string()]), run: async (_, source) => targetsFrom(source) },
  translateInto: {
    parameters: z.tuple([z.string(), z.string()]),
    async run(_, name, text) {
      if (text.length > PREVIEW_CHARACTERS) throw new Error(messages.tooLong(PREVIEW_CHARACTERS));
      return translate(await engineOf(name), text, { trace: true });
    },
  },
  releaseTargets: { parameters: z.tuple([]), run: async () => loaded.clear() },
  createLanguage: {
    parameters: z.tuple([folderPath, languageChoices]),
    async run(session, folder, choices) {
      await createLanguage(folder, choices);
      await session.open(folder);
    },
  },
};
