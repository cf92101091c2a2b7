import type { Run } from '../expression/run';
import { remembered } from '../remember';
import type { SpellingLine } from '../syntax/tree';
import type { OutputWord } from '../trace/trace';
import type { Written } from './linearise';

/** A ruleset's `spelling` lines, by what they bear on. */
interface Spelling {
  readonly space: string;
  readonly affixMark: string;
  readonly capitalises: boolean;
  readonly gluedLeft: ReadonlySet<string>;
  readonly gluedRight: ReadonlySet<string>;
  /** The `join` and `before` lines, by the word that they start at. */
  readonly changes: ReadonlyMap<string, readonly SpellingLine[]>;
}

const LETTER = /[\p{L}\p{N}]/u;

export const spellingOf = remembered((lines: readonly SpellingLine[]): Spelling => {
  const textOf = (kind: 'space' | 'affix'): string | undefined =>
    lines.flatMap((line) => (line.kind === kind ? line.text : []))[0];
  const glued = (kind: 'glue-left' | 'glue-right'): Set<string> =>
    new Set(lines.flatMap((line) => (line.kind === kind ? line.words : [])));
  const changes = new Map<string, SpellingLine[]>();
  for (const line of lines) {
    const first = line.kind === 'join' ? line.words[0] : line.kind === 'before' ? line.from : undefined;
    if (first !== undefined) changes.set(first, [...(changes.get(first) ?? []), line]);
  }
  return {
    space: textOf('space') ?? ' ',
    affixMark: textOf('affix') ?? '',
    capitalises: lines.some(({ kind }) => kind === 'capitalise'),
    gluedLeft: glued('glue-left'),
    gluedRight: glued('glue-right'),
    changes,
  };
});

/** What a `join` or `before` line makes of the words from `at`, and how many it replaces. */
function respelt(line: SpellingLine, words: readonly Written[], at: number): [string, number] | undefined {
  if (line.kind === 'join') {
    return line.words.every((text, ahead) => words[at + ahead]?.text === text)
      ? [line.to, line.words.length]
      : undefined;
  }
  if (line.kind !== 'before') return undefined;
  const next = words[at + 1]?.text.toLowerCase() ?? '';
  const begins = (start: string): boolean => next.startsWith(start.toLowerCase());
  return line.starts.some(begins) && !line.except.some(begins) ? [line.to, 1] : undefined;
}

function respell(run: Run, { changes }: Spelling, words: readonly Written[]): Written[] {
  const result: Written[] = [];
  for (let at = 0, word = words[0]; word; word = words[at]) {
    let [text, count] = [word.text, 1];
    for (const line of (!word.word.echo && changes.get(word.text)) || []) {
      const change = respelt(line, words, at);
      if (!change) continue;
      [text, count] = change;
      run.record(
        'spelling',
        { name: line.kind, kind: 'spelling', place: line.place },
        word.word.bunsetsu,
        [],
        text,
      );
      break;
    }
    if (text !== '') result.push(text === word.text ? word : { ...word, text });
    at += count;
  }
  return result;
}

function markOf({ word, phrase }: Written): OutputWord['mark'] {
  if (word.echo === 'unknown') return 'unknown';
  return phrase.phraseClass ? undefined : 'glossed';
}

/** A word without its affix marks, and the sides on which they close the space. A lone mark closes both. */
function unmarked({ text, word }: Written, mark: string): { text: string; left: boolean; right: boolean } {
  if (mark === '' || word.echo) return { text, left: false, right: false };
  const [left, right] = [text.startsWith(mark), text.endsWith(mark)];
  return { text: text.slice(left ? mark.length : 0, right ? -mark.length : undefined), left, right };
}

/** Joins the words into the text of one sentence. Text that passed through keeps its case. */
export function spell(run: Run, written: readonly Written[]): { text: string; output: OutputWord[] } {
  const spelling = spellingOf(run.ruleset.schema.spelling);
  const output: OutputWord[] = [];
  let wantsCapital = spelling.capitalises;
  let text = '';
  let isClosed = true;
  for (const one of respell(run, spelling, written)) {
    const { word, phrase } = one;
    const { left, right, text: bare } = unmarked(one, spelling.affixMark);
    if (!isClosed && !left && !spelling.gluedLeft.has(bare)) text += spelling.space;
    isClosed = right || spelling.gluedRight.has(bare);
    if (bare === '') continue;
    const start = text.length;
    const isFirst: boolean = wantsCapital && LETTER.test(bare);
    text += isFirst && !word.echo ? bare.replace(LETTER, (letter) => letter.toUpperCase()) : bare;
    if (isFirst) wantsCapital = false;
    if (run.steps)
      output.push({
        span: { start, end: text.length },
        node: phrase.id,
        bunsetsu: word.bunsetsu,
        mark: markOf(one),
      });
  }
  return { text, output };
}
