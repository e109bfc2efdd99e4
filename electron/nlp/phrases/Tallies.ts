import { scratch } from '../../../shared/scratch.ts';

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

/** A log of `add` calls, so that they can be taken back: for each, the key and then 1 for a hit or 0. */
export type Trace = Int32Array;

const SEEN = 1;
const HITS = 2;
const FIELDS = 3;

/** How often each thing was seen, and how often it was a hit. All in one typed array, which is cheap to store and send. */
export class Tallies {
  /** Slots of a hash, times seen and hits. A slot that was never seen is free. */
  data: Int32Array;
  #size = 0;
  #trace: number[] | undefined;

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
    this.#trace?.push(key, Number(hit));
  }

  /** Runs `work`, and gives the log of what it added. */
  traced(work: () => void): Trace {
    const trace: number[] = (this.#trace = []);
    work();
    this.#trace = undefined;
    return Int32Array.from(trace);
  }

  takeBack(trace: Trace): void {
    for (let n = 0; n < trace.length; n += 2) {
      const at = this.#slotOf(trace[n]!);
      this.data[at + HITS]! -= trace[n + 1]!;
      if (--this.data[at + SEEN]! === 0) this.#free(at);
    }
  }

  /** Linear probing stops at a free slot, so the entries that follow a freed one are inserted again. */
  #free(slot: number): void {
    const { data } = this;
    this.#size--;
    for (let at = (slot + FIELDS) % data.length; data[at + SEEN]! > 0; at = (at + FIELDS) % data.length) {
      const [key, seen, hits] = [data[at]!, data[at + SEEN]!, data[at + HITS]!];
      data.fill(0, at, at + FIELDS);
      this.#size--;
      this.#put(key, seen, hits);
    }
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
      this.data = this.#copy(new Tallies(scratch(Int32Array, 2 * this.data.length)), 1).data;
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
