import { TERM_CLASSES, type Comparison, type SystemScore, type TermClass } from '../../../../../shared/evaluation.ts';
import { percentileInterval, resampledTotals, type Resampling } from '../../../../nlp/statistics/bootstrap.ts';
import { sum } from '../../../../nlp/statistics/sum.ts';
import type { Outcome } from './Evaluator.ts';

/** A system's outcomes, for each sentence of the gold set. */
export interface JudgedSystem {
  name: string;
  sentences: readonly (readonly Outcome[])[];
}

const isCorrect = (outcome: Outcome): boolean => outcome.class === 'CT';
const ratio = (part: number, whole: number): number | null => (whole > 0 ? part / whole : null);

function consistency(outcomes: readonly Outcome[]): number | null {
  let [commonest, counted] = [0, 0];
  const translated = outcomes.filter(({ keys }) => keys.target !== '');
  for (const occurrences of Map.groupBy(translated, ({ keys }) => keys.source).values()) {
    if (occurrences.length < 2) continue;
    counted += occurrences.length;
    const byTranslation = Map.groupBy(occurrences, ({ keys }) => keys.target);
    commonest += Math.max(...byTranslation.values().map(({ length }) => length));
  }
  return ratio(commonest, counted);
}

function scoreOf({ name, sentences }: JudgedSystem, resampled: readonly number[]): SystemScore {
  const outcomes = sentences.flat();
  const classes = Object.fromEntries(TERM_CLASSES.map((kind) => [kind, 0])) as Record<TermClass, number>;
  for (const outcome of outcomes) classes[outcome.class]++;
  const windows = outcomes.flatMap((outcome) => (outcome.windows ? [outcome.windows] : []));
  const overlap = (n: 0 | 1): number | null => ratio(sum(windows.map((each) => each[n])), windows.length);
  return {
    name,
    terms: outcomes.length,
    correct: classes.CT,
    accuracy: ratio(classes.CT, outcomes.length),
    interval: resampled.length > 0 ? percentileInterval(resampled) : null,
    classes,
    consistency: consistency(outcomes),
    windowOverlap: { 2: overlap(0), 3: overlap(1) },
  };
}

/** Scores with intervals, and every two systems compared on the same resamples (Koehn, 2004). */
export function summarise(
  systems: readonly JudgedSystem[],
  resampling: Resampling,
): { systems: SystemScore[]; comparisons: Comparison[] } {
  // A sentence without terms says nothing, and could leave a resample with none.
  const rows = (systems[0]?.sentences ?? []).flatMap(({ length }, n) =>
    length > 0 ? [[length, ...systems.map(({ sentences }) => sentences[n]!.filter(isCorrect).length)]] : [],
  );
  const totals = rows.length > 0 ? resampledTotals(rows, resampling) : [];
  const resampled = systems.map((_, s) => totals.map((total) => total[s + 1]! / total[0]!));
  const scores = systems.map((system, s) => scoreOf(system, resampled[s]!));
  const comparisons = scores.flatMap((first, a) =>
    scores.flatMap((second, b): Comparison[] => {
      if (b <= a || first.accuracy === null || second.accuracy === null) return [];
      const difference = first.accuracy - second.accuracy;
      // Centred on zero, the resampled differences show what chance alone would give.
      const asLarge = resampled[a]!.filter(
        (accuracy, n) => Math.abs(accuracy - resampled[b]![n]! - difference) >= Math.abs(difference) - 1e-12,
      );
      // The bootstrap is overconfident on few sentences, so p is at least the chance that all favour one system.
      const least = Math.min(1, 2 ** (1 - rows.filter((row) => row[a + 1] !== row[b + 1]).length));
      const p = Math.max(least, (asLarge.length + 1) / (totals.length + 1));
      return [{ systems: [first.name, second.name], difference, p }];
    }),
  );
  return { systems: scores, comparisons };
}
