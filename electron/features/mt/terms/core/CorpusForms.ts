import { remembered } from '../../../../../shared/remembering.ts';
import { joinKeys, keysAnswered, type Word } from '../../../../nlp/language/keys.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import { casedLike, withWords, writtenWords } from './rewrite.ts';

interface Seen {
  words: string[];
  count: number;
  /** The corpus position where it was last counted, so that a phrase that is a form of two terms counts once. */
  place: number;
}

interface Node {
  next?: Map<string, Node>;
  /** Present where a term ends. */
  seen?: Set<Seen>;
}

/**
 * Looks up and counts the forms of terms in a corpus (Pinnis 2015, sections 5.3.3 and 5.4). A word is a form of a
 * term's word if it has the same stem, or, given `formsOfWord`, if that lists it. Only the forms found are kept.
 */
export class CorpusForms {
  readonly #language: Language;
  readonly #root: Node = {};
  readonly #seen = new Map<string, Seen>();
  /** For each folded form, the terms' words that it is a form of. */
  readonly #owners: Map<string, string[]> | undefined;
  readonly #by: 'form' | 'stem';
  #place = 0;

  constructor(terms: Iterable<string>, language: Language, formsOfWord?: (word: string) => string[]) {
    this.#language = language;
    this.#by = formsOfWord ? 'form' : 'stem';
    const words = new Set<string>();
    for (const term of terms) {
      let node = this.#root;
      for (const { [this.#by]: key } of language.keys(term)) {
        const next = (node.next ??= new Map<string, Node>());
        node = remembered(next, key, () => ({}));
      }
      node.seen ??= new Set();
      if (formsOfWord) for (const word of writtenWords(term, language.words(term))) words.add(word);
    }
    if (!formsOfWord) return;
    this.#owners = new Map();
    for (const word of words) {
      const owner = language.key(word);
      for (const form of [word, ...formsOfWord(word)]) {
        const key = language.key(form);
        const owners = this.#owners.get(key) ?? [];
        if (!owners.includes(owner)) this.#owners.set(key, [...owners, owner]);
      }
    }
  }

  get isEmpty(): boolean {
    return this.#seen.size === 0;
  }

  /** A term inside a longer one counts too. */
  read(sentence: string): void {
    const words = this.#language.words(sentence);
    const keys = words.map((word) => (this.#owners ? (this.#owners.get(word.form) ?? []) : keysAnswered(word, 'stem')));
    const follow = (node: Node, first: number, end: number): void => {
      if (node.seen && end > first) node.seen.add(this.#tally(sentence, words.slice(first, end)));
      for (const key of keys[end] ?? []) {
        const next = node.next?.get(key);
        if (next) follow(next, first, end + 1);
      }
    };
    for (let first = 0; first < words.length; first++, this.#place++) follow(this.#root, first, first);
  }

  #tally(sentence: string, words: readonly Word[]): Seen {
    const seen = remembered(this.#seen, joinKeys(words, 'form'), () => {
      // A copy, since a word cut from a file's text would keep all that text in memory.
      return { words: structuredClone(writtenWords(sentence, words)), count: 0, place: -1 };
    });
    if (seen.place !== this.#place) seen.count++;
    seen.place = this.#place;
    return seen;
  }

  /** With the term's own capitals and spacing. */
  formsOf(term: string): string[] {
    const words = this.#language.words(term);
    const entered = writtenWords(term, words);
    const node = words.reduce<Node | undefined>((at, word) => at?.next?.get(word[this.#by]), this.#root);
    const asEntered = (word: string, i: number): string =>
      this.#language.key(word) === words[i]!.form ? entered[i]! : casedLike(entered[i]!, word);
    return [...(node?.seen ?? [])].map((seen) => withWords(term, words, seen.words.map(asEntered)));
  }

  count(form: string): number {
    return this.#seen.get(this.#language.key(form))?.count ?? 0;
  }
}
