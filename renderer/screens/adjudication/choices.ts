import type { GoldAction, QuestionView } from '../../../shared/commands/gold.ts';
import type { Term } from '../../../shared/model.ts';
import { placeKey, placeOf } from '../../../shared/text/spans.ts';
import type { Item } from '../../components/marking/items.ts';

/** One answer to a question, taken by its number. */
export interface Choice {
  number: number;
  /** The annotators who gave this answer, or else a label for it. */
  title: string;
  terms: Term[];
  /** What it says where it has no terms. */
  words: string;
  action: GoldAction;
  /** The ruling, in force or flagged, took it. */
  taken: boolean;
}

const names = new Intl.ListFormat('en-GB');

export function listNames(annotators: readonly string[]): string {
  return names.format(annotators);
}

function keyOf(terms: readonly Term[]): string {
  return terms
    .map((term) => placeKey(placeOf(term)))
    .toSorted()
    .join(' ');
}

function sentenceChoices({ finishedBy, rejections, kept }: QuestionView): Choice[] {
  const reasons = rejections.flatMap(({ reason }) => reason ?? []).join('; ');
  return [true, false].map((keep, i) => ({
    number: i + 1,
    title: listNames(keep ? finishedBy : rejections.map(({ annotator }) => annotator)) || 'Nobody',
    terms: [],
    words: keep ? 'Keep the sentence' : `Leave the sentence out${reasons && ` (${reasons})`}`,
    action: { type: 'sentence', keep },
    taken: kept === keep,
  }));
}

/** The annotators' versions, then an earlier ruling that matches none of them, and last "no term", always as 0. */
export function choicesOf(view: QuestionView): Choice[] {
  const { about, key, versions } = view.question;
  if (about === 'variant') return [];
  if (about === 'sentence') return sentenceChoices(view);
  const choice = (number: number, title: string, terms: Term[], words: string): Choice => {
    const taken = view.taken !== null && keyOf(view.taken) === keyOf(terms);
    return { number, title, terms, words, action: { type: 'take', key, places: terms.map(placeOf) }, taken };
  };
  const marked = versions.filter(({ terms }) => terms.length > 0);
  const choices = marked.map(({ annotators, terms }, i) => choice(i + 1, listNames(annotators), terms, ''));
  if (view.taken?.length && !choices.some(({ taken }) => taken)) {
    choices.push(choice(choices.length + 1, 'The ruling', view.taken, ''));
  }
  const unmarked = versions.find(({ terms }) => terms.length === 0);
  const nobody = marked.length > 2 ? 'None of these' : 'Neither';
  return [...choices, choice(0, unmarked ? listNames(unmarked.annotators) : nobody, [], 'No term here')];
}

/** The terms to underline, each with the number of its choice. */
export function itemsOf(view: QuestionView): Item[] {
  const { about, scope } = view.question;
  const inScope = (term: Term): boolean => placeKey(placeOf(term)) === placeKey(scope[0]!);
  const groups = about === 'variant' ? [{ number: 1, terms: view.gold?.filter(inScope) ?? [] }] : choicesOf(view);
  return groups.flatMap(({ number, terms }) =>
    terms.map((term) => {
      const place = placeOf(term);
      const offers = { source: [], target: [] };
      return { key: `${number} ${placeKey(place)}`, number, colour: number - 1, place, term, suggestion: null, offers };
    }),
  );
}
