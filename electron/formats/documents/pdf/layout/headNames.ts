import type { Line, Sheet } from '../page.ts';

/** A title is known by this many letters, since a running head may cut it short. */
const LETTERS = 14;
const FEWEST_LETTERS = 4;
/** Such as "CHAPTER 3. ", "2.1 " or "Appendix B: ". */
const NUMBERING = /^(?:\p{L}+ )?(?:\p{Nd}+|[A-Z]|[IVX]+)(?:\.\p{Nd}+)*[.:]? /u;

const titleOf = ({ text }: Line): string =>
  text.replace(NUMBERING, '').toUpperCase().replace(/\P{L}/gu, '').slice(0, LETTERS);

/**
 * Those of the outermost rows that name their chapter or section, and so change from page to page. A part of such a
 * row repeats an earlier heading in plainer type, or stands in several such rows and seldom anywhere else.
 */
export function namingOf<Row extends { page: number; lines: Line[] }>(
  rows: Row[],
  sheets: Sheet[],
  bodySize: number,
): Set<Row> {
  const isLarge = ({ size }: Line): boolean => size > bodySize * 1.12;
  const outer = Map.groupBy(
    rows.flatMap(({ lines }) => lines),
    ({ text }) => text,
  );
  const uses = new Map<string, number>();
  const headings = new Map<string, { page: number; size: number }>();
  for (const { page, lines } of sheets) {
    for (const line of lines) {
      const atEdge = outer.get(line.text);
      if (atEdge) uses.set(line.text, (uses.get(line.text) ?? 0) + 1);
      const title = isLarge(line) || (line.bold && !atEdge?.includes(line)) ? titleOf(line) : '';
      if (title.length >= FEWEST_LETTERS && !headings.has(title)) headings.set(title, { page, size: line.size });
    }
  }
  const names = (line: Line, page: number): boolean => {
    const title = titleOf(line);
    const heading = headings.get(title);
    if (heading && heading.page <= page && (!line.bold || heading.size > line.size * 1.1)) return true;
    const { length } = outer.get(line.text)!;
    return !line.bold && title.length >= FEWEST_LETTERS && length > 1 && length * 2 > uses.get(line.text)!;
  };
  // A row of more parts belongs to a table.
  return new Set(
    rows.filter(
      ({ page, lines }) => lines.length <= 3 && !lines.some(isLarge) && lines.some((line) => names(line, page)),
    ),
  );
}
