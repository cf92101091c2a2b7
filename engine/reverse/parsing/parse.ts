import type { ReverseGrammar } from '../grammar';
import { isWord, type Token } from '../words/scanner';
import type { Vocabulary } from '../words/vocabulary';
import { WordFinder } from '../words/word-finder';
import { Automaton } from './automaton/automaton';
import { type Beam, Chart } from './chart';
import type { Constituent } from './constituent';
import { Layout, weigh } from './layout';

export interface Parse {
  readonly tokens: readonly Token[];
  /** One phrase if the whole sentence was read, else its best fragments in order. Tokens between them were not read. */
  readonly phrases: readonly Constituent[];
  readonly whole: boolean;
  readonly exhausted: boolean;
}

const COSTS = { fragment: 14, unreadWord: 24, unreadSign: 3 };

/** The narrow one reads most sentences, and the wide one is for those that it cannot read whole. */
const NARROW: Beam = { edges: 24, phrases: 4, margin: 6, excess: 6, excessPerToken: 1.2 };
const WIDE: Beam = { edges: 24, phrases: 6, margin: 9, excess: 11, excessPerToken: 2 };

const AUTOMATA = new WeakMap<ReverseGrammar['reading'], readonly Automaton[]>();

/** They are kept, with all the states found so far, until a class or a `reading` changes. */
function automataOf({ reading, schema }: ReverseGrammar): readonly Automaton[] {
  const known = AUTOMATA.get(reading);
  if (known) return known;
  const layouts = new Map(
    [...schema.classes].map(([name, phraseClass]) => [
      name,
      new Layout(phraseClass, reading.lines.get(name) ?? []),
    ]),
  );
  const automata = [...layouts.values()].map((layout) => new Automaton(layout, layouts, schema));
  AUTOMATA.set(reading, automata);
  return automata;
}

interface Cover {
  readonly cost: number;
  readonly phrases: readonly Constituent[];
}

/** The cheapest run of phrases and unread tokens. */
function fragmentsOf(chart: Chart, tokens: readonly Token[], whole: Layout | undefined): Cover {
  const covers: Cover[] = [];
  const from = (at: number): Cover => covers[at] ?? { cost: 0, phrases: [] };
  for (let start = tokens.length - 1; start >= 0; start--) {
    let best = {
      ...from(start + 1),
      cost: from(start + 1).cost + (isWord(tokens[start]?.text ?? '') ? COSTS.unreadWord : COSTS.unreadSign),
    };
    for (const [layout, phrases] of chart.phrases[start] ?? []) {
      for (const phrase of layout === whole ? [] : phrases) {
        const cost = phrase.cost + COSTS.fragment + weigh(layout.fragments, phrase) + from(phrase.end).cost;
        if (cost < best.cost) best = { cost, phrases: [phrase, ...from(phrase.end).phrases] };
      }
    }
    covers[start] = best;
  }
  return from(0);
}

function parseWithin(beam: Beam, grammar: ReverseGrammar, words: WordFinder): Parse {
  const { tokens } = words;
  const automata = automataOf(grammar);
  const whole = automata.find(({ layout }) => layout.name === grammar.reading.sentence)?.layout;
  const chart = new Chart(automata, words, whole, beam);
  const [best] = [...(chart.phrases[0] ?? [])]
    .flatMap(([layout, phrases]) => (!whole || layout === whole ? phrases : []))
    .filter(({ end }) => end === tokens.length)
    .sort((a, b) => a.cost - b.cost);
  const { cost, phrases } = fragmentsOf(chart, tokens, whole);
  const { exhausted } = chart;
  if (best && best.cost <= cost) return { tokens, phrases: [best], whole: true, exhausted };
  return { tokens, phrases, whole: false, exhausted };
}

/** Reads one sentence with the order lines that would write it. */
export function parse(grammar: ReverseGrammar, vocabulary: Vocabulary, tokens: readonly Token[]): Parse {
  const words = new WordFinder(tokens, vocabulary);
  const quick = parseWithin(NARROW, grammar, words);
  return quick.whole ? quick : parseWithin(WIDE, grammar, words);
}
