import type { TermClass } from '../../../../../shared/evaluation.ts';
import type { Span } from '../../../../../shared/model.ts';
import { remembered } from '../../../../../shared/remembering.ts';
import type { Language, MatchBy, Word } from '../../../../nlp/language/Language.ts';
import { taggedTokens } from '../../../../nlp/language/phrases.ts';
import { asWholeWords, formOf, isWord, type Form, type Occurrence } from '../../../../nlp/terms/occurrences.ts';
import { wordsAt, type Expected, type GoldPair, type Reference } from './gold.ts';
import { isForeign } from './script.ts';
import type { Hit, Scoring } from './termEval.ts';

/** Knows wrong translations of terms. Its name appears in reports and verdicts. */
export interface Resource {
  name: string;
  /** Tells one of the user's files from another in a signature. */
  digest?: string;
  /** Other translations of the source term, or synonyms of the reference term. */
  alternatives?(term: { source: string; target: string }): readonly string[];
  /** The words of the output that translate these of the source. */
  locate?(gold: GoldPair, spans: readonly Span[], output: string): Span[];
  /** Whether a word of the output is this word of the source in another script. */
  transliterates?(given: string, written: string): boolean;
}

interface Fault extends Partial<Hit> {
  class: Exclude<TermClass, 'CT'>;
}

export interface Output {
  text: string;
  words: readonly Word[];
  hits: ReadonlyMap<Expected, Hit>;
  /** The words behind the errors that have been classed so far. */
  blamed: ReadonlyMap<Expected, Occurrence>;
}

const NOUNS_TOO = new Set(['will', 'can', 'might', 'being']);

/**
 * The words of the output that may be this term's translation: not those of other terms, nor those that the rest of the
 * reference accounts for. The paper has no such rule, and blames a term for any word in the sentence.
 */
function unexplained(reference: Reference, term: Expected, output: Output): (found: Occurrence) => boolean {
  const { words, hits, blamed } = output;
  const isOpen = (other: Expected): boolean => other === term || !(hits.has(other) || blamed.get(other)?.length);
  const hasSurplus = (stem: string): boolean => {
    const open = reference.terms.filter(isOpen);
    const inOpenTerm = (n: number): boolean => open.some((other) => other.words.includes(n));
    const elsewhere = reference.words.filter((word, n) => word.stem === stem && !inOpenTerm(n)).length;
    const isUnplaced = term.words.length === 0 && term.forms[0]!.parts.flat().some((word) => word.stem === stem);
    return words.filter((word) => word.stem === stem).length > Math.max(0, elsewhere - Number(isUnplaced));
  };
  const isHeld = (n: number): boolean =>
    reference.terms.some(
      (other) => !term.companions.has(other) && (hits.get(other)?.words ?? blamed.get(other))?.includes(n),
    );
  return (found) => !found.some(isHeld) && found.some((n) => hasSurplus(words[n]!.stem));
}

/** Whether a form's content words, found in the form's order, have changed places or been torn apart. */
function isMoved(found: Occurrence, form: Form, words: readonly Word[]): boolean {
  if (found.some((n, i) => i > 0 && n < found[i - 1]!)) return true;
  const stretch = words.slice(found[0], found.at(-1)! + 1).filter(isWord);
  const own = form.parts.flat().filter(isWord);
  return stretch.length > own.length && own.every(({ stem }) => words.some((word) => word.stem === stem));
}

/** TermCat (Haque et al., 2019, section 6). It remembers the terms that it has met, so use one for one evaluation. */
export class Classifier {
  readonly #scoring: Scoring;
  readonly #language: Language;
  readonly #resources: readonly Resource[];
  readonly #contentWords = new Map<string, Form[]>();
  readonly #alternatives = new Map<string, { form: Form; by: string }[]>();

  constructor(scoring: Scoring, resources: readonly Resource[]) {
    this.#scoring = scoring;
    this.#language = scoring.languages.target;
    this.#resources = resources;
  }

