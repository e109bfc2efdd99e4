import type { MatchSettings } from '../../../../../shared/evaluation.ts';
import type { Sided } from '../../../../../shared/model.ts';
import { remembered } from '../../../../../shared/remembering.ts';
import type { Word } from '../../../../nlp/language/keys.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import {
  asWholeWords,
  inCompounds,
  insideWords,
  isWord,
  type Form,
  type Occurrence,
} from '../../../../nlp/terms/occurrences.ts';
import { Assignment, type Hit } from './Assignment.ts';
import type { Expected, Reference } from './gold.ts';
import type { Respeller } from './Respeller.ts';

/** What scoring needs besides the texts. `target` is the output's language. */
export interface Scoring extends MatchSettings {
  languages: Sided<Language>;
  respeller: Respeller;
}

type Search = (term: Expected) => Hit[];

/** A document repeats its terms, and each is looked for once. */
function oncePerWording(search: Search): Search {
  const found = new Map<string, Hit[]>();
  return (term) => remembered(found, term.wording, () => search(term));
}

/** The ways to find a term, strictest first. */
function searches(
  reference: Reference,
  words: readonly Word[],
  { match, spelling, languages, respeller }: Scoring,
): Search[] {
  const among =
    (pick: (term: Expected) => Form[], by: string, find: (form: Form, term: Expected) => Occurrence[]): Search =>
    (term) =>
      pick(term).flatMap((form) => find(form, term).map((found) => ({ words: found, form: form.text, by })));
  const all = (term: Expected): Form[] => term.forms;
  const written = (form: Form, term: Expected): Occurrence[] =>
    term.insideWord ? insideWords(words, form) : asWholeWords(words, form, 'form');
  const list = [
    among((term) => term.forms.slice(0, 1), 'term', written),
    among((term) => term.forms.slice(1), 'variant', written),
  ];
  if (match === 'stem') {
    list.push(among(all, 'stem', (form) => asWholeWords(words, form, 'stem')));
    // A compound's other member must translate something, so a segment that is only the term, such as a title, has none.
    const wordCount = reference.words.filter(isWord).length;
    const inCompound = (form: Form, term: Expected): Occurrence[] =>
      term.insideWord || wordCount > term.length ? inCompounds(words, form) : [];
    if (languages.target.profile.compounds) list.push(among(all, 'compound', inCompound));
  }
  if (spelling) {
    list.push(
      among(all, 'spelling', (form) => respeller.otherSpellings(words, form)),
      ({ source: { text } }) =>
        respeller
          .transliterations(words, languages.source.keys(text), reference.gold.target)
          .map((found) => ({ words: found, form: text, by: 'transliteration' })),
    );
  }
  return list;
}

const holds = (outer: Occurrence, inner: Occurrence): boolean => inner.every((word) => outer.includes(word));

/**
 * TermEval (Haque et al., 2019, section 5): which terms stand in the output. A term that occurs twice needs two
 * occurrences. Of the assignments that find the most terms, strict matches, longer terms and nearer places are preferred.
 */
export function findTerms(
  reference: Reference,
  words: readonly Word[],
  positionOf: (term: Expected) => Expected['position'],
  scoring: Scoring,
): Assignment {
  const { terms } = reference;
  const assignment = new Assignment();
  const { hits } = assignment;
  const ways = searches(reference, words, scoring).map(oncePerWording);
  const length = words.at(-1)?.end ?? 1;
  const offPlace = (term: Expected, { words: found }: Hit): number => {
    const [start, end] = positionOf(term);
    return Math.abs(words[found[0]!]!.start / length - start) + Math.abs(words[found.at(-1)!]!.end / length - end);
  };
  const staysInside = (term: Expected, hit: Hit): boolean =>
    term.companions.size > 0 &&
    [...term.companions].some(
      (other) => hits.get(other) && holds(hits.get(other)!.words, hit.words) && holds(other.words, term.words),
    );
  // A hit inside the hit of the term that encloses this one is best; else the nearest to its place in the reference.
  const take = (term: Expected, options: readonly Hit[]): void => {
    let [best, least]: [Hit | undefined, number] = [undefined, Infinity];
    for (const hit of options) {
      const distance = offPlace(term, hit) - 2 * Number(staysInside(term, hit));
      if (distance < least && assignment.blockers(term, hit).length === 0) [best, least] = [hit, distance];
    }
    assignment.set(term, best);
  };
  for (const search of ways) {
    if (hits.size === terms.length) return assignment;
    const claims = terms
      .filter((term) => !hits.has(term))
      .map((term) => ({ term, nearest: search(term).reduce((least, hit) => Math.min(least, offPlace(term, hit)), 2) }));
    // Where a repeated term is there only once, the occurrence goes to the one that stands nearest.
    claims.sort((a, b) => b.term.length - a.term.length || a.nearest - b.nearest);
    for (const { term } of claims) take(term, search(term));
  }
  const allWays = oncePerWording((term) => ways.flatMap((search) => search(term)));
  if (hits.size > 0) assignment.maximise(terms, allWays);
  return assignment;
}
