import { firstWhere } from '../../../../../shared/firstWhere.ts';
import type { Sided, Span } from '../../../../../shared/model.ts';
import { Offsets } from '../../../../../shared/text/offsets.ts';
import { anyOverlap } from '../../../../../shared/text/spans.ts';
import { findWords } from '../../../../nlp/language/findWords.ts';
import type { Word } from '../../../../nlp/language/keys.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import { formOf, run, type Form } from '../../../../nlp/terms/occurrences.ts';
import { SpanIndex } from '../../../../nlp/terms/SpanIndex.ts';

/** A side of a gold term. It has no spans if it could not be located in its sentence. */
export interface GoldMark {
  text: string;
  spans?: Span[] | undefined;
  variants: readonly string[];
}

/** A gold sentence pair, oriented so that `target` is the reference for the output. */
export interface GoldPair extends Sided<string> {
  id: string;
  terms: readonly Sided<GoldMark | null>[];
}

export type NumberedPair = GoldPair & { no: number };

export interface Expected extends Sided<GoldMark> {
  /** In its sentence's `terms`. */
  index: number;
  /** Equal for terms that are found in the same places. */
  wording: string;
  /** The reference term, then its variants, longest first. */
  forms: Form[];
  /** Where it starts and ends in the reference, from 0 to 1. */
  position: [start: number, end: number];
  /** The length of the reference term, in words. */
  length: number;
  /** Its words in the reference, by index. */
  words: number[];
  /** The term is marked inside a word of the reference, so it may also stand inside a word of the output. */
  insideWord: boolean;
  /** The terms that it nests with or overlaps, which may share words of the output with it. */
  companions: Set<Expected>;
}

/** A gold sentence, prepared once for any number of systems. */
export interface Reference {
  gold: GoldPair;
  words: Word[];
  /** The terms with both sides, longest first. */
  terms: Expected[];
  /** By word. */
  termsAt: Expected[][];
}

const lengthOf = ({ parts }: Form): number => parts.reduce((sum, part) => sum + part.length, 0);

/** The indices of the words that the spans overlap. */
export function wordsAt(words: readonly Pick<Word, 'start' | 'end'>[], spans: readonly Span[]): number[] {
  return spans
    .flatMap(([start, end]) => {
      const first = firstWhere(words, (word) => word.end > start);
      return run(first, firstWhere(words, (word) => word.start >= end) - first);
    })
    .filter((n, i, all) => n !== all[i - 1]);
}

function nests(a: Expected, b: Expected): boolean {
  if (a.target.spans && b.target.spans) return anyOverlap(a.target.spans, b.target.spans);
  const [left, right] = [a.forms[0]!.parts.flat(), b.forms[0]!.parts.flat()];
  const [shorter, longer] = left.length < right.length ? [left, right] : [right, left];
  // Two source terms with one translation are one term under two names, unless the source repeats itself.
  if (left.length === right.length && a.source.text === b.source.text) return false;
  return findWords(longer, shorter, 'form').length > 0;
}

export function prepare(gold: GoldPair, language: Language): Reference {
  const words = language.words(gold.target);
  const offsets = new Offsets(gold.target);
  const end = words.at(-1)?.end ?? 1;
  const terms = gold.terms.flatMap(({ source, target }, index): Expected[] => {
    if (!source || !target) return [];
    const { spans = [] } = target;
    // A hyphen between two words is none itself.
    const parts = spans.filter((span) => wordsAt(words, [span]).length > 0);
    const own =
      spans.length > 1 && parts.length > 0
        ? [{ text: target.text, parts: parts.map((span) => language.keys(offsets.slice(span))) }]
        : [formOf(target.text, language)];
    const [, ...joined] = language.spellings(target.text);
    const variants = [...joined, ...target.variants.toSorted().flatMap((text) => language.spellings(text))].map(
      (text) => formOf(text, language),
    );
    const marked = wordsAt(words, spans);
    const cuts = (edge: number): boolean =>
      marked.some((n) => words[n]!.start < edge && edge < words[n]!.end) ||
      marked.flatMap((n) => [words[n - 1], words[n]]).some((word) => word?.continues && word.end === edge);
    const insideWord = spans.flat().some(cuts);
    return [
      {
        source,
        target,
        index,
        forms: [...own, ...variants.toSorted((a, b) => lengthOf(b) - lengthOf(a))],
        position: spans[0] ? [spans[0][0] / end, spans.at(-1)![1] / end] : [0.5, 0.5],
        length: lengthOf(own[0]!),
        words: marked,
        insideWord,
        wording: JSON.stringify([
          source.text,
          own[0]!.parts.map(({ length }) => length),
          insideWord,
          target.text,
          target.variants,
        ]),
        companions: new Set(),
      },
    ];
  });
  const placed = new SpanIndex<Expected>();
  for (const term of terms) placed.add(term.target.spans, term);
  const unplaced = terms.filter(({ target }) => !target.spans);
  for (const a of terms) {
    const near = a.target.spans ? [...a.target.spans.flatMap((span) => placed.near(span)), ...unplaced] : terms;
    for (const b of near) if (a !== b && nests(a, b)) a.companions.add(b);
  }
  // A file and a project list the same terms in different orders, which must not change a verdict.
  const start = ({ source }: Expected): number => source.spans?.[0]![0] ?? -1;
  terms.sort((a, b) => b.length - a.length || a.position[0] - b.position[0] || start(a) - start(b));
  const termsAt: Expected[][] = [];
  for (const term of terms) for (const n of term.words) (termsAt[n] ??= []).push(term);
  return { gold, words, terms, termsAt };
}
