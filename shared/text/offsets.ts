import { firstWhere } from '../firstWhere.ts';
import type { Span } from '../model.ts';

const SURROGATE = /[\uD800-\uDFFF]/;

const LONG = 1000;
/** Each term of a document is quoted from its two texts, which would otherwise be read anew every time. */
let lastLong: { text: string; units: number[] | undefined }[] = [];

function unitsOf(text: string): number[] | undefined {
  if (!SURROGATE.test(text)) return undefined;
  const units = [0];
  let at = 0;
  for (const character of text) units.push((at += character.length));
  return units;
}

function unitsOfLong(text: string): number[] | undefined {
  const known = lastLong.find((each) => each.text === text);
  if (!known) lastLong = [{ text, units: unitsOf(text) }, ...lastLong.slice(0, 2)];
  return (known ?? lastLong[0]!).units;
}

/** The one place that converts between code points (our unit) and UTF-16 units (JavaScript's and the DOM's). */
export class Offsets {
  readonly text: string;
  /** In code points. */
  readonly length: number;
  /** The UTF-16 offset of each code point, and of the end; absent where the two units coincide. */
  readonly #units: number[] | undefined;

  constructor(text: string) {
    this.text = text;
    this.#units = text.length < LONG ? unitsOf(text) : unitsOfLong(text);
    this.length = this.#units ? this.#units.length - 1 : text.length;
  }

  toUtf16(codePoint: number): number {
    return this.#units ? (this.#units[codePoint] ?? this.text.length) : codePoint;
  }

  /** An offset between the halves of a surrogate pair rounds down. */
  toCodePoint(utf16: number): number {
    return this.#units ? firstWhere(this.#units, (unit) => unit > utf16) - 1 : utf16;
  }

  spanOfUtf16(start: number, end: number): Span {
    return [this.toCodePoint(start), this.toCodePoint(end)];
  }

  slice([start, end]: Span): string {
    return this.text.slice(this.toUtf16(start), this.toUtf16(end));
  }
}
