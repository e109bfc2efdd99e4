import { remembered } from '../../../../../shared/remembering.ts';
import type { Occurrence } from '../../../../nlp/terms/occurrences.ts';
import type { Expected } from './gold.ts';

export interface Hit {
  words: Occurrence;
  form: string;
  by: string;
}

/** Terms that compete for words are tried in every combination up to this many, and for at most this many steps. */
const EXHAUSTIVE = { terms: 14, steps: 100_000 };

/** Bounds a chain of moves, and so the depth of the stack. */
const MOST_MOVES = 1000;

const isPart = (term: Expected, { by }: Hit): boolean => term.insideWord || by === 'compound';

/** Which words of an output each term has. Only terms that nest in the gold set may share words. */
export class Assignment {
  readonly hits = new Map<Expected, Hit>();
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
      if (rivals.length <= EXHAUSTIVE.terms && rivals.some((term) => !this.hits.has(term)))
        this.#search(rivals, optionsOf);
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
    // Nothing is gained by putting one repeat of a term in another's place.
    const isTwin = (other: Expected): boolean =>
      other.wording === term.wording && other.companions.size + term.companions.size === 0;
    const free = optionsOf(term).find((hit) => this.blockers(term, hit).length === 0);
    if (free) move(term, free);
    for (const hit of free ? [] : optionsOf(term)) {
      if (tried.has(hit)) continue;
      const [before, blockers] = [undo.length, this.blockers(term, hit)];
      if (before > MOST_MOVES || blockers.some(isTwin)) continue;
      tried.add(hit);
      for (const other of blockers) move(other, undefined);
      move(term, hit);
      if (blockers.every((other) => this.#makeWay(other, optionsOf, tried, undo))) return true;
      for (const [moved, had] of undo.splice(before).toReversed()) this.set(moved, had);
    }
    return free !== undefined;
  }

  /** Branch and bound. Each term tries the hit that it has first, so the least changes. */
  #search(rivals: readonly Expected[], optionsOf: (term: Expected) => readonly Hit[]): void {
    let best = rivals.map((term) => this.hits.get(term));
    let most = best.filter(Boolean).length;
    const choices = rivals.map((term, n) => new Set([best[n] ?? [], optionsOf(term)].flat()));
    let steps = EXHAUSTIVE.steps;
    const descend = (n: number, found: number): void => {
      if (found + rivals.length - n <= most) return;
      const term = rivals[n];
      if (!term) {
        [best, most] = [rivals.map((each) => this.hits.get(each)), found];
        return;
      }
      for (const hit of choices[n]!) {
        if (steps-- < 0) return;
        if (this.blockers(term, hit).length > 0) continue;
        this.set(term, hit);
        descend(n + 1, found + 1);
        this.set(term, undefined);
      }
      descend(n + 1, found);
    };
    for (const term of rivals) this.set(term, undefined);
    descend(0, 0);
    for (const [n, term] of rivals.entries()) this.set(term, best[n]);
  }
}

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
