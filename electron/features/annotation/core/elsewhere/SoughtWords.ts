import { firstWhere } from '../../../../../shared/firstWhere.ts';
import type { Span, Tokenizer } from '../../../../../shared/model.ts';
import { Offsets } from '../../../../../shared/text/offsets.ts';
import { sameSpans } from '../../../../../shared/text/spans.ts';
import { hasLetterOrDigit, snap, tokenize } from '../../../../../shared/text/tokens.ts';
import type { Language } from '../../../../nlp/language/Language.ts';

/** One side of a term, found in a sentence. */
export interface Found {
  spans: Span[];
  /** By folded form; otherwise by stem. */
  exact: boolean;
  /** Other words stand between its parts than where it was marked. */
  apart: boolean;
}

const HYPHEN = /^[-‐‑־]$/;
const extent = (spans: readonly Span[]): Span => [spans[0]![0], spans.at(-1)![1]];

/** The words of one side of a mark, to be looked for in other sentences. */
export class SoughtWords {
  /** A sentence that has the words holds one of these texts. */
  readonly texts: string[];
  readonly #language: Language;
  readonly #tokenizer: Tokenizer;
  readonly #parts: string[];
  /** The key of everything from the first part to the last. */
  readonly #whole: string;
  /** The key of the words that the mark begins and ends in, and of all between. */
  readonly #enclosing: string;
  /** For a mark inside a word: that word, and how many characters of it lie before and after the mark. */
  readonly #cut: { word: string; length: number; before: number; after: number } | undefined;
  #tokenised: { sentence: string; tokens: Span[] } | undefined;

  constructor(sentence: string, spans: readonly Span[], language: Language, tokenizer: Tokenizer) {
    const offsets = new Offsets(sentence);
    const [start, end] = extent(spans);
    this.#language = language;
    this.#tokenizer = tokenizer;
    this.#parts = spans.map((span) => offsets.slice(span));
    this.#whole = language.key(offsets.slice([start, end]));
    this.#enclosing = language.key(offsets.slice(this.#widen(sentence, [start, end])));
    const units = language.words(sentence).map((word): Span => [word.start, word.end]);
    const [first, last] = snap([start, end], units) ?? [start, end];
    if (spans.length === 1 && (first < start || end < last)) {
      this.#cut = {
        word: offsets.slice([first, last]),
        length: last - first,
        before: start - first,
        after: last - end,
      };
    }
    this.texts = [this.#parts.join(' '), ...(this.#cut ? [this.#cut.word] : [])];
  }

  /** In reading order. */
  findIn(sentence: string): Found[] {
    const together = this.#find(sentence, this.texts[0]!);
    const others = this.#parts.length > 1 ? this.#inParts(sentence) : this.#insideWords(sentence);
    const isNew = ({ spans }: Found): boolean => !together.some((found) => sameSpans(found.spans, [extent(spans)]));
    return [...together, ...others.filter(isNew)].toSorted((a, b) => a.spans[0]![0] - b.spans[0]![0]);
  }

  /** Whether these characters are only part of a word or a compound, and not of the one that they were marked in. */
  cutsAWord(sentence: string, spans: readonly Span[]): boolean {
    const [start, end] = extent(spans);
    const wide = this.#widen(sentence, [start, end]);
    if (wide[0] >= start && wide[1] <= end) return false;
    return this.#language.key(new Offsets(sentence).slice(wide)) !== this.#enclosing;
  }

  #find(sentence: string, text: string): Found[] {
    const spans = this.#language.find(sentence, text, 'stem');
    const exact = new Set(spans.length > 0 ? this.#language.find(sentence, text, 'form').map(String) : []);
    return spans.map((span) => ({ spans: [span], exact: exact.has(String(span)), apart: false }));
  }

  #insideWords(sentence: string): Found[] {
    if (!this.#cut) return [];
    const { word, length, before, after } = this.#cut;
    return this.#language
      .find(sentence, word, 'form')
      .filter(([start, end]) => end - start === length)
      .map(([start, end]) => ({ spans: [[start + before, end - after]], exact: true, apart: false }));
  }

  /** Each part is followed by the nearest of the next. Of those that end alike, the shortest is kept. */
  #inParts(sentence: string): Found[] {
    const [heads, ...rest] = this.#parts.map((part) => this.#find(sentence, part));
    const offsets = new Offsets(sentence);
    const byEnd = new Map<number, Found>();
    for (const head of heads!) {
      const parts = [head];
      for (const choices of rest) {
        const next = choices[firstWhere(choices, ({ spans }) => spans[0]![0] > parts.at(-1)!.spans[0]![1])];
        if (next) parts.push(next);
      }
      if (parts.length < this.#parts.length) break;
      const spans = parts.flatMap((part) => part.spans);
      const exact = parts.every((part) => part.exact);
      const apart = exact && this.#language.key(offsets.slice(extent(spans))) !== this.#whole;
      byEnd.set(spans.at(-1)![1], { spans, exact, apart });
    }
    return [...byEnd.values()];
  }

  /** To whole tokens, and over the hyphens that join them to further words. */
  #widen(sentence: string, span: Span): Span {
    if (this.#tokenised?.sentence !== sentence)
      this.#tokenised = { sentence, tokens: tokenize(sentence, this.#tokenizer) };
    const { tokens } = this.#tokenised;
    const offsets = new Offsets(sentence);
    const reach = (from: number, step: 1 | -1): Span | undefined => {
      const [own, hyphen, word] = [tokens[from], tokens[from + step], tokens[from + 2 * step]];
      if (!own || !hyphen || !word) return own;
      const touches = (other: Span): boolean => other[1] === hyphen[0] || other[0] === hyphen[1];
      const joins = touches(own) && touches(word) && HYPHEN.test(offsets.slice(hyphen));
      return joins && hasLetterOrDigit(offsets.slice(word)) ? word : own;
    };
    const first = firstWhere(tokens, ([, end]) => end > span[0]);
    const last = firstWhere(tokens, ([start]) => start >= span[1]) - 1;
    return [reach(first, -1)?.[0] ?? span[0], reach(last, 1)?.[1] ?? span[1]];
  }
}
