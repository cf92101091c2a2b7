import { readFileSync, writeFileSync } from 'node:fs';
import { WEIGHT_SCALE } from '../../engine/analysis/dependencies/model';
import { TRAITS } from '../../engine/analysis/dependencies/traits';
import type { TreebankLine } from '../../engine/analysis/treebanks/treebank';
import { loadEngine } from '../../engine/node/load-engine';
import { type Example, examplesIn } from './examples';
import { TABLES } from './tables';

/** Trains a log-linear model of the choice among candidate heads, by AdaGrad with an L1 penalty. */

const OUTPUT = new URL('../../rulesets/derived/ja/attachment.rules', import.meta.url);
const EPOCHS = 4;
const RATE = 0.06;
const PENALTY = 0.012;
/** Rows that are seen less often than this are left out. */
const FEWEST = 12;
/** A stride coprime to any likely number of examples: the same shuffle on every run. */
const STRIDE = 104_729;

interface Row {
  readonly values: string;
  weight: number;
  squares: number;
  count: number;
}

const tables = TABLES.map((names) => ({
  names,
  traits: names.map((name) => TRAITS.indexOf(name)),
  rows: new Map<string, Row>(),
}));

function rowsFor(candidate: readonly string[]): Row[] {
  return tables.map(({ traits, rows }) => {
    const values = traits.map((trait) => candidate[trait]).join(' ');
    const row = rows.get(values) ?? { values, weight: 0, squares: 0.3, count: 0 };
    row.count += 1;
    rows.set(values, row);
    return row;
  });
}

function learn(candidates: readonly (readonly Row[])[], right: number): void {
  const odds = candidates.map((rows) => Math.exp(rows.reduce((sum, { weight }) => sum + weight, 0)));
  const total = odds.reduce((sum, each) => sum + each);
  const gradients = new Map<Row, number>();
  candidates.forEach((rows, index) => {
    const gradient = Number(index === right) - (odds[index] ?? 0) / total;
    for (const row of rows) gradients.set(row, (gradients.get(row) ?? 0) + gradient);
  });
  for (const [row, gradient] of gradients) {
    if (row.count < FEWEST || Math.abs(gradient) < 1e-9) continue;
    row.squares += gradient ** 2;
    const step = RATE / Math.sqrt(row.squares);
    const weight = row.weight + step * gradient;
    row.weight = Math.sign(weight) * Math.max(0, Math.abs(weight) - step * PENALTY);
  }
}

function written(): string {
  const declarations = tables.map(({ names, rows }) => {
    const lines = [...rows.values()]
      .filter(({ weight }) => Math.abs(weight) * WEIGHT_SCALE >= 0.8)
      .sort((a, b) => (a.values < b.values ? -1 : 1))
      .map(({ weight, values }) => ` ${Math.round(weight * WEIGHT_SCALE)} ${values}\n`);
    return `weights ${names.join(', ')}\n${lines.join('')}`;
  });
  return ['# Made by `npm run derive:ja`. See LICENSE.md for the credit.\n', ...declarations].join('\n');
}

const [treebank, ruleset = 'ja-en'] = process.argv.slice(2);
if (!treebank) {
  console.error('Usage: npm run derive:ja -- TREEBANK.jsonl [RULESET]');
  process.exit(2);
}
const engine = await loadEngine(ruleset);
const examples = readFileSync(treebank, 'utf8')
  .trimEnd()
  .split('\n')
  .flatMap((line): Example[] => examplesIn(engine, JSON.parse(line) as TreebankLine))
  .map(({ candidates, right }) => ({ candidates: candidates.map(rowsFor), right }));
for (let turn = 0; turn < EPOCHS * examples.length; turn++) {
  const example = examples[(turn * STRIDE) % examples.length];
  if (example) learn(example.candidates, example.right);
}
writeFileSync(OUTPUT, written());
console.log(`Trained on ${examples.length} attachments.`);
