import { boxAround, runsOf, usualSize, type Box, type Line, type Sheet, type Tag } from '../page.ts';
import { bandsOf, type Drawn } from './columns.ts';
import { arrangementOf, cellsOf } from './openTables.ts';
import { merged, rowsOf, sharesRow, withBulletsJoined, withWideSpacesJoined } from './rows.ts';
import { ruledTables, type Table } from './ruledTables.ts';

/** Columns within columns are looked for no deeper. */
const DEEPEST = 4;

/** Lines that are read one after another: a column, a cell, or a block of a tagged page. */
export interface Region extends Pick<Box, 'left' | 'right'> {
  page: number;
  lines: Line[];
  /** Undefined where the layout has to tell. */
  kind: Tag['kind'];
  /** The file says that it is one block. */
  isBlock?: true;
  /** It is known to start a block, as a note with its number does. */
  opens?: true;
}

type Item = Line | (Table & Drawn);
type Found = Omit<Region, 'page'>;

const isLine = (item: Item): item is Line => 'text' in item;

function regionOf(lines: Line[], { left, right }: Pick<Box, 'left' | 'right'>, kind?: 'cell'): Found {
  return { lines: rowsOf(lines).map(merged), left, right, kind };
}

/** The regions of one column, in which tables may stand between the lines. */
function stacked(items: Item[], edges: Box): Found[] {
  return runsOf(
    items.toSorted((a, b) => a.top - b.top),
    (last, next) => isLine(last) && isLine(next),
  ).flatMap((run) => {
    const [first] = run as [Item];
    if (isLine(first)) return [regionOf(run as Line[], edges)];
    return first.cells.map((cell) => {
      const { left } = boxAround(cell.lines);
      return regionOf(
        cell.lines,
        { left, right: cell.right - Math.min(left - cell.left, cell.lines[0]!.size) },
        'cell',
      );
    });
  });
}

function byLayout(items: Item[], rules: Box[], depth: number): Found[] {
  const edges = boxAround(items);
  const size = usualSize(items.flatMap((item) => (isLine(item) ? [item] : item.cells[0]!.lines)));
  const bands = depth > DEEPEST ? [{ columns: [items] }] : bandsOf(items, size);
  const arranged = bands.map(({ columns }) => {
    if (columns.length === 1) return { columns, as: 'text' };
    return { columns, as: columns.flat().every(isLine) ? arrangementOf(columns as Line[][], rules) : 'columns' };
  });
  return runsOf(arranged, (last, next) => last.as === 'text' && next.as === 'text').flatMap((run) => {
    const { columns, as } = run[0]!;
    if (as === 'text')
      return stacked(
        run.flatMap((band) => band.columns.flat()),
        edges,
      );
    if (as === 'columns') return withMarginsJoined(columns).flatMap((column) => byLayout(column, rules, depth + 1));
    const boxes = columns.map(boxAround);
    return cellsOf(columns as Line[][], rules).map(({ lines, column }) => regionOf(lines, boxes[column]!, 'cell'));
  });
}

/** Numbers that hang beside a column of text are part of it. */
function withMarginsJoined(columns: Item[][]): Item[][] {
  const isMargin = (column: Item[]): boolean => column.every((item) => isLine(item) && item.text.length < 7);
  const joined = runsOf(columns, isMargin).map((run) => run.flat());
  return joined.length > 1 ? joined : columns;
}

function untagged(all: Line[], rules: Box[]): Found[] {
  const lines = withBulletsJoined(withWideSpacesJoined(all));
  const tables = ruledTables(lines, rules).map((table) => ({ ...table, drawn: table.cells[0]!.lines[0]!.drawn }));
  const inTables = new Set(tables.flatMap(({ cells }) => cells.flatMap((cell) => cell.lines)));
  return byLayout([...lines.filter((line) => !inTables.has(line)), ...tables], rules, 0);
}

/** The right edge of the column that a tagged block stands in, judged by the lines that start near its left edge. */
function rightEdgeOf(own: Box, { lines }: Sheet, kind: Tag['kind']): number {
  const isAlike = ({ left, size, tag }: Line): boolean =>
    Math.abs(left - own.left) < size * 3 && (typeof tag === 'object' && tag.kind === 'cell') === (kind === 'cell');
  return Math.max(own.right, boxAround(lines.filter(isAlike)).right);
}

/** A sheet's regions in reading order: by the structure tree where it has one, and else by the layout. */
export function regionsOf(sheet: Sheet): Region[] {
  const { page, rules } = sheet;
  const blocks = Map.groupBy(sheet.lines, ({ tag }) => (typeof tag === 'object' ? tag : undefined));
  const rest = blocks.get(undefined) ?? [];
  const tagged = [...blocks]
    .flatMap(([tag, lines]) => (tag ? [{ tag, lines }] : []))
    .sort((a, b) => a.tag.order - b.tag.order)
    .flatMap(({ tag: { kind }, lines }): Found[] => {
      if (!kind) return untagged(lines, rules);
      const box = boxAround(lines);
      // As they were drawn, since a block may go on in the next column. A bullet may be drawn long before its text.
      const isOneColumn = rowsOf(lines).every((row) =>
        row.every((line, n) => n === 0 || line.drawn - row[n - 1]!.drawn < 3),
      );
      const rows =
        isOneColumn && lines.every((line, n) => line.bottom > (lines[n - 1]?.top ?? 0))
          ? rowsOf(lines)
          : runsOf(lines, sharesRow);
      return [{ lines: rows.map(merged), left: box.left, right: rightEdgeOf(box, sheet, kind), kind, isBlock: true }];
    });
  return [...tagged, ...(rest.length > 0 ? untagged(rest, rules) : [])].map((region) => ({ ...region, page }));
}
