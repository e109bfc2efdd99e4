import type { Tokenizer } from '../../../../../shared/model.ts';
import { tokenTexts } from '../../../../../shared/text/tokens.ts';
import type { Language } from '../../../../nlp/language/Language.ts';

/** Numbers the words of one side of a memory by their folded forms. */
export class WordNumbers {
  readonly #language: Language;
  readonly #tokenizer: Tokenizer;
  readonly #numbers = new Map<string, number>();
  readonly #stems: string[] = [];
  readonly #counts: number[] = [];
  #total = 0;

  constructor(language: Language, tokenizer: Tokenizer) {
    this.#language = language;
    this.#tokenizer = tokenizer;
  }

  add(text: string): number[] {
    return tokenTexts(text, this.#tokenizer).map((token) => {
      const { form, stem } = this.#language.keysOfWord(token);
      let word = this.#numbers.get(form);
      if (word === undefined) this.#numbers.set(form, (word = this.#stems.push(stem) - 1));
      this.#counts[word] = (this.#counts[word] ?? 0) + 1;
      this.#total++;
      return word;
    });
  }

  /** Numbers a text's words without adding them. A word that the memory lacks is -1. */
  read(text: string): { words: number[]; stems: string[] } {
    const keys = tokenTexts(text, this.#tokenizer).map((token) => this.#language.keysOfWord(token));
    return { words: keys.map(({ form }) => this.#numbers.get(form) ?? -1), stems: keys.map(({ stem }) => stem) };
  }

  stems(words: readonly number[]): string[] {
    return words.map((word) => this.#stems[word]!);
  }

  /** The word's share of all the words added. */
  commonness(word: number): number {
    return this.#counts[word]! / this.#total;
  }
}
