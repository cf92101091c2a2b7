import type { OutputBunsetsu } from '../../trace/reverse-trace';
import type { OutputWord } from '../../trace/trace';
import type { WrittenBunsetsu } from './write-tree';

/** Latin words that pass through side by side keep a space between them. */
export function joined(written: readonly WrittenBunsetsu[]): { text: string; output: OutputWord[] } {
  let text = '';
  const output = written.map(({ draft, text: own }): OutputWord => {
    if (/[\p{sc=Latin}\d]$/u.test(text) && /^[\p{sc=Latin}\d]/u.test(own)) text += ' ';
    const start = text.length;
    text += own;
    return {
      span: { start, end: text.length },
      node: draft.phrase.id,
      bunsetsu: draft.token,
      mark: draft.word.echo === 'unknown' ? 'unknown' : undefined,
    };
  });
  return { text, output };
}

export function outputBunsetsu({ draft, text, head }: WrittenBunsetsu): OutputBunsetsu {
  const { word, functionWords, token, phrase } = draft;
  return { text, word: word.spelling, functionWords, head, token, node: phrase.id };
}
