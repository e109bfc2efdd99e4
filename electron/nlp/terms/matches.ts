import {
  bySide,
  SIDES,
  type Annotation,
  type Place,
  type Side,
  type Sided,
  type Span,
  type Tokenizer,
} from '../../../shared/model.ts';
import { remembered } from '../../../shared/remembering.ts';
import { covers, markAt, placeOf, placeOfSpans } from '../../../shared/text/spans.ts';
import { tokenize } from '../../../shared/text/tokens.ts';
import { isInCapitals } from '../language/capitals.ts';
import { findWords, spanOfWords, standsAt } from '../language/findWords.ts';
import { keysAnswered, type Keys, type Word } from '../language/keys.ts';
import { entryFor, isActive, isOnlyMined, listingOf, type Entry, type TermbankLookup } from './entry.ts';
import { LONGEST_SEARCHED_WHOLE } from './Landmarks.ts';
import { allPartners, nearPartners, type TermOccurrence } from './partners.ts';
import { SpanIndex } from './SpanIndex.ts';
import { wordingOf, type PairedTerm } from './usage.ts';

/** Both sides of a termbank entry, found in a sentence pair. */
export interface Match extends Sided<Span> {
  entry: Entry;
  /** By folded form on both sides; otherwise by stem. */
  exact: boolean;
  /** A side is one of the entry's listed synonyms. */
  synonym: boolean;
  /** How far apart the two sides stand in their sentences, from 0 to 1. It pairs up a repeated term's occurrences. */
  distance: number;
}

/** The words of an entry's term, then of each listed synonym. Entries are immutable, so they can be remembered. */
const forms = new WeakMap<Entry, Sided<Keys[][]>>();

function formsOf(entry: Entry, { languages }: TermbankLookup): Sided<Keys[][]> {
  return remembered(forms, entry, () => {
    const synonyms = (side: Side): string[] =>
      (listingOf(entry)?.variants[side] ?? []).filter((text) => !entry.own.rejectedVariants?.[side].includes(text));
    const words = bySide((side) =>
      [entry[side], ...synonyms(side)]
        .flatMap((text) => languages[side].spellings(text))
        .map((text) => languages[side].keys(text)),
    );
    // FEE is no acronym in a glossary that also writes GEBÜHR.
    if (!SIDES.some((side) => isInCapitals(words[side][0]!))) return words;
    return bySide((side) => words[side].map((form) => form.map((word) => ({ ...word, acronym: undefined }))));
  });
}

function occurrences(words: readonly Word[], wanted: readonly Keys[][]): TermOccurrence[] {
  const found: TermOccurrence[] = [];
  for (const form of wanted) {
    for (const first of findWords(words, form, 'stem')) {
      const span = spanOfWords(words, first, form.length);
      found.push({ first, span, exact: standsAt(words, first, form, 'form'), synonym: form !== wanted[0] });
    }
  }
  return found;
}

/** The entries, rejected ones too, whose source term may stand in the sentence. */
export function entriesIn(words: readonly Keys[], termbank: TermbankLookup): Set<Entry> {
  const entries = new Set<Entry>();
  const follow = (before: string, next: number): void => {
    for (const stem of keysAnswered(words[next]!, 'stem')) {
      const found = termbank.withStems(before + stem);
      if (!found) continue;
      for (const entry of found) entries.add(entry);
      if (next + 1 < words.length) follow(`${before}${stem} `, next + 1);
    }
  };
  for (let first = 0; first < words.length; first++) follow('', first);
  return entries;
}

/** Every way in which an active entry stands in the pair. In tokenised text, only on whole tokens. */
export function findMatches(
  texts: Sided<string>,
  termbank: TermbankLookup,
  tokenizer: Tokenizer,
  isWanted = isActive,
): Match[] {
  const words = bySide((side) => termbank.languages[side].words(texts[side]));
  const mayBeTranslated = (entry: Entry): boolean =>
    formsOf(entry, termbank).target.some((form) => findWords(words.target, form, 'stem').length > 0);
  const entries = [...entriesIn(words.source, termbank)].filter((entry) => isWanted(entry) && mayBeTranslated(entry));
  if (entries.length === 0) return [];
  const edges =
    tokenizer === 'whitespace' ? bySide((side) => new Set(tokenize(texts[side], tokenizer).flat())) : undefined;
  const standing = entries.map((entry) =>
    bySide((side) => {
      const all = occurrences(words[side], formsOf(entry, termbank)[side]);
      const whole = edges ? all.filter(({ span }) => edges[side].has(span[0]) && edges[side].has(span[1])) : all;
      return whole.length > 1 ? whole.toSorted((a, b) => a.span[0] - b.span[0]) : whole;
    }),
  );
  const pairUp = words.source.length > LONGEST_SEARCHED_WHOLE ? nearPartners(words, standing) : allPartners(words);

  // Plain loops, since the check-up comes here for every finished pair, and flatMap is slow.
  const matches: Match[] = [];
  for (const [n, entry] of entries.entries()) {
    pairUp(standing[n]!, (source, target, distance) => {
      const [exact, synonym] = [source.exact && target.exact, source.synonym || target.synonym];
      matches.push({ entry, source: source.span, target: target.span, exact, synonym, distance });
    });
  }
  return matches;
}

