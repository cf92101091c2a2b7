import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { program } from 'commander';
import { loadEngine } from '../../engine/node/load-engine';
import { vocabularyOf } from '../../engine/reverse/words/vocabulary';
import type { Engine } from '../../engine/translate';
import { WordNet } from '../dictionary/wordnet';
import { EnglishReader } from './english-words';
import { Glosses } from './glosses';
import { type JapaneseWord, japaneseWords } from './japanese-words';
import { type Link, linksOf, type Pair, type Support, strengthsOf } from './links';
import { withPhrases } from './phrases';
import { preferenceRows } from './rows';

program
  .description('Derives from a parallel corpus which Japanese word each English word usually becomes.')
  .argument('<corpus>', 'lines of Japanese, a tab and English')
  .option('--wordnet <folder>', "WordNet's database", '/usr/share/wordnet')
  .option('--edict <file>', 'EDICT in EUC-JP', '/usr/share/edict/edict')
  .option('--analysed <file>', 'keeps the analysis of the Japanese between runs')
  .option('--out <folder>', 'where the tables go', 'rulesets/derived/en-ja')
  .parse();
const options = program.opts<{ wordnet: string; edict: string; out: string; analysed?: string }>();

type Analysed = readonly [english: string, japanese: JapaneseWord[]];

function linesOf(file: string): string[] {
  return readFileSync(file, 'utf8').split('\n').filter(Boolean);
}

function analysedPairs(engine: Engine, corpus: string): Analysed[] {
  const { analysed: cache } = options;
  if (cache && existsSync(cache)) return linesOf(cache).map((line) => JSON.parse(line));
  const pairs = linesOf(corpus).map((line): Analysed => {
    const [japanese = '', english = ''] = line.split('\t');
    return [english, japaneseWords(engine, japanese)];
  });
  if (cache) writeFileSync(cache, pairs.map((pair) => `${JSON.stringify(pair)}\n`).join(''));
  return pairs;
}

function write(name: string, text: string): void {
  const heading = '# Made by `npm run derive:en-ja` (see LICENSE.md). Corrections go in en-ja/rules.';
  writeFileSync(join(options.out, `${name}.rules`), `${heading}\n\n${text}`);
}

async function derive(corpus: string): Promise<void> {
  const engine = await loadEngine('en-ja');
  const { lexicon } = engine;
  const grammar = { ...engine.ruleset.reverse, preferences: [] };
  const reader = new EnglishReader(grammar, vocabularyOf(grammar, lexicon), new WordNet(options.wordnet));
  const glosses = new Glosses(lexicon, new TextDecoder('euc-jp').decode(readFileSync(options.edict)));
  const read = analysedPairs(engine, corpus).map(([english, japanese]) => ({
    english: reader.read(english),
    japanese,
  }));
  console.error(`Read ${read.length} pairs.`);

  const strengths = strengthsOf(read);
  const linked = (all: readonly Pair[], support: Support): Link[][] =>
    all.map((pair, at) => linksOf(pair, strengths[at] ?? new Float32Array(), support));
  const wordByWord = linked(read, (japanese, english) => glosses.support(japanese.lemma, english.lemma));
  const { pairs, support } = withPhrases(read, wordByWord, glosses.support.bind(glosses));
  const links = linked(pairs, support);
  console.error(`Linked ${links.flat().length} words.`);

  for (const [wordClass, rows] of preferenceRows(pairs, links, lexicon))
    write(`${wordClass}s`, `prefer ${wordClass}\n${rows.join('\n')}\n`);
}

void derive(program.args[0] ?? '');
