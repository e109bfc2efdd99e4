import type { PDFPageProxy } from 'pdfjs-dist';
import { boxAround, type Box, type Glyph, type Tag } from '../page.ts';
import type { OpenPdf } from './library.ts';

type Matrix = ArrayLike<number>;
export type Point = [x: number, y: number];

interface Font {
  name?: string;
  bold?: boolean;
  vertical?: boolean;
  isType3Font?: boolean;
  fontMatrix?: number[];
  bbox?: number[];
}

interface FontGlyph {
  unicode: string;
  width: number;
  isSpace: boolean;
  vmetric?: number[];
}

interface Marked {
  tag: Glyph['tag'];
  isHidden: boolean;
  /** What the glyphs from `first` on stand for. */
  actualText?: string | undefined;
  first: number;
}

/** A glyph's place on the page as it is shown. */
export interface DrawnGlyph extends Pick<Glyph, 'text' | 'size' | 'bold' | 'tag'> {
  start: Point;
  end: Point;
  /** The direction of writing, in quarter turns clockwise. */
  turns: number;
}

const IDENTITY = [1, 0, 0, 1, 0, 0];
const FIRST_STATE = {
  matrix: IDENTITY as Matrix,
  font: {} as Font,
  fontSize: 0,
  charSpacing: 0,
  wordSpacing: 0,
  percentWidth: 100,
  leading: 0,
  rise: 0,
  mode: 0,
};
type State = typeof FIRST_STATE;
/** The operators that set one number. */
const SETTINGS: Record<string, Exclude<keyof State, 'matrix' | 'font'>> = {
  setCharSpacing: 'charSpacing',
  setWordSpacing: 'wordSpacing',
  setHScale: 'percentWidth',
  setLeading: 'leading',
  setTextRise: 'rise',
  setTextRenderingMode: 'mode',
};
const WITHOUT_ANNOTATIONS = 0;
const BOLD = /bold|black|heavy|demi|-medi(?!um)|^(?:\w+\+)?(?:cm|sf|ec)(?:ss)?bx/i;
const FILLED_AND_STROKED = 2;
/** In quarter turns. Text at more of a slant is a watermark or a stamp. */
const MOST_SLANT = 0.15;
/** In points. A filled shape that is thicker is a shading, and no line. */
const THICKEST_RULE = 3;
/** In points. */
const DOT = { least: 2, most: 8 };
/** How many numbers follow each command of a path: move, line, two kinds of curve, and close. */
const PATH_ARGUMENTS = [2, 2, 6, 4, 0];

const apply = (m: Matrix, x: number, y: number): Point => [
  m[0]! * x + m[2]! * y + m[4]!,
  m[1]! * x + m[3]! * y + m[5]!,
];

function multiply(outer: Matrix, inner: Matrix): Matrix {
  const linear = [outer[0]!, outer[1]!, outer[2]!, outer[3]!, 0, 0];
  return [
    ...apply(linear, inner[0]!, inner[1]!),
    ...apply(linear, inner[2]!, inner[3]!),
    ...apply(outer, inner[4]!, inner[5]!),
  ];
}

export const boxOfPoints = (points: Point[]): Box =>
  boxAround(points.map(([x, y]) => ({ left: x, right: x, top: y, bottom: y })));

/**
 * Follows a page's drawing operators (ISO 32000, 8.4 and 9.4) to find its glyphs and ruling lines. The library's own
 * text gives no weights, no typed spaces and no places within a line, which right-to-left text and accents need.
 */
export class Drawing {
  readonly glyphs: DrawnGlyph[] = [];
  readonly rules: Box[] = [];
  /** Small round or square shapes, which browsers draw as bullets. */
  readonly dots: Box[] = [];
  readonly width: number;
  readonly height: number;
  /** The share of the page that pictures cover. */
  pictured = 0;
  /** Curves are counted, since text may have been turned into outlines. */
  curves = 0;
  slantedText = '';
  lacksFont = false;
  readonly #page: PDFPageProxy;
  readonly #tags: Map<number, Tag>;
  readonly #isShown: (group: unknown) => boolean;
  #state: State;
  readonly #saved: State[] = [];
  readonly #marked: Marked[] = [];
  #lineMatrix: Matrix = IDENTITY;
  /** How far the text has come since the line's start. */
  #advance = 0;

