import { loadEditor } from '../editor/load';
import { widestRule } from '../preview/trace-reading';
import { service } from '../service/client';
import { openPlace, useLayout } from '../state/layout';
import { usePreview } from '../state/preview';

/** The first word in quotes in the declaration that starts at the line. Lines and columns count from 1. */
function quotedWord(
  text: string,
  first: number,
): { line: number; column: number; endColumn: number } | undefined {
  for (const [offset, content] of text.split('\n').slice(first).entries()) {
    if (!/^\s/.test(content)) break;
    const found = /(?<=")[^"]+/.exec(content);
    if (found)
      return {
        line: first + offset + 1,
        column: found.index + 1,
        endColumn: found.index + found[0].length + 1,
      };
  }
  return undefined;
}

function revealed(): Promise<void> {
  return new Promise((resolve) => {
    if (!useLayout.getState().wanted) return resolve();
    const stop = useLayout.subscribe(({ wanted }) => {
      if (wanted) return;
      stop();
      resolve();
    });
  });
}

/** Opens the sentence's main rule. If it names a word of the translation, typing replaces that word. */
export async function selectWordOfRule(): Promise<void> {
  const place = widestRule(usePreview.getState().translation)?.place;
  const { editor } = await loadEditor();
  if (!place) return editor.focus();
  const word = quotedWord(await service.readFile(place.file), place.line);
  openPlace(place);
  await revealed();
  if (!word) return;
  const { line, column, endColumn } = word;
  editor.setSelection({ startLineNumber: line, startColumn: column, endLineNumber: line, endColumn });
}
