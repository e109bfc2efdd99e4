import { remembered } from '../../../shared/remembering.ts';
import { sameData } from '../steps.ts';

/** Values that were kept under different keys, and now share one. */
export class MergedValues<Value> {
  readonly #parts = new Map<string, Value[]>();
  readonly #merge: (first: Value, second: Value) => Value;
  readonly #content: (value: Value) => unknown;
  readonly #none: unknown;

  /** `content` is the part of a value that undo compares, and `none` is that of a key that holds nothing. */
  constructor(merge: (first: Value, second: Value) => Value, content: (value: Value) => unknown, none: unknown) {
    this.#merge = merge;
    this.#content = content;
    this.#none = none;
  }

  add(key: string, value: Value): void {
    remembered(this.#parts, key, () => []).push(value);
  }

  *merged(): Generator<[key: string, value: Value]> {
    for (const [key, parts] of this.#parts) yield [key, parts.reduce(this.#merge)];
  }

  /**
   * Gives a function that plays steps of the history, one after another, from the present. It turns a step's change of
   * one part into the change of the whole. A step that no part fits could not be played before either, and is left.
   */
  player(): (key: string, from: Value, to: Value) => [from: Value, to: Value] {
    const played = new Map<string, Value[]>();
    const isNone = (value: Value): boolean => sameData(this.#content(value), this.#none);
    return (key, from, to) => {
      const parts = remembered(played, key, () => [...(this.#parts.get(key) ?? [])]);
      const same = parts.findIndex((part) => sameData(part, from));
      let at = same >= 0 ? same : parts.findIndex((part) => sameData(this.#content(part), this.#content(from)));
      if (at < 0 && !isNone(from)) return [from, to];
      if (at < 0) at = parts.push(from) - 1;
      const before = parts.reduce(this.#merge);
      parts[at] = to;
      return [before, parts.reduce(this.#merge)];
    };
  }
}
