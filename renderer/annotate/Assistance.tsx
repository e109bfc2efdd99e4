import { ChevronDown } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { Assistance } from '../../shared/commands/learning.ts';
import { plural } from '../../shared/text/plural.ts';
import type { Learning } from '../app/Learning.ts';
import { Menu, type MenuItem } from '../ui/Menu.tsx';
import type { Desk } from './Desk.ts';

const OFFERS: { offer: Assistance['offer']; title: string; hint: string }[] = [
  { offer: 'fewer', title: 'Fewer', hint: 'Only the likelier pairs (Shift+M)' },
  { offer: 'normal', title: 'Usual', hint: 'Those that are worth a look' },
  { offer: 'more', title: 'More', hint: 'Long shots too (M)' },
  { offer: 'termbank', title: 'Termbank only', hint: 'Known pairs, and no new ones' },
  { offer: 'off', title: 'Off', hint: 'For a study of how suggestions sway annotators' },
];
const ORDERS: { order: Assistance['order']; title: string; hint?: string }[] = [
  { order: 'corpus', title: 'Sentences in their order' },
  { order: 'teaching', title: 'Most instructive sentences first', hint: 'Next comes the pair with most to learn from' },
];

export const AssistanceMenu = observer(function AssistanceMenu({ desk }: { desk: Desk }): ReactNode {
  const { assistance } = desk.session.learning;
  if (!assistance) return null;
  const offers = OFFERS.map(({ offer, ...words }): MenuItem => {
    return { ...words, checked: offer === assistance.offer, act: () => desk.assist(() => ({ offer })) };
  });
  const orders = ORDERS.map(({ order, ...words }): MenuItem => {
    return { ...words, checked: order === assistance.order, act: () => desk.assist(() => ({ order })) };
  });
  const learns = assistance.offer !== 'off' && assistance.offer !== 'termbank';
  return (
    <Menu small align="end" groups={learns ? [offers, orders] : [offers]}>
      Suggestions: {offers.find(({ checked }) => checked)?.title.toLowerCase()} <ChevronDown aria-hidden />
    </Menu>
  );
});

function learningLine({ assistance, status, job: { progress, error } }: Learning): string {
  if (assistance?.offer === 'off') return 'Suggestions are off.';
  if (assistance?.offer === 'termbank') return 'Only pairs from the termbank are suggested.';
  if (error) return `Suggestions could not be brought up to date. ${error}`;
  if (status?.state === 'too-small') {
    return 'Only known pairs are suggested: there are too few sentences here to learn which words translate which.';
  }
  if (status?.state !== 'ready') {
    const share = progress?.fraction ? ` ${Math.floor(progress.fraction * 100)}%` : '';
    return `${progress?.label ?? 'Learning'}…${share} You can start meanwhile; new pairs are suggested when it is done.`;
  }
  const learnt =
    status.learntFrom > 0
      ? `Suggestions have learnt from your work on ${plural(status.learntFrom, 'sentence pair')}.`
      : 'Suggestions are first guesses so far. They improve with each pair that you finish.';
  return progress ? `${learnt} Learning…` : learnt;
}

export const LearningSign = observer(function LearningSign({ learning }: { learning: Learning }): ReactNode {
  return <p className="learning-sign muted">{learningLine(learning)}</p>;
});
