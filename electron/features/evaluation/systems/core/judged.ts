import type { Example, TermRow } from '../../../../../shared/commands/evaluation.ts';
import { TERM_CLASSES, type TermClass } from '../../../../../shared/evaluation.ts';
import type { Sided } from '../../../../../shared/model.ts';
import { errorsOf } from '../../../../../shared/wording/scores.ts';
import type { Outcome } from '../../terms/core/Evaluator.ts';
import type { GoldMark, NumberedPair } from '../../terms/core/gold.ts';

/** One system's translation of one occurrence of a term. */
export interface ScoredTerm {
  /** Shared by the occurrences of one term pair. */
  key: string;
  system: { id: number; name: string };
  gold: NumberedPair;
  term: Sided<GoldMark>;
  text: string;
  outcome: Outcome;
}

/** Most errors first. With a class, the terms that have it, most of it first. */
export function worstTerms(scoredTerms: readonly ScoredTerm[], kind?: TermClass): TermRow[] {
  const rows = [...Map.groupBy(scoredTerms, ({ key }) => key)].map(([key, own]): TermRow => {
    const classes = Object.fromEntries(TERM_CLASSES.map((each) => [each, 0])) as TermRow['classes'];
    for (const { outcome } of own) classes[outcome.class]++;
    const { source, target } = own[0]!.term;
    return { key, source: source.text, target: target.text, judged: own.length, classes };
  });
  const count = (row: TermRow): number => (kind ? row.classes[kind] : errorsOf(row));
  return rows.filter((row) => !kind || count(row) > 0).toSorted((a, b) => count(b) - count(a) || a.judged - b.judged);
}

/** Occurrence by occurrence, those with most errors first; within one, errors first. Equal outputs are given once. */
export function examplesOf(scoredTerms: readonly ScoredTerm[]): Example[] {
  const isWrong = ({ outcome }: ScoredTerm): boolean => outcome.class !== 'CT';
  const occurrences = [...Map.groupBy(scoredTerms, ({ gold, outcome }) => `${gold.no} ${outcome.term}`).values()];
  return occurrences
    .toSorted((a, b) => b.filter(isWrong).length - a.filter(isWrong).length)
    .flatMap((occurrence) =>
      [...Map.groupBy(occurrence, ({ text }) => text).values()].toSorted(
        (a, b) => Number(isWrong(b[0]!)) - Number(isWrong(a[0]!)) || b.length - a.length,
      ),
    )
    .map((alike) => {
      const { gold, term, text, outcome } = alike[0]!;
      return {
        no: gold.no,
        id: gold.id,
        term: outcome.term,
        expected: term.target.text,
        source: { text: gold.source, spans: term.source.spans ?? [] },
        target: { text: gold.target, spans: term.target.spans ?? [] },
        output: { text, spans: outcome.spans },
        systems: alike.map(({ system }) => system.name),
        verdict: { class: outcome.class, spans: outcome.spans, form: outcome.form, by: outcome.by },
      };
    });
}
