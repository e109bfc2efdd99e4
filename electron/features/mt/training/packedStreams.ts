import { pipeline } from 'node:stream';
import { finished } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { explainFileError } from '../../../formats/io/fileErrors.ts';
import { isZlibError } from '../../../formats/io/gzip.ts';
import { kindBySignature } from '../../../formats/io/kinds.ts';
import { sinkOf, writeWhole, type Sink } from '../../../formats/io/output.ts';
import { badInput } from '../../../formats/notices.ts';

const SIGNATURE_BYTES = 4;

/** A stream's bytes, unpacked if they are gzip. Unlike a file to import, it may be of any size: none of it is kept. */
export async function* unpacked(stream: AsyncIterable<Buffer>, name: string): AsyncGenerator<Buffer> {
  const chunks = stream[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  async function* whole(): AsyncGenerator<Buffer> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  try {
    while (head.length < SIGNATURE_BYTES) {
      const next = await chunks.next();
      if (next.done) break;
      head = Buffer.concat([head, next.value]);
    }
    // A failure at either end also ends the loop, so the callback has nothing to do.
    yield* kindBySignature(head) === 'gzip' ? pipeline(whole(), createGunzip(), () => {}) : whole();
  } catch (error) {
    throw isZlibError(error) ? badInput(name, 'the compressed data is damaged or cut short.') : error;
  } finally {
    void chunks.return?.();
  }
}

async function writePacked(sink: Sink, write: (sink: Sink) => Promise<void>): Promise<void> {
  const gzip = createGzip();
  const packed: Buffer[] = [];
  gzip.on('data', (piece: Buffer) => packed.push(piece));
  const drain = (): Promise<void> => sink(Buffer.concat(packed.splice(0)));
  try {
    await write((data) => sinkOf(gzip)(data).then(drain));
    await finished(gzip.end());
    await drain();
  } finally {
    gzip.destroy();
  }
}

/** Writes a file whole or not at all, with gzip if its name ends in `.gz`. */
export async function writeFile(path: string, write: (sink: Sink) => Promise<void>): Promise<void> {
  await writeWhole(path, async (output) => {
    const append = await output.open();
    // The error gets its path here. Further out, it could be blamed on another file that is being written.
    const sink: Sink = (data) =>
      append(data).catch((error: unknown) => Promise.reject(explainFileError(error, 'write', path)));
    await (/\.gz$/i.test(path) ? writePacked(sink, write) : write(sink));
  });
}
