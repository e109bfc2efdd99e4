import type { Doubt } from '../../../../../shared/commands/elsewhere.ts';
import {
  bySide,
  SIDES,
  type Place,
  type Side,
  type Span,
  type Term,
  type Wording,
} from '../../../../../shared/model.ts';
import { Offsets } from '../../../../../shared/text/offsets.ts';
import { anyOverlap, covers, placeKey, placeOf, sameSpans } from '../../../../../shared/text/spans.ts';
import type { MatchBy } from '../../../../nlp/language/keys.ts';
import {
  doubtsOnDecisions,
  doubtsOnMarks,
  doubtsOnWords,
  touching,
  type Original,
  type Searched,
  type Spot,
} from './doubts.ts';
import type { Found } from './SoughtWords.ts';

/** Where the original mark stood before it was moved, and its words there. */
export interface Change {
  from: Place;
  old: Wording;
}

/** In characters. A new partner further than this from where it is expected belongs to another sentence. A judgement. */
const FURTHEST_PARTNER = 400;

function hasWording({ termbank }: Original, term: Term, wording: Wording, by: MatchBy): boolean {
  return SIDES.every((side) => {
    const [language, text] = [termbank.languages[side], term[side]?.text ?? ''];
    if (language.key(text) === language.key(wording[side])) return true;
    // The whole of the mark must be the wording, and not just hold it.
    const isAsLong = language.keys(text).length === language.keys(wording[side]).length;
    return by === 'stem' && isAsLong && language.find(text, wording[side], by).length > 0;
  });
}

/** What the words on one side of `mark` could become, likeliest first. */
function choicesOn(side: Side, original: Original, { from }: Change, searched: Searched, mark: Term): Found[] {
  const { texts, annotation } = searched;
  const found = original.words[side]!.findIn(texts[side]);
  const [own, to] = [mark[side]?.spans, original.term[side]!.spans];
  if (own && anyOverlap(from[side]!, to)) {
    // An edge has moved, so the new words must lie to the old ones as they do in the original.
    const [shrank, grew] = [covers(from[side]!, to), covers(to, from[side]!)];
    return found.filter(
      ({ spans }) => anyOverlap(spans, own) && (!shrank || covers(own, spans)) && (!grew || covers(spans, own)),
    );
  }
  const other = side === 'source' ? 'target' : 'source';
  const length = (of: Side): number => new Offsets(texts[of]).length;
  const expected = own ? own[0]![0] : (mark[other]!.spans[0]![0] / length(other)) * length(side);
  const distance = ({ spans }: Found): number => Math.abs(spans[0]![0] - expected);
  const isTaken = (spans: Span[]): boolean =>
    annotation.terms.some((term) => sameSpans(term[side]?.spans ?? null, spans));
  return found
    .filter((each) => distance(each) <= FURTHEST_PARTNER && !isTaken(each.spans))
    .toSorted((a, b) => distance(a) - distance(b));
}

function changed(original: Original, change: Change, searched: Searched, mark: Term): Spot | undefined {
  const [current, to] = [placeOf(mark), placeOf(original.term)];
  const moves = (side: Side): boolean => !sameSpans(change.from[side], to[side]);
  const choices = bySide((side) =>
    moves(side) && to[side] ? choicesOn(side, original, change, searched, mark) : null,
  );
  if (SIDES.some((side) => choices[side]?.length === 0)) return undefined;
  const found = bySide((side) => choices[side]?.[0] ?? null);
  const place = bySide((side) => (moves(side) ? (found[side]?.spans ?? null) : current[side]));

  // What the mark overlapped before was the annotator's choice, and is no new doubt.
  const before = touching(searched.annotation, current);
  const met = touching(searched.annotation, place).filter((other) => !before.includes(other));
  const doubts: Doubt[] = [
    ...doubtsOnMarks(original, searched.texts, place, met),
    ...doubtsOnDecisions(original, searched, place),
    ...doubtsOnWords(original, searched.texts, found),
  ];
  const isOtherForm = !hasWording(original, mark, change.old, 'form');
  if (isOtherForm && !doubts.some(({ kind }) => kind === 'other-form')) doubts.push({ kind: 'other-form' });
  if (SIDES.some((side) => (choices[side]?.length ?? 0) > 1)) doubts.push({ kind: 'repeated' });
  if (SIDES.some((side) => current[side] && !place[side])) doubts.push({ kind: 'no-partner' });
  return { place, current, doubts };
}

/** The marks of the old wording in one pair that can be changed as the original was, in reading order. */
export function sameChangeIn(original: Original, change: Change, searched: Searched): Spot[] {
  const { terms } = searched.annotation;
  const taken = new Set(terms.map((term) => placeKey(placeOf(term))));
  const start = ({ source, target }: Term): number => (source ?? target)!.spans[0]![0];
  return terms
    .filter((term) => hasWording(original, term, change.old, 'stem'))
    .toSorted((a, b) => start(a) - start(b))
    .map((mark) => changed(original, change, searched, mark))
    .filter((spot) => spot !== undefined)
    .filter(({ place }) => !taken.has(placeKey(place)) && taken.add(placeKey(place)));
}
