import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import type { Source } from '../../exchange/draft';
import { FormatError } from '../../formats/encoding';
import { LIMITS } from '../../limits';
import { causeOf, errorCode } from '../failure';
import { messages } from './messages';
import { openZip } from './zip';

/** A file to import, as it is stored: on disk, or in memory where it came from a pipe or the window. */
export interface RawFile {
  readonly name: string;
  readonly size: number;
  /** `end` is excluded. */
  read(start?: number, end?: number): Readable;
}

const CHUNK_BYTES = 65_536;
const MEGABYTES = LIMITS.importedFileBytes / 1024 / 1024;

export function assertImportable(name: string, bytes: number): void {
  if (bytes > LIMITS.importedFileBytes) throw new Error(messages.tooLarge(name, MEGABYTES));
}

export function fileInMemory(name: string, bytes: Buffer): RawFile {
  function* chunks(start: number, end: number): Generator<Buffer> {
    for (let at = start; at < end; at += CHUNK_BYTES)
      yield bytes.subarray(at, Math.min(end, at + CHUNK_BYTES));
  }
  return {
    name,
    size: bytes.length,
    read: (start = 0, end = bytes.length) =>
      Readable.from(chunks(start, Math.min(end, bytes.length)), { objectMode: false }),
  };
}

async function drain(name: string, stream: AsyncIterable<Buffer>): Promise<RawFile> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    assertImportable(name, size);
    chunks.push(chunk);
  }
  return fileInMemory(name, Buffer.concat(chunks));
}

/** `-` is standard input. What can be read only once is read into memory. */
export async function fileAt(path: string): Promise<RawFile> {
  try {
    if (path === '-') return await drain('<stdin>', process.stdin);
    const status = await stat(path);
    if (!status.isFile()) return await drain(path, createReadStream(path));
    assertImportable(path, status.size);
    const file: RawFile = {
      name: path,
      size: status.size,
      read: (start, end) => createReadStream(path, { start, end: end && end - 1 }),
    };
    await signatureOf(file);
    return file;
  } catch (error) {
    throw errorCode(error) ? new Error(messages.cannotRead(path, causeOf(error)), { cause: error }) : error;
  }
}

async function signatureOf(file: RawFile): Promise<string> {
  for await (const chunk of file.read(0, 4)) return chunk.toString('hex');
  return '';
}

/** Told how much of the file has been read, after each piece. It may reject, to stop the reading. */
export type Meter = (fraction: number) => Promise<void>;

/** Counts the bytes that come out of an archive, whatever size the archive claims. */
function unpackingLimit(): (bytes: number) => void {
  let total = 0;
  return (bytes) => {
    total += bytes;
    if (total > LIMITS.importedFileBytes) throw new FormatError(1, messages.unpacksTooLarge(MEGABYTES));
  };
}

async function* plainChunks(file: RawFile, meter: Meter): AsyncGenerator<Uint8Array> {
  let done = 0;
  for await (const chunk of file.read()) {
    done += chunk.length;
    await meter(done / file.size);
    yield chunk;
  }
}

async function* gunzippedChunks(file: RawFile, meter: Meter): AsyncGenerator<Uint8Array> {
  const count = unpackingLimit();
  const gunzip = pipeline(file.read(), createGunzip({ chunkSize: CHUNK_BYTES }), () => undefined);
  try {
    for await (const chunk of gunzip) {
      count(chunk.length);
      await meter(gunzip.bytesWritten / file.size);
      yield chunk;
    }
  } catch (error) {
    if (!errorCode(error).startsWith('Z_')) throw error;
    throw new FormatError(1, messages.damagedGzip(causeOf(error)));
  }
}

/** Tells gzip and zip by their signatures, whatever the file is called. */
export async function openSource(file: RawFile, meter: Meter): Promise<Source> {
  const signature = await signatureOf(file);
  if (signature.startsWith('1f8b')) {
    // A first pass refuses a damaged file, or one that unpacks past the limit, before any of it is held.
    for await (const _ of gunzippedChunks(file, () => meter(0)));
    return { chunks: () => gunzippedChunks(file, meter) };
  }
  const members = signature === '504b0304' ? await openZip(file, meter, unpackingLimit()) : undefined;
  return { chunks: () => plainChunks(file, meter), members };
}
