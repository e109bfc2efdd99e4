import { commonest, UNSPACED, type Box, type Glyph, type Line, type Sheet } from '../page.ts';
import { settingOf } from './direction.ts';
import { boxOfPoints, type Drawing, type DrawnGlyph, type Point } from './Drawing.ts';
import { linesOf } from './lines.ts';
import { isRightToLeft } from './rightToLeft.ts';

/** The share of a page's text that has to be in the structure tree for the tree to be trusted. */
const LEAST_TAGGED = 0.7;
/** A page with more lines or dots is a drawing, and they are not searched for tables or bullets. */
const MOST_SHAPES = 5000;

/** Some programs write Chinese and Japanese downwards by placing each upright character under the last. */
function turnStacked(glyphs: DrawnGlyph[]): void {
  const isUnder = (glyph: DrawnGlyph, last: DrawnGlyph | undefined): boolean =>
    last !== undefined &&
    glyph.turns === 0 &&
    UNSPACED.test(glyph.text) &&
    Math.abs(glyph.start[0] - last.start[0]) < glyph.size / 10 &&
    Math.abs(glyph.start[1] - last.start[1] - glyph.size) < glyph.size / 5;
  const stacked = glyphs.map((glyph, n) => isUnder(glyph, glyphs[n - 1]));
  if (stacked.filter(Boolean).length * 2 <= glyphs.length) return;
  for (const glyph of glyphs) {
    if (glyph.turns !== 0 || !UNSPACED.test(glyph.text)) continue;
    const [x, y] = [glyph.start[0] + glyph.size * 0.15, glyph.start[1] - glyph.size * 0.88];
    Object.assign(glyph, { turns: 1, start: [x, y], end: [x, y + glyph.size] });
  }
}

function mirrored<Shape extends Box>(box: Shape, width: number): Shape {
  return { ...box, left: width - box.right, right: width - box.left };
}

function withBullets(lines: Line[], dots: Box[]): Line[] {
  return lines.map((line) => {
    const { left, top, baseline, size } = line;
    const dot = dots.find(
      (one) => one.right < left && left - one.right < size * 1.2 && one.top > top && one.bottom < baseline,
    );
    return dot && dot.right - dot.left < size / 2 ? { ...line, left: dot.left, text: `• ${line.text}` } : line;
  });
}

function sheetOf(drawing: Drawing, drawn: DrawnGlyph[], page: number, isMain: boolean): Sheet {
  const { turns } = drawn[0]!;
  const [width, height] = turns % 2 === 0 ? [drawing.width, drawing.height] : [drawing.height, drawing.width];
  const turned = ([x, y]: Point): Point => {
    if (turns % 2 === 0) return turns === 0 ? [x, y] : [width - x, height - y];
    return turns === 1 ? [y, height - x] : [width - y, x];
  };
  const placed = (): Glyph[] =>
    drawn.map(({ text, start, end, size, bold, tag }): Glyph => {
      const [[from, baseline], [to]] = [turned(start), turned(end)];
      return { text, left: Math.min(from, to), right: Math.max(from, to), baseline, size, bold, tag };
    });
  const upright = (boxes: Box[]): Box[] =>
    (boxes.length > MOST_SHAPES ? [] : boxes).map(({ left, top, right, bottom }) =>
      boxOfPoints([turned([left, top]), turned([right, bottom])]),
    );
  const rules = upright(drawing.rules);
  const hasScript = isRightToLeft(drawn);
  const first = linesOf(placed(), rules, hasScript ? 'rightToLeft' : 'leftToRight');
  const setting = hasScript ? settingOf(first) : undefined;
  const lines = setting?.isLeftToRight ? linesOf(placed(), rules, 'contrary') : first;
  const isMirrored = setting?.isLeftToRight === false;
  const shown = <Shape extends Box>(boxes: Shape[]): Shape[] =>
    isMirrored ? boxes.map((box) => mirrored(box, width)) : boxes;
  return {
    page,
    width,
    height,
    isMain,
    mixesDirections: setting?.isMixed === true,
    lines: withBullets(shown(lines), shown(upright(drawing.dots))),
    rules: shown(rules),
  };
}

/** A page's text, as a sheet for each direction that it runs in. */
export function sheetsOf(drawing: Drawing, page: number): Sheet[] {
  const { glyphs } = drawing;
  const content = glyphs.filter(({ tag }) => tag !== 'artifact');
  const isTagged = content.filter(({ tag }) => tag).length > Math.max(content.length * LEAST_TAGGED, 0);
  if (!isTagged) for (const glyph of glyphs) if (glyph.tag !== 'artifact') glyph.tag = undefined;
  turnStacked(glyphs);
  const main = commonest(glyphs, ({ turns }) => turns);
  return [...Map.groupBy(glyphs, ({ turns }) => turns)]
    .map(([turns, drawn]) => sheetOf(drawing, drawn, page, turns === main))
    .sort((a, b) => Number(b.isMain) - Number(a.isMain));
}
