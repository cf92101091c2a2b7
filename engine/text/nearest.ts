import { distance } from 'fastest-levenshtein';

function sorted(text: string): string {
  return [...text].sort().join('');
}

/** The known name of which `text` is most likely a slip, if any is near enough. */
export function nearest(text: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = Math.max(1, Math.floor(text.length / 3)) + 1;
  for (const candidate of known) {
    const edits = distance(text.toLowerCase(), candidate.toLowerCase());
    // Two letters typed in the wrong order are one slip.
    const apart = edits === 2 && sorted(text) === sorted(candidate) ? 1 : edits;
    if (apart < limit && apart < text.length) [best, limit] = [candidate, apart];
  }
  return best;
}
