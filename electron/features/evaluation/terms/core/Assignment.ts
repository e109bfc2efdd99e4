import { remembered } from '../../../../../shared/remembering.ts';
import type { Occurrence } from '../../../../nlp/terms/occurrences.ts';
import type { Expected } from './gold.ts';

export interface Hit {
  words: Occurrence;
  form: string;
  by: string;
}

/** Terms that compete for words are tried in every combination up to this many, and for at most this many steps. */
const EXHAUSTIVE = { terms: 60, steps: 200_000 };

/** Bounds a chain of moves, and so the depth of the stack. */
const MOST_MOVES = 1000;

/** Nothing is gained by putting one such repeat of a term in the other's place. */
const areTwins = (a: Expected, b: Expected): boolean =>
  a.wording === b.wording && a.companions.size + b.companions.size === 0;
const isPart = (term: Expected, { by }: Hit): boolean => term.insideWord || by === 'compound';

/** Which words of an output each term has. Only terms that nest in the gold set may share words. */
export class Assignment {
  readonly hits = new Map<Expected, Hit>();
  /** The terms that were not found, in groups of rivals too large to search to the end. */
  readonly unproven = new Set<Expected>();
  /** By word. */
  readonly #holders: Expected[][] = [];

  /** The terms that have this word. */
  holdersOf(word: number): readonly Expected[] {
    return this.#holders[word] ?? [];
  }

