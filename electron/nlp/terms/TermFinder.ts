import type { Span } from '../../../shared/model.ts';
import { remembered } from '../../../shared/remembering.ts';
import { joinKeys, spanOfWords, type Keys, type Language, type MatchBy } from '../language/Language.ts';

export interface FoundTerm<Payload> {
  /** In code points. */
  span: Span;
  payload: Payload;
}

interface Node<Payload> {
  next?: Map<string, Node<Payload>>;
  /** The terms that end here, by their forms. They all have the same stems. */
  terms?: Map<string, Payload>;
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
    const words = this.#language.keys(term);
    if (words.length === 0) return;
    let node = this.#root;
    for (const { [this.#by]: key } of words) {
      const next = (node.next ??= new Map<string, Node<Payload>>());
      node = remembered(next, key, () => ({}));
    }
    const form = joinKeys(words, 'form');
    if (!(node.terms ??= new Map()).has(form)) node.terms.set(form, payload);
  }

  /**
   * From left to right, the longest term at each place, with no overlaps. Of terms with the same stems, the one that
   * is written as in the text wins, or else the first added. Where `allows` refuses a place, a shorter term may stand.
   */
  find(text: string, allows?: (span: Span) => boolean): FoundTerm<Payload>[] {
    const words = this.#language.words(text);
    const found: FoundTerm<Payload>[] = [];
    for (let first = 0; first < words.length;) {
      let terms: Map<string, Payload> | undefined;
      let count = 1;
      let node: Node<Payload> | undefined = this.#root;
      for (let last = first; node && last < words.length; last++) {
        node = node.next?.get(words[last]![this.#by]);
        if (!node?.terms || (allows && !allows(spanOfWords(words, first, last - first + 1)))) continue;
        terms = node.terms;
        count = last - first + 1;
      }
      if (terms) {
        const payload = closest(terms, words.slice(first, first + count));
        found.push({ span: spanOfWords(words, first, count), payload });
      }
      first += count;
    }
    return found;
  }

  /** Every term in the text, also those that overlap or lie within another, without their places. */
  findAll(text: string): Payload[] {
    const words = this.#language.keys(text);
    const found: Payload[] = [];
    for (let first = 0; first < words.length; first++) {
      let node: Node<Payload> | undefined = this.#root;
      for (let last = first; node && last < words.length; last++) {
        node = node.next?.get(words[last]![this.#by]);
        if (node?.terms) found.push(closest(node.terms, words.slice(first, last + 1)));
      }
    }
    return found;
  }
}

function closest<Payload>(terms: Map<string, Payload>, words: readonly Keys[]): Payload {
  return (terms.size > 1 ? terms.get(joinKeys(words, 'form')) : undefined) ?? terms.values().next().value!;
}
