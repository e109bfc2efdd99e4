import type { GoldAction } from '../../../../shared/commands/gold.ts';
import { UserError } from '../../../../shared/errors.ts';
import type { Question, Ruling } from '../../../../shared/gold.ts';
import { bySide, type Place } from '../../../../shared/model.ts';
import { checkedPlace, placeKey, placeOf, samePlace } from '../../../../shared/text/spans.ts';
import type { Settled } from './settle.ts';

/** The indices of the rulings to remove, and the ruling to add. */
interface Change {
  drop: number[];
  add?: Ruling | undefined;
}

export function questionFor({ questions }: Settled, action: Exclude<GoldAction, { type: 'variant' }>): Question {
  const question = questions.find(({ key, about }) => {
    if (action.type === 'sentence') return about === 'sentence';
    return key === action.key && (action.type === 'withdraw' || about === 'terms');
  });
  if (!question) throw new UserError('conflict', 'The annotators no longer differ there.');
  return question;
}

function changeVariant(settled: Settled, action: Extract<GoldAction, { type: 'variant' }>): Change {
  const { place, side, variant, keep } = action;
  const mark = settled.gold?.find((term) => samePlace(placeOf(term), place))?.[side];
  if (!mark) throw new UserError('conflict', `The gold set has no term with a ${side} side there.`);
  if (variant === mark.text) throw new UserError('bad-input', `“${variant}” is the term itself, not a variant.`);
  if (mark.variants.includes(variant) === keep) return { drop: [] };
  const earlier = settled.rulings.findIndex(
    (old) => old.about === 'variant' && old.side === side && old.variant === variant && samePlace(old.place, place),
  );
  const texts = bySide((each) => settled.pair[each]);
  return { drop: [earlier], add: { about: 'variant', texts, place, side, variant, keep } };
}

/** Variant rulings left without a term: the question's old ruling created that term, and `kept` no longer has it. */
function orphans({ rulings, claims }: Settled, question: Question, kept: readonly Place[]): number[] {
  const lost = question.rulings
    .map((index) => rulings[index]!)
    .flatMap((ruling) => (ruling.about === 'terms' ? ruling.take : []))
    .filter((place) => !claims.has(placeKey(place)) && !kept.some((each) => samePlace(each, place)));
  return rulings.flatMap((ruling, index) =>
    ruling.about === 'variant' && lost.some((place) => samePlace(place, ruling.place)) ? [index] : [],
  );
}

function changeFor(settled: Settled, action: GoldAction): Change {
  if (action.type === 'variant') return changeVariant(settled, action);
  const { pair, finishers, rejections } = settled;
  const question = questionFor(settled, action);
  if (action.type === 'sentence') {
    const finishedBy = finishers.map(({ name }) => name);
    const rejectedBy = rejections.map(({ annotator }) => annotator);
    return { drop: question.rulings, add: { about: 'sentence', finishedBy, rejectedBy, keep: action.keep } };
  }
  const take = action.type === 'take' ? action.places.map((place) => checkedPlace(pair, place)) : [];
  const drop = [...question.rulings, ...orphans(settled, question, take)];
  if (action.type === 'withdraw') return { drop };
  const versions = question.versions.map(({ terms }) => terms.map(placeOf));
  return { drop, add: { about: 'terms', texts: bySide((side) => pair[side]), scope: question.scope, versions, take } };
}

/** The sentence pair's rulings after an action. `stored` are those that it was settled with. */
export function applyAction(settled: Settled, stored: readonly Ruling[], action: GoldAction): Ruling[] {
  const { drop, add } = changeFor(settled, action);
  return [...stored.filter((_, index) => !drop.includes(index)), ...(add ? [add] : [])];
}

export function labelOf(action: GoldAction): string {
  switch (action.type) {
    case 'take':
      return 'Rule on a difference';
    case 'sentence':
      return action.keep ? 'Keep a rejected sentence' : 'Leave out a rejected sentence';
    case 'withdraw':
      return 'Withdraw a ruling';
    case 'variant':
      return `${action.keep ? 'Add' : 'Strike'} the variant “${action.variant}”`;
  }
}
