import {
  bySide,
  isBlank,
  SIDES,
  type Annotation,
  type Sided,
  type Span,
  type Term,
} from '../../../../../shared/model.ts';
import { covers, markAt, placeKey, placeOf } from '../../../../../shared/text/spans.ts';
import { united } from '../../../../nlp/terms/locate.ts';
import { solidOffsets, type Placing } from './Placing.ts';

/** What one old annotation says of the text that it shares with a new pair. */
export interface Part {
  to: number;
  shared: Sided<Span[]>;
  annotation: Annotation;
}

export interface CutUp {
  parts: Part[];
  /** Terms whose sides are now in two pairs. Each side is kept as an unsure term, and its pair is open again. */
  parted: Term[];
  /** Terms whose words on one side are in two pairs, or in none. */
  lost: Term[];
}

/** Shares an old pair's annotation out among the new pairs. A rejection lapses, since the pair has been mended. */
export function cutUp(placing: Placing, from: number, given: Annotation): CutUp {
  const status = given.status === 'rejected' ? 'open' : given.status;
  const parts = placing.heirsOf(from).map((to, n): Part => {
    const annotation: Annotation = { status, terms: [], decisions: [] };
    if (n === 0 && given.note) annotation.note = given.note;
    if (given.carried) annotation.carried = true;
    return { to, shared: placing.shared(from, to), annotation };
  });
  const annotationIn = (to: number): Annotation => parts.find((part) => part.to === to)!.annotation;
  const result: CutUp = { parts, parted: [], lost: [] };
  for (const term of given.terms) {
    const places = placing.move(from, placeOf(term));
    if (places.length !== 1) result[places.length > 1 ? 'parted' : 'lost'].push(term);
    for (const { to, place } of places) {
      const marks = bySide(
        (side) => place[side] && markAt(placing.texts[to]![side], place[side], term[side]!.variants),
      );
      annotationIn(to).terms.push({ ...term, ...marks, ...(places.length > 1 && { unsure: true }) });
      if (places.length > 1) annotationIn(to).status = 'open';
    }
  }
  for (const decision of given.decisions) {
    const [only, other] = placing.move(from, decision.place);
    if (only && !other) annotationIn(only.to).decisions.push({ ...decision, place: only.place });
  }
  return result;
}

/** Whether the parts speak of all of a pair's text. */
export function coverAll(parts: readonly Part[], texts: Sided<string>): boolean {
  return SIDES.every((side) => {
    const spans = parts.flatMap(({ shared }) => shared[side]);
    return solidOffsets(texts[side]).every((at) => covers(spans, [[at, at + 1]]));
  });
}

/** One annotator's parts of a new pair, as one annotation. It is settled only if all its text was, and alike. */
export function putTogether(parts: readonly Part[], texts: Sided<string>): Annotation {
  const all = parts.map(({ annotation }) => annotation);
  const statuses = new Set(all.map(({ status }) => status));
  const terms = new Map<string, Term>();
  for (const term of all.flatMap((each) => each.terms)) {
    const twin = terms.get(placeKey(placeOf(term)));
    terms.set(placeKey(placeOf(term)), twin ? united(twin, term) : term);
  }
  const note = [...new Set(all.flatMap((each) => each.note ?? []))].join('\n');
  const isCarried = terms.size > 0 && all.every((each) => each.carried || isBlank(each));
  return {
    status: statuses.size === 1 && coverAll(parts, texts) ? all[0]!.status : 'open',
    terms: [...terms.values()],
    decisions: all.flatMap(({ decisions }) => decisions),
    ...(note && { note }),
    ...(isCarried && { carried: true }),
  };
}
