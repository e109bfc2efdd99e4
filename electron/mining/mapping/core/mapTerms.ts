import { bySide, type Sided, type Span } from '../../../../shared/model.ts';
import type { Language } from '../../../language/Language.ts';
import type { WordPair } from '../../dictionary/core/filter.ts';
import { invalidMappings } from '../../dictionary/core/invalid.ts';
import { learnTransliteration } from '../../dictionary/core/transliteration.ts';
import { byStems, learnDictionary } from './dictionary.ts';
import { linksBySpelling, withDictionary, type WordLink, type WordLinks } from './links.ts';
import { Splitter, type Part } from './parts.ts';
import { pairUp, type Pairing } from './rivals.ts';
import { TermList, type ListedTerm } from './TermList.ts';

export interface Mapping extends Pairing {
  /** Which parts of the two terms matched. */
  parts: (Sided<Span> & Pick<WordLink, 'by'>)[];
}

export interface MappingOptions {
  /** Parallel text or a glossary, to learn a dictionary from. */
  corpus?: readonly Sided<string>[];
  /** Already filtered. */
  dictionary?: readonly WordPair[];
  leastScore?: number | undefined;
  progress?: (fraction: number) => void;
}

const LEAST_SCORE = 0.4;
/** The sure pairs of one round teach the dictionary of the next. */
const ROUNDS = 3;
const LEAST_TO_LEARN_FROM = 0.45;
const LEAST_SHOWN = 0.3;

function matchedParts(terms: Sided<ListedTerm>, links: WordLinks): Mapping['parts'] {
  const strength = ({ source, target }: WordLink): number => Math.max(source, target);
  const all = terms.source.words.flatMap((source, i) =>
    terms.target.words.flatMap((target, j) => {
      const link = links[source]!.get(target);
      return link && strength(link) >= LEAST_SHOWN ? [{ i, j, link }] : [];
    }),
  );
  return all
    .filter(
      ({ i, link }) =>
        !all.some((other) => other.i === i && other.link.source > link.source && link.source >= link.target),
    )
    .map(({ i, j, link }) => ({
      source: terms.source.parts[i]!.span,
      target: terms.target.parts[j]!.span,
      by: link.by,
    }));
}

const stemsOf = (parts: readonly Part[]): string[] => parts.map(({ stem }) => stem);

/** Pairs the terms of two lists by their parts, after MPAligner (Pinnis, 2015). A term may get no partner. */
export function mapTerms(
  terms: Sided<readonly string[]>,
  languages: Sided<Language>,
  options: MappingOptions = {},
): Mapping[] {
  const { corpus = [], dictionary = [], leastScore = LEAST_SCORE, progress } = options;
  const splitters = bySide(
    (side) => new Splitter(languages[side], [...terms[side], ...corpus.map((pair) => pair[side])]),
  );
  const lists = bySide((side) => new TermList(terms[side].map((term) => splitters[side].split(term))));
  const words = bySide((side) => lists[side].words);
  const termsOf = (pairing: Pairing): Sided<ListedTerm> => bySide((side) => lists[side].terms[pairing[side]]!);
  const parallel = corpus.map((pair) => bySide((side) => stemsOf(splitters[side].split(pair[side]))));
  const [supplied, learnt] = [byStems(dictionary, languages), learnDictionary(parallel)];
  const transliteration = learnTransliteration([...supplied, ...learnt]).model;
  const invalid = invalidMappings(dictionary, languages).map((pair) =>
    bySide((side) => languages[side].keysOfWord(pair[side]).form),
  );
  const given = withDictionary(linksBySpelling(words, { transliteration, invalid }), words, supplied);

  let links = given;
  let pairings: Pairing[] = [];
  for (let round = 1; round <= ROUNDS; round++) {
    progress?.(round / (ROUNDS + 1));
    const sure = pairings.map((pairing) => bySide((side) => stemsOf(termsOf(pairing)[side].parts)));
    links = withDictionary(given, words, sure.length === 0 ? learnt : learnDictionary([...parallel, ...sure]));
    pairings = pairUp(lists, links, round < ROUNDS ? LEAST_TO_LEARN_FROM : leastScore);
  }
  return pairings.map((pairing) => ({ ...pairing, parts: matchedParts(termsOf(pairing), links) }));
}
