import { FormatError } from './encoding';
import { messages } from './messages';

/** No row, line or element of a dictionary or a corpus is anywhere near this long. */
export const RECORD_CHARACTERS = 4_000_000;

export function recordTooLong(line: number): FormatError {
  return new FormatError(line, messages.recordTooLong(RECORD_CHARACTERS / 1e6));
}
