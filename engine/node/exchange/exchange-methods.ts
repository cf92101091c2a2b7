import * as z from 'zod';
import {
  COLUMNS,
  CONFLICT_CHOICES,
  EXPORT_FORMATS,
  IMPORT_FORMATS,
  type ImportOptions,
  type ImportPreview,
  type ImportProgress,
} from '../../exchange/preview';
import { ENCODINGS } from '../../formats/encoding';
import type { Methods } from '../service/methods/method';
import type { Session } from '../service/session';
import type { ExchangeService } from './exchange-service';
import { exportEntries } from './export';
import { Import } from './import';
import { messages } from './messages';
import { assertImportable, fileInMemory } from './source';

const PIECE_BYTES = 1024 * 1024;

const optionsSchema = z.strictObject({
  format: z.enum(IMPORT_FORMATS).optional(),
  encoding: z.enum(ENCODINGS).optional(),
  columns: z
    .array(z.enum([...COLUMNS, 'ignore']))
    .max(1000)
    .optional(),
  header: z.int().min(0).optional(),
  sheet: z.string().optional(),
  source: z.string().optional(),
  target: z.string().optional(),
  conflicts: z.enum(CONFLICT_CHOICES).optional(),
  skipErrors: z.boolean().optional(),
});

interface Job {
  readonly kind: 'preview' | 'apply';
  readonly controller: AbortController;
  progress?: ImportProgress;
}

/** The files that are on their way between a window and the engine. */
class Transfers {
  incoming: { readonly name: string; readonly bytes: Buffer; received: number } | undefined;
  outgoing: Buffer | undefined;
  job: Job | undefined;

  cancel(): void {
    this.job?.controller.abort(new Error(messages.cancelled));
  }

  async run(session: Session, kind: Job['kind'], options: ImportOptions): Promise<ImportPreview> {
    const { incoming } = this;
    if (!incoming) throw new Error(messages.noFile);
    if (incoming.received < incoming.bytes.length) throw new Error(messages.incomplete(incoming.name));
    if (this.job?.kind === 'apply') throw new Error(messages.underWay);
    this.cancel();
    const job: Job = { kind, controller: new AbortController() };
    this.job = job;
    const onProgress = (progress: ImportProgress): void => {
      job.progress = progress;
    };
    try {
      const { stored, ruleset } = await session.workspace();
      const file = fileInMemory(incoming.name, incoming.bytes);
      return await new Import(stored, ruleset, file, options, { signal: job.controller.signal, onProgress })[
        kind
      ]();
    } catch (error) {
      // Streams and some versions of Node put an error of their own in place of the reason.
      throw job.controller.signal.aborted ? job.controller.signal.reason : error;
    } finally {
      if (this.job === job) this.job = undefined;
    }
  }
}

const transfers = new WeakMap<Session, Transfers>();

function transfersOf(session: Session): Transfers {
  const found = transfers.get(session) ?? new Transfers();
  transfers.set(session, found);
  return found;
}

export const exchangeMethods: Methods<keyof ExchangeService> = {
  beginImport: {
    parameters: z.tuple([z.string(), z.int().min(0)]),
    async run(session, name, bytes) {
      assertImportable(name, bytes);
      transfersOf(session).incoming = { name, bytes: Buffer.alloc(bytes), received: 0 };
    },
  },
  sendImport: {
    parameters: z.tuple([z.string().regex(/^[A-Za-z\d+/]*={0,2}$/, 'Must be base64')]),
    async run(session, base64) {
      const { incoming } = transfersOf(session);
      if (!incoming) throw new Error(messages.noFile);
      const piece = Buffer.from(base64, 'base64');
      if (incoming.received + piece.length > incoming.bytes.length) {
        throw new Error(messages.longerThanStated(incoming.name));
      }
      incoming.received += piece.copy(incoming.bytes, incoming.received);
    },
  },
  previewImport: {
    parameters: z.tuple([optionsSchema]),
    run: (session, options) => transfersOf(session).run(session, 'preview', options),
  },
  applyImport: {
    parameters: z.tuple([optionsSchema]),
    run: (session, options) => transfersOf(session).run(session, 'apply', options),
  },
  importProgress: { parameters: z.tuple([]), run: async (session) => transfersOf(session).job?.progress },
  cancelImport: { parameters: z.tuple([]), run: async (session) => transfersOf(session).cancel() },
  endImport: {
    parameters: z.tuple([]),
    async run(session) {
      transfersOf(session).cancel();
      transfersOf(session).incoming = undefined;
    },
  },
  beginExport: {
    parameters: z.tuple([z.enum(EXPORT_FORMATS)]),
    async run(session, format) {
      const { stored } = await session.workspace();
      await stored.settled();
      const { bytes, entries, losses } = await exportEntries(stored, format);
      transfersOf(session).outgoing = bytes;
      return { name: `${stored.own.name}.${format}`, bytes: bytes.length, entries, losses };
    },
  },
  receiveExport: {
    parameters: z.tuple([]),
    async run(session) {
      const { outgoing } = transfersOf(session);
      const rest = outgoing?.subarray(PIECE_BYTES);
      transfersOf(session).outgoing = rest?.length ? rest : undefined;
      return outgoing?.toString('base64', 0, PIECE_BYTES) ?? '';
    },
  },
};
