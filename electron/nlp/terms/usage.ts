import { SIDES, type Annotation, type Mark, type Sided, type Term, type Wording } from '../../../shared/model.ts';
import { remembered } from '../../../shared/remembering.ts';
import { covers, quote, sameSpans } from '../../../shared/text/spans.ts';
import type { Language } from '../language/Language.ts';
import { addCount } from '../statistics/addCount.ts';
import { idOf, keyOf, noUsage, type Usage, type WordingKey } from './entry.ts';

export type PairedTerm = Term & Sided<Mark>;

export function isPaired(term: Term): term is PairedTerm {
  return term.source !== null && term.target !== null;
}

export function wordingOf(term: Sided<Pick<Mark, 'text'>>): Wording {
  return { source: term.source.text, target: term.target.text };
}

export function liesInside(inner: Mark, outer: Mark): boolean {
  return covers(outer.spans, inner.spans) && !sameSpans(outer.spans, inner.spans);
}

export interface Tally {
  wording: Wording;
  key: WordingKey;
  usage: Usage;
}

/** A count that falls to 0 is dropped, so that taking a mark back leaves no trace. */
function adjustCount(counts: Map<string, number>, key: string, change: number): void {
  addCount(counts, key, change);
  if (counts.get(key) === 0) counts.delete(key);
}

export function addUsage(total: Usage, part: Usage, sign: 1 | -1): void {
  total.marks += sign * part.marks;
  total.skips += sign * part.skips;
  for (const side of SIDES) {
    for (const [variant, count] of part.variants[side]) adjustCount(total.variants[side], variant, sign * count);
  }
  for (const [key, count] of part.inner) adjustCount(total.inner, key, sign * count);
}

/** What one annotation adds to the termbank, by `idOf`. A pair that was rejected as faulty adds nothing. */
export function tally(texts: Sided<string>, annotation: Annotation, languages: Sided<Language>): Map<string, Tally> {
  const tallies = new Map<string, Tally>();
  if (annotation.status === 'rejected') return tallies;
  const usageOf = (wording: Wording): Usage => {
    const key = keyOf(wording, languages);
    return remembered(tallies, idOf(key), () => ({ wording, key, usage: noUsage() })).usage;
  };
  const terms = annotation.terms.filter(isPaired);
  for (const term of terms) {
    const usage = usageOf(wordingOf(term));
    usage.marks++;
    for (const side of SIDES) for (const variant of term[side].variants) addCount(usage.variants[side], variant);
    for (const other of terms) {
      if (liesInside(other.source, term.source)) addCount(usage.inner, languages.source.key(other.source.text));
    }
  }
  for (const { about, verdict, place } of annotation.decisions) {
    if (about !== 'pair' || verdict !== 'skip' || !place.source || !place.target) continue;
    usageOf({ source: quote(texts.source, place.source), target: quote(texts.target, place.target) }).skips++;
  }
  return tallies;
}
