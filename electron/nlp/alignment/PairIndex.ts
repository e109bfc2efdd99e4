import { scratch } from '../../../shared/scratch.ts';

/** A slot holds both members and the pair's number plus one, so that a look-up touches one cache line. */
const SLOT = 3;

/** Numbers pairs of small integers in the order they are first added, in an open-addressing hash table. */
export class PairIndex {
  size = 0;
  #slots: Int32Array;
  #mask: number;

  constructor(expected = 0) {
    const count = 2 ** Math.ceil(Math.log2(Math.max(1024, 1.5 * expected)));
    this.#slots = new Int32Array(SLOT * count);
    this.#mask = count - 1;
  }

  /** -1 if the pair is unknown. */
  find(a: number, b: number): number {
    return this.#slots[this.#slotOf(a, b) + 2]! - 1;
  }

  add(a: number, b: number): number {
    const at = this.#slotOf(a, b);
    const known = this.#slots[at + 2]!;
    if (known !== 0) return known - 1;
    this.#put(at, a, b, ++this.size);
    if (this.size > 0.7 * this.#mask) this.#grow();
    return this.size - 1;
  }

  /** The two members of each pair, one after the other, by its number. */
  members(): Int32Array {
    const slots = this.#slots;
    const members = scratch(Int32Array, 2 * this.size);
    for (let at = 0; at < slots.length; at += SLOT) {
      const pair = slots[at + 2]! - 1;
      if (pair < 0) continue;
      members[2 * pair] = slots[at]!;
      members[2 * pair + 1] = slots[at + 1]!;
    }
    return members;
  }

  #slotOf(a: number, b: number): number {
    const slots = this.#slots;
    const mask = this.#mask;
    const mixed = Math.imul(a, 0x9e3779b1) ^ Math.imul(b + 1, 0x85ebca6b);
    for (let slot = (mixed ^ (mixed >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const at = SLOT * slot;
      if (slots[at + 2] === 0 || (slots[at] === a && slots[at + 1] === b)) return at;
    }
  }

  #put(at: number, a: number, b: number, numberPlusOne: number): void {
    this.#slots[at] = a;
    this.#slots[at + 1] = b;
    this.#slots[at + 2] = numberPlusOne;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = scratch(Int32Array, 2 * old.length);
    this.#mask = 2 * this.#mask + 1;
    for (let at = 0; at < old.length; at += SLOT) {
      if (old[at + 2] !== 0) this.#put(this.#slotOf(old[at]!, old[at + 1]!), old[at]!, old[at + 1]!, old[at + 2]!);
    }
  }
}
