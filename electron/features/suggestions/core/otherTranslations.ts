import { bySide, otherSide, type Side, type Sided, type Wording } from '../../../../shared/model.ts';
import { quote } from '../../../../shared/text/spans.ts';
import { Projector } from '../../../nlp/alignment/Projector.ts';
import type { Language } from '../../../nlp/language/Language.ts';
import { isNoun, phrasesIn, taggedTokens, type TaggedToken } from '../../../nlp/language/phrases.ts';
import { keyedTokens } from '../../../nlp/language/tokens.ts';
import type { Analyser } from '../../../nlp/phrases/AnalysedPair.ts';
import { hasAsWritten, holds, LEAST_SIGHTINGS, type Sample, type SeenVariant } from './seenVariants.ts';

/** What one side of a term is aligned with in one sentence pair. */
interface Sighting {
  text: string;
  /** It translates the term's own form, not only one with the same stem. */
  isOfSameForm: boolean;
  opensSentence: boolean;
  /** By its tag or, where the language has no tagger, by its capital. */
  looksLikeNoun: boolean;
}

/** Aligning is what takes the time, so only the shortest pairs are aligned, up to this many characters in all. */
const MOST_ALIGNED = 1200;
/** In tokens. */
const LONGEST_TRANSLATION = 6;
// The rest were chosen on English-Hindi law, German-English and English-French medicine, and Chinese-English novels.
const LEAST_FIT = 0.7;
/** Of the sentences with a translation, the share that must have the term's other side opposite it. */
const LEAST_SHARE_BACK = 0.3;
/** In letters. A shorter word may stand inside another by chance. */
const SHORTEST_PART = 4;
const LONGEST_ENDING = 3;

const sizeOf = ({ source, target }: Sided<string>): number => source.length + target.length;

/** German capitalises its nouns, and other languages their names. */
function looksLikeNoun(words: readonly TaggedToken[]): boolean {
  return words[0]?.tag ? isNoun(words.at(-1)) : words.some(({ text }) => /^\p{Lu}/u.test(text));
}

/** The shortest pairs that lack the wording on this `side`, beginning with those that have its other side's own form. */
function pairsToAlign(wording: Wording, side: Side, languages: Sided<Language>, sample: Sample): Sample {
  const from = otherSide(side);
  const hasSameForm = (texts: Sided<string>): number => Number(texts[from].includes(wording[from]));
  // A sentence that is repeated repeats its mistakes, so it counts once.
  const distinct = [...new Map(sample.pairs.map((texts) => [texts[side], texts])).values()];
  const pairs: Sided<string>[] = [];
  let left = MOST_ALIGNED;
  let { isWhole } = sample;
  for (const texts of distinct.toSorted((a, b) => hasSameForm(b) - hasSameForm(a) || sizeOf(a) - sizeOf(b))) {
    if (sizeOf(texts) > left) {
      isWhole &&= holds(texts[side], wording[side], languages[side]);
    } else if (!holds(texts[side], wording[side], languages[side])) {
      pairs.push(texts);
      left -= sizeOf(texts);
    }
  }
  return { pairs, isWhole };
}

/** The phrase on this `side` that best translates `term`, which stands on the other. */
function sightingIn(texts: Sided<string>, term: string, side: Side, analyser: Analyser): Sighting | undefined {
  const { languages, tokenizer, corpus } = analyser;
  const from = otherSide(side);
  const [sameForm] = languages[from].find(texts[from], term, 'form');
  const span = sameForm ?? languages[from].find(texts[from], term, 'stem')[0];
  if (!span) return undefined;
  const given = keyedTokens(texts[from], languages[from], tokenizer);
  const run = {
    first: given.findIndex(({ end }) => end > span[0]),
    end: given.findLastIndex(({ start }) => start < span[1]) + 1,
  };
  // The alignment of a longer word says nothing about a term inside it.
  const around = quote(texts[from], [
    [given[run.first]!.start, span[0]],
    [span[1], given[run.end - 1]!.end],
  ]);
  if (/\p{L}/u.test(around)) return undefined;

  const tokens = taggedTokens(texts[side], languages[side], tokenizer);
  const alignment = corpus.aligner.align(bySide((on) => (on === side ? tokens : given).map(({ stem }) => stem)));
  const isContent = tokens.map((token) => token.isContent);
  const fitOf = new Projector(alignment, from, isContent).fitsOf(run);
  const [best] = phrasesIn(tokens, LONGEST_TRANSLATION)
    .map((phrase) => ({ phrase, score: fitOf(phrase).score }))
    .filter(({ score }) => score >= LEAST_FIT)
    .toSorted((a, b) => b.score - a.score);
  if (!best) return undefined;
  const words = tokens.slice(best.phrase.first, best.phrase.end);
  return {
    text: quote(texts[side], [[words[0]!.start, words.at(-1)!.end]]),
    isOfSameForm: sameForm !== undefined,
    opensSentence: best.phrase.first === 0,
    looksLikeNoun: looksLikeNoun(words),
  };
}

