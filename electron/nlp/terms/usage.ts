import { SIDES, type Annotation, type Mark, type Sided, type Term, type Wording } from '../../../shared/model.ts';
import { covers, quote, sameSpans } from '../../../shared/text/spans.ts';
import type { Language } from '../language/Language.ts';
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

function addCount(counts: Map<string, number>, key: string, change: number): void {
  const count = (counts.get(key) ?? 0) + change;
  if (count === 0) counts.delete(key);
  else counts.set(key, count);
}

export function addUsage(total: Usage, part: Usage, sign: 1 | -1): void {
  total.marks += sign * part.marks;
  total.skips += sign * part.skips;
  for (const side of SIDES) {
    for (const [variant, count] of part.variants[side]) addCount(total.variants[side], variant, sign * count);
  }
  for (const [key, count] of part.inner) addCount(total.inner, key, sign * count);
}

/** What one annotation adds to the termbank, by `idOf`. A pair that was rejected as faulty adds nothing. */
export function tally(texts: Sided<string>, annotation: Annotation, languages: Sided<Language>): Map<string, Tally> {
  const tallies = new Map<string, Tally>();
  if (annotation.status === 'rejected') return tallies;
  const usageOf = (wording: Wording): Usage => {
    const key = keyOf(wording, languages);
    if (!tallies.has(idOf(key))) tallies.set(idOf(key), { wording, key, usage: noUsage() });
    return tallies.get(idOf(key))!.usage;
  };
  const terms = annotation.terms.filter(isPaired);
  for (const term of terms) {
    const usage = usageOf(wordingOf(term));
    usage.marks++;
    for (const side of SIDES) for (const variant of term[side].variants) addCount(usage.variants[side], variant, 1);
    for (const other of terms) {
      if (liesInside(other.source, term.source)) addCount(usage.inner, languages.source.key(other.source.text), 1);
    }
  }
  for (const { about, verdict, place } of annotation.decisions) {
    if (about !== 'pair' || verdict !== 'skip' || !place.source || !place.target) continue;
    usageOf({ source: quote(texts.source, place.source), target: quote(texts.target, place.target) }).skips++;
  }
  return tallies;
}
