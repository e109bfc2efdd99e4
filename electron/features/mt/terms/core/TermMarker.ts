import type { Span } from '../../../../../shared/model.ts';
import { remembered } from '../../../../../shared/remembering.ts';
import { Offsets } from '../../../../../shared/text/offsets.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import { TermFinder } from '../../../../nlp/terms/TermFinder.ts';
import { ACRONYM } from './rewrite.ts';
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
  forms?: TargetForm[];
}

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
    const add = (source: string, { target, variants }: TermPair): void => {
      const alike = remembered(byStems, sourceLanguage.key(source, 'stem'), () => []);
      if (alike.length === 0) this.#finder.add(source, alike);
      let term = alike.find((other) => this.#isSame(other.source, source));
      if (!term) alike.push((term = { source, targets: [] }));
      term.targets = [...new Set([...term.targets, target, ...variants.target])];
    };
    // A term's own translations come before those that it has as another's variant.
    for (const pair of pairs) add(pair.source, pair);
    for (const pair of pairs) for (const variant of pair.variants.source) add(variant, pair);
  }

  /** From left to right, the longest term at each place, with no overlaps. */
  mark(sentence: string): MarkedTerm[] {
    const offsets = new Offsets(sentence);
    const marked: MarkedTerm[] = [];
    for (const { span, payload: alike } of this.#finder.find(sentence)) {
      const text = offsets.slice(span);
      const term = this.#closest(alike, text);
      if (!term) continue;
      term.forms ??= rankForms(term.targets, this.#formSource);
      marked.push({ span, text, source: term.source, targets: term.targets, forms: term.forms });
    }
    return marked;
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
