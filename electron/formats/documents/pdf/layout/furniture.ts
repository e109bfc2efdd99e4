import { boxAround, RAISED_TEXT, type Line, type Sheet } from '../page.ts';
import { namingOf } from './headNames.ts';
import { noteLabelOf } from './notes.ts';
import { rowsOf } from './rows.ts';

/** The share of a page's height, at its top and at its bottom, in which running heads are looked for. */
const MARGIN = 0.2;
const MOST_ROWS = 4;
/** In points: how far a running head may move from page to page. */
const DRIFT = 3;
const PAGE_NUMBER =
  /^[-–—[(\s]*(?:(?:page|p\.|pag\.|página|pagina|seite|strona|strana|sida|side|sivu|стр\.|страница|第)\s*)?(?:\p{Nd}{1,4}|[ivx]{1,6})(?:\s*(?:\/|of|von|de|di|sur|z|из|van|av)\s*\p{Nd}{1,4})?\s*[页頁]?[-–—\])\s]*$/iu;

/** A row near a page's edge. */
interface Candidate {
  page: number;
  lines: Line[];
  /** From the top of the page, or negative from its bottom. */
  place: number;
  /** What it would share with the same row of other pages. */
  keys: string[];
  /** The next row towards the edge. */
  outer: Candidate | undefined;
  /** White space parts it from the rest of the page. */
  isApart: boolean;
  isNumber: boolean;
  isRunning?: boolean;
}

function keysOf(lines: Line[], page: number, bodySize: number): string[] {
  const text = lines.map((line) => line.text).join(' ');
  // "Chapter 2" heads a page as "Chapter 1" did, but is no running head.
  if (
    lines.some(
      ({ size, bold }) =>
        size > bodySize * 1.15 || (bold && lines.length === 1 && size > bodySize * 0.95 && !PAGE_NUMBER.test(text)),
    )
  )
    return [text];
  const counters = lines.flatMap((line) => /(?:^|[|·•–—-] )(\d{1,4})(?:$| [|·•–—-])/.exec(line.text)?.[1] ?? []);
  const withOffsets = text.replace(/\d+/, (number) => `#${Number(number) - page}`);
  const lastOffset = text.replace(/\d+(?=\D*$)/, (number) => `#${Number(number) - page}`);
  return [
    ...new Set([text, withOffsets, lastOffset, ...counters.map((number) => `#${Number(number) - page}`)]),
    ...(lines.some((line) => PAGE_NUMBER.test(line.text)) ? [text.replace(/\p{Nd}+|\b[ivx]+\b/gu, '#')] : []),
  ];
}

function candidatesOf({ page, lines, height }: Sheet, bodySize: number): Candidate[] {
  const rows = rowsOf(lines);
  const markers = new Set(
    lines.flatMap(({ text }) => [...text.slice(1).matchAll(RAISED_TEXT)].map((match) => match[1])),
  );
  return [rows, rows.toReversed()].flatMap((inwards, isBottom) => {
    const found: Candidate[] = [];
    for (const [n, row] of inwards.slice(0, MOST_ROWS).entries()) {
      const { baseline, size } = row[0]!;
      const place = isBottom ? baseline - height : baseline;
      const text = row.map((line) => line.text).join(' ');
      const isNumber = PAGE_NUMBER.test(text);
      if (Math.abs(place) > height * MARGIN || (!isNumber && markers.has(noteLabelOf(text)))) break;
      const [own, next] = [boxAround(row), boxAround(inwards[n + 1] ?? [])];
      const isApart = (isBottom ? own.top - next.bottom : next.top - own.bottom) > Math.min(size, bodySize) * 0.7;
      found.push({
        page,
        lines: row,
        place,
        keys: keysOf(row, page, bodySize),
        outer: found.at(-1),
        isApart,
        isNumber,
      });
    }
    return found;
  });
}

/**
 * Removes running heads, footers and page numbers. At their height, most pages have a row that other pages repeat,
 * that counts the pages, or that names the chapter; the rest at that height goes too, such as the title of a chapter that has one page.
 */
export function dropFurniture(sheets: Sheet[], bodySize: number): void {
  const pages = new Set(sheets.map(({ page }) => page)).size;
  const candidates = sheets.flatMap((sheet) => candidatesOf(sheet, bodySize));
  const byHeight = Map.groupBy(candidates, ({ place }) => Math.round(place / DRIFT));
  const uses = Map.groupBy(
    candidates.flatMap(({ keys }) => keys),
    (key) => key,
  );
  const naming = namingOf(
    candidates.filter(({ outer, isApart }) => !outer && isApart),
    sheets,
    bodySize,
  );
  const isUnique = ({ keys, isNumber }: Candidate): boolean =>
    !isNumber && keys.every((key) => uses.get(key)!.length === 1);
  /** The first and the last line of each page's running text. */
  const outermost = candidates.filter((one) => !one.isApart && isUnique(one) && !(one.outer && isUnique(one.outer)));
  for (const [height, own] of byHeight) {
    const level = [height - 1, height, height + 1].flatMap((near) => byHeight.get(near) ?? []);
    const counts = new Map<string, number>();
    for (const key of level.flatMap(({ keys }) => keys)) counts.set(key, (counts.get(key) ?? 0) + 1);
    const repeats = (one: Candidate): boolean => naming.has(one) || one.keys.some((key) => counts.get(key)! > 1);
    const repeated = level.filter(repeats);
    // Where other pages have running text, a row is repeated by chance, or is the head of a long table.
    const {
      place,
      lines: [first],
    } = own[0]!;
    const inText = outermost.filter(
      (one) => one.place * place > 0 && Math.abs(one.place) < Math.abs(place) + first!.size / 2,
    );
    const isRunning =
      repeated.length * 2 > level.length &&
      inText.length < repeated.length / 2 &&
      repeated.length >= Math.min(Math.max(2, pages * 0.25), 5);
    const largest = repeated.reduce((most, { lines }) => Math.max(most, lines[0]!.size), 0);
    for (const one of own) {
      one.isRunning =
        (isRunning && (repeats(one) || one.lines[0]!.size <= largest)) ||
        (one.isNumber && one.lines[0]!.size <= bodySize * 1.15);
    }
  }
  const dropped = new Set<Line>();
  for (const candidate of candidates) {
    if (!candidate.isApart) continue;
    const toEdge: Candidate[] = [];
    for (let one: Candidate | undefined = candidate; one; one = one.outer) toEdge.push(one);
    const isContent = ({ lines }: Candidate): boolean =>
      lines.some(({ tag }) => typeof tag === 'object' && tag.kind !== 'paragraph' && tag.kind);
    if (toEdge.every((one) => one.isRunning && !isContent(one)))
      for (const { lines } of toEdge) for (const line of lines) dropped.add(line);
  }
  for (const sheet of sheets) {
    // What the file calls an artifact is furniture too, unless it calls a whole page so.
    const hasContent = sheet.lines.some(({ tag }) => typeof tag === 'object');
    const isAtEdge = ({ baseline }: Line): boolean => Math.abs(baseline / sheet.height - 0.5) > 0.5 - MARGIN / 2;
    const isArtifact = (line: Line): boolean => line.tag === 'artifact' && (hasContent || isAtEdge(line));
    sheet.lines = sheet.lines.filter((line) => !dropped.has(line) && !isArtifact(line));
  }
}
