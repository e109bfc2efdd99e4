import { boxAround, runsOf, type Box, type Line } from '../page.ts';

/** In points. Ruling lines that come this close are taken to meet. */
const NEAR = 3;

export interface Cell extends Box {
  lines: Line[];
}

export interface Table extends Box {
  /** Row by row. */
  cells: Cell[];
}

/** A line of a table is often drawn in pieces, one for each cell. */
function joinedUp(rules: Box[], across: 'left' | 'top', from: 'left' | 'top', to: 'right' | 'bottom'): Box[] {
  const inLine = runsOf(
    rules.toSorted((a, b) => a[across] - b[across]),
    (_, next, [first]) => next[across] - first![across] < 1,
  );
  return inLine.flatMap((pieces) => {
    const joined: Box[] = [];
    for (const piece of pieces.sort((a, b) => a[from] - b[from])) {
      const last = joined.at(-1);
      if (last && piece[from] < last[to] + NEAR) last[to] = Math.max(last[to], piece[to]);
      else joined.push({ ...piece });
    }
    return joined;
  });
}

/** The tables whose cells are boxed in by ruling lines. Their outer sides may be open. */
export function ruledTables(lines: readonly Line[], rules: Box[]): Table[] {
  const uprights = joinedUp(
    rules.filter(({ left, right }) => left === right),
    'left',
    'top',
    'bottom',
  );
  // One that meets no upright is an underline.
  const levels = joinedUp(
    rules.filter(({ left, right }) => left !== right),
    'top',
    'left',
    'right',
  ).filter((level) =>
    uprights.some(
      ({ left, top, bottom }) =>
        left > level.left - NEAR && left < level.right + NEAR && level.top > top - NEAR && level.top < bottom + NEAR,
    ),
  );
  const cells = new Map<string, Cell>();
  for (const line of lines) {
    const [x, y] = [(line.left + line.right) / 2, (line.top + line.bottom) / 2];
    const beside = uprights.filter(({ top, bottom }) => top < y && y < bottom);
    const over = levels.filter(({ left, right }) => left < x && x < right);
    const [left, right] = [beside.findLast((rule) => rule.left < x), beside.find((rule) => rule.left >= x)];
    const side = left ?? right;
    if (!side) continue;
    const meets = ({ top }: Box): boolean => top > side.top - NEAR && top < side.bottom + NEAR;
    const [above, below] = [
      over.findLast((rule) => rule.top < y && meets(rule)),
      over.find((rule) => rule.top >= y && meets(rule)),
    ];
    const level = above ?? below;
    if (!level) continue;
    const box = {
      left: Math.max(left?.left ?? 0, level.left),
      right: Math.min(right?.left ?? Infinity, level.right),
      top: above?.top ?? side.top,
      bottom: below?.top ?? side.bottom,
    };
    if (side.left < level.left - NEAR || side.left > level.right + NEAR) continue;
    const key = Object.values(box).map(Math.round).join();
    if (!cells.has(key)) cells.set(key, { ...box, lines: [] });
    cells.get(key)!.lines.push(line);
  }
  const tables: Table[] = [];
  const rows = runsOf(
    [...cells.values()].sort((a, b) => a.top - b.top),
    (_, next, [first]) => next.top - first!.top < NEAR,
  );
  for (const cell of rows.flatMap((row) => row.sort((a, b) => a.left - b.left))) {
    const isTiedTo = (table: Table): boolean =>
      (cell.top < table.bottom + NEAR && cell.left < table.right + NEAR && cell.right > table.left - NEAR) ||
      levels.some(
        (rule) =>
          Math.abs(rule.top - cell.top) < NEAR &&
          rule.top < table.bottom + NEAR &&
          rule.left < table.right &&
          rule.right > cell.left,
      );
    const table = tables.findLast(isTiedTo);
    if (table) Object.assign(table, boxAround([table, cell])).cells.push(cell);
    else tables.push({ ...boxAround([cell]), cells: [cell] });
  }
  // A frame around a passage or a page is no table, and nor are lines between rows alone.
  return tables.filter(
    ({ cells: found }) => found.length > 2 && found.some(({ left }) => Math.abs(left - found[0]!.left) > NEAR),
  );
}