  /** Why a term that TermEval did not find is wrong. */
  classify(reference: Reference, term: Expected, output: Output): Fault {
    const { words } = output;
    const isFree = unexplained(reference, term, output);
    const expectedAt = term.position[0] * words.length;
    const nearest = (form: Form, by: MatchBy, to = expectedAt, except: Occurrence = []): Occurrence | undefined =>
      asWholeWords(words, form, by)
        .filter((found) => isFree(found) && !except.includes(found[0]!))
        .toSorted((a, b) => Math.abs(a[0]! - to) - Math.abs(b[0]! - to))[0];
    const scattered = (form: Form, by: MatchBy): Occurrence | undefined => {
      const parts = this.#partsOf(form);
      const found: Occurrence = [];
      for (const part of parts) {
        const next = nearest(part, by, found[0], found);
        if (!next) return undefined;
        found.push(...next);
      }
      if (parts.length < 2) return undefined;
      const isInflected = found.some((n) => !form.parts.flat().some((word) => word.form === words[n]!.form));
      return isInflected || isMoved(found, form, words) ? found.toSorted((a, b) => a - b) : undefined;
    };
    const partly = (form: Form): Occurrence | undefined => {
      const found = this.#partsOf(form).flatMap((part) => nearest(part, 'stem') ?? []);
      return found.length > 0 ? [...new Set(found)].toSorted((a, b) => a - b) : undefined;
    };
    const first = (
      kind: Fault['class'],
      forms: { form: Form; by: string }[],
      find: (form: Form) => Occurrence | undefined,
    ): Fault | undefined => {
      for (const { form, by } of forms) {
        const found = find(form);
        if (found) return { class: kind, words: found, form: form.text, by };
      }
      return undefined;
    };
    const own = (by: string): { form: Form; by: string }[] => term.forms.map((form) => ({ form, by }));
    const respelt = (): Fault | undefined => {
      const { respeller, languages } = this.#scoring;
      const source = languages.source.keys(term.source.text);
      const learnt = (given: string, written: string): boolean =>
        this.#resources.some((resource) => resource.transliterates?.(given, written));
      const loan =
        respeller.transliterations(words, source, reference.gold.target).find(isFree) ??
        respeller
          .wordForWord(words, source, learnt)
          .find((found) => isFree(found) && !isForeign(words[found[0]!]!.form, reference.gold.target));
      return (
        first('ILS', own('spelling'), (form) => respeller.otherSpellings(words, form).find(isFree)) ??
        (loan && { class: 'ILS', words: loan, form: term.source.text, by: 'transliteration' })
      );
    };
    return (
      first('RE', own('order'), (form) => scattered(form, 'form')) ??
      first('IE', own('stem'), (form) => nearest(form, 'stem') ?? scattered(form, 'stem')) ??
      first('PE', own('part'), partly) ??
      respelt() ??
      first('ILS', this.#alternativesOf(term), (form) => nearest(form, 'stem')) ??
      this.#located(reference.gold, term, output, isFree) ??
      first('ILS', this.#alternativesOf(term), partly) ?? { class: 'TD' }
    );
  }

  #located(
    gold: GoldPair,
    { source }: Expected,
    { text, words }: Output,
    isFree: (found: Occurrence) => boolean,
  ): Fault | undefined {
    for (const resource of this.#resources) {
      const spans = (source.spans && resource.locate?.(gold, source.spans, text)) ?? [];
      const found = wordsAt(words, spans).filter((n) => isFree([n]));
      if (found.length > 0) return { class: 'ILS', words: found, by: resource.name };
    }
    return undefined;
  }

  /** The content words of a form of several words; none for a single word. */
  #partsOf({ text, parts }: Form): Form[] {
    if (parts.length === 1 && parts[0]!.length < 2) return [];
    return remembered(this.#contentWords, text, () => {
      const tokens = taggedTokens(text, this.#language, 'unicode');
      if (tokens.length < 2) return [];
      // Out of its sentence, a noun such as "will" is tagged as an auxiliary.
      return tokens
        .filter(({ isContent, tag, form }) => isContent || (tag === 'AUX' && NOUNS_TOO.has(form)))
        .map((token) => formOf(token.text, this.#language));
    });
  }

  #alternativesOf({ source, target }: Expected): { form: Form; by: string }[] {
    return remembered(this.#alternatives, `${source.text}\t${target.text}`, () =>
      this.#resources.flatMap((resource) =>
        (resource.alternatives?.({ source: source.text, target: target.text }) ?? []).map((text) => ({
          form: formOf(text, this.#language),
          by: resource.name,
        })),
      ),
    );
  }
}