  set(term: Expected, hit: Hit | undefined): void {
    for (const word of this.hits.get(term)?.words ?? []) {
      this.#holders[word] = this.#holders[word]!.filter((other) => other !== term);
    }
    for (const word of hit?.words ?? []) (this.#holders[word] ??= []).push(term);
    if (hit) this.hits.set(term, hit);
    else this.hits.delete(term);
  }

  /** The terms that keep `term` from these words. Parts of one compound do not stand in each other's way. */
  blockers(term: Expected, hit: Hit): Expected[] {
    const found: Expected[] = [];
    for (const word of hit.words) {
      for (const other of this.holdersOf(word)) {
        if (other === term || term.companions.has(other) || found.includes(other)) continue;
        const held = this.hits.get(other)!;
        if (held.form === hit.form || !(isPart(term, hit) || isPart(other, held))) found.push(other);
      }
    }
    return found;
  }

  /** Changes the assignment only where more terms can then be found. */
  maximise(terms: readonly Expected[], optionsOf: (term: Expected) => readonly Hit[]): void {
    const lacking = (): Expected[] => terms.filter((term) => !this.hits.has(term) && optionsOf(term).length > 0);
    // A hit that led nowhere stays useless until something moves.
    let tried = new Set<Hit>();
    for (const term of lacking()) {
      if (term.companions.size > 0) tried = new Set();
      if (this.#makeWay(term, optionsOf, tried, [])) tried = new Set();
    }
    if (lacking().length === 0) return;
    for (const rivals of rivalGroups(terms, optionsOf)) {
      if (rivals.every((term) => this.hits.has(term))) continue;
      if (rivals.length <= EXHAUSTIVE.terms && this.#search(rivals, optionsOf)) continue;
      for (const term of rivals) if (!this.hits.has(term)) this.unproven.add(term);
    }
  }

  /**
   * Gives a term a hit by moving others along a chain: an augmenting path. That is enough for the best assignment unless
   * two hits share only some of their words. `undo` gathers what each moved term had.
   */
  #makeWay(
    term: Expected,
    optionsOf: (term: Expected) => readonly Hit[],
    tried: Set<Hit>,
    undo: [Expected, Hit | undefined][],
  ): boolean {
    const move = (moved: Expected, hit: Hit | undefined): void => {
      undo.push([moved, this.hits.get(moved)]);
      this.set(moved, hit);
    };
    const free = optionsOf(term).find((hit) => this.blockers(term, hit).length === 0);
    if (free) move(term, free);
    for (const hit of free ? [] : optionsOf(term)) {
      if (tried.has(hit)) continue;
      const [before, blockers] = [undo.length, this.blockers(term, hit)];
      if (before > MOST_MOVES || blockers.some((other) => areTwins(term, other))) continue;
      tried.add(hit);
      for (const other of blockers) move(other, undefined);
      move(term, hit);
      if (blockers.every((other) => this.#makeWay(other, optionsOf, tried, undo))) return true;
      for (const [moved, had] of undo.splice(before).toReversed()) this.set(moved, had);
    }
    return free !== undefined;
  }

  /** Branch and bound, from left to right through the output. Gives whether it came to the end. */
  #search(rivals: readonly Expected[], optionsOf: (term: Expected) => readonly Hit[]): boolean {
    let best = rivals.map((term) => this.hits.get(term));
    let most = best.filter(Boolean).length;
    const choices = rivals
      .flatMap((term, n) => {
        // Repeats of a term are taken in order, since any other order comes to the same.
        const twin = rivals.findLastIndex((other, before) => before < n && areTwins(term, other));
        const [bit, after] = [1n << BigInt(n), twin < 0 ? 0n : 1n << BigInt(twin)];
        return optionsOf(term).map((hit) => ({ term, hit, bit, after }));
      })
      .toSorted((a, b) => a.hit.words.at(-1)! - b.hit.words.at(-1)! || a.hit.words.length - b.hit.words.length);
    // Where no words can be shared, the hits are intervals, and all that matters of the earlier ones is their terms.
    const areIntervals = choices.every(
      ({ term, hit }) =>
        !isPart(term, hit) &&
        hit.words.at(-1)! - hit.words[0]! < hit.words.length &&
        !rivals.some((other) => term.companions.has(other)),
    );
    // From each choice on: how many hits can stand side by side, and which terms have any.
    const room = choices.map(() => rivals.length);
    const ahead = [...choices.map(() => 0n), 0n];
    for (let n = choices.length - 1, count = 0, start = Infinity; n >= 0; n--) {
      const { hit, bit } = choices[n]!;
      ahead[n] = ahead[n + 1]! | bit;
      if (hit.words.at(-1)! < start) [count, start] = [count + 1, hit.words[0]!];
      else start = Math.max(start, hit.words[0]!);
      if (areIntervals) room[n] = count;
    }
    const seen = new Map<string, number>();
    let steps = EXHAUSTIVE.steps;
    const descend = (from: number, used: bigint, found: number): void => {
      if (found > most) [best, most] = [rivals.map((term) => this.hits.get(term)), found];
      if (areIntervals) {
        const state = `${from} ${used & ahead[from]!}`;
        if ((seen.get(state) ?? -1) >= found) return;
        seen.set(state, found);
      }
      for (let n = from; n < choices.length && found + room[n]! > most && steps-- > 0; n++) {
        const { term, hit, bit, after } = choices[n]!;
        if (used & bit || after & ~used || this.blockers(term, hit).length > 0) continue;
        if (found + bitCount(ahead[n]! & ~used) <= most) return;
        this.set(term, hit);
        descend(n + 1, used | bit, found + 1);
        this.set(term, undefined);
      }
    };
    for (const term of rivals) this.set(term, undefined);
    descend(0, 0n, 0);
    for (const [n, term] of rivals.entries()) this.set(term, best[n]);
    return steps > 0;
  }
}

const bitCount = (bits: bigint): number => bits.toString(2).replaceAll('0', '').length;

/** The groups of terms that compete for words, less those in which chains of moves have found the best already. */
function rivalGroups(terms: readonly Expected[], optionsOf: (term: Expected) => readonly Hit[]): Expected[][] {
  // Repeats of a term share their list of options, so each list is walked once.
  const alike = Map.groupBy(terms, optionsOf);
  const byWord = new Map<number, Set<readonly Hit[]>>();
  for (const options of alike.keys()) {
    for (const { words } of options) for (const word of words) remembered(byWord, word, () => new Set()).add(options);
  }
  const left = new Set(alike.keys());
  const groups: Expected[][] = [];
  for (const first of left) {
    const lists = new Set([first]);
    for (const options of lists) {
      left.delete(options);
      for (const { words } of options)
        for (const word of words) for (const other of byWord.get(word)!) lists.add(other);
    }
    const rivals = [...lists].flatMap((options) => alike.get(options)!);
    const words = first.flatMap((hit) => hit.words);
    const mayShare = (term: Expected): boolean => rivals.some((other) => term.companions.has(other));
    const isPlain = lists.size === 1 && new Set(words).size === words.length && !rivals.some(mayShare);
    if (!isPlain) groups.push(rivals);
  }
  return groups;
}
