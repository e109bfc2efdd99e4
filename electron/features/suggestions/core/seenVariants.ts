import { otherSide, type Side, type Sided, type Wording } from '../../../../shared/model.ts';
import { quote } from '../../../../shared/text/spans.ts';
import { findWords } from '../../../nlp/language/findWords.ts';
import type { Language } from '../../../nlp/language/Language.ts';
import { AnalysedPair, type Analyser } from '../../../nlp/phrases/AnalysedPair.ts';

/** Another way to write one side of a term, as it stands in the corpus. */
export interface SeenVariant {
  text: string;
  kind: 'spelling' | 'form' | 'translation';
  count: number;
  /** Not every sentence was read, so it may be commoner. */
  sampled: boolean;
}

/** Some of the sentence pairs that hold a term's words. */
export interface Sample {
  pairs: readonly Sided<string>[];
  isWhole: boolean;
}

/** Aligning is what takes the time, so only the shortest pairs are aligned, up to this many characters in all. */
const MOST_ALIGNED = 900;
/** An aligned phrase that fits worse than this is not offered. No tuning data is recorded. */
const LEAST_FIT = 0.6;

const sizeOf = ({ source, target }: Sided<string>): number => source.length + target.length;

/** Counts texts, with those that differ only in case as one. */
function tally(texts: readonly string[]): { text: string; count: number }[] {
  return [...Map.groupBy(texts, (text) => text.toLowerCase())].map(([lower, same]) => ({
    text: same.includes(lower) ? lower : same[0]!,
    count: same.length,
  }));
}

/** The other ways in which the same stems are written. */
export function otherForms(term: string, side: Side, language: Language, { pairs, isWhole }: Sample): SeenVariant[] {
  const written = pairs.flatMap(({ [side]: text }) =>
    language.find(text, term, 'stem').map((span) => quote(text, [span])),
  );
  const key = language.key(term);
  return tally(written.filter((text) => language.lowerCase(text) !== language.lowerCase(term))).map((seen) => ({
    ...seen,
    kind: language.key(seen.text) === key ? 'spelling' : 'form',
    sampled: !isWhole,
  }));
}

/** What the term's other side is aligned with, in sentences that lack its wording on this `side`. */
export function otherTranslations(wording: Wording, side: Side, analyser: Analyser, sample: Sample): SeenVariant[] {
  const from = otherSide(side);
  const { languages } = analyser;
  const holds = (text: string, term: string, on: Side): boolean =>
    findWords(languages[on].words(text), languages[on].keys(term), 'stem').length > 0;
  const differing = sample.pairs.filter(
    (texts) => !holds(texts[side], wording[side], side) && holds(texts[from], wording[from], from),
  );
  let left = MOST_ALIGNED;
  const aligned = differing.toSorted((a, b) => sizeOf(a) - sizeOf(b)).filter((texts) => (left -= sizeOf(texts)) >= 0);
  const written = aligned.flatMap((texts) => {
    const pair = new AnalysedPair(texts, analyser);
    const phrase = pair.sides[from].phraseAt(languages[from].find(texts[from], wording[from], 'stem').slice(0, 1));
    const best = phrase && pair.translationsOf(from, phrase)[0];
    if (!best || best.fit.score < LEAST_FIT) return [];
    return quote(texts[side], [pair.sides[side].spanOf(best.phrase)]);
  });
  const sampled = !sample.isWhole || differing.length > aligned.length;
  // A part of the term is a slip of the aligner, not another translation.
  return tally(written.filter((text) => !holds(wording[side], text, side))).map((seen) => ({
    ...seen,
    kind: 'translation',
    sampled,
  }));
}
