import { firstWhere } from '../../../shared/firstWhere.ts';
import type { Span } from '../../../shared/model.ts';
import { remembered } from '../../../shared/remembering.ts';
import { Offsets } from '../../../shared/text/offsets.ts';
import { anyOverlap } from '../../../shared/text/spans.ts';

/** In pixels from the sentence's top left corner. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

/** In ems, above and below a point: enough for a word that is broken over two lines. */
const LINES_SEARCHED = 4;

/** Finds words on screen in a paragraph that holds text, or rows of text. It holds until it is laid out again. */
export class Ruler {
  readonly #element: HTMLElement;
  readonly #offsets: Offsets;
  /** Each text node, and where it starts in the whole, in UTF-16 units. */
  readonly #nodes: { node: Node; start: number }[];
  readonly #measured = new Map<string, Box[]>();
  readonly fontSize: number;

  constructor(element: HTMLElement) {
    this.#element = element;
    this.#offsets = new Offsets(element.textContent);
    let end = 0;
    this.#nodes = [...element.childNodes].map((row) => {
      const start = end;
      end += row.textContent!.length;
      return { node: row.firstChild ?? row, start };
    });
    this.fontSize = Number.parseFloat(getComputedStyle(element).fontSize);
  }

  get text(): string {
    return this.#offsets.text;
  }

  /** A box for each line, or several where the writing changes direction. */
  boxes(span: Span): Box[] {
    return remembered(this.#measured, span.join(), () => this.#measure(span));
  }

  pointOf({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    const origin = this.#element.getBoundingClientRect();
    return { x: clientX - origin.left, y: clientY - origin.top };
  }

  /** Of units in reading order, those that lie wholly between two heights. Only a few of the others are measured. */
  between(units: readonly Span[], top: number, bottom: number): Span[] {
    const firstWith = (holds: (box: Box) => boolean): number =>
      firstWhere(units, (unit) => this.boxes(unit).some(holds));
    return units.slice(
      firstWith((box) => box.top >= top),
      firstWith((box) => box.top + box.height > bottom),
    );
  }

  /** The unit nearest to a point, on the nearest line; null if none comes `within` that many pixels. */
  nearest(units: readonly Span[], { x, y }: Point, within = Infinity): Span | null {
    let best: { unit: Span; across: number; down: number } | undefined;
    const reach = within + LINES_SEARCHED * this.fontSize;
    for (const unit of within === Infinity ? units : this.between(units, y - reach, y + reach)) {
      for (const box of this.boxes(unit)) {
        const across = Math.max(box.left - x, x - box.left - box.width, 0);
        const down = Math.max(box.top - y, y - box.top - box.height, 0);
        const sameLine = best !== undefined && Math.abs(down - best.down) < 1;
        if (!best || (sameLine ? across < best.across : down < best.down)) best = { unit, across, down };
      }
    }
    return best && Math.max(best.across, best.down) <= within ? best.unit : null;
  }

  /** The unit one line below (1) or above (-1) another. */
  onNextLine(units: readonly Span[], from: Span, by: 1 | -1): Span | null {
    const box = this.boxes(from)[0];
    if (!box) return null;
    const beyond = units.filter((unit) => ((this.boxes(unit)[0]?.top ?? box.top) - box.top) * by > box.height / 2);
    return this.nearest(beyond, { x: box.left + box.width / 2, y: box.top + box.height / 2 });
  }

  #measure(span: Span): Box[] {
    const [from, to] = [this.#offsets.toUtf16(span[0]), this.#offsets.toUtf16(span[1])];
    const rectangles = this.#nodes.flatMap(({ node, start }) => {
      const { length } = node.textContent!;
      if (start >= to || start + length <= from) return [];
      const range = document.createRange();
      range.setStart(node, Math.max(0, from - start));
      range.setEnd(node, Math.min(length, to - start));
      return [...range.getClientRects()];
    });
    const origin = this.#element.getBoundingClientRect();
    const boxes: Box[] = [];
    for (const { left, top, width, height } of rectangles) {
      if (width === 0) continue;
      const box = { left: left - origin.left, top: top - origin.top, width, height };
      const last = boxes.at(-1);
      if (last && Math.abs(last.top - box.top) < 1 && Math.abs(last.left + last.width - box.left) < 1) {
        last.width += width;
      } else boxes.push(box);
    }
    return boxes;
  }
}

/** For each mark, how many underlines lie between it and the text. Shorter marks lie closer. */
export function levelsOf(marks: readonly Span[][]): number[] {
  const length = (spans: Span[]): number => spans.reduce((sum, [start, end]) => sum + end - start, 0);
  const levels: Span[][] = [];
  const levelOf = marks.map(() => 0);
  for (const [i, spans] of [...marks.entries()].toSorted((a, b) => length(a[1]) - length(b[1]))) {
    let level = 0;
    while (anyOverlap(levels[level] ?? [], spans)) level++;
    (levels[level] ??= []).push(...spans);
    levelOf[i] = level;
  }
  return levelOf;
}
