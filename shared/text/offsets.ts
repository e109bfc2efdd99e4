import type { Span } from '../model.ts';

const SURROGATE = /[\uD800-\uDFFF]/;

/** The one place that converts between code points (our unit) and UTF-16 units (JavaScript's and the DOM's). */
export class Offsets {
  readonly text: string;
  /** In code points. */
  readonly length: number;
  /** The UTF-16 offset of each code point, and of the end; absent where the two units coincide. */
  readonly #units: number[] | undefined;

  constructor(text: string) {
    this.text = text;
    if (SURROGATE.test(text)) {
      const units = [0];
      let at = 0;
      for (const character of text) units.push((at += character.length));
      this.#units = units;
    }
    this.length = this.#units ? this.#units.length - 1 : text.length;
  }

  toUtf16(codePoint: number): number {
    return this.#units ? (this.#units[codePoint] ?? this.text.length) : codePoint;
  }

  /** An offset between the halves of a surrogate pair rounds down. */
  toCodePoint(utf16: number): number {
    const units = this.#units;
    if (!units) return utf16;
    let low = 0;
    let high = this.length;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (units[middle]! <= utf16) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  spanOfUtf16(start: number, end: number): Span {
    return [this.toCodePoint(start), this.toCodePoint(end)];
  }

  slice([start, end]: Span): string {
    return this.text.slice(this.toUtf16(start), this.toUtf16(end));
  }
}
