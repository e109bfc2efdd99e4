import type { DifferenceKind, Version } from '../../../../shared/gold.ts';
import { SIDES, type Place, type Side, type Term } from '../../../../shared/model.ts';
import { remembered } from '../../../../shared/remembering.ts';
import { anyOverlap, placeKey, placeOf } from '../../../../shared/text/spans.ts';

/** An annotator who finished the sentence pair. */
export interface Finisher {
  name: string;
  terms: Term[];
}

/** One place, with the term of each annotator who marked it. */
export interface Claim {
  place: Place;
  by: Map<string, Term>;
}

/** By `placeKey`, in the first annotator's order, then the next one's. */
export function claimsOf(finishers: readonly Finisher[]): Map<string, Claim> {
  const claims = new Map<string, Claim>();
  for (const { name, terms } of finishers) {
    for (const term of terms) {
      const place = placeOf(term);
      remembered(claims, placeKey(place), () => ({ place, by: new Map() })).by.set(name, term);
    }
  }
  return claims;
}

function overlapOn(side: Side, a: Place, b: Place): boolean {
  return anyOverlap(a[side] ?? [], b[side] ?? []);
}

export function touch(a: Place, b: Place): boolean {
  return SIDES.some((side) => overlapOn(side, a, b));
}

/** Rivals overlap, and each has an annotator who did not mark the other. So one person's nested terms are not. */
function areRivals(a: Claim, b: Claim): boolean {
  const someoneOnly = (one: Claim, other: Claim): boolean => one.by.keys().some((name) => !other.by.has(name));
  return touch(a.place, b.place) && someoneOnly(a, b) && someoneOnly(b, a);
}

function kindOf(group: readonly Claim[]): DifferenceKind {
  if (group.length === 1) return 'unshared';
  const sameWords = ({ place: a }: Claim, { place: b }: Claim): boolean =>
    SIDES.every((side) => overlapOn(side, a, b) || (!a[side] && !b[side]));
  return group.every((a) => group.some((b) => areRivals(a, b) && sameWords(a, b))) ? 'edges' : 'partner';
}

/** The places that not all the finishers marked, with rivals grouped. What all marked is in no group. */
export function differencesOf(claims: Iterable<Claim>, finishers: number): { kind: DifferenceKind; scope: Place[] }[] {
  let groups: Claim[][] = [];
  for (const claim of claims) {
    if (claim.by.size === finishers) continue;
    const joined = groups.filter((group) => group.some((other) => areRivals(claim, other)));
    groups = [...groups.filter((group) => !joined.includes(group)), [...joined.flat(), claim]];
  }
  return groups.map((group) => ({ kind: kindOf(group), scope: group.map(({ place }) => place) }));
}

export function placesKey(places: readonly Place[]): string {
  return places.map(placeKey).toSorted().join(' ');
}

/** The distinct ways in which the finishers marked these places, each with its annotators. An empty one comes last. */
export function versionsAt(scope: readonly Place[], finishers: readonly Finisher[]): Version[] {
  const keys = new Set(scope.map(placeKey));
  const versions = new Map<string, Version>();
  for (const finisher of finishers) {
    const terms = finisher.terms.filter((term) => keys.has(placeKey(placeOf(term))));
    const key = placesKey(terms.map(placeOf));
    remembered(versions, key, () => ({ annotators: [], terms })).annotators.push(finisher.name);
  }
  return [...versions.values()].toSorted((a, b) => Number(a.terms.length === 0) - Number(b.terms.length === 0));
}
