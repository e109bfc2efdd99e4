import { remembered } from '../../../../../shared/remembering.ts';
import { boxAround, commonest, runsOf, usualSize, type Box, type Glyph, type Line } from '../page.ts';
import { plainText, withAccentsJoined } from './characters.ts';
import { isBlank, isMark, textOf } from './lineText.ts';
import type { Direction } from './rightToLeft.ts';

/** In ems. A wider gap may part columns or cells. If it does not, the layout joins the two stretches again. */
const WIDEST_GAP = 0.8;
/** In ems, above and below the baseline. */
const [ASCENT, DESCENT] = [0.75, 0.2];

/** In points: the side of the squares by which glyphs are looked up. */
const SQUARE = 24;

/** Glyphs that were drawn one after another, and touch. */
interface Run extends Pick<Glyph, 'left' | 'right' | 'baseline' | 'size' | 'tag'> {
  glyphs: Glyph[];
  drawn: number;
}

/** Text is drawn twice, a little apart, to look bold or to cast a shadow. */
function withoutOverprint(glyphs: Glyph[]): Glyph[] {
  const bySquare = new Map<number, Glyph[]>();
  const squareAt = (x: number, y: number): number => Math.floor(x / SQUARE) * 4096 + Math.floor(y / SQUARE);
  return glyphs.filter((glyph) => {
    const { text, left, right, baseline, size } = glyph;
    const reach = Math.min(size * 0.12, (right - left) / 2);
    const isTwin = (one: Glyph): boolean =>
      one.text === text && Math.abs(one.left - left) < reach && Math.abs(one.baseline - baseline) < size * 0.12;
    const twin = bySquare.get(squareAt(left, baseline))?.find(isTwin);
    if (twin) twin.bold = true;
    else if (reach > 0) {
      for (const x of [left - reach, left + reach]) {
        for (const y of [baseline - reach, baseline + reach]) {
          const near = remembered(bySquare, squareAt(x, y), () => []);
          if (near.at(-1) !== glyph) near.push(glyph);
        }
      }
    }
    return !twin;
  });
}

/** A large initial that reaches down over several lines belongs to the first of them. */
function raiseInitials(glyphs: Glyph[]): void {
  for (const [n, glyph] of glyphs.entries()) {
    const next = glyphs[n + 1];
    if (!next || glyph.size < next.size * 1.9 || !/^\p{Lu}$/u.test(glyph.text) || !/^\p{L}/u.test(next.text)) continue;
    const drop = glyph.baseline - next.baseline;
    if (drop > next.size / 2 && drop < glyph.size && Math.abs(next.left - glyph.right) < next.size) {
      Object.assign(glyph, { baseline: next.baseline, size: next.size, right: next.left });
    }
  }
}

function isLevel(a: Pick<Glyph, 'baseline' | 'size'>, b: Pick<Glyph, 'baseline' | 'size'>): boolean {
  return Math.abs(a.baseline - b.baseline) < Math.max(a.size, b.size) * 0.55;
}

function runsIn(glyphs: Glyph[]): Run[] {
  let base: Glyph;
  const touches = (last: Glyph, next: Glyph, run: Glyph[]): boolean => {
    if (run.length === 1 || !isMark(last)) base = last;
    if (isMark(next))
      return Math.abs(next.baseline - base.baseline) < base.size && Math.abs(next.left - base.right) < base.size * 2;
    const isNext = next.left > base.left - base.size * 0.6 && next.left - base.right < base.size * 0.15;
    // A typed space may be wide, or be all that stands between two cells.
    return isNext && isLevel(base, next) && base.tag === next.tag && !isBlank(base) && !isBlank(next);
  };
  return runsOf(glyphs, touches).map((run, drawn) => {
    const main = run.reduce((best, glyph) =>
      isMark(best) || (glyph.size > best.size && !isMark(glyph)) ? glyph : best,
    );
    const right = run.reduce((most, glyph) => Math.max(most, glyph.right), -Infinity);
    return { glyphs: run, drawn, left: run[0]!.left, right, baseline: main.baseline, size: main.size, tag: main.tag };
  });
}