/** A number that only equal spans share. */
function spanId([start, end]: Span): number {
  return (end * (end + 1)) / 2 + start;
}

/** The share of its occurrences where an entry was wanted, by Laplace's rule. A mined one starts as if skipped once. */
export function acceptance(entry: Entry): number {
  const { marks, skips } = entry.usage;
  return (marks + 1) / (marks + skips + (isOnlyMined(entry) ? 3 : 2));
}

/**
 * Picks from rival matches, so that the same words get one partner and none of `taken` gets another. Exact matches
 * win, then longer ones, then those of more `merit`. A term inside a longer one takes its partner from inside that
 * one's partner if it can.
 */
export function choose(matches: readonly Match[], taken: readonly Place[], merit: (entry: Entry) => number): Match[] {
  const used = bySide(
    (side) => new Set(taken.map((place) => (place[side]?.length === 1 ? spanId(place[side][0]!) : -1))),
  );
  const chosen: Match[] = [];
  const around = bySide(() => new SpanIndex<Sided<Span[]>>());
  const addAround = ({ source, target }: Place): void => {
    if (source && target)
      for (const side of SIDES) around[side].add(side === 'source' ? source : target, { source, target });
  };
  for (const place of taken) addAround(place);
  const crosses = (match: Match): boolean =>
    SIDES.some((side) =>
      around[side]
        .near(match[side])
        .some(({ source, target }) => covers(source, [match.source]) !== covers(target, [match.target])),
    );
  let byEntry: Map<Entry, Match[]> | undefined;
  const length = ({ source }: Match): number => source[1] - source[0];
  const ranked = matches.toSorted(
    (a, b) =>
      Number(b.exact) - Number(a.exact) ||
      Number(a.synonym) - Number(b.synonym) ||
      length(b) - length(a) ||
      merit(b.entry) - merit(a.entry) ||
      a.distance - b.distance,
  );
  const isFree = (match: Match): boolean =>
    !used.source.has(spanId(match.source)) && !used.target.has(spanId(match.target));
  for (const first of ranked) {
    if (!isFree(first)) continue;
    const sharesSide = (other: Match): boolean => other.source === first.source || other.target === first.target;
    const ofEntry = (): Match[] => (byEntry ??= Map.groupBy(ranked, ({ entry }) => entry)).get(first.entry)!;
    const match =
      (crosses(first) && ofEntry().find((other) => sharesSide(other) && isFree(other) && !crosses(other))) || first;
    chosen.push(match);
    addAround(placeOfSpans(match));
    used.source.add(spanId(match.source));
    used.target.add(spanId(match.target));
  }
  return chosen.toSorted((a, b) => a.source[0] - b.source[0] || length(b) - length(a));
}

export function termAt(texts: Sided<string>, match: Sided<Span>): PairedTerm {
  const place = placeOfSpans(match);
  return bySide((side) => markAt(texts[side], place[side]));
}

/** The matches of the termbank in a pair, less those whose own wording was rejected. */
export function unrejectedMatches(
  texts: Sided<string>,
  termbank: TermbankLookup,
  tokenizer: Tokenizer,
  isWanted = isActive,
): Match[] {
  return findMatches(texts, termbank, tokenizer, isWanted).filter(
    (match) => (match.exact && !match.synonym) || !entryFor(wordingOf(termAt(texts, match)), termbank)?.own.rejected,
  );
}

/** Words that are marked or decided get no other partner. */
export function takenPlaces({ terms, decisions }: Annotation): Place[] {
  return [...terms.map(placeOf), ...decisions.filter(({ about }) => about === 'pair').map(({ place }) => place)];
}
