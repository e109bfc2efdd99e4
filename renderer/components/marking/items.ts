import type { Edit, PairView } from '../../../shared/commands/annotation.ts';
import {
  SIDES,
  VERDICTS,
  type Place,
  type Side,
  type Sided,
  type Suggestion,
  type Term,
  type VariantOffer,
  type Verdict,
} from '../../../shared/model.ts';
import { covers, placeKey, placeOf } from '../../../shared/text/spans.ts';
import type { Spot } from './Surface.ts';

/** A marked term or a suggestion: one colour, one card. */
export interface Item {
  key: string;
  number: number;
  /** From 0; absent for a doubtful suggestion, which is grey. */
  colour?: number;
  place: Place;
  term: Term;
  /** Null once it is marked. */
  suggestion: Suggestion | null;
  offers: Sided<VariantOffer[]>;
}

export type VariantVerdict = (item: Item, side: Side, offer: VariantOffer) => Verdict;

const COLOURS = 6;
/** How many terms before and after a term should have other colours than its own. */
const NEIGHBOURS_TOLD_APART = 2;

export function colourOf({ colour }: Pick<Item, 'colour'>): string {
  return colour === undefined ? 'var(--muted)' : `var(--mark-${(colour % COLOURS) + 1})`;
}

function giveColours(inOrder: readonly Item[]): void {
  for (const [n, item] of inOrder.entries()) {
    const near = inOrder.slice(Math.max(0, n - NEIGHBOURS_TOLD_APART), n + NEIGHBOURS_TOLD_APART + 1);
    const rotation = Array.from({ length: COLOURS }, (_, step) => (n + step) % COLOURS);
    item.colour ??= rotation.find((colour) => near.every((other) => other.colour !== colour));
  }
}

function readingOrder(a: Place, b: Place): number {
  const last = Number.MAX_SAFE_INTEGER;
  const start = (place: Place, side: Side): number => place[side]?.[0]?.[0] ?? last;
  const end = (place: Place): number => place.source?.at(-1)?.[1] ?? last;
  return start(a, 'source') - start(b, 'source') || end(b) - end(a) || start(a, 'target') - start(b, 'target');
}

/** In reading order. Items keep the numbers and colours that they had `before`, by key, so that nothing jumps. */
export function itemsOf(
  view: Pick<PairView, 'annotation' | 'suggestions' | 'variantOffers'>,
  before: ReadonlyMap<string, Item>,
): Item[] {
  const items = [
    ...view.annotation.terms.map((term, i) => ({ term, suggestion: null, offers: view.variantOffers[i] })),
    ...view.suggestions.map((suggestion) => ({ term: suggestion, suggestion, offers: suggestion.variantOffers })),
  ].map(({ term, suggestion, offers = { source: [], target: [] } }): Item => {
    const place = placeOf(term);
    const key = placeKey(place);
    const { number = 0, colour } = before.get(key) ?? {};
    return {
      key,
      number,
      colour: suggestion?.confident === false ? undefined : colour,
      place,
      term,
      suggestion,
      offers,
    };
  });
  const taken = new Set(items.map((item) => item.number));
  let free = 1;
  items.sort((a, b) => readingOrder(a.place, b.place));
  for (const item of items) {
    while (taken.has(free)) free++;
    item.number ||= free++;
  }
  giveColours(items.filter((item) => !isDoubtful(item)));
  return items;
}

export function holds(place: Place, { side, offset }: Spot): boolean {
  return covers(place[side] ?? [], [[offset, offset + 1]]);
}

/** The items that hold a character: marks before suggestions, and the innermost first. */
export function itemsAt(items: readonly Item[], spot: Spot): Item[] {
  const length = (item: Item): number => item.term[spot.side]!.text.length;
  return items
    .filter(({ place }) => holds(place, spot))
    .toSorted((a, b) => Number(a.suggestion !== null) - Number(b.suggestion !== null) || length(a) - length(b));
}

export function awaitsAnswer(item: Item): boolean {
  return item.suggestion !== null || item.offers.source.length + item.offers.target.length > 0;
}

export function isDoubtful(item: Item): boolean {
  return item.suggestion?.confident === false;
}

/** The edits that answer a suggestion with its variants, or the variants on offer for a marked term. */
export function answer(item: Item, verdict: Verdict, verdictOn: VariantVerdict): Edit[] {
  const { place } = item;
  const edits: Edit[] = item.suggestion ? [{ type: 'decide-pair', place, verdict }] : [];
  if (item.suggestion && verdict !== 'accept') return edits;
  for (const side of SIDES) {
    for (const given of VERDICTS) {
      const variants = item.offers[side]
        .filter((offer) => (verdict === 'accept' ? verdictOn(item, side, offer) : verdict) === given)
        .map((offer) => offer.text);
      if (variants.length > 0) edits.push({ type: 'decide-variants', place, side, verdict: given, variants });
    }
  }
  return edits;
}

/** Splits at lines, tabs, commas and semicolons, the Arabic and East Asian ones too. */
export function splitList(text: string): string[] {
  return text
    .split(/[\r\n\t,;،؛，、；]/)
    .map((part) => part.trim())
    .filter(Boolean);
}
