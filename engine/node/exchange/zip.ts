import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import crc32 from 'crc-32';
import yauzl from 'yauzl';
import type { Source } from '../../exchange/draft';
import { FormatError } from '../../formats/encoding';
import { causeOf } from '../failure';
import { messages } from './messages';
import type { Meter, RawFile } from './source';

/** A workbook has a few members for each sheet and picture. */
const MOST_MEMBERS = 10_000;

class FileReader extends yauzl.RandomAccessReader {
  constructor(readonly file: RawFile) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return this.file.read(start, end);
  }
}

function damaged(cause: unknown): FormatError {
  if (cause instanceof FormatError) return cause;
  const [fault = ''] = causeOf(cause).split(/\.(?: |$)/);
  return new FormatError(1, messages.damagedWorkbook(fault));
}

function listMembers(file: RawFile): Promise<{ zip: yauzl.ZipFile; entries: yauzl.Entry[] }> {
  return new Promise((resolve, reject) => {
    yauzl.fromRandomAccessReader(
      new FileReader(file),
      file.size,
      { autoClose: false, lazyEntries: true },
      (error, zip) => {
        if (error) return reject(error);
        if (zip.entryCount > MOST_MEMBERS)
          return reject(new FormatError(1, messages.tooManyMembers(MOST_MEMBERS)));
        const entries: yauzl.Entry[] = [];
        zip.on('entry', (entry) => {
          entries.push(entry);
          zip.readEntry();
        });
        zip.on('error', reject).on('end', () => resolve({ zip, entries }));
        zip.readEntry();
      },
    );
  });
}

/** `count` is told the size of each member before it is read. A member that is larger than it claims is refused. */
export async function openZip(
  file: RawFile,
  meter: Meter,
  count: (bytes: number) => void,
): Promise<Source['members']> {
  const { zip, entries } = await listMembers(file).catch((error) => Promise.reject(damaged(error)));
  const open = promisify<yauzl.Entry, Readable>(zip.openReadStream.bind(zip));

  async function* unpack(entry: yauzl.Entry): AsyncGenerator<Buffer> {
    try {
      yield* await open(entry);
    } catch (error) {
      throw damaged(error);
    }
  }

  async function* read(entry: yauzl.Entry): AsyncGenerator<Uint8Array> {
    count(entry.uncompressedSize);
    let [done, checksum] = [0, 0];
    for await (const chunk of unpack(entry)) {
      done += chunk.length;
      checksum = crc32.buf(chunk, checksum);
      await meter(entry.fileName.includes('worksheets/') ? done / entry.uncompressedSize : 0);
      yield chunk;
    }
    if (checksum >>> 0 !== entry.crc32) throw new FormatError(1, messages.wrongChecksum(entry.fileName));
  }

  return new Map(entries.map((entry) => [entry.fileName, () => read(entry)]));
}
