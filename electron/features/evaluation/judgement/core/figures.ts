import type { CountedFigure, Kappas, Retrieval, Validation } from '../../../../../shared/commands/judgement.ts';
import { JUDGED_CLASSES, TERM_CLASSES, type JudgedClass, type TermClass } from '../../../../../shared/evaluation.ts';
import { cohenKappa } from '../../../../nlp/statistics/coefficients.ts';
import { sum } from '../../../../nlp/statistics/sum.ts';

const NO_ITEMS = 'No term was judged by both';
const ONE_CLASS = 'Both gave every term the same class, so chance alone would agree';

export function keyed<Key extends string, Value>(keys: readonly Key[], make: (key: Key) => Value): Record<Key, Value> {
  return Object.fromEntries(keys.map((key) => [key, make(key)])) as Record<Key, Value>;
}

function ratio(part: number, count: number, reason: string): CountedFigure {
  return count > 0 ? { value: part / count, count } : { value: null, count, reason };
}

function kappasOf(judged: readonly JudgedClass[][], size: number, categoryOf: (kind: JudgedClass) => number): Kappas {
  const table = Array.from({ length: size }, () => Array.from({ length: size }, () => 0));
  for (const [first, second] of judged) table[categoryOf(first!)]![categoryOf(second!)]!++;
  const { value, observed, items: count } = cohenKappa(table);
  if (observed === null) return keyed(['observed', 'fixed', 'cohen'], () => ({ value, count, reason: NO_ITEMS }));
  return {
    observed: { value: observed, count },
    fixed: { value: (observed - 1 / size) / (1 - 1 / size), count },
    cohen: value === null ? { value, count, reason: ONE_CLASS } : { value, count },
  };
}

/** From the two classes of each item that two judges both judged (Haque et al., 2019, section 7.1). */
export function agreementOf(judged: readonly [JudgedClass, JudgedClass][]): { binary: Kappas; sevenClass: Kappas } {
  return {
    binary: kappasOf(judged, 2, (kind) => (kind === 'CT' ? 0 : 1)),
    sevenClass: kappasOf(judged, JUDGED_CLASSES.length, (kind) => JUDGED_CLASSES.indexOf(kind)),
  };
}

function retrievalOf(confusion: Validation['confusion'], kind: JudgedClass): Retrieval {
  const given = (judged: JudgedClass): number => (kind === 'REM' ? 0 : confusion[judged][kind]);
  const [right, predicted] = [given(kind), sum(JUDGED_CLASSES.map(given))];
  const actual = sum(Object.values(confusion[kind]));
  const f1 = ratio(2 * right, predicted + actual, 'Neither gave this class');
  return {
    precision: ratio(right, predicted, 'Never given automatically'),
    recall: ratio(right, actual, 'Never given by the judge'),
    f1: { ...f1, count: predicted + actual - right },
  };
}

function macroOf(classes: readonly Retrieval[]): Retrieval {
  return keyed(['precision', 'recall', 'f1'], (measure) => {
    const values = classes.flatMap((each) => each[measure].value ?? []);
    return ratio(sum(values), values.length, 'No class has this figure');
  });
}

/** Haque et al. (2019), sections 7.2, 7.3 and 7.5. */
export function validate(verdicts: readonly [judge: JudgedClass, automatic: TermClass][]): Omit<Validation, 'judge'> {
  const confusion = keyed(JUDGED_CLASSES, () => keyed(TERM_CLASSES, () => 0));
  const binary = { bothCorrect: 0, onlyJudgeCorrect: 0, onlyAutomaticCorrect: 0, bothWrong: 0 };
  for (const [judged, automatic] of verdicts) {
    confusion[judged][automatic]++;
    if (judged === 'CT') binary[automatic === 'CT' ? 'bothCorrect' : 'onlyJudgeCorrect']++;
    else binary[automatic === 'CT' ? 'onlyAutomaticCorrect' : 'bothWrong']++;
  }
  const classes = keyed(JUDGED_CLASSES, (kind) => retrievalOf(confusion, kind));
  const errors = TERM_CLASSES.filter((kind) => kind !== 'CT').map((kind) => classes[kind]);
  const macro = { errors: macroOf(errors), all: macroOf([classes.CT, ...errors]) };
  return { items: verdicts.length, binary, confusion, classes, macro };
}