/** A part of a term, or a compound that holds it, names something else: Verlauf and Krankheitsverlauf. */
function isPartOrWhole(text: string, term: string, language: Language): boolean {
  const [shorter, longer] = [text, term]
    .map((words) => language.key(words).replaceAll(' ', ''))
    .toSorted((a, b) => a.length - b.length) as [string, string];
  return (
    holds(term, text, language) || (shorter.length >= SHORTEST_PART && shorter !== longer && longer.includes(shorter))
  );
}

/** An inflection that the stemmer misses, or a word that is derived from the term: épidémie and épidémique. */
function differsInEndings(text: string, term: string, language: Language): boolean {
  const [words, own] = [language.keys(text), language.keys(term)];
  const beginsAlike = (a: string, b: string): boolean => {
    const shared = Math.max(SHORTEST_PART, Math.min(a.length, b.length) - LONGEST_ENDING);
    return a.slice(0, shared) === b.slice(0, shared);
  };
  return words.length === own.length && words.every(({ form }, n) => beginsAlike(form, own[n]!.form));
}

/**
 * What the term's other side is aligned with, in sentences that lack its wording on this `side`. `sample` has the
 * sentences of that other side, and `sampleOf` gives those of a translation, to check it in the other direction.
 */
export function otherTranslations(
  wording: Wording,
  side: Side,
  analyser: Analyser,
  sample: Sample,
  sampleOf: (translation: string) => Sample,
): SeenVariant[] {
  const from = otherSide(side);
  const { languages, tokenizer } = analyser;
  const language = languages[side];
  const aligned = pairsToAlign(wording, side, languages, sample);
  const sightings = aligned.pairs.flatMap((texts) => sightingIn(texts, wording[from], side, analyser) ?? []);

  function translatesBack(text: string): boolean {
    const { pairs } = sampleOf(text);
    const holding = pairs.filter((texts) => holds(texts[side], text, language));
    const back = holding.filter((texts) => holds(texts[from], wording[from], languages[from]));
    return back.length > 0 && back.length >= holding.length * LEAST_SHARE_BACK;
  }
  /** A noun is often translated by an adjective or a verb, which could not stand in its place. */
  function fitsWordClass(same: Sighting[]): boolean {
    const own = taggedTokens(wording[side], language, tokenizer);
    if (!looksLikeNoun(own) || same.some((seen) => seen.looksLikeNoun)) return true;
    // The term may owe its capital to the start of a sentence.
    const lower = language.lowerCase(wording[side]);
    return !own[0]!.tag && sampleOf(lower).pairs.some((texts) => hasAsWritten(texts[side], lower));
  }

  return [...Map.groupBy(sightings, ({ text }) => language.key(text, 'stem')).values()].flatMap((same) => {
    // Stems join words of different meaning, such as Bedeutung and bedeutet, so the term's own form must be among them.
    const ofSameForm = same.filter(({ isOfSameForm }) => isOfSameForm);
    const text = (ofSameForm.find(({ opensSentence }) => !opensSentence) ?? ofSameForm[0])?.text;
    if (text === undefined || isPartOrWhole(text, wording[side], language)) return [];
    return {
      text,
      kind: differsInEndings(text, wording[side], language) ? 'form' : 'translation',
      count: same.length,
      sampled: !aligned.isWhole,
      isAttested: same.length >= LEAST_SIGHTINGS && fitsWordClass(same) && translatesBack(text),
    };
  });
}
