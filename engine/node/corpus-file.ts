import { readCorpus } from '../formats/corpus';
import { decodeText, type Encoding, FormatError } from '../formats/encoding';
import { messages } from '../formats/messages';
import type { Segment } from '../formats/segment';
import { LIMITS } from '../limits';
import { ProblemError, problemAt } from './failure';
import { readTextFile } from './storage/disk/text-file';
import { inherited, type Layer } from './storage/layers';

/** Parallel text in a ruleset's two languages. A fault is a `ProblemError` that names its line. */

function segmentsOf(file: string, read: () => string, layers: readonly Layer[]): Segment[] {
  try {
    const languages = { source: inherited(layers, 'source'), target: inherited(layers, 'target') };
    const segments = readCorpus(read(), languages);
    if (segments.length === 0) throw new FormatError(1, messages.noSentences);
    return segments;
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw new ProblemError(problemAt(file, error.line, 'invalid-corpus', error.message));
  }
}

export function readCorpusFile(file: string, layers: readonly Layer[], encoding?: Encoding): Segment[] {
  return segmentsOf(
    file,
    () => readTextFile({ file, path: file }, LIMITS.importedFileBytes, encoding),
    layers,
  );
}

/** A file that the window has sent. */
export function readSentCorpus(name: string, base64: string, layers: readonly Layer[]): Segment[] {
  return segmentsOf(name, () => decodeText(Buffer.from(base64, 'base64')), layers);
}
