import { firstWhere } from '../../../shared/firstWhere.ts';
import { bySide, type Sided } from '../../../shared/model.ts';
import { remembered } from '../../../shared/remembering.ts';
import type { Dictionary } from './dictionary.ts';
import type { StemPair } from './model.ts';

/** The positions of two tokens that translate each other. */
export interface Anchor extends Sided<number> {
  /** Both end a sentence. */
  isEnd: boolean;
  /** The log of how much likelier the two are a translation than a coincidence, wherever they stand. */
  weight: number;
}

// These are judgements, checked on XL-WA's development sets and WMT23's Chinese-English, joined into documents.
/** A word is tried with this many occurrences of each translation: those nearest to where it is expected. */
const NEAREST = 6;
/** An anchor may follow any of this many before it, or the best so far, which bridges an omitted passage. */
const LOOK_BACK = 80;
const CHANCE_OF_ENDS = 0.9;
/** No token has this key. */
const END = ' ';

const SENTENCE_END = /\p{Sentence_Terminal}["'\p{Pf}\p{Pe}]*$/u;
export const endsSentence = (token: string): boolean => SENTENCE_END.test(token);

/** The log of the chance of going so far on each side between two anchors: Student's t, which allows for omissions. */
function logChanceOfStep(source: number, target: number, ratio: number): number {
  const variance = 1 + 0.5 * (source * ratio + target);
  const spread = 1 + (target - source * ratio) ** 2 / (3 * variance);
  return -1 - 0.5 * Math.log(variance * spread * spread * spread * spread);
}

/** The likeliest run of anchors that rises on both sides, from before the first tokens to after the last. */
function bestChain(candidates: readonly Anchor[], lengths: Sided<number>): Anchor[] {
  const anchors = [
    { source: -1, target: -1, isEnd: false, weight: 0 },
    ...candidates,
    { ...lengths, isEnd: false, weight: 0 },
  ];
  const ratio = lengths.target / lengths.source;
  const scores = new Float64Array(anchors.length).fill(-Infinity).fill(0, 0, 1);
  const previous = new Int32Array(anchors.length);
  const follow = (n: number, before: number): void => {
    const source = anchors[n]!.source - anchors[before]!.source;
    const target = anchors[n]!.target - anchors[before]!.target;
    const atMost = scores[before]! + anchors[n]!.weight;
    if (source <= 0 || target <= 0 || atMost - 1 <= scores[n]!) return;
    const score = atMost + logChanceOfStep(source, target, ratio);
    if (score <= scores[n]!) return;
    scores[n] = score;
    previous[n] = before;
  };
  for (let n = 1, best = 0; n < anchors.length; n++) {
    let leader = best;
    for (let tries = 0; tries < LOOK_BACK && anchors[leader]!.target >= anchors[n]!.target; tries++) {
      leader = previous[leader]!;
    }
    follow(n, leader);
    follow(n, 0);
    const first = n === anchors.length - 1 ? 0 : Math.max(0, n - LOOK_BACK);
    for (let before = n - 1; before >= first; before--) follow(n, before);
    if (scores[n]! > scores[best]!) best = n;
  }
  const chain = [anchors.at(-1)!];
  for (let n = anchors.length - 1; n > 0; n = previous[n]!) chain.push(anchors[previous[n]!]!);
  return chain.toReversed();
}

/** For each source position, the target position on the straight line between the anchors around it. */
function expectedPlaces(chain: readonly Anchor[]): number[] {
  return chain.slice(1).flatMap((to, n) => {
    const from = chain[n]!;
    const length = to.source - from.source;
    return Array.from({ length }, (_, step) => from.target + ((step + 1) * (to.target - from.target)) / length);
  });
}

/**
 * Follows a long text and its translation side by side, in linear time. Rare words give the rough course, and then all
 * words and sentence ends are tried near it. The first and last anchors lie just outside the text.
 */
export function anchorsOf(pair: StemPair, dictionary: Dictionary): Anchor[] {
  const lengths = bySide((side) => pair[side].length);
  const keys = bySide((side) => pair[side].map((stem) => (endsSentence(stem) ? END : dictionary.keyOf(stem))));
  const places = bySide((side) => {
    const byKey = new Map<string, number[]>();
    for (const [at, key] of keys[side].entries()) remembered(byKey, key, () => []).push(at);
    return byKey;
  });
  const partners = new Map(
    places.source.entries().map(([key, own]) => {
      const translations = key === END ? [{ key, chance: CHANCE_OF_ENDS }] : dictionary.translationsOf(key);
      const found = translations.flatMap(({ key: other, chance }) => {
        const targets = places.target.get(other);
        if (!targets) return [];
        const count = Math.max(own.length, targets.length);
        return { targets, count, weight: Math.log(((chance / (1 - chance)) * lengths.target) / count) };
      });
      return [key, found.filter(({ weight }) => weight > 1)];
    }),
  );
  function chainNear(guide: readonly Anchor[], commonest: number): Anchor[] {
    const expected = expectedPlaces(guide);
    const candidates: Anchor[] = [];
    for (const [source, key] of keys.source.entries()) {
      for (const { targets, count, weight } of partners.get(key)!) {
        if (count > commonest) continue;
        const first = Math.min(
          firstWhere(targets, (target) => target >= expected[source]!) - NEAREST / 2,
          targets.length - NEAREST,
        );
        for (const target of targets.slice(Math.max(0, first), Math.max(0, first) + NEAREST)) {
          candidates.push({ source, target, isEnd: key === END, weight });
        }
      }
    }
    return bestChain(candidates, lengths);
  }
  return chainNear(chainNear(bestChain([], lengths), NEAREST), Infinity);
}
