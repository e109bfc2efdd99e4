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

/** Finds words on screen in a sentence that is one text node. It holds until the sentence is laid out again. */
export class Ruler {
  readonly #element: HTMLElement;
  readonly #offsets: Offsets;
  readonly #measured = new Map<string, Box[]>();
  readonly fontSize: number;

  constructor(element: HTMLElement) {
    this.#element = element;
    this.#offsets = new Offsets(element.textContent);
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

  /** The unit nearest to a point, on the nearest line; null if none comes `within` that many pixels. */
  nearest(units: readonly Span[], { x, y }: Point, within = Infinity): Span | null {
    let best: { unit: Span; across: number; down: number } | undefined;
    for (const unit of units) {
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
    const node = this.#element.firstChild;
    if (!node || node.textContent !== this.text) return [];
    const range = document.createRange();
    range.setStart(node, this.#offsets.toUtf16(span[0]));
    range.setEnd(node, this.#offsets.toUtf16(span[1]));
    const origin = this.#element.getBoundingClientRect();
    const boxes: Box[] = [];
    for (const { left, top, width, height } of range.getClientRects()) {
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
