/** Numbers pairs of small integers in the order they are first added, in an open-addressing hash table. */
export class PairIndex {
  size = 0;
  /** The two members of each pair, by its number. */
  members = new Int32Array(2048);
  /** A pair's number plus one; 0 is a free slot. */
  #slots = new Int32Array(2048);

  /** -1 if the pair is unknown. */
  find(a: number, b: number): number {
    return this.#slots[this.#slotOf(a, b)]! - 1;
  }

  add(a: number, b: number): number {
    const slot = this.#slotOf(a, b);
    if (this.#slots[slot] !== 0) return this.#slots[slot]! - 1;
    this.members[2 * this.size] = a;
    this.members[2 * this.size + 1] = b;
    this.#slots[slot] = ++this.size;
    if (2 * this.size === this.#slots.length) this.#grow();
    return this.size - 1;
  }

  #slotOf(a: number, b: number): number {
    const slots = this.#slots;
    const { members } = this;
    const mask = slots.length - 1;
    const mixed = Math.imul(a, 0x9e3779b1) ^ Math.imul(b + 1, 0x85ebca6b);
    for (let slot = (mixed ^ (mixed >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const pair = slots[slot]! - 1;
      if (pair < 0 || (members[2 * pair] === a && members[2 * pair + 1] === b)) return slot;
    }
  }

  #grow(): void {
    const old = this.members;
    this.members = new Int32Array(old.length * 2);
    this.members.set(old);
    this.#slots = new Int32Array(this.members.length);
    for (let pair = 0; pair < this.size; pair++)
      this.#slots[this.#slotOf(old[2 * pair]!, old[2 * pair + 1]!)] = pair + 1;
  }
}
