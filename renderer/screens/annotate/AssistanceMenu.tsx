import { ChevronDown } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { Assistance } from '../../../shared/commands/suggestions.ts';
import { Menu, type MenuItem } from '../../ui/Menu.tsx';
import type { AnnotateStore } from './AnnotateStore.ts';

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

export const AssistanceMenu = observer(function AssistanceMenu({ store }: { store: AnnotateStore }): ReactNode {
  const { assistance } = store.session.learning;
  if (!assistance) return null;
  const offers = OFFERS.map(({ offer, ...words }): MenuItem => {
    return { ...words, checked: offer === assistance.offer, act: () => store.sync.assist(() => ({ offer })) };
  });
  const orders = ORDERS.map(({ order, ...words }): MenuItem => {
    return { ...words, checked: order === assistance.order, act: () => store.sync.assist(() => ({ order })) };
  });
  const learns = assistance.offer !== 'off' && assistance.offer !== 'termbank';
  return (
    <Menu small align="end" groups={learns ? [offers, orders] : [offers]}>
      <span>
        Suggestions<span className="roomy">: {offers.find(({ checked }) => checked)?.title.toLowerCase()}</span>
      </span>
      <ChevronDown aria-hidden />
    </Menu>
  );
});
