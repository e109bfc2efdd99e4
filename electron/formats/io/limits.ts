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
  /** Characters in a JSON file that is not JSON Lines, which is held in memory. */
  json: 100_000_000,
  /** Characters in a document that is split into sentences, which is held in memory. The Bible has 4 million. */
  documentText: 100_000_000,
  /** Its paragraphs, headings, list items and cells. */
  documentBlocks: 2_000_000,
  /** Bytes of a PDF, which is held in memory. */
  pdf: 500 * MEGABYTE,
  /** Elements in a web page, which is held in memory as a tree. */
  htmlElements: 2_000_000,
  /** Higher than for XML, since every tag that a page leaves open adds a level. */
  htmlDepth: 1000,
  /** Also of the lists and objects of JSON. */
  xmlDepth: 100,
  /** Characters in an XML element that is held in memory whole, such as a translation unit. */
  xmlElement: 5_000_000,
  /** Bytes that a zip held in memory may come to: one of brat files, unpacked, or a workbook inside a zip. */
  heldZip: 500 * MEGABYTE,
  /** Files in a zip that we write, which has no ZIP64 records. Its bytes must stay under `file`. */
  zipEntries: 65_535,
};

export function mostUnpacked(packedBytes: number): number {
  return Math.min(LIMITS.file, Math.max(LIMITS.unpackedFreely, packedBytes * LIMITS.unpackedRatio));
}

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / MEGABYTE).toLocaleString('en')} MB`;
}
