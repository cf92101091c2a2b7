import * as z from 'zod';
import type { Methods } from '../service/methods/method';
import type { HistoryService } from './history-service';

const filter = z.strictObject({ query: z.string().optional(), removals: z.boolean().optional() });
const limit = z.int().min(0);

export const historyMethods: Methods<keyof HistoryService> = {
  historyStatus: {
    parameters: z.tuple([]),
    async run(session) {
      const { history, stored } = await session.workspace();
      // A change is announced once its entries are in force, which may be before it is recorded.
      await stored.settled();
      return history.status();
    },
  },
  listHistory: {
    parameters: z.tuple([filter, limit]),
    async run(session, wanted, count) {
      const { history, stored } = await session.workspace();
      await stored.settled();
      return history.list(wanted, count);
    },
  },
  stepChanges: {
    parameters: z.tuple([z.string(), filter, limit]),
    run: async (session, id, wanted, count) => (await session.workspace()).history.changes(id, wanted, count),
  },
  reverseStep: {
    parameters: z.tuple([z.enum(['undo', 'redo'])]),
    run: async (session, direction) => (await session.workspace()).history.reverse(direction),
  },
  restoreEntry: {
    parameters: z.tuple([z.string(), z.string()]),
    run: async (session, id, key) => (await session.workspace()).history.restore(id, key),
  },
};
