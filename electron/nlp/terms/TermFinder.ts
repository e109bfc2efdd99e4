import type { Span } from '../../../shared/model.ts';
import { remembered } from '../../../shared/remembering.ts';
import { hasAcronym } from '../language/capitals.ts';
import { spanOfWords, standsAt } from '../language/findWords.ts';
import { joinKeys, keysAnswered, type Keys, type MatchBy } from '../language/keys.ts';
import type { Language } from '../language/Language.ts';

export interface FoundTerm<Payload> {
  /** In code points. */
  span: Span;
  payload: Payload;
}

interface Node<Payload> {
  next?: Map<string, Node<Payload>>;
  /** The terms that end here, by their forms, with acronyms apart. They all have the same stems. */
  terms?: Map<string, Term<Payload>>;
}

interface Term<Payload> {
  words: Keys[];
  payload: Payload;
}

/** Finds the terms of a collection in text: the fast term identification of Pinnis (2015, section 2.4), over a trie. */
export class TermFinder<Payload> {
  readonly #language: Language;
  readonly #by: MatchBy;
  readonly #root: Node<Payload> = {};

  constructor(language: Language, by: MatchBy = 'stem') {
    this.#language = language;
    this.#by = by;
  }

  /** A term that is there already keeps its first payload. */
  add(term: string, payload: Payload): void {
    for (const spelling of this.#language.spellings(term)) this.#add(this.#language.keys(spelling), payload);
  }

  #add(words: Keys[], payload: Payload): void {
    if (words.length === 0) return;
    let node = this.#root;
    for (const { [this.#by]: key } of words) {
      const next = (node.next ??= new Map<string, Node<Payload>>());
      node = remembered(next, key, () => ({}));
    }
    const form = joinKeys(words, 'form') + (hasAcronym(words) ? '\t' : '');
    if (!(node.terms ??= new Map()).has(form)) node.terms.set(form, { words, payload });
  }

  /**
   * From left to right, the longest term at each place, with no overlaps. Of equally long terms, the one that
   * is written as in the text wins, or else the first added. Where `allows` refuses a place, a shorter term may stand.
   */
  find(text: string, allows?: (span: Span) => boolean): FoundTerm<Payload>[] {
    const words = this.#language.words(text);
    const found: FoundTerm<Payload>[] = [];
    for (let first = 0; first < words.length;) {
      let [best, count]: [Term<Payload> | undefined, number] = [undefined, 0];
      this.#walk(words, first, first, this.#root, (term) => {
        const { length } = term.words;
        const isBetter =
          length > count || (length === count && isAsWritten(term, words, first) && !isAsWritten(best!, words, first));
        if (isBetter && (!allows || allows(spanOfWords(words, first, length)))) [best, count] = [term, length];
      });
      if (count > 0) found.push({ span: spanOfWords(words, first, count), payload: best!.payload });
      first += count || 1;
    }
    return found;
  }

  /** Every term in the text, also those that overlap or lie within another, without their places. */
  findAll(text: string): Payload[] {
    const words = this.#language.words(text);
    const found: Payload[] = [];
    for (const first of words.keys()) this.#walk(words, first, first, this.#root, ({ payload }) => found.push(payload));
    return found;
  }

  /** Meets one term for each series of stems that the words from `first` on may have. */
  #walk(
    words: readonly Keys[],
    first: number,
    next: number,
    from: Node<Payload>,
    meet: (term: Term<Payload>) => void,
  ): void {
    for (const key of keysAnswered(words[next]!, this.#by)) {
      const node = from.next?.get(key);
      if (!node) continue;
      const term = node.terms && this.#closest(node.terms, words, first);
      if (term) meet(term);
      if (node.next && next + 1 < words.length) this.#walk(words, first, next + 1, node, meet);
    }
  }

  #closest(terms: Map<string, Term<Payload>>, words: readonly Keys[], first: number): Term<Payload> | undefined {
    let closest: Term<Payload> | undefined;
    for (const term of terms.values()) {
      if (!standsAt(words, first, term.words, this.#by)) continue;
      if (terms.size === 1 || isAsWritten(term, words, first)) return term;
      closest ??= term;
    }
    return closest;
  }
}

function isAsWritten(term: Term<unknown>, words: readonly Keys[], first: number): boolean {
  return standsAt(words, first, term.words, 'form');
}
