import { join } from 'node:path';
import * as z from 'zod';
import { BUNDLED_FOLDER } from '../../installation';
import { createRuleset } from '../../storage/create-ruleset';
import { resolveLayers } from '../../storage/layers';
import { bundledPairs } from '../../storage/locate';
import { messages } from '../messages';
import { readRecents } from '../recents';
import type { Methods } from './method';

export const folderPath = z.string().regex(/^[^\0]+$/, { error: () => messages.notFolderPath });

export const rulesetMethods: Methods<'state' | 'open' | 'create' | 'templates' | 'recent'> = {
  state: { parameters: z.tuple([]), run: (session) => session.state() },
  open: { parameters: z.tuple([folderPath]), run: (session, folder) => session.open(folder) },
  create: {
    parameters: z.tuple([folderPath, folderPath]),
    async run(session, folder, from) {
      await createRuleset(folder, from);
      return session.open(folder);
    },
  },
  templates: {
    parameters: z.tuple([]),
    run: async () =>
      bundledPairs().map((name) => ({
        name,
        description: resolveLayers(join(BUNDLED_FOLDER, name)).at(-1)?.manifest.description ?? '',
      })),
  },
  recent: {
    parameters: z.tuple([]),
    async run(session) {
      // The ruleset being opened belongs at the top of the list.
      await session.workspace().catch(() => undefined);
      return readRecents(session.settings.dataFolder);
    },
  },
};
