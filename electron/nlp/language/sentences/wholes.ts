// Stretches of a paragraph that hold stops, and are yet part of one sentence.

/** In characters. A longer quotation is split into its own sentences. Tuned on the Ersatz test suite. */
const LONGEST_QUOTATION = 100;

const [DAY, MONTH] = [String.raw`(?:0?[1-9]|[12]\d|3[01])`, String.raw`(?:0?[1-9]|1[0-2]|[IVX]{1,4})`];
const YEAR = String.raw`(?:1\d|20)\d\d`;
/** "2020. 3. 5", "5. 3. 2020", and in Korean also "2020. 3" and "'20. 3. 5". */
const DATE = new RegExp(
  String.raw`(?<![\p{L}\p{N}]|\p{N}[.,])(?:(?:${YEAR}|['’‘]\d\d)\.\s?${MONTH}(?:\.\s?${DAY}(?=[.-]|\p{Lo})|(?=\.\s?[\p{sc=Hangul}~∼]))|${DAY}\.\s?${MONTH}\.\s?${YEAR}(?!\p{N}))`,
  'gu',
);

/** A mark that may also close a quotation opens one only where it touches the next word, and not the last. */
const opening = (marks: string): string => String.raw`(?<![^\s(\[:：，—–])[${marks}](?!\s)`;
const upTo = (marks: string, others = ''): string => `[^${marks}${others}]{1,${LONGEST_QUOTATION}}[${marks}]`;
const QUOTATION = new RegExp(
  [
    `„${upTo('“”"', '„')}`,
    String.raw`“(?![\s\p{Term}])${upTo('”', '“')}`,
    String.raw`(?<![\p{L}\p{Term}])«${upTo('»', '«')}`,
    opening('»') + upTo('«»'),
    opening('"') + upTo('"'),
    opening('”') + upTo('”'),
    // The same mark is an apostrophe within a word, and before a year.
    String.raw`${opening("‘'")}(?!\d\d\W|\d0s)(?:[^‘'’]|(?<=\p{sc=Latin})['’](?=\p{sc=Latin})){1,${LONGEST_QUOTATION}}['’](?!\p{sc=Latin})`,
    `「${upTo('」', '「')}`,
    `『${upTo('』', '『')}`,
  ].join('|'),
  'gu',
);
const WORD = /[\p{L}\p{N}]/u;

/** Tells whether a place lies inside a date with dots. The places must be asked about in order. */
export function insideDates(text: string): (at: number) => boolean {
  const dates = text.matchAll(DATE);
  let date = dates.next().value;
  return (at) => {
    while (date && date.index + date[0].length <= at) date = dates.next().value;
    return date !== undefined && date.index < at;
  };
}

/** Takes out the ends inside each short quotation after which its sentence goes on, if only with its own stop. */
export function outsideQuotations(text: string, ends: readonly number[]): number[] {
  const inside = new Set<number>();
  let next = 0;
  for (const { index: open, 0: quotation } of ends.length > 0 ? text.matchAll(QUOTATION) : []) {
    const close = open + quotation.length;
    while (ends[next]! <= open) next++;
    const first = next;
    while (ends[next]! < close) next++;
    if (next === first) continue;
    const rest = text.slice(close, ends[next]);
    const isLedInto = WORD.test(text.slice(ends[first - 1] ?? 0, open));
    const goesOn = WORD.test(rest) || (isLedInto && rest.trim() !== '');
    if (goesOn) for (const end of ends.slice(first, next)) inside.add(end);
  }
  return ends.filter((end) => !inside.has(end));
}
