const MEGABYTE = 1024 ** 2;

/** Each is far above real use. docs/formats.md states them. */
export const LIMITS = {
  /** Characters. A whole document may be one "sentence". */
  sentence: 200_000,
  /** Characters in a line of text, or in a row of a table. */
  line: 2_000_000,
  /** Bytes, on disk or unpacked. */
  file: 4096 * MEGABYTE,
  /** Bytes that any gzip file or part of a workbook may unpack to, however small it is. */
  unpackedFreely: 256 * MEGABYTE,
  /** Beyond that, how many times its packed size. Real text unpacks to between 3 and 30 times. */
  unpackedRatio: 200,
  /** Characters in the shared strings of a workbook, which have to be held in memory. */
  workbookText: 500_000_000,
  xmlDepth: 100,
};

export function mostUnpacked(packedBytes: number): number {
  return Math.min(LIMITS.file, Math.max(LIMITS.unpackedFreely, packedBytes * LIMITS.unpackedRatio));
}

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / MEGABYTE).toLocaleString('en')} MB`;
}
