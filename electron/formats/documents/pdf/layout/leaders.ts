import { type Line, type Sheet } from '../page.ts';
import { merged, rowsOf } from './rows.ts';

const LEADER = /(?<![.·…‥・_] ?)(?:[.·…‥・_] ?){5,}/u;
/** Elsewhere, dots are a leader only before a number or if they are many, since Chinese has an ellipsis of six. */
const OTHER_LEADER = /(?<![.·…‥・] ?)(?:(?:[.·…‥・] ?){10,}|(?:[.·…‥・] ?){5,}(?=[\p{N}\p{Sc}]|$))/u;
const ENTRY_END = /^(?:\d{1,4}|[ivx]{1,6})$/;
const LEAST_ENTRIES = 3;

/** A row up to the number that its leader leads to. */
interface Entry {
  parts: Line[];
  page: string;
}

/** Marks the entries of a table of contents, whose page numbers rise, and takes the leaders out of any other line. */
export function readLeaders(sheet: Sheet): void {
  if (!sheet.lines.some(({ text }) => LEADER.test(text))) return;
  const rows = rowsOf(sheet.lines);
  const led: Entry[] = [];
  for (const row of rows) {
    let start = 0;
    for (let n = 0; n < row.length; n++) {
      const parts = row.slice(start, n + 1);
      const [title, ...rest] = parts
        .map(({ text }) => text)
        .join(' ')
        .split(LEADER);
      const page = rest.join('').replace(/^[. ]+/, '');
      if (!title || !ENTRY_END.test(page)) continue;
      led.push({ parts, page });
      start = n + 1;
    }
  }
  const pages = led.map(({ page }) => Number(page) || 0);
  const falls = pages.filter((page, n) => page < (pages[n - 1] ?? 0)).length;
  const isContents = led.length >= LEAST_ENTRIES && falls <= led.length / 10;
  const entries = isContents ? led.map(({ parts }) => parts) : [];
  const taken = new Set(entries.flat());
  const edges = entries.map((parts) => parts.at(-1)!.right);
  // The entry of a chapter often has no leader, but its number stands under the others.
  for (const row of rows) {
    const last = row.at(-1)!;
    const isInLine = edges.some((edge) => Math.abs(edge - last.right) < last.size / 2);
    if (row.length > 1 && isInLine && !taken.has(last) && /(?:^|[. ])\d{1,4}$/.test(last.text)) entries.push(row);
  }
  const inEntries = new Set(entries.flat());
  sheet.lines = [
    ...sheet.lines.filter((line) => !inEntries.has(line)),
    ...entries.map((parts): Line => ({ ...merged(parts), endsEntry: true })),
  ]
    .map((line) => ({ ...line, text: line.text.split(OTHER_LEADER).join(' ').replace(/ +/g, ' ').trim() }))
    .filter(({ text }) => text !== '')
    .sort((a, b) => a.drawn - b.drawn);
}
