import { addCount } from '../../../../nlp/statistics/addCount.ts';
import { sum } from '../../../../nlp/statistics/sum.ts';

export interface TargetForm {
  text: string;
  /** Those of one term add up to 1. */
  probability: number;
}

/** Where a translation's other forms come from. With neither part, it stands as entered. */
export interface FormSource {
  inflect?: ((target: string) => string[]) | undefined;
  /** How often a form stands in a corpus. */
  count?: ((form: string) => number) | undefined;
}

/**
 * The forms of a term's translations, likeliest first (Pinnis 2015, section 5.4): by relative frequency, or all alike
 * where the corpus has none of them. Else a form that the corpus lacks is left out, unless it was entered: that counts
 * as seen once, behind those that were.
 */
function byFrequency(targets: readonly string[], { inflect, count }: FormSource): TargetForm[] {
  const texts = [...new Set([...targets, ...(inflect ? targets.flatMap(inflect) : [])])];
  const counted = texts.map((text) => ({ text, seen: count?.(text) ?? 0 }));
  const kept = counted.some(({ seen }) => seen > 0)
    ? counted.filter(({ text, seen }) => seen > 0 || targets.includes(text)).toSorted((a, b) => b.seen - a.seen)
    : counted;
  const total = kept.reduce((sum, { seen }) => sum + Math.max(seen, 1), 0);
  return kept.map(({ text, seen }) => ({ text, probability: Math.max(seen, 1) / total }));
}

/**
 * Where translations have been marked, the most marked comes first, and each has its share of the marks. One that was
 * only listed counts as marked once. That share is then divided among the translation's forms.
 */
export function rankForms(
  targets: readonly string[],
  source: FormSource,
  marks: ReadonlyMap<string, number> = new Map(),
): TargetForm[] {
  if (marks.size === 0) return byFrequency(targets, source);
  const weightOf = (target: string): number => marks.get(target) ?? 1;
  const total = sum(targets.map(weightOf));
  const shares = new Map<string, number>();
  for (const target of targets.toSorted((a, b) => (marks.get(b) ?? 0) - (marks.get(a) ?? 0))) {
    for (const { text, probability } of byFrequency([target], source)) {
      addCount(shares, text, (probability * weightOf(target)) / total);
    }
  }
  return Array.from(shares, ([text, probability]) => ({ text, probability }));
}
