import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../../engine/limits';
import { FILES } from '../../../format-1/frozen';
import { scratchFolder } from '../../../scratch';
import { manifest } from '../storage/stored';
import { startTsugiki } from './tsugiki';

/** Each limit from both sides, in a process whose heap is capped. The test's timeout caps the time. */
function capped(cwd: string, args: string[], input = '') {
  const { child, ended } = startTsugiki(cwd, args, { NODE_OPTIONS: '--max-old-space-size=256' });
  child.stdin.end(input);
  return ended;
}

const frozen = (files: Record<string, string> = {}) => scratchFolder({ ...FILES, ...files });

test.each([
  ['pair', '猫の', '猫が走る。', 'A cat runs.'],
  ['backwards', 'old cat ', 'A cat runs.', '猫が走る。'],
  ['rewriter', 'old dog ', 'the dog', '犬 が'],
])('%s takes a sentence at the limit, and passes on one past it', async (name, part, next, translation) => {
  const full = `${part.repeat(LIMITS.sentenceCharacters).slice(0, LIMITS.sentenceCharacters - 1)}s`;
  const { stdout, stderr, status } = await capped(
    frozen(),
    ['translate', name],
    `${full}\n${full}s\n${next}\n`,
  );
  const [within, ...rest] = stdout.trimEnd().split('\n');
  expect(within).not.toBe(full);
  expect([rest, status]).toEqual([[`${full}s`, translation], 1]);
  expect(stderr.match(/2,000/g)).toHaveLength(1);
});

test.each([
  [
    'pair',
    'action again for Clause => do again\nending ます|は for Clause => do again\n',
    '猫が走ります。',
    '猫が走る。',
    'A cat runs.',
  ],
  ['rewriter', 'rewrite again\n  match "wolf"\n  replace "wolf" "wolf"\n', 'wolf', 'the dog', '犬 が'],
])(
  'a loop in %s is stopped and named, and the next line goes on',
  async (name, rules, line, next, translation) => {
    const { stdout, stderr, status } = await capped(
      frozen({ [`${name}/loop.rules`]: rules }),
      ['translate', name],
      `${line}\n${next}\n`,
    );
    expect([stdout, status]).toEqual([`${line}\n${translation}\n`, 1]);
    expect(stderr).toContain('again');
  },
);

test('a rule file full of declarations is read at the limit, and refused past it', async () => {
  const rows = Array.from({ length: 200_000 }, (_, index) => `  w${index} w${index}ed\n`);
  const full = `words verb: past\n${rows.join('')}`.padEnd(LIMITS.ruleFileBytes, `#${' '.repeat(78)}\n`);
  const { stdout, status } = await capped(
    frozen({ 'pair/full.rules': full, 'pair/over.rules': `${full}\n` }),
    ['check', 'pair'],
  );
  expect(stdout.split('\n').filter((line) => line.includes(' error '))).toEqual([
    expect.stringMatching(/over\.rules:1:1: .*16 MB/),
  ]);
  expect(status).toBe(1);
});

test('rulesets extend one another up to the limit', async () => {
  const chain = Array.from({ length: LIMITS.nesting + 1 }, (_, level) => [
    `${level}/ruleset.json`,
    level === 0 ? manifest() : manifest(`../${level - 1}`),
  ]);
  const root = scratchFolder(Object.fromEntries(chain));
  expect(await capped(root, ['check', `${LIMITS.nesting - 1}`])).toMatchObject({ status: 0 });
  const { stdout, stderr, status } = await capped(root, ['check', `${LIMITS.nesting}`]);
  expect([stdout + stderr, status]).toEqual([expect.stringContaining('64 levels'), 1]);
});

test.each([
  [
    'brackets in a condition',
    (depth: number) =>
      `adjust deep for Clause\n  when ${'('.repeat(depth)}negative${')'.repeat(depth)} => nothing\n`,
  ],
  [
    'negations',
    (depth: number) => `adjust deep for Clause\n  when ${'not '.repeat(depth)}negative => nothing\n`,
  ],
  [
    'patterns',
    (depth: number) =>
      `rule deep\n  match ${'['.repeat(depth)}猫+の${' 猫+の]'.repeat(depth)} *猫\n  build NounPhrase(noun: "cat")\n`,
  ],
  [
    'phrases',
    (depth: number) =>
      `rule deep\n  match *猫\n  build ${'NounPhrase(possessor: '.repeat(depth)}NounPhrase(noun: "cat")${')'.repeat(depth)}\n`,
  ],
])('%s nest within the limit, and are refused far past it', async (_, nested) => {
  const root = frozen({ 'pair/within.rules': nested(LIMITS.nesting - 4), 'pair/past.rules': nested(50_000) });
  const { stdout } = await capped(root, ['check', 'pair']);
  expect(stdout.split('\n').filter((line) => line.includes(' error '))).toEqual([
    expect.stringMatching(/past\.rules:\d+:\d+: .*64 levels/),
  ]);
});

test('a file at the limit is streamed as far as its first fault, and one past it is not read', async () => {
  const root = frozen({ 'full.csv': 'headword,translation\n'.padEnd(200_000, '猫,cat\n'), 'over.csv': '' });
  truncateSync(join(root, 'full.csv'), LIMITS.importedFileBytes);
  truncateSync(join(root, 'over.csv'), LIMITS.importedFileBytes + 1);
  const full = await capped(root, ['import', 'pair', 'full.csv']);
  expect([full.stderr, full.status]).toEqual([expect.stringMatching(/full\.csv:\d{5}/), 1]);
  const over = await capped(root, ['import', 'pair', 'over.csv']);
  expect([over.stderr, over.status]).toEqual([expect.stringContaining('512 MB'), 1]);
});

test.each([
  ['rewriter', `rewrite greedy\n  match ${'_* '.repeat(12)}"wolf" "wolf"\n  delete\n`, 'dog '.repeat(400)],
  [
    'pair',
    `rule greedy\n  match ${[...'ABCDEFGHIJKLMNOP'].map((name) => `${name}<noun>が?`).join(' ')} *走る\n  build Clause(verb: "run")\n`,
    `${'猫が'.repeat(30)}走る。`,
  ],
])('a pattern in %s that can match in countless ways still gives an answer', async (name, rules, line) => {
  const root = frozen({ [`${name}/greedy.rules`]: rules });
  const { stdout, stderr } = await capped(root, ['translate', name, '--json'], line);
  expect(JSON.parse(stdout)).toMatchObject({ source: line, translation: expect.stringMatching(/\S/) });
  expect(stderr).not.toContain('greedy.rules');
});
