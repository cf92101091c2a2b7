import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { program } from 'commander';
import { loadEngine } from '../../engine/node/load-engine';
import { vocabularyOf } from '../../engine/reverse/words/vocabulary';
import { WordNet } from '../dictionary/wordnet';
import { EnglishReader } from './english-words';
import { type JapaneseWord, japaneseWords } from './japanese-words';
import { linkWords } from './links';
import { preferenceRows } from './rows';

program
  .description('Derives from a parallel corpus which Japanese word each English word usually becomes.')
  .argument('<corpus>', 'lines of Japanese, a tab and English')
  .option('--wordnet <folder>', "WordNet's database", '/usr/share/wordnet')
  .option('--analysed <file>', 'keeps the analysis of the Japanese between runs')
  .option('--out <folder>', 'where the tables go', 'rulesets/derived/en-ja')
  .parse();
const options = program.opts<{ wordnet: string; out: string; analysed?: string }>();

type Analysed = readonly [english: string, japanese: JapaneseWord[]];

function linesOf(file: string): string[] {
  return readFileSync(file, 'utf8').split('\n').filter(Boolean);
}

async function derive(corpus: string): Promise<void> {
  const engine = await loadEngine('en-ja');
  const kept = options.analysed !== undefined && existsSync(options.analysed) && linesOf(options.analysed);
  const analysed: Analysed[] = kept
    ? kept.map((line) => JSON.parse(line))
    : linesOf(corpus).map((line) => [
        line.split('\t')[1] ?? '',
        japaneseWords(engine, line.split('\t')[0] ?? ''),
      ]);
  if (options.analysed && !kept)
    writeFileSync(options.analysed, analysed.map((pair) => `${JSON.stringify(pair)}\n`).join(''));

  const grammar = { ...engine.ruleset.reverse, preferences: [] };
  const reader = new EnglishReader(
    grammar,
    vocabularyOf(grammar, engine.lexicon),
    new WordNet(options.wordnet),
  );
  const pairs = analysed.map(([english, japanese]) => ({ english: reader.read(english), japanese }));
  console.error(`Read ${pairs.length} pairs.`);
  const links = linkWords(pairs);
  console.error(`Linked ${links.flat().length} words.`);
  for (const [wordClass, rows] of preferenceRows(pairs, links, engine.lexicon)) {
    const heading = `# Made by \`npm run derive:en-ja\` (see LICENSE.md). Corrections go in en-ja/rules/words.rules.\n\nprefer ${wordClass}\n`;
    writeFileSync(join(options.out, `${wordClass}s.rules`), `${heading}${rows.join('\n')}\n`);
  }
}

void derive(program.args[0] ?? '');
