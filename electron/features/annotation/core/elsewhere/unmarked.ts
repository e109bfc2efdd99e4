import type { Doubt } from '../../../../../shared/commands/elsewhere.ts';
import { firstWhere } from '../../../../../shared/firstWhere.ts';
import { bySide, SIDES, type Place, type Side, type Sided, type Span } from '../../../../../shared/model.ts';
import { anyOverlap, markAt, placeOf, sameSpans } from '../../../../../shared/text/spans.ts';
import { LONGEST_SEARCHED_WHOLE } from '../../../../nlp/terms/Landmarks.ts';
import { allPartners, nearPartners, type TermOccurrence } from '../../../../nlp/terms/partners.ts';
import { isPaired } from '../../../../nlp/terms/usage.ts';
import { differOnlyInEdges } from '../rivals.ts';
import {
  doubtsOnDecisions,
  doubtsOnMarks,
  doubtsOnWords,
  touching,
  wordingAt,
  type Original,
  type Searched,
  type Spot,
} from './doubts.ts';
import type { Found } from './SoughtWords.ts';

type Couple = Sided<Found>;

/** The side that a term is looked for by, wherever its translation is not there. */
export function leadingSide({ term }: Original): Side {
  return term.source ? 'source' : 'target';
}

/** Every couple that may belong together, likeliest first. */
function couplesOf({ termbank }: Original, texts: Sided<string>, found: Sided<Found[]>): Couple[] {
  if (SIDES.some((side) => found[side].length === 0)) return [];
  const isShort = texts.source.length <= LONGEST_SEARCHED_WHOLE;
  if (isShort && SIDES.every((side) => found[side].length === 1)) return [bySide((side) => found[side][0]!)];
  const words = bySide((side) => termbank.languages[side].words(texts[side]));
  const origins = new Map<TermOccurrence, Found>();
  const standing = bySide((side) =>
    found[side].map((each) => {
      const span = each.spans[0]!;
      const first = firstWhere(words[side], ({ end }) => end > span[0]);
      const occurrence = { first, span, exact: each.exact, synonym: false };
      origins.set(occurrence, each);
      return occurrence;
    }),
  );
  const pairUp = words.source.length > LONGEST_SEARCHED_WHOLE ? nearPartners(words, [standing]) : allPartners(words);
  const couples: (Couple & { distance: number })[] = [];
  pairUp(standing, (source, target, distance) =>
    couples.push({ source: origins.get(source)!, target: origins.get(target)!, distance }),
  );
  return couples.toSorted((a, b) => a.distance - b.distance);
}

function spotOf(original: Original, searched: Searched, couple: Couple, isRepeated: boolean): Spot {
  const { texts, annotation } = searched;
  const place = bySide((side) => couple[side].spans);
  const term = bySide((side) => markAt(texts[side], place[side]));
  const marks = touching(annotation, place);
  const isSameTerm = (other: (typeof marks)[number]): boolean =>
    isPaired(other)
      ? differOnlyInEdges(term, other, original.termbank.languages)
      : SIDES.some((side) => sameSpans(other[side]?.spans ?? null, place[side]));
  const rival = marks.find(isSameTerm);
  const current = rival && placeOf(rival);
  const doubts: Doubt[] = [
    ...(current
      ? [{ kind: 'other-edges' as const, mark: wordingAt(texts, current) }]
      : doubtsOnMarks(original, texts, place, marks)),
    ...doubtsOnDecisions(original, searched, place),
    ...doubtsOnWords(original, texts, couple),
    ...(isRepeated ? [{ kind: 'repeated' as const }] : []),
  ];
  return { place, current, doubts };
}

/**
 * Where a term stands unmarked in one pair, in reading order: with its translation, and `alone`, without. Words that
 * are marked with another partner have been decided on, and are left out.
 */
export function unmarkedIn(original: Original, searched: Searched): { spots: Spot[]; alone: Found[] } {
  const { texts, annotation } = searched;
  const lead = leadingSide(original);
  const all = bySide((side) => original.words[side]?.findIn(texts[side]) ?? []);
  const marksOn = (side: Side, { spans }: Found): Place[] =>
    annotation.terms.map(placeOf).filter((place) => sameSpans(place[side], spans));
  // A mark with the same words on one side stays in play if its other side could be the term's, with other edges.
  const isFree = (side: Side, other: Side) => (found: Found) =>
    marksOn(side, found).every(
      ({ [other]: partner }) =>
        !all[other].some(({ spans }) => sameSpans(spans, partner)) &&
        all[other].some(({ spans }) => !partner || anyOverlap(spans, partner)),
    );
  const free = {
    source: all.source.filter(isFree('source', 'target')),
    target: all.target.filter(isFree('target', 'source')),
  };

  // Words inside one mark belong together, whatever their order.
  const marksAround = (side: Side, { spans }: Found): number[] =>
    annotation.terms.flatMap((term, n) => (anyOverlap(term[side]?.spans ?? [], spans) ? [n] : []));
  const around = new Map(SIDES.flatMap((side) => free[side].map((found) => [found, marksAround(side, found)])));
  const agrees = ({ source, target }: Couple): boolean => String(around.get(source)) === String(around.get(target));
  const couples = couplesOf(original, texts, free).toSorted((a, b) => Number(agrees(b)) - Number(agrees(a)));

  const used = new Set<Found>();
  const spots: Spot[] = [];
  for (const couple of couples) {
    if (SIDES.some((side) => used.has(couple[side]))) continue;
    for (const side of SIDES) used.add(couple[side]);
    const spot = spotOf(original, searched, couple, free.source.length !== free.target.length);
    const isTaken = ({ current }: Spot): boolean =>
      SIDES.every((side) => current && spot.current && sameSpans(current[side], spot.current[side]));
    if (!spots.some(isTaken)) spots.push(spot);
  }
  return {
    spots: spots.toSorted((a, b) => a.place.source![0]![0] - b.place.source![0]![0]),
    alone: all[lead].filter((found) => !used.has(found) && marksOn(lead, found).length === 0),
  };
}

/** The term's words where its translation is not, with a guess at their partner or with none. */
export function spotAlone(original: Original, searched: Searched, found: Found, guessed: Span | undefined): Spot {
  const { texts, annotation } = searched;
  const isTaken = (span: Span): boolean =>
    annotation.terms.some(({ target }) => sameSpans(target?.spans ?? null, [span]));
  const guess = guessed && !isTaken(guessed) ? guessed : undefined;
  const lead = leadingSide(original);
  const place = bySide((side) => (side === lead ? found.spans : guess ? [guess] : null));
  const doubts: Doubt[] = [
    { kind: guess ? 'guessed' : 'no-partner' },
    ...doubtsOnMarks(original, texts, place, touching(annotation, place)),
    ...doubtsOnDecisions(original, searched, place),
    ...doubtsOnWords(
      original,
      texts,
      bySide((side) => (side === lead ? found : null)),
    ),
  ];
  return { place, doubts };
}
