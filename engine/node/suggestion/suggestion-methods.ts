import * as z from 'zod';
import { readSentCorpus } from '../corpus-file';
import type { Methods } from '../service/methods/method';
import type { Session } from '../service/session';
import type { Workspace } from '../service/workspace';
import { LiveStudy } from './live-study';
import { messages } from './messages';
import { changeRejections, readRejections } from './rejections';
import type { SuggestionService } from './suggestion-service';

const STUDIES = new WeakMap<Workspace, LiveStudy>();

const text = z.string();
const count = z.int().min(1).max(10_000);

async function studyOf(session: Session): Promise<LiveStudy> {
  const study = STUDIES.get(await session.workspace());
  if (!study) throw new Error(messages.noCorpus);
  return study;
}

export const suggestionMethods: Methods<keyof SuggestionService> = {
  startSuggesting: {
    parameters: z.tuple([text, z.base64(), z.object({ minimum: count, limit: count })]),
    async run(session, fileName, base64, settings) {
      const workspace = await session.workspace();
      const study = new LiveStudy(
        workspace,
        fileName,
        readSentCorpus(fileName, base64, workspace.stored.layers),
      );
      STUDIES.get(workspace)?.close();
      STUDIES.set(workspace, study);
      workspace.onClose.add(() => STUDIES.get(workspace)?.close());
      study.start(settings);
    },
  },
  suggestionStatus: {
    parameters: z.tuple([]),
    async run(session) {
      const workspace = await session.workspace();
      const status = (await STUDIES.get(workspace)?.status()) ?? { pairs: 0, leftOut: 0, stale: false };
      return {
        ...status,
        rejected: [...readRejections(workspace.stored)].map(([id, claim]) => ({ ...claim, id })),
      };
    },
  },
  cancelSuggesting: {
    parameters: z.tuple([]),
    run: async (session) => STUDIES.get(await session.workspace())?.cancel(),
  },
  measureSuggestions: {
    parameters: z.tuple([]),
    run: async (session) => (await studyOf(session)).measureAgain(),
  },
  acceptSuggestions: {
    parameters: z.tuple([z.array(text)]),
    run: async (session, ids) => (await studyOf(session)).accept(ids),
  },
  rejectSuggestion: {
    parameters: z.tuple([text]),
    run: async (session, id) => (await studyOf(session)).reject(id),
  },
  reopenSuggestion: {
    parameters: z.tuple([text]),
    async run(session, id) {
      const { stored } = await session.workspace();
      if (readRejections(stored).has(id)) await changeRejections(stored, { remove: [id] });
      else await (await studyOf(session)).takeBack(id);
    },
  },
};
