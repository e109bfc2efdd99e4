import type { ConcordanceRow } from '../../../shared/commands/annotation.ts';
import type { Annotation, Pair, Side, Span } from '../../../shared/model.ts';
import { anyOverlap, sameSpans } from '../../../shared/text/spans.ts';
import type { Handlers } from '../context.ts';
import { listPairs } from './listPairs.ts';

/** With more candidates than this, the index's count is used unchecked, although it ignores word order. */
const MOST_PAIRS_VERIFIED = 3000;

function concordanceRow(pair: Pair, annotation: Annotation, side: Side, spans: Span[]): ConcordanceRow {
  const { status, terms, decisions } = annotation;
  const term =
    terms.find((marked) => sameSpans(marked[side]?.spans ?? null, spans)) ??
    terms.find((marked) => anyOverlap(marked[side]?.spans ?? [], spans));
  if (term) return { pair, status, spans, decided: 'marked', term };
  const verdict = decisions.find(({ about, place }) => about === 'pair' && sameSpans(place[side], spans))?.verdict;
  const undecided = status === 'done' ? 'unmarked' : 'undecided';
  const decided = verdict === 'skip' ? 'skipped' : verdict === 'reject' ? 'rejected' : undecided;
  return { pair, status, spans, decided };
}

export const handlers: Handlers<'annotation/browse'> = {
  'pair.list': (input, context) => context.project.snapshot(() => listPairs(input, context)),

  'pair.concordance'({ side, text, except, offset, limit }, { project, annotator }) {
    const query = project.index.anyOf(side, [text]);
    if (!query) return { total: 0, rows: [] };
    const find = (pair: Pair): Span[] => project.languages[side].find(pair[side], text, 'stem');
    const holds = (no: number): boolean => find(project.pairs.get(no)).length > 0;
    const candidates = project.index.count(query);
    const verifies = candidates <= MOST_PAIRS_VERIFIED;
    // What was decided is what the annotator came for, so the pairs with work in them come first.
    const first = project.statuses.finishedFirst(annotator, query, except ?? 0, verifies ? candidates : offset + limit);
    const ordered = verifies ? first.filter(holds) : first;
    const total = verifies ? ordered.length : candidates - Number(except !== undefined && holds(except));
    const rows = ordered.slice(offset, offset + limit).flatMap((no) => {
      const pair = project.pairs.get(no);
      const annotation = project.annotations.get(annotator, no);
      return find(pair).map((span) => concordanceRow(pair, annotation, side, [span]));
    });
    return { total, rows };
  },

  'pair.documents': (_, { project }) =>
    project.snapshot(() => {
      const named = project.documents.list();
      const rest = named.reduce((left, { pairs }) => left - pairs, project.pairs.count());
      return named.length > 0 && rest > 0 ? [...named, { name: null, pairs: rest }] : named;
    }),

  'pair.categories': (_, { project, annotator }) => project.annotations.categories(annotator),
};
