import type { Entry } from '../../../lexicon/entry';
import { readDictionaryExactly } from './dictionary-text';

/** The versions of a dictionary file that a merge has left between its markers. */
export interface Sides {
  /** What git wrote after the first `<<<<<<<` and `>>>>>>>`: a branch or a commit. */
  readonly labels: readonly [ours: string, theirs: string];
  readonly ours: readonly Entry[];
  readonly theirs: readonly Entry[];
  /** What both began from, if every conflict shows it, as git's `diff3` style does. */
  readonly base?: readonly Entry[];
}

type Part = 'shared' | 'ours' | 'base' | 'theirs';

const MARKER = /^(<{7}|\|{7}|={7}|>{7})(?: (.*))?$/;
const WHOLE_COMMIT_ID = /^([\da-f]{7})[\da-f]{33,}/;

/** By the part that is being read, the part that each marker starts. */
const NEXT: Record<Part, Partial<Record<string, Part>>> = {
  shared: { '<': 'ours' },
  ours: { '|': 'base', '=': 'theirs' },
  base: { '=': 'theirs' },
  theirs: { '>': 'shared' },
};

/** Nothing if the markers are out of order, or if either side has a line that would be lost. */
export function sidesOf(text: string): Sides | undefined {
  const lines = { ours: [] as string[], base: [] as string[], theirs: [] as string[] };
  const labels = new Map<Part, string>();
  let part = 'shared' as Part;
  let hasBase = true;
  for (const line of text.split(/\r?\n/)) {
    const [, marker, label = ''] = MARKER.exec(line) ?? [];
    if (!marker) {
      for (const side of part === 'shared' ? Object.values(lines) : [lines[part]]) side.push(line);
      continue;
    }
    const next = NEXT[part][marker.charAt(0)];
    if (!next) return undefined;
    if (part === 'ours' && next === 'theirs') hasBase = false;
    if (!labels.has(next)) labels.set(next, label.replace(WHOLE_COMMIT_ID, '$1'));
    part = next;
  }
  const [ours, theirs] = [readDictionaryExactly(lines.ours), readDictionaryExactly(lines.theirs)];
  if (part !== 'shared' || !ours || !theirs) return undefined;
  return {
    labels: [labels.get('ours') ?? '', labels.get('shared') ?? ''],
    ours,
    theirs,
    base: hasBase ? readDictionaryExactly(lines.base) : undefined,
  };
}
