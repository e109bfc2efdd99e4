import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { badInput } from '../notices.ts';
import { megabytes, mostUnpacked } from './limits.ts';

export function isZlibError(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | undefined)?.code?.startsWith('Z_') ?? false;
}

/** All pieces but the last have at least `chunkBytes`, so that the first is enough to tell a format by. */
export async function* gunzip(
  packed: AsyncIterable<Buffer>,
  file: { name: string; size: number },
  chunkBytes: number,
): AsyncGenerator<Buffer> {
  const most = mostUnpacked(file.size);
  let total = 0;
  let held: Buffer = Buffer.alloc(0);
  try {
    // A failure at either end also ends the loop, so the callback has nothing to do.
    const pieces = pipeline(packed, createGunzip({ chunkSize: chunkBytes }), () => {});
    for await (const piece of pieces as AsyncIterable<Buffer>) {
      total += piece.length;
      if (total > most)
        throw badInput(file.name, `it unpacks to more than ${megabytes(most)}, the limit for its size.`);
      held = held.length > 0 ? Buffer.concat([held, piece]) : piece;
      if (held.length < chunkBytes) continue;
      yield held;
      held = Buffer.alloc(0);
    }
  } catch (error) {
    throw isZlibError(error) ? badInput(file.name, 'this compressed file is damaged or cut short.') : error;
  }
  if (held.length > 0) yield held;
}
