import type { Span } from '../../../../../shared/model.ts';
import { remembered } from '../../../../../shared/remembering.ts';
import { Offsets } from '../../../../../shared/text/offsets.ts';
import { ACRONYM } from '../../../../nlp/language/capitals.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import { lexisOf } from '../../../../nlp/language/lexis.ts';
import { escapeAt, unescapeMoses } from '../../../../nlp/language/mosesText.ts';
import { addCount } from '../../../../nlp/statistics/addCount.ts';
import { TermFinder } from '../../../../nlp/terms/TermFinder.ts';
import { rankForms, type FormSource, type TargetForm } from './targetForms.ts';
import type { TermPair } from './termPairs.ts';

export interface MarkedTerm {
  /** In code points. */
  span: Span;
  /** As the sentence has it. */
  text: string;
  /** As the termbank has it. */
  source: string;
  /** Its translations and their variants as entered, the preferred one first. Never empty. */
  targets: readonly string[];
  /** Likeliest first. Never empty. */
  forms: readonly TargetForm[];
}

interface Term {
  source: string;
  targets: string[];
  /** How often each translation was marked. */
  marks: Map<string, number>;
  forms?: TargetForm[];
}

const HYPHEN_BEFORE = /([\p{L}\p{M}\p{N}]+)([-‐‑]| @-@ )$/u;
const HYPHEN_AFTER = /^([-‐‑]| @-@ )[\p{L}\p{N}]/u;

/** Finds the terms in sentences, inflected ones too, and gives each its target forms (Pinnis 2015, chapter 5). */
export class TermMarker {
  readonly #language: Language;
  readonly #formSource: FormSource;
  /** Gives all the terms that have the same stems. */
  readonly #finder: TermFinder<Term[]>;

  constructor(pairs: readonly TermPair[], sourceLanguage: Language, formSource: FormSource = {}) {
    this.#language = sourceLanguage;
    this.#formSource = formSource;
    this.#finder = new TermFinder(sourceLanguage);
    const byStems = new Map<string, Term[]>();
    const own = new Set<Term>();
    const add = (source: string, pair: TermPair): void => {
      const { target, variants, marks = 0 } = pair;
      const alike = remembered(byStems, sourceLanguage.key(source, 'stem'), () => []);
      this.#finder.add(source, alike);
      let term = alike.find((other) => this.#isSame(other.source, source));
      if (!term) alike.push((term = { source, targets: [], marks: new Map() }));
      term.targets = [...new Set([...term.targets, target, ...variants.target])];
      // Another term's marks say little against a term's own translations.
      if (marks > 0 && (source === pair.source || !own.has(term))) addCount(term.marks, target, marks);
      if (source === pair.source) own.add(term);
    };
    // A term's own translations come before those that it has as another's variant.
    for (const pair of pairs) add(pair.source, pair);
    for (const pair of pairs) for (const variant of pair.variants.source) add(variant, pair);
  }

  /**
   * From left to right, the longest term at each place, with no overlaps. Moses's escapes, such as `@-@`, match their
   * signs. With `keepsHyphenated`, no term begins or ends at a hyphen inside a word.
   */
  mark(sentence: string, keepsHyphenated = false): MarkedTerm[] {
    const offsets = new Offsets(sentence);
    const marked: MarkedTerm[] = [];
    // Padding keeps every word in its place.
    const plain = unescapeMoses(sentence, (sign, escape) => sign.padEnd(escape.length));
    const isWhole = ([start, end]: Span): boolean =>
      !this.#endsInHyphen(offsets.slice([Math.max(0, start - 12), start])) &&
      !HYPHEN_AFTER.test(offsets.slice([end, end + 6]));
    for (const found of this.#finder.find(plain, keepsHyphenated ? isWhole : undefined)) {
      const [start, end] = found.span;
      // A term that ends in an escaped sign takes all of the escape.
      const span: Span = [start, end - 1 + (escapeAt(sentence, offsets.toUtf16(end - 1))?.length ?? 1)];
      const text = offsets.slice(span);
      const term = this.#closest(found.payload, text);
      if (!term) continue;
      term.forms ??= rankForms(term.targets, this.#formSource, term.marks);
      marked.push({ span, text, source: term.source, targets: term.targets, forms: term.forms });
    }
    return marked;
  }

  /** The hyphen of an article, as in Maltese il-pazjent, is not inside a word. */
  #endsInHyphen(before: string): boolean {
    const language = this.#language;
    const word = HYPHEN_BEFORE.exec(before)?.[1];
    if (word === undefined) return false;
    return !(language.profile.hyphenatesClitics && lexisOf(language).stopWords.has(language.keysOfWord(word).form));
  }

  #isSame(a: string, b: string): boolean {
    return a === b || (ACRONYM.test(a) === ACRONYM.test(b) && this.#language.key(a) === this.#language.key(b));
  }

  /** An acronym needs its capitals, so that "WHO" is not found in "who". */
  #closest(alike: readonly Term[], text: string): Term | undefined {
    const fitting = alike.filter(({ source }) => !ACRONYM.test(source) || text.startsWith(source));
    return (fitting.length > 1 ? fitting.find(({ source }) => this.#isSame(source, text)) : undefined) ?? fitting[0];
  }
}
