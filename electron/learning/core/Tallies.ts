/** A 32-bit stand-in for a word, a phrase or a context. The rare collision only blurs one feature. */
export type Hash = number;

export function hashOf(text: string): Hash {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}

export function join(a: Hash, b: Hash): Hash {
  const mixed = Math.imul(a ^ (a >>> 15), 0x85ebca6b) + Math.imul(b, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
}

const SEEN = 1;
const HITS = 2;
const FIELDS = 3;

/** How often each thing was seen, and how often it was a hit. All in one typed array, which is cheap to store and send. */
export class Tallies {
  /** Slots of a hash, times seen and hits. A slot that was never seen is free. */
  data: Int32Array;
  #size = 0;

  constructor(data: Int32Array = new Int32Array(FIELDS * 1024)) {
    this.data = data;
    for (let at = SEEN; at < data.length; at += FIELDS) if (data[at]! > 0) this.#size++;
  }

  seen(key: Hash): number {
    return this.data[this.#slotOf(key) + SEEN]!;
  }

  hits(key: Hash): number {
    return this.data[this.#slotOf(key) + HITS]!;
  }

  /** How far the tally moves the log-odds of a hit from `usual`, which counts as `weight` observations. */
  evidence(key: Hash, usual: number, weight = 1): number {
    const at = this.#slotOf(key);
    const seen = this.data[at + SEEN]!;
    if (seen === 0) return 0;
    const hits = this.data[at + HITS]!;
    return Math.log((hits / (usual * weight) + 1) / ((seen - hits) / ((1 - usual) * weight) + 1));
  }

  add(key: Hash, hit: boolean): void {
    this.#put(key, 1, Number(hit));
  }

  /** A copy without what was seen only once. */
  repeated(): Tallies {
    return this.#copy(new Tallies(), 2);
  }

  #put(key: Hash, seen: number, hits: number): void {
    const at = this.#slotOf(key);
    if (this.data[at + SEEN] === 0) this.#size++;
    this.data[at] = key;
    this.data[at + SEEN]! += seen;
    this.data[at + HITS]! += hits;
    if (this.#size > (0.7 * this.data.length) / FIELDS) {
      this.data = this.#copy(new Tallies(new Int32Array(2 * this.data.length)), 1).data;
    }
  }

  #copy(into: Tallies, leastSeen: number): Tallies {
    const { data } = this;
    for (let at = 0; at < data.length; at += FIELDS) {
      if (data[at + SEEN]! >= leastSeen) into.#put(data[at]!, data[at + SEEN]!, data[at + HITS]!);
    }
    return into;
  }

  #slotOf(key: Hash): number {
    const { data } = this;
    const mask = data.length / FIELDS - 1;
    let slot = (key ^ (key >>> 16)) & mask;
    while (data[FIELDS * slot + SEEN] !== 0 && data[FIELDS * slot] !== key) slot = (slot + 1) & mask;
    return FIELDS * slot;
  }
}
