import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { runExamples } from '../../../engine/examples';
import { loadEngine } from '../../../engine/node/load-engine';
import { formatDictionary } from '../../../engine/node/storage/entries/dictionary-text';
import { translate } from '../../../engine/translate';
import { scratchFolder } from '../../scratch';
import { word } from './engines';

const page = readFileSync(new URL('../../../docs/rewriting.md', import.meta.url), 'utf8');
const entries = page.slice(page.indexOf('\n## Cookbook')).split('\n### ').slice(1);

function wordsIn(entry: string) {
  return [...entry.matchAll(/^\| (`.*`) +\| `(.*)` +\|$/gm)].flatMap(([, words, symbol]) =>
    [...words.matchAll(/`(.+?)`/g)].map(([, headword]) => word(headword, symbol)),
  );
}

it.each(entries.map((entry) => [entry.split('\n')[0], entry]))('%s', async (_, entry) => {
  const engine = await loadEngine(
    scratchFolder({
      'ruleset.json': JSON.stringify({ format: 1, extends: /^Extends `(.*?)`/m.exec(entry)?.slice(1) }),
      'entry.rules': /```rules\n(.*?)```/s.exec(entry)?.[1] ?? '',
      'dictionary/words.json': formatDictionary(wordsIn(entry)),
    }),
  );
  expect(engine.problems).toEqual([]);
  const examples = runExamples(engine).filter(({ place }) => place.file.endsWith('/entry.rules'));
  expect(examples.length).toBe(entry.match(/^ {2}example /gm)?.length);
  expect(examples.filter(({ passed }) => !passed)).toEqual([]);
  expect(examples.flatMap(({ source }) => translate(engine, source).unknown)).toEqual([]);
});
