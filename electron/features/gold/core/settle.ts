import type { GoldRule, Question, Ruling } from '../../../../shared/gold.ts';
import { bySide, type Pair, type Place, type SentenceWork, type Side, type Term } from '../../../../shared/model.ts';
import { markAt, placeKey, samePlace, sameSpans } from '../../../../shared/text/spans.ts';
import { tidyVariants } from '../../../../shared/text/variants.ts';
import { carryRuling } from '../../../nlp/terms/carryRuling.ts';
import { claimsOf } from './differences.ts';
import { sentenceQuestion, termQuestions, variantQuestions, type Evidence } from './questions.ts';

/** A sentence pair as adjudication leaves it. */
export interface Settled extends Evidence {
  pair: Pair;
  /** In reading order. */
  questions: Question[];
  /** Null if the sentence pair is not in the gold set. */
  gold: Term[] | null;
}

const QUORUM_MET: Record<GoldRule['quorum'], (marked: number, finished: number) => boolean> = {
  unanimous: (marked, finished) => marked === finished,
  majority: (marked, finished) => 2 * marked > finished,
  union: () => true,
};

export function joinNotes(notes: readonly (string | undefined)[]): string | undefined {
  return [...new Set(notes.filter(Boolean))].join(' | ') || undefined;
}

/**
 * The gold term at a place, with all annotators' variants. If the adjudicator edited its edges, each unchanged side
 * keeps the variants that were marked there.
 */
export function termAt(pair: Pair, { claims, rulings }: Evidence, place: Place): Term {
  const marked = [...(claims.get(placeKey(place))?.by.values() ?? [])];
  const lenders = marked.length > 0 ? marked : [...claims.values()].flatMap(({ by }) => [...by.values()]);
  const variantsOn = (side: Side): string[] => {
    let variants = lenders.flatMap(({ [side]: mark }) =>
      mark && sameSpans(mark.spans, place[side]) ? mark.variants : [],
    );
    for (const ruling of rulings) {
      if (ruling.about !== 'variant' || ruling.broken || ruling.side !== side || !samePlace(ruling.place, place))
        continue;
      variants = ruling.keep ? [...variants, ruling.variant] : variants.filter((text) => text !== ruling.variant);
    }
    return variants;
  };
  const marks = bySide((side) => {
    const mark = place[side] && (marked[0]?.[side] ?? markAt(pair[side], place[side]));
    return mark && { ...mark, variants: tidyVariants(variantsOn(side), mark.text) };
  });
  if (marked.length === 1) return { ...marked[0], ...marks };
  return {
    ...marks,
    note: joinNotes(marked.map(({ note }) => note)),
    category: marked.find(({ category }) => category)?.category,
    unsure: marked.some(({ unsure }) => unsure) || undefined,
  };
}

function goldPlaces({ claims, finishers, rulings }: Evidence, questions: readonly Question[], rule: GoldRule): Place[] {
  const ruled = questions.filter(({ state }) => state === 'ruled');
  const overruled = new Set(ruled.flatMap(({ scope }) => scope.map(placeKey)));
  const taken = new Map(
    ruled
      .map((question) => rulings[question.rulings[0]!]!)
      .flatMap((ruling) => (ruling.about === 'terms' ? ruling.take : []))
      .map((place) => [placeKey(place), place]),
  );
  const marked = [...claims].filter(
    ([key, { by }]) => taken.has(key) || (!overruled.has(key) && QUORUM_MET[rule.quorum](by.size, finishers.length)),
  );
  const edited = [...taken].filter(([key]) => !claims.has(key));
  return [...marked.map(([, { place }]) => place), ...edited.map(([, place]) => place)];
}

/**
 * The differences in a sentence pair, and what the gold set holds of it. `names` go with the work's annotations. A
 * flagged ruling is set aside, and the rule decides until it is made again.
 */
export function settle(
  { pair, annotations }: SentenceWork,
  names: readonly string[],
  stored: readonly Ruling[],
  rule: GoldRule,
): Settled {
  const finishers = annotations.flatMap(({ status, terms }, i) =>
    status === 'done' ? [{ name: names[i]!, terms }] : [],
  );
  const rejections = annotations.flatMap(({ status, reason }, i) =>
    status === 'rejected' ? [{ annotator: names[i]!, reason }] : [],
  );
  const rulings = stored.map((ruling) => carryRuling(ruling, pair));
  const evidence: Evidence = { finishers, rejections, claims: claimsOf(finishers), rulings };

  const whole = sentenceQuestion(evidence);
  const ruling = whole?.state === 'ruled' ? rulings[whole.rulings[0]!] : undefined;
  const keep = ruling?.about === 'sentence' ? ruling.keep : undefined;
  const questions = whole ? [whole] : [];
  // The terms of a rejected sentence pair are not worth a ruling until it is kept.
  if (!(keep ?? rejections.length === 0)) return { ...evidence, pair, questions, gold: null };

  const disputes = termQuestions(evidence);
  const needed = keep || rule.singles || names.length === 1 ? 1 : 2;
  const gold =
    finishers.length < needed
      ? null
      : goldPlaces(evidence, disputes, rule).map((place) => termAt(pair, evidence, place));
  questions.push(...disputes, ...variantQuestions(evidence, gold ?? []));
  return { ...evidence, pair, questions: questions.toSorted((a, b) => (a.key < b.key ? -1 : 1)), gold };
}