function lineOf(runs: Run[], direction: Direction): Line[] {
  const glyphs = runs.flatMap((run) => run.glyphs);
  const inked = glyphs.filter((glyph) => !isBlank(glyph));
  const largest = inked.reduce((most, { size }) => Math.max(most, size), 0);
  // A short line may be mostly a note's number.
  const plain = inked.filter((glyph) => glyph.size > largest * 0.88 || inked.length > 8);
  const size = usualSize(plain);
  const baseline = commonest(plain, (glyph) => Math.round(glyph.baseline * 10) / 10);
  if (baseline === undefined || !(size > 0)) return [];
  const { left, right } = boxAround(
    inked.map((glyph) => ({ left: glyph.left, right: glyph.right, top: 0, bottom: 0 })),
  );
  const text = textOf(glyphs, { baseline, size }, direction);
  const line = {
    text: text.trim(),
    spaced: text.endsWith(' '),
    left,
    right,
    top: baseline - size * ASCENT,
    bottom: baseline + size * DESCENT,
    baseline,
    size,
    bold: inked.filter(({ bold }) => bold).length > inked.length * 0.9,
    tag: inked[0]!.tag,
    drawn: runs.reduce((first, run) => (isBlank(run.glyphs[0]!) ? first : Math.min(first, run.drawn)), Infinity),
  };
  return line.text === '' ? [] : [line];
}

/** Gathers glyphs into lines by their places, whatever the order of their drawing. The lines come in that order. */
export function linesOf(drawn: Glyph[], rules: Box[], direction: Direction): Line[] {
  for (const glyph of drawn) glyph.text = plainText(glyph.text);
  const glyphs = withAccentsJoined(withoutOverprint(drawn.filter(({ text }) => text !== '')));
  raiseInitials(glyphs);
  const uprights = rules.filter(({ left, right }) => left === right);
  const isRuledOff = (from: number, { left, baseline, size }: Run): boolean =>
    left - from > size * 0.2 &&
    uprights.some(
      (rule) =>
        rule.left >= from && rule.left <= left && rule.top < baseline - size / 3 && rule.bottom > baseline - size / 3,
    );

  const lines: { runs: Run[]; main: Run; right: number }[] = [];
  let open: typeof lines = [];
  const blanks: Run[] = [];
  for (const run of runsIn(glyphs).sort((a, b) => a.left - b.left)) {
    if (run.glyphs.every(isBlank)) {
      blanks.push(run);
      continue;
    }
    open = open.filter(({ right, main }) => run.left - right < main.size * 2);
    let best: (typeof lines)[number] | undefined;
    for (const line of open) {
      const { main, right } = line;
      const size = Math.max(main.size, run.size);
      const isNear = run.left - right < size * WIDEST_GAP && run.left - right > -size * 1.1;
      if (!isNear || !isLevel(main, run) || main.tag !== run.tag || isRuledOff(right, run)) continue;
      if (!best || Math.abs(main.baseline - run.baseline) < Math.abs(best.main.baseline - run.baseline)) best = line;
    }
    if (!best) {
      lines.push((best = { runs: [], main: run, right: run.right }));
      open.push(best);
    }
    best.runs.push(run);
    best.right = Math.max(best.right, run.right);
    if (run.size > best.main.size * 1.1) best.main = run;
  }
  // Typed spaces come last, so that they tie no cells together. Another font may have drawn them out of turn.
  const byHeight = Map.groupBy(lines, ({ main }) => Math.round(main.baseline));
  for (const blank of blanks) {
    const height = Math.round(blank.baseline);
    const holds = ({ runs, right }: (typeof lines)[number]): boolean =>
      blank.left < right + blank.size / 2 && blank.left > runs[0]!.left - blank.size / 2;
    [height, height - 1, height + 1]
      .flatMap((near) => byHeight.get(near) ?? [])
      .find(holds)
      ?.runs.push(blank);
  }
  return lines
    .flatMap(({ runs }) =>
      lineOf(
        runs.sort((a, b) => a.left - b.left),
        direction,
      ),
    )
    .sort((a, b) => a.drawn - b.drawn)
    .map((line, n) => Object.assign(line, { drawn: n }));
}
