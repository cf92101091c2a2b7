import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { HistoryLog } from '../../../../engine/node/history/history-log';
import { scratchFolder } from '../../../scratch';
import { keyOf, noun } from '../storage/stored';

function append(log: HistoryLog, id: string, size = 1) {
  const step = { id, time: new Date().toISOString(), added: size, changed: 0, removed: 0, headwords: [] };
  const changes = Array.from({ length: size }, (_, at) => ({ key: keyOf(`w${at}`), after: noun(`w${at}`) }));
  return log.append({ ...step, action: 'edit' }, changes);
}

async function idsIn(log: HistoryLog) {
  await log.read();
  return [...log.records.keys()].join(' ');
}

test('the oldest steps are trimmed, and another window follows', async () => {
  const folder = scratchFolder({});
  const [log, other] = [0, 1].map(() => new HistoryLog(folder, { steps: 5, parts: 5 }));
  for (const id of 'abcdef') await append(log, id);
  expect(await idsIn(other)).toBe('a b c d e f');
  for (const id of 'ghi') await append(log, id);
  await append(other, 'j');
  expect([await idsIn(log), await idsIn(other)]).toEqual(['e f g h i j', 'e f g h i j']);
});

test('old large steps go with their files before any small step does, and the latest always stays', async () => {
  const folder = scratchFolder({});
  const log = new HistoryLog(folder, { steps: 50, parts: 1 });
  await append(log, 'edit');
  await append(log, 'first', 30);
  await append(log, 'second', 2001);
  expect(await idsIn(new HistoryLog(folder))).toBe('edit second');
  expect(readdirSync(folder).sort()).toEqual(['second.0.json.gz', 'second.1.json.gz', 'steps.jsonl']);
});
