import type { GoldAction } from '../../../../shared/commands/gold.ts';
import type { Question, Version } from '../../../../shared/gold.ts';
import { bySide, SIDES, type Place, type Side, type Sided, type Span, type Term } from '../../../../shared/model.ts';
import { Offsets } from '../../../../shared/text/offsets.ts';
import { placeOf, quote, samePlace } from '../../../../shared/text/spans.ts';
import type { Language } from '../../../nlp/language/Language.ts';
import { placesKey } from './differences.ts';
import type { Settled } from './settle.ts';

type Languages = Sided<Pick<Language, 'key'>>;

/** A question with the sentence pair that it is about. */
export interface QuestionInPair {
  settled: Settled;
  question: Question;
}

function wordsOf(term: Term, languages: Languages): string {
  return SIDES.map((side) => languages[side].key(term[side]?.text ?? '')).join('\t');
}

function versionWords({ terms }: Version, languages: Languages): string {
  return JSON.stringify(terms.map((term) => wordsOf(term, languages)).toSorted());
}

/**
 * Equal for the same difference anywhere: the same folded words to choose from, whoever marked them. Null where the
 * words do not tell the versions apart, as when two annotators chose different occurrences of one word.
 */
export function differenceKeyOf({ settled, question }: QuestionInPair, languages: Languages): string | null {
  if (question.kind === 'vanished') return null;
  if (question.about === 'sentence') {
    const reasons = settled.rejections.map(({ reason }) => reason);
    return reasons.every(Boolean) ? `rejected ${JSON.stringify([...new Set(reasons)].toSorted())}` : null;
  }
  if (question.about === 'variant') return `variants ${wordsOf(goldTerm({ settled, question }), languages)}`;
  const versions = question.versions.map((version) => versionWords(version, languages));
  return new Set(versions).size === versions.length ? `${question.kind} ${versions.toSorted().join()}` : null;
}

function goldTerm({ settled, question }: QuestionInPair): Term {
  return settled.gold!.find((term) => samePlace(placeOf(term), question.scope[0]!))!;
}

/** Carries an edited place to another question, at the same offset from the dispute, if the words there match. */
function shifted(place: Place, from: QuestionInPair, to: QuestionInPair, languages: Languages): Place | undefined {
  const start = ({ question }: QuestionInPair, side: Side): number =>
    Math.min(...question.scope.flatMap((each) => each[side]?.[0]?.[0] ?? []));
  const moved = bySide((side) => {
    const by = start(to, side) - start(from, side);
    return place[side] && place[side].map(([a, b]): Span => [a + by, b + by]);
  });
  const fits = SIDES.every((side) => {
    const [here, there] = [place[side], moved[side]];
    if (!here || !there) return true;
    const [old, text] = [from.settled.pair[side], to.settled.pair[side]];
    if (!(there[0]![0] >= 0 && there.at(-1)![1] <= new Offsets(text).length)) return false;
    const sameWords = languages[side].key(quote(old, here)) === languages[side].key(quote(text, there));
    return sameWords && cutsWords(old, here) === cutsWords(text, there);
  });
  return fits ? moved : undefined;
}

/** Which edges lie inside a word: "fee" must not be carried onto the start of "feedback". */
function cutsWords(text: string, spans: readonly Span[]): string {
  const letters = Array.from(text);
  const inWord = (at: number): boolean =>
    /^[\p{L}\p{M}\p{N}]{2}$/u.test(`${letters[at - 1] ?? ' '}${letters[at] ?? ' '}`);
  return spans.flat().map(inWord).join();
}

/** Translates `action` from one question to another with the same difference; undefined if it does not apply there. */
export function equivalentAction(
  action: GoldAction,
  from: QuestionInPair,
  to: QuestionInPair,
  languages: Languages,
): GoldAction | undefined {
  if (action.type === 'withdraw') return undefined;
  if (action.type === 'sentence') return action;
  if (action.type === 'variant') {
    const has = goldTerm(to)[action.side]?.variants.includes(action.variant);
    // A variant depends on its context, so one that is added is added in one place only.
    return has && !action.keep ? { ...action, place: to.question.scope[0]! } : undefined;
  }
  const { key, versions } = to.question;
  const chosen = from.question.versions.find(({ terms }) => placesKey(terms.map(placeOf)) === placesKey(action.places));
  const twin = chosen && versions.find((each) => versionWords(each, languages) === versionWords(chosen, languages));
  if (twin) return { type: 'take', key, places: twin.terms.map(placeOf) };
  const places = action.places.map((place) => shifted(place, from, to, languages));
  return places.every((place) => place !== undefined) ? { type: 'take', key, places } : undefined;
}
