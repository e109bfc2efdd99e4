import type { Span } from '../../../shared/model.ts';
import { remembered } from '../../../shared/remembering.ts';
import { spanOfWords, standsAt } from '../language/findWords.ts';
import type { Keys, MatchBy, Word } from '../language/keys.ts';
import type { Language } from '../language/Language.ts';

export interface FoundTerm<Payload> {
  /** In code points. */
  span: Span;
  payload: Payload;
}

interface Node<Payload> {
  next?: Map<string, Node<Payload>>;
  /** The terms that end here. They all have the same stems. */
  terms?: Term<Payload>[];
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
    const isSame = (term: Term<Payload>): boolean =>
      term.words.every(({ form, acronym }, n) => form === words[n]!.form && acronym === words[n]!.acronym);
    if (!node.terms) node.terms = [{ words, payload }];
    else if (!node.terms.some(isSame)) node.terms.push({ words, payload });
  }

  /**
   * From left to right, the longest term at each place, with no overlaps. Of equally long terms, the one that
   * is written as in the text wins, or else the first added. Where `allows` refuses a place, a shorter term may stand.
   */
  find(text: string, allows?: (span: Span) => boolean): FoundTerm<Payload>[] {
    const words = this.#language.words(text);
    const found: FoundTerm<Payload>[] = [];
    for (let first = 0; first < words.length;) {
      const term = this.#longestAt(words, first, allows);
      if (term) found.push({ span: spanOfWords(words, first, term.words.length), payload: term.payload });
      first += term?.words.length ?? 1;
    }
    return found;
  }

  /** Every term in the text, also those that overlap or lie within another, without their places. */
  findAll(text: string): Payload[] {
    const words = this.#language.words(text);
    const found: Payload[] = [];
    for (const first of words.keys()) {
      for (const terms of this.#reached(words, first, this.#root) ?? []) {
        const term = this.#closest(terms, words, first);
        if (term) found.push(term.payload);
      }
    }
    return found;
  }

  #longestAt(words: readonly Word[], first: number, allows?: (span: Span) => boolean): Term<Payload> | undefined {
    const reached = this.#reached(words, first, this.#root);
    if (!reached) return undefined;
    let best: Term<Payload> | undefined;
    for (const terms of reached) {
      const [length, most] = [terms[0]!.words.length, best?.words.length ?? 0];
      if (length < most || (length === most && isAsWritten(best!, words, first))) continue;
      const term = this.#closest(terms, words, first);
      if (!term || (length === most && !isAsWritten(term, words, first))) continue;
      if (!allows || allows(spanOfWords(words, first, length))) best = term;
    }
    return best;
  }

  /** The terms of each series of keys that the words from `at` on may have. Most words reach none, and cost no array. */
  #reached(
    words: readonly Keys[],
    at: number,
    { next }: Node<Payload>,
    found?: Term<Payload>[][],
  ): Term<Payload>[][] | undefined {
    if (!next || at === words.length) return found;
    const word = words[at]!;
    const others = this.#by === 'stem' ? word.otherStems : undefined;
    for (let n = -1; n < (others?.length ?? 0); n++) {
      const node = next.get(n < 0 ? word[this.#by] : others![n]!);
      if (!node) continue;
      found = this.#reached(words, at + 1, node, found);
      if (node.terms) (found ??= []).push(node.terms);
    }
    return found;
  }

  #closest(terms: readonly Term<Payload>[], words: readonly Keys[], first: number): Term<Payload> | undefined {
    const written = terms.length > 1 ? terms.find((term) => isAsWritten(term, words, first)) : undefined;
    return written ?? terms.find((term) => standsAt(words, first, term.words, this.#by));
  }
}

function isAsWritten(term: Term<unknown>, words: readonly Keys[], first: number): boolean {
  return standsAt(words, first, term.words, 'form');
}
