import * as z from 'zod';
import { readCorpus } from '../../formats/corpus';
import { decodeText, FormatError } from '../../formats/encoding';
import { sentences } from '../../locale/phrasing';
import { coverageOf } from '../../suites/coverage';
import { usesEntry } from '../../suites/entry-uses';
import { changesIn, rowOf } from '../../suites/report';
import { asLine, type Expectation, type Test } from '../../suites/suite';
import { BASELINES, type TestRecord } from '../../suites/test-record';
import { SWAPPED_SUITES } from '../../suites/translate-test';
import { accepting } from '../../suites/verdict';
import type { Methods } from '../service/methods/method';
import type { Session } from '../service/session';
import { inherited } from '../storage/layers';
import { entrySchema } from '../storage/schemas';
import type { StoredRuleset } from '../storage/stored-ruleset';
import { addToSuite, changeStoredTests } from '../storage/write-suites';
import { LiveSuites } from './live-suites';
import { messages } from './messages';
import { comparedWith, matching, statusOf } from './suite-reports';
import type { SuiteService, TestFilter } from './suite-service';

/** How often a long run reports its progress. */
const REPORT_MILLISECONDS = 250;

const text = z.string();
const offset = z.int().min(0);
const limit = z.int().min(0).max(10_000);
const baseline = z.enum(BASELINES);
const fields = z.object({ right: z.array(text), note: text.optional(), fails: text.optional() });
const expectation = fields.extend({ source: text, accepted: text.optional(), analysis: z.array(text) });
const filter = z.object({
  file: text.optional(),
  show: z.enum(['all', 'failing', 'right', 'not-right']).optional(),
  query: text.optional(),
  rule: z.object({ kind: text, name: text }).optional(),
  shortfall: z.object({ kind: text, what: text }).optional(),
}) as z.ZodType<TestFilter>;

async function suitesOf(session: Session): Promise<LiveSuites> {
  return LiveSuites.of(await session.workspace());
}

async function accept(live: LiveSuites, outputs: ReadonlyMap<TestRecord, string>): Promise<void> {
  const byId = new Map([...outputs].map(([{ test }, output]) => [test.id, output]));
  await changeStoredTests(live.workspace.stored, (test) => {
    const output = byId.get(test.id);
    return output === undefined ? test : accepting(test, output);
  });
  for (const [record, output] of outputs) live.run.rebase(record, output);
}

async function changeOne(
  session: Session,
  id: string,
  change: (test: Test) => Expectation | undefined,
): Promise<void> {
  const { stored } = await session.workspace();
  if ((await changeStoredTests(stored, (test) => (test.id === id ? change(test) : test))) === 0)
    throw new Error(messages.gone);
}

function readTests({ layers }: StoredRuleset, fileName: string, base64: string): Expectation[] {
  try {
    const languages = { source: inherited(layers, 'source'), target: inherited(layers, 'target') };
    const segments = readCorpus(decodeText(Buffer.from(base64, 'base64')), languages);
    const orphan = segments.find(({ source }) => asLine(source) === '');
    if (orphan) throw new FormatError(orphan.line, messages.orphan);
    if (segments.length === 0) throw new FormatError(1, messages.emptyFile);
    return segments.map(({ source, reference }) => ({
      source: asLine(source),
      right: [reference],
      analysis: [],
    }));
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw new Error(`${fileName}:${error.line}: ${sentences(error.message, messages.nothingImported)}`);
  }
}

export const suiteMethods: Methods<keyof SuiteService> = {
  testStatus: {
    parameters: z.tuple([]),
    async run(session) {
      const live = await suitesOf(session);
      return statusOf(live.workspace, await live.catchUp(REPORT_MILLISECONDS));
    },
  },
  listTests: {
    parameters: z.tuple([filter, offset, limit]),
    async run(session, wanted, from, count) {
      const records = matching((await suitesOf(session)).run, wanted);
      return { total: records.length, rows: records.slice(from, from + count).map(rowOf) };
    },
  },
  listChanges: {
    parameters: z.tuple([baseline, offset, limit]),
    async run(session, since, from, count) {
      const { run } = await suitesOf(session);
      const changed = comparedWith(run, since).filter(({ before, after }) => before !== after);
      return { total: changed.length, rows: changesIn(changed, from, count) };
    },
  },
  testCoverage: {
    parameters: z.tuple([]),
    async run(session) {
      const { engine, records } = (await suitesOf(session)).run;
      return coverageOf(engine.ruleset, records);
    },
  },
  acceptTest: {
    parameters: z.tuple([text, text]),
    async run(session, id, output) {
      const live = await suitesOf(session);
      const record = live.run.records.find(({ test }) => test.id === id);
      if (!record) throw new Error(messages.gone);
      await accept(live, new Map([[record, asLine(output)]]));
    },
  },
  acceptChanges: {
    parameters: z.tuple([baseline]),
    async run(session, since) {
      const live = await suitesOf(session);
      const changed = comparedWith(await live.catchUp(), since).filter(
        ({ before, after }) => before !== after,
      );
      await accept(live, new Map(changed.map(({ record, after }) => [record, after])));
      return changed.length;
    },
  },
  acceptTests: {
    parameters: z.tuple([filter]),
    async run(session, wanted) {
      const live = await suitesOf(session);
      const records = matching(await live.catchUp(), wanted);
      await accept(live, new Map(records.map((record) => [record, record.outcome?.output ?? ''])));
    },
  },
  addTest: {
    parameters: z.tuple([text, expectation]),
    async run(session, suite, test) {
      if (asLine(test.source) === '') throw new Error(messages.noSource);
      const { stored, direction } = await session.workspace();
      const own = suite.replace(new RegExp(`^${SWAPPED_SUITES}/`), '');
      await addToSuite(stored, direction.swapped ? `${SWAPPED_SUITES}/${own}` : own, [test]);
    },
  },
  changeTest: {
    parameters: z.tuple([text, fields]),
    run: (session, id, { right, note, fails }) =>
      changeOne(session, id, (test) => ({ ...test, right, note, fails })),
  },
  removeTest: {
    parameters: z.tuple([text]),
    run: (session, id) => changeOne(session, id, () => undefined),
  },
  importTests: {
    parameters: z.tuple([text, text, z.base64()]),
    async run(session, suite, fileName, base64) {
      const { stored } = await session.workspace();
      const tests = readTests(stored, fileName, base64);
      await addToSuite(stored, suite, tests);
      return new Set(tests.map(({ source }) => source)).size;
    },
  },
  testsUsingEntry: {
    parameters: z.tuple([text, limit]),
    async run(session, key, count) {
      const live = await suitesOf(session);
      const { records, engine } = await live.catchUp();
      return (await live.select(records, count, (record) => usesEntry(engine, record, key))).map(rowOf);
    },
  },
  tryEntries: {
    parameters: z.tuple([
      z.object({ put: z.array(entrySchema).optional(), remove: z.array(text).optional() }),
      limit,
    ]),
    run: async (session, changes, count) => (await suitesOf(session)).try(changes, count),
  },
};