  constructor(page: PDFPageProxy, tags: Map<number, Tag>, isShown: (group: unknown) => boolean) {
    const { width, height, transform } = page.getViewport({ scale: 1 });
    [this.width, this.height] = [width, height];
    [this.#page, this.#tags, this.#isShown] = [page, tags, isShown];
    this.#state = { ...FIRST_STATE, matrix: transform };
  }

  async follow(operators: OpenPdf['operators']): Promise<void> {
    const { fnArray, argsArray } = await this.#page.getOperatorList({ annotationMode: WITHOUT_ANNOTATIONS });
    const names = new Map(Object.entries(operators).map(([name, code]) => [code as number, name]));
    const strokes = new Set([...names].flatMap(([code, name]) => (/stroke/i.test(name) ? [code] : [])));
    for (const [n, code] of fnArray.entries()) {
      const args = (argsArray[n] ?? []) as unknown[];
      const name = names.get(code);
      if (name === 'setFont') await this.#setFont(args as [string, number]);
      else if (name === 'setGState') {
        const font = (args[0] as [string, [string, number]][]).find(([key]) => key === 'Font');
        if (font) await this.#setFont(font[1]);
      } else if (name === 'constructPath') {
        const [paint, [path]] = args as [number, [Float32Array | null]];
        if (path && paint !== operators.endPath) this.#addPath(path, strokes.has(paint));
      } else this.#take(name, args);
    }
  }

  #take(name: string | undefined, args: unknown[]): void {
    const state = this.#state;
    const [first, second] = args as [number, number];
    const setting = SETTINGS[name ?? ''];
    if (setting) state[setting] = first;
    else if (name === 'save') this.#saved.push({ ...state });
    else if (name === 'restore' || name === 'paintFormXObjectEnd') this.#state = this.#saved.pop() ?? state;
    else if (name === 'transform') state.matrix = multiply(state.matrix, args as number[]);
    else if (name === 'paintFormXObjectBegin') {
      this.#saved.push({ ...state });
      state.matrix = multiply(state.matrix, (args[0] as Matrix | null) ?? IDENTITY);
    } else if (name === 'beginText') this.#startLine(IDENTITY);
    else if (name === 'setTextMatrix') this.#startLine(args[0] as Matrix);
    else if (name === 'moveText') this.#moveLine(first, second);
    else if (name === 'nextLine') this.#moveLine(0, -state.leading);
    else if (name === 'setLeadingMoveText') {
      state.leading = -second;
      this.#moveLine(first, second);
    } else if (name === 'showText') this.#show(args[0] as (FontGlyph | number)[]);
    else if (name?.startsWith('beginMarkedContent')) this.#beginMarked(args);
    else if (name === 'endMarkedContent') this.#endMarked();
    else if (name === 'paintSolidColorImageMask') {
      const m = state.matrix;
      this.pictured += Math.abs(m[0]! * m[3]! - m[1]! * m[2]!) / (this.width * this.height);
    }
  }

  async #setFont([id, size]: [string, number]): Promise<void> {
    const font = await new Promise((resolve) => this.#page.commonObjs.get(id, resolve));
    // For a font that cannot be read, the library gives a message, and then no glyphs.
    if (typeof font !== 'object') this.lacksFont = true;
    this.#state.font = typeof font === 'object' && font ? font : {};
    this.#state.fontSize = size;
  }

  #startLine(matrix: Matrix): void {
    [this.#lineMatrix, this.#advance] = [matrix, 0];
  }

