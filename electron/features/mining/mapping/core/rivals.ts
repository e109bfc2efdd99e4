import { bySide, otherSide, SIDES, type Sided } from '../../../../../shared/model.ts';
import type { WordLinks } from './links.ts';
import type { ListedTerm, TermList } from './TermList.ts';

/** A source and a target term, by their places in the lists, and how sure it is that they belong together. */
export interface Pairing extends Sided<number> {
  score: number;
}

// These were chosen on EuroVoc's descriptors.
const RIVALS_KEPT = 40;
const COST_OF_EXTRA_WORD = 0.04;
/** A pair that fits no better than this is as likely as having no partner, and each `STEP` more is e times likelier. */
const FIT_OF_NO_PARTNER = 0.22;
const STEP = 0.06;
const BALANCING_ROUNDS = 60;
/** If the share of terms that find a partner is below this, all odds are scaled by (share / AMPLE_SHARE) ** DOUBT. */
const AMPLE_SHARE = 0.4;
const DOUBT = 2.5;
const MOST_ESTIMATES = 6;

/** For each word of the two terms being compared: its best link, and the sum of the links that are pieces of it. */
let whole = new Float32Array(64);
let pieces = new Float32Array(64);

function covered({ weights }: ListedTerm, first: number): number {
  let share = 0;
  for (let n = 0; n < weights.length; n++)
    share += weights[n]! * Math.min(1, Math.max(whole[first + n]!, pieces[first + n]!));
  return share;
}

/** The harmonic mean of how much of each term the other accounts for. */
function fitOf(source: ListedTerm, target: ListedTerm, links: WordLinks): number {
  const [rows, size] = [source.words.length, source.words.length + target.words.length];
  if (whole.length < size) [whole, pieces] = [new Float32Array(size), new Float32Array(size)];
  whole.fill(0, 0, size);
  pieces.fill(0, 0, size);
  for (let i = 0; i < rows; i++) {
    for (let j = rows; j < size; j++) {
      const link = links[source.words[i]!]!.get(target.words[j - rows]!);
      if (!link) continue;
      whole[i] = Math.max(whole[i]!, link.source);
      whole[j] = Math.max(whole[j]!, link.target);
      if (link.source < link.target) pieces[i]! += link.source;
      if (link.target < link.source) pieces[j]! += link.target;
    }
  }
  const [ofSource, ofTarget] = [covered(source, 0), covered(target, rows)];
  const extraWords = Math.abs(source.contentWords - target.contentWords);
  return (2 * ofSource * ofTarget) / (ofSource + ofTarget || 1) - COST_OF_EXTRA_WORD * extraWords;
}

/** The `RIVALS_KEPT` target terms with the highest rough scores, without sorting them all. */
function likeliest(touched: readonly number[], rough: Float32Array): number[] {
  const best: number[] = [];
  for (const target of touched) {
    if (best.length === RIVALS_KEPT && rough[target]! <= rough[best[RIVALS_KEPT - 1]!]!) continue;
    let at = Math.min(best.length, RIVALS_KEPT - 1);
    for (; at > 0 && rough[best[at - 1]!]! < rough[target]!; at--) best[at] = best[at - 1]!;
    best[at] = target;
  }
  return best;
}

/** Each source term's likeliest partners, found through the words that they have links with, and scored by their fit. */
function rivalsOf(lists: Sided<TermList>, links: WordLinks): Pairing[] {
  const rough = new Float32Array(lists.target.terms.length);
  const lengths = Int32Array.from(lists.target.terms, ({ words }) => words.length);
  return lists.source.terms.flatMap((term, source) => {
    const touched: number[] = [];
    for (const [n, word] of term.words.entries()) {
      if (term.parts[n]!.isFunctionWord && term.contentWords > 0) continue;
      for (const [other, link] of links[word]!) {
        for (const target of lists.target.termsWith[other]!) {
          if (rough[target] === 0) touched.push(target);
          rough[target]! += (link.source + link.target) / (term.words.length + lengths[target]!);
        }
      }
    }
    const best = likeliest(touched, rough);
    for (const target of touched) rough[target] = 0;
    return best.map((target) => ({ source, target, score: fitOf(term, lists.target.terms[target]!, links) }));
  });
}

/** Turns fits into chances that add up to at most 1 for each term, by Sinkhorn's balancing. The rest is "no partner". */
function balance(rivals: readonly Pairing[], lists: Sided<TermList>, trust: number): Pairing[] {
  const odds = Float64Array.from(rivals, ({ score }) => trust * Math.exp((score - FIT_OF_NO_PARTNER) / STEP));
  const terms = bySide((side) => Int32Array.from(rivals, (rival) => rival[side]));
  const scales = bySide((side) => new Float64Array(lists[side].terms.length).fill(1));
  for (let round = 0; round < BALANCING_ROUNDS; round++) {
    for (const side of SIDES) {
      const [own, others, scale] = [terms[side], terms[otherSide(side)], scales[otherSide(side)]];
      const totals = new Float64Array(scales[side].length).fill(1);
      for (let n = 0; n < odds.length; n++) totals[own[n]!]! += odds[n]! * scale[others[n]!]!;
      scales[side] = totals.map((total) => 1 / total);
    }
  }
  return rivals.map(({ source, target }, n) => ({
    source,
    target,
    score: odds[n]! * scales.source[source]! * scales.target[target]!,
  }));
}

/** Estimates in turn the chances and the share of terms that have a partner: lists with little in common need closer fits. */
function chancesOf(rivals: readonly Pairing[], lists: Sided<TermList>): Pairing[] {
  const mostPairs = Math.min(lists.source.terms.length, lists.target.terms.length);
  for (let trust = 1, estimate = 1; ; estimate++) {
    const chances = balance(rivals, lists, trust);
    const share = (chances.filter(({ score }) => score > 0.5).length + 1) / (mostPairs + 1);
    const deserved = (share / AMPLE_SHARE) ** DOUBT;
    if (deserved > 0.9 * trust || estimate === MOST_ESTIMATES) return chances;
    trust = deserved;
  }
}

/** At most one partner for each term, surest first. */
export function pairUp(lists: Sided<TermList>, links: WordLinks, leastScore: number): Pairing[] {
  const used = bySide(() => new Set<number>());
  return chancesOf(rivalsOf(lists, links), lists)
    .filter(({ score }) => score >= leastScore)
    .toSorted((a, b) => b.score - a.score)
    .filter((pairing) => {
      if (SIDES.some((side) => used[side].has(pairing[side]))) return false;
      for (const side of SIDES) used[side].add(pairing[side]);
      return true;
    });
}
