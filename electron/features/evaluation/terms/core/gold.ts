import type { Sided, Span } from '../../../../../shared/model.ts';
import { Offsets } from '../../../../../shared/text/offsets.ts';
import { anyOverlap } from '../../../../../shared/text/spans.ts';
import { findWords, type Language, type Word } from '../../../../nlp/language/Language.ts';
import { formOf, type Form } from '../../../../nlp/terms/occurrences.ts';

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
}

const lengthOf = ({ parts }: Form): number => parts.reduce((sum, part) => sum + part.length, 0);

/** The indices of the words that the spans overlap. */
export function wordsAt(words: readonly Pick<Word, 'start' | 'end'>[], spans: readonly Span[]): number[] {
  return [...words.keys()].filter((n) => anyOverlap(spans, [[words[n]!.start, words[n]!.end]]));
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
    const own =
      spans.length > 1
        ? [{ text: target.text, parts: spans.map((span) => language.keys(offsets.slice(span))) }]
        : [formOf(target.text, language)];
    const variants = target.variants.map((text) => formOf(text, language));
    const cuts = (edge: number): boolean => words.some((word) => word.start < edge && edge < word.end);
    return [
      {
        source,
        target,
        index,
        forms: [...own, ...variants.toSorted((a, b) => lengthOf(b) - lengthOf(a))],
        position: spans[0] ? [spans[0][0] / end, spans.at(-1)![1] / end] : [0.5, 0.5],
        length: lengthOf(own[0]!),
        words: wordsAt(words, spans),
        insideWord: spans.flat().some(cuts),
        companions: new Set(),
      },
    ];
  });
  for (const a of terms) for (const b of terms) if (a !== b && nests(a, b)) a.companions.add(b);
  return { gold, words, terms: terms.toSorted((a, b) => b.length - a.length) };
}
