import { crc32 } from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import { UserError } from '../../../shared/errors.ts';
import { badInput } from '../notices.ts';
import type { Input } from './input.ts';
import { LIMITS, megabytes, mostUnpacked } from './limits.ts';

/** A file inside a zip. */
export interface Member {
  path: string;
  entry: Entry;
}

const HAS_UTF8_NAME = 0x800;

/** The caller closes it. A zip is read out of order, so one that is inside another has to be held in memory. */
export async function openZip(input: Input): Promise<ZipFile> {
  const { default: yauzl } = await import('yauzl');
  const options = { lazyEntries: true, autoClose: false };
  if (!input.isMember) return yauzl.openPromise(input.path, options);
  if (input.size > LIMITS.heldZip) {
    throw badInput(input.name, `it is larger than ${megabytes(LIMITS.heldZip)}. Unpack it, and import that.`);
  }
  return yauzl.fromBufferPromise(Buffer.concat(await Array.fromAsync(input.bytes())), options);
}

/** macOS writes names in UTF-8 without saying so. */
function pathOf({ fileName, fileNameRaw, generalPurposeBitFlag }: Entry): string {
  const asUtf8 = fileNameRaw.toString().replaceAll('\\', '/');
  return generalPurposeBitFlag & HAS_UTF8_NAME || asUtf8.includes('\uFFFD') ? fileName : asUtf8;
}

/** Undefined if the list cannot be read. Whoever reads the zip then says that it is damaged. */
export async function listMembers(input: Input): Promise<Member[] | undefined> {
  let zip: ZipFile | undefined;
  try {
    zip = await openZip(input);
    const entries = await Array.fromAsync(zip.eachEntry());
    return entries.map((entry) => ({ path: pathOf(entry), entry })).filter(({ path }) => !path.endsWith('/'));
  } catch (error) {
    if (error instanceof UserError) throw error;
    return undefined;
  } finally {
    zip?.close();
  }
}

/** All pieces but the last have at least `chunkBytes`, so that the first is enough to tell a format by. */
export async function* unzip(archive: Input, { path, entry }: Member, chunkBytes: number): AsyncGenerator<Buffer> {
  const name = `${archive.name}/${path}`;
  const advice = 'Unpack it with another program, and import that.';
  if (entry.isEncrypted()) throw badInput(name, `it is locked with a password. ${advice}`);
  if (!entry.canDecodeFileData()) throw badInput(name, `it is packed by a method that cannot be read. ${advice}`);
  // The stream fails if it gives more than the stated size.
  const most = mostUnpacked(Math.min(entry.compressedSize, archive.size));
  if (entry.uncompressedSize > most) {
    throw badInput(name, `it unpacks to more than ${megabytes(most)}, the limit for its size.`);
  }
  const zip = await openZip(archive);
  let held: Buffer[] = [];
  let size = 0;
  let checksum = 0;
  try {
    for await (const piece of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      checksum = crc32(piece, checksum);
      held.push(piece);
      if ((size += piece.length) < chunkBytes) continue;
      yield Buffer.concat(held);
      [held, size] = [[], 0];
    }
    if (checksum !== entry.crc32) throw new Error('wrong checksum');
  } catch {
    throw badInput(name, 'the ZIP archive is damaged or cut short.');
  } finally {
    zip.close();
  }
  if (size > 0) yield Buffer.concat(held);
}
