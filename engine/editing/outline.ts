import { placeOfLine } from '../syntax/paragraphs';
import { between, tokenise } from '../syntax/tokens';
import type { Place } from '../text/span';
import { blocksIn, type FileText, lastLine, linesOf, splitAt, written } from './rule-text';

export interface OutlineItem {
  /** The keyword that starts the declaration. */
  readonly kind: string;
  readonly name: string;
  readonly place: Place;
}

/** Every declaration of a file, with or without mistakes. */
export function outline(source: FileText): OutlineItem[] {
  return blocksIn(linesOf(source)).map((block) => {
    const [keyword, ...rest] = tokenise(block[0]);
    const kind = keyword?.text ?? '';
    const name = written(splitAt(rest, '=>', ':', 'one-way', 'both-ways')[0] ?? []) || kind;
    return { kind, name, place: between(placeOfLine(block[0]), placeOfLine(lastLine(block))) };
  });
}