  #moveLine(x: number, y: number): void {
    this.#startLine(multiply(this.#lineMatrix, [1, 0, 0, 1, x, y]));
  }

  #show(glyphs: (FontGlyph | number)[]): void {
    const { font, fontSize, charSpacing, wordSpacing, percentWidth, rise, mode } = this.#state;
    const matrix = multiply(this.#state.matrix, this.#lineMatrix);
    const { vertical, fontMatrix = [0.001, 0, 0, 0.001], bbox } = font;
    const stretch = vertical ? 1 : percentWidth / 100;
    const place = (along: number): Point => (vertical ? apply(matrix, 0, -along) : apply(matrix, along, rise));
    const [[x0, y0], [x1, y1]] = [place(0), place(fontSize * stretch)];
    const angle = (Math.atan2(y1 - y0, x1 - x0) * 2) / Math.PI;
    const turns = (Math.round(angle) + 4) % 4;
    const height = Math.abs((matrix[0]! * matrix[3]! - matrix[1]! * matrix[2]!) / Math.hypot(matrix[0]!, matrix[1]!));
    // A Type 3 font may draw at any scale.
    const scale =
      font.isType3Font && bbox && Math.abs(fontSize) <= 1 ? Math.abs((bbox[3]! - bbox[1]!) * fontMatrix[3]!) : 1;
    const size = Math.abs(fontSize) * height * (scale || 1);
    const bold = font.bold === true || BOLD.test(font.name ?? '') || mode === FILLED_AND_STROKED;
    const { tag, isHidden } = this.#marked.at(-1) ?? {};
    for (const glyph of glyphs) {
      if (typeof glyph === 'number') {
        this.#advance += ((vertical ? glyph : -glyph) * fontSize * stretch) / 1000;
        continue;
      }
      const width = (vertical ? -(glyph.vmetric?.[0] ?? -1000) : glyph.width) * fontMatrix[0]! * fontSize * stretch;
      const [start, end] = [place(this.#advance), place(this.#advance + width)];
      this.#advance += width + (charSpacing + (glyph.isSpace ? wordSpacing : 0)) * (vertical ? -1 : stretch);
      const isOnPage = end[0] >= 0 && start[0] <= this.width && start[1] >= 0 && start[1] <= this.height + size;
      if (isHidden || !isOnPage || !(size > 0)) continue;
      if (Math.abs(angle - Math.round(angle)) > MOST_SLANT) this.slantedText += glyph.unicode;
      else this.glyphs.push({ text: glyph.unicode, start, end, turns, size, bold, tag });
    }
  }

  #beginMarked([role, id, actualText]: unknown[]): void {
    const outer = this.#marked.at(-1);
    const name = typeof role === 'string' ? role : (role as { name?: string } | undefined)?.name;
    this.#marked.push({
      tag: name === 'Artifact' ? 'artifact' : (this.#tags.get(id as number) ?? outer?.tag),
      isHidden: outer?.isHidden === true || (name === 'OC' && id != null && !this.#isShown(id)),
      actualText: actualText as string | undefined,
      first: this.glyphs.length,
    });
  }

  #endMarked(): void {
    const { actualText, first } = this.#marked.pop() ?? { first: 0 };
    if (actualText === undefined || first >= this.glyphs.length) return;
    const drawn = this.glyphs.slice(first);
    const widthOf = ({ start, end }: DrawnGlyph): number => Math.hypot(end[0] - start[0], end[1] - start[1]);
    const main = drawn.reduce((widest, glyph) => (widthOf(glyph) > widthOf(widest) ? glyph : widest));
    const [along, across] = main.turns % 2 === 0 ? ([0, 1] as const) : ([1, 0] as const);
    // Over several lines it has no one place, and the glyphs serve better.
    if (drawn.some(({ start }) => Math.abs(start[across] - main.start[across]) > main.size)) return;
    const wide = drawn.filter((glyph) => glyph === main || widthOf(glyph) > 0);
    const ends = wide
      .flatMap(({ start, end }) => [start[along], end[along]])
      .sort((a, b) => (main.turns < 2 ? a - b : b - a));
    const [start, end] = [ends[0]!, ends.at(-1)!].map((at) => main.start.with(along, at) as Point);
    this.glyphs.length = first;
    if (actualText !== '') this.glyphs.push({ ...main, text: actualText, start: start!, end: end! });
  }

  #addPath(path: Float32Array, isStroked: boolean): void {
    const shapes: Point[][] = [];
    for (let at = 0; at < path.length; at += 1 + (PATH_ARGUMENTS[path[at]!] ?? 0)) {
      const count = PATH_ARGUMENTS[path[at]!] ?? 0;
      if (count > 2) this.curves++;
      // A curve starts a new shape, so that it is not taken for a straight line.
      if (path[at] === 0 || count > 2 || shapes.length === 0) shapes.push([]);
      const shape = shapes.at(-1)!;
      if (count > 0) shape.push(apply(this.#state.matrix, path[at + count - 1]!, path[at + count]!));
      else if (shape[0]) shape.push(shape[0]);
    }
    const whole = boxOfPoints(shapes.flat());
    const [wide, high] = [whole.right - whole.left, whole.bottom - whole.top];
    if (wide > DOT.least && wide < DOT.most && Math.abs(wide - high) < wide / 5) return void this.dots.push(whole);
    const strokesOf = (shape: Point[]): Point[][] => shape.slice(1).map((point, n) => [shape[n]!, point]);
    for (const box of (isStroked ? shapes.flatMap(strokesOf) : shapes).map(boxOfPoints)) {
      const [width, height] = [box.right - box.left, box.bottom - box.top];
      if (Math.min(width, height) > THICKEST_RULE || Math.max(width, height) <= THICKEST_RULE) continue;
      const [x, y] = [box.left + width / 2, box.top + height / 2];
      this.rules.push(width > height ? { ...box, top: y, bottom: y } : { ...box, left: x, right: x });
    }
  }
}
