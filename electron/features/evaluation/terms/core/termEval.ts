import type { MatchSettings } from '../../../../../shared/evaluation.ts';
import type { Sided } from '../../../../../shared/model.ts';
import { COMPOUNDING } from '../../../../nlp/language/compounding.ts';
import type { Language, Word } from '../../../../nlp/language/Language.ts';
import {
  asWholeWords,
  inCompounds,
  insideWords,
  type Form,
  type Occurrence,
} from '../../../../nlp/terms/occurrences.ts';
import type { Expected, Reference } from './gold.ts';
import type { Respeller } from './Respeller.ts';

/** What scoring needs besides the texts. `target` is the output's language. */
export interface Scoring extends MatchSettings {
  languages: Sided<Language>;
  respeller: Respeller;
}

export interface Hit {
  words: Occurrence;
  form: string;
  by: string;
}

type Search = (term: Expected) => Hit[];

/** The ways to find a term, strictest first. */
function searches(
  reference: string,
  words: readonly Word[],
  { match, spelling, languages, respeller }: Scoring,
): Search[] {
  const among =
    (pick: (term: Expected) => Form[], by: string, find: (form: Form, term: Expected) => Occurrence[]): Search =>
    (term) =>
      pick(term).flatMap((form) => find(form, term).map((found) => ({ words: found, form: form.text, by })));
  const all = (term: Expected): Form[] => term.forms;
  const written = (form: Form, term: Expected): Occurrence[] =>
    term.insideWord ? insideWords(words, form, 'form') : asWholeWords(words, form, 'form');
  const list = [
    among((term) => term.forms.slice(0, 1), 'term', written),
    among((term) => term.forms.slice(1), 'variant', written),
  ];
  if (match === 'stem') {
    list.push(among(all, 'stem', (form) => asWholeWords(words, form, 'stem')));
    if (COMPOUNDING.has(languages.target.base)) list.push(among(all, 'compound', (form) => inCompounds(words, form)));
  }
  if (spelling) {
    list.push(
      among(all, 'spelling', (form) => respeller.otherSpellings(words, form)),
      ({ source: { text } }) =>
        respeller
          .transliterations(words, languages.source.keys(text), reference)
          .map((found) => ({ words: found, form: text, by: 'transliteration' })),
    );
  }
  return list;
}

const share = (a: Occurrence, b: Occurrence): boolean => a.some((word) => b.includes(word));
const holds = (outer: Occurrence, inner: Occurrence): boolean => inner.every((word) => outer.includes(word));

/** The terms whose hits keep `term` from these words. Parts of one compound do not stand in each other's way. */
function blockers(hits: ReadonlyMap<Expected, Hit>, term: Expected, hit: Hit): Expected[] {
  const isPart = (owner: Expected, { by }: Hit): boolean => owner.insideWord || by === 'compound';
  const found: Expected[] = [];
  for (const [other, held] of hits) {
    if (other === term || term.companions.has(other) || !share(held.words, hit.words)) continue;
    if (held.form === hit.form || !(isPart(term, hit) || isPart(other, held))) found.push(other);
  }
  return found;
}

/**
 * TermEval (Haque et al., 2019, section 5): which terms stand in the output. Longer terms go first, and only terms that
 * nest in the gold set may share words, so a term that occurs twice needs two occurrences.
 */
export function findTerms({ gold, terms }: Reference, words: readonly Word[], scoring: Scoring): Map<Expected, Hit> {
  const hits = new Map<Expected, Hit>();
  const ways = searches(gold.target, words, scoring);
  const length = words.at(-1)?.end ?? 1;
  const offPlace = ({ position }: Expected, { words: found }: Hit): number =>
    Math.abs(words[found[0]!]!.start / length - position[0]) +
    Math.abs(words[found.at(-1)!]!.end / length - position[1]);
  const isInOuterTerm = (term: Expected, hit: Hit): boolean =>
    [...term.companions].some(
      (other) => hits.get(other) && holds(hits.get(other)!.words, hit.words) && holds(other.words, term.words),
    );
  // A nested term prefers a hit inside its outer term's hit. Otherwise the hit nearest its place in the reference wins.
  const distance = (term: Expected, hit: Hit): number => offPlace(term, hit) - (isInOuterTerm(term, hit) ? 2 : 0);
  const take = (term: Expected, options: Hit[]): boolean => {
    const free = options.filter((hit) => blockers(hits, term, hit).length === 0);
    const best = free.length > 1 ? free.toSorted((a, b) => distance(term, a) - distance(term, b))[0] : free[0];
    if (best) hits.set(term, best);
    return best !== undefined;
  };
  for (const search of ways) {
    if (hits.size === terms.length) return hits;
    const claims = terms
      .filter((term) => !hits.has(term))
      .map((term) => {
        const options = search(term);
        return { term, options, nearest: Math.min(2, ...options.map((hit) => offPlace(term, hit))) };
      });
    // Where a repeated term is there only once, the occurrence goes to the one that stands nearest.
    claims.sort((a, b) => b.term.length - a.term.length || a.nearest - b.nearest);
    for (const { term, options } of claims) take(term, options);
  }

  // Last, try to free words for each missing term by moving the term that holds them to another of its hits.
  const optionsOf = (term: Expected): Hit[] => ways.flatMap((search) => search(term));
  for (const term of hits.size > 0 ? terms.filter((each) => !hits.has(each)) : []) {
    for (const hit of optionsOf(term)) {
      const [holder, ...others] = blockers(hits, term, hit);
      if (others.length > 0) continue;
      hits.set(term, hit);
      if (!holder || take(holder, optionsOf(holder))) break;
      hits.delete(term);
    }
  }
  return hits;
}
