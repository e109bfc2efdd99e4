import { bySide, otherSide, type Sided } from '../../../../../shared/model.ts';
import { inSentences } from '../../../../nlp/alignment/train.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import { learnTransliteration } from '../../../../nlp/similarity/transliteration.ts';
import type { WordPair } from '../../dictionary/core/filter.ts';
import { invalidMappings } from '../../dictionary/core/invalid.ts';
import { byStems, learnDictionary } from '../../dictionary/core/learn.ts';
import { matchedParts, type MatchedPart } from './evidence.ts';
import { linksBySpelling, withDictionary } from './links.ts';
import { Splitter, type Part } from './parts.ts';
import { pairUp, type Pairing } from './rivals.ts';
import { TermList, type ListedTerm } from './TermList.ts';

export interface Mapping extends Pairing {
  /** Which parts of the two terms matched. */
  parts: MatchedPart[];
}

interface MappingOptions {
  /** Parallel text or a glossary, to learn a dictionary from. */
  corpus?: readonly Sided<string>[];
  /** Already filtered. */
  dictionary?: readonly WordPair[];
  leastScore?: number | undefined;
  progress?: (fraction: number) => void;
}

// These were chosen on EuroVoc's descriptors.
const LEAST_SCORE = 0.4;
/** The sure pairs of one round teach the dictionary of the next. */
const ROUNDS = 3;
const LEAST_TO_LEARN_FROM = 0.45;

const stemsOf = (parts: readonly Part[]): string[] => parts.map(({ stem }) => stem);

/** Pairs the terms of two lists by their parts, after MPAligner (Pinnis, 2015). A term may get no partner. */
export function mapTerms(
  terms: Sided<readonly string[]>,
  languages: Sided<Language>,
  options: MappingOptions = {},
): Mapping[] {
  const { corpus = [], dictionary = [], leastScore = LEAST_SCORE, progress } = options;
  const splitters = bySide((side) => {
    const texts = [...terms[side], ...[...corpus, ...dictionary].map((pair) => pair[side])];
    const foreign = terms[otherSide(side)].flatMap((term) => languages[otherSide(side)].keys(term));
    return new Splitter(languages[side], texts, foreign);
  });
  const lists = bySide((side) => new TermList(terms[side].map((term) => splitters[side].split(term))));
  const words = bySide((side) => lists[side].words);
  const termsOf = (pairing: Pairing): Sided<ListedTerm> => bySide((side) => lists[side].terms[pairing[side]]!);
  const parallel = inSentences(corpus.map((pair) => bySide((side) => stemsOf(splitters[side].split(pair[side])))));
  const [supplied, learnt] = [byStems(dictionary, languages), learnDictionary(parallel)];
  const transliteration = learnTransliteration([...supplied, ...learnt]).model;
  const invalid = invalidMappings(dictionary, languages).map((pair) =>
    bySide((side) => languages[side].keysOfWord(pair[side]).form),
  );
  const given = withDictionary(linksBySpelling(words, { transliteration, invalid }), words, supplied);
  const known = withDictionary(given, words, learnt);

  let links = known;
  let pairings: Pairing[] = [];
  for (let round = 1; round <= ROUNDS; round++) {
    progress?.(round / (ROUNDS + 1));
    const sure = pairings.map((pairing) => bySide((side) => stemsOf(termsOf(pairing)[side].parts)));
    links = sure.length === 0 ? known : withDictionary(given, words, learnDictionary([...parallel, ...sure]));
    pairings = pairUp(lists, links, round < ROUNDS ? LEAST_TO_LEARN_FROM : leastScore);
  }
  return pairings.map((pairing) => ({ ...pairing, parts: matchedParts(termsOf(pairing), known, links) }));
}
