import type { Kind } from './kinds.ts';

/** The streams that tell Office's compound files apart. Their names are in UTF-16, and end in a null. */
const STREAMS = (
  [
    ['EncryptedPackage', 'locked'],
    ['WordDocument', 'doc'],
    ['Workbook', 'xls'],
    ['PowerPoint Document', 'ppt'],
  ] as const
).map(([name, kind]) => ({ name: Buffer.from(`${name}\0`, 'utf16le'), kind }));
const LONGEST_NAME = 64;

/** Which program wrote a compound file. Its list of streams may lie anywhere in it. */
export async function kindOfOfficeFile(bytes: AsyncIterable<Buffer>, extension: string): Promise<Kind> {
  const found = new Set<Kind>();
  let last: Buffer = Buffer.alloc(0);
  for await (const chunk of bytes) {
    last = Buffer.concat([last.subarray(-LONGEST_NAME), chunk]);
    for (const { name, kind } of STREAMS) if (last.includes(name)) found.add(kind);
  }
  // A Word file may have a workbook embedded in it, and the other way round.
  const kinds = STREAMS.map(({ kind }) => kind).filter((kind) => found.has(kind));
  return kinds.find((kind) => extension.startsWith(kind)) ?? kinds[0] ?? 'office';
}
