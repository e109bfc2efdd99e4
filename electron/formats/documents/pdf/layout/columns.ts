import { boxAround, runsOf, type Box } from '../page.ts';

/** In ems. */
const NARROWEST_GUTTER = 0.75;
/** In ems: the white space between two lines of one paragraph is less. */
const LEAST_PARAGRAPH_GAP = 0.75;

export interface Drawn extends Box {
  drawn: number;
}

type Stretch = [left: number, right: number];

/** What stands across one height of a page: one column, or several with white space all the way down between them. */
export interface Band<Item> {
  columns: Item[][];
}

/** The stretches from left to right that are covered, without the narrow gaps. */
function covered(stretches: Stretch[], narrowest: number): Stretch[] {
  const joined: Stretch[] = [];
  for (const [left, right] of stretches.toSorted((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && left - last[1] < narrowest) last[1] = Math.max(last[1], right);
    else joined.push([left, right]);
  }
  return joined;
}

/** Cuts wherever white space runs all the way across. */
function stripsOf<Item extends Box>(items: readonly Item[]): Item[][] {
  let bottom = -Infinity;
  return runsOf(
    items.toSorted((a, b) => a.top - b.top),
    (last, next, run) => {
      bottom = run.length === 1 ? last.bottom : Math.max(bottom, last.bottom);
      return next.top < bottom - Math.min(2, (next.bottom - next.top) / 4);
    },
  );
}

/** Finds the bands of a page or a column, from the top. `size` is that of its text. */
export function bandsOf<Item extends Drawn>(items: readonly Item[], size: number): Band<Item>[] {
  const strips = stripsOf(items);
  const boxes = strips.map(boxAround);
  const cover = (some: Item[], others: Stretch[] = []): Stretch[] =>
    covered([...others, ...some.map(({ left, right }): Stretch => [left, right])], size * NARROWEST_GUTTER);
  const isSplit = strips.map((strip) => cover(strip).length > 1);
  const isCloseUnder = (n: number): boolean => boxes[n]!.top - boxes[n - 1]!.bottom < size * LEAST_PARAGRAPH_GAP;
  /** One of the gutters has to stay open, and a single line across most of them is no row. */
  const fits = (n: number, before: Stretch[]): Stretch[] | undefined => {
    const after = cover(strips[n]!, before);
    const kept = before
      .slice(1)
      .filter(([left], k) =>
        after.some((one, i) => i > 0 && one[0] <= left && after[i - 1]![1] >= before[k]![1] && after[i - 1]![1] < left),
      );
    return kept.length > 0 &&
      (isSplit[n]
        ? kept.length * 2 >= before.length - 1 ||
          (before.length > after.length && after.length === cover(strips[n]!).length)
        : kept.length === before.length - 1)
      ? after
      : undefined;
  };

  const bands: Band<Item>[] = [];
  let done = 0;
  for (let first = 0; first < strips.length; first++) {
    if (!isSplit[first]) continue;
    let stretches = cover(strips[first]!);
    let [start, end] = [first, first + 1];
    let lastDrawn = strips[first]!.reduce((most, { drawn }) => Math.max(most, drawn), 0);
    for (let n = end, wider: Stretch[] | undefined = stretches; n < strips.length && (wider = fits(n, wider)); n++) {
      const drawn = strips[n]!.map((item) => item.drawn);
      // A heading or a short line under the columns leaves the gutter open too, but is drawn after them.
      const belongs =
        isSplit[n] || drawn[0]! < lastDrawn || (n === end && (isCloseUnder(n) || boxes[n]!.left > wider[0]![1]));
      if (!belongs) continue;
      [end, stretches] = [n + 1, wider];
      lastDrawn = drawn.reduce((most, one) => Math.max(most, one), lastDrawn);
    }
    const firstDrawn = strips
      .slice(start, end)
      .flat()
      .reduce((least, { drawn }) => Math.min(least, drawn), Infinity);
    for (let wider; start > done && (wider = fits(start - 1, stretches)); start--) {
      if (
        strips[start - 1]![0]!.drawn < firstDrawn &&
        !(isCloseUnder(start) && boxes[start - 1]!.left > stretches[0]![1])
      )
        break;
      stretches = wider;
    }
    if (start > done) bands.push({ columns: [strips.slice(done, start).flat()] });
    const inBand = strips.slice(start, end).flat();
    bands.push({ columns: stretches.map(([from, to]) => inBand.filter(({ left }) => left >= from && left <= to)) });
    [done, first] = [end, end - 1];
  }
  return done < strips.length ? [...bands, { columns: [strips.slice(done).flat()] }] : bands;
}
