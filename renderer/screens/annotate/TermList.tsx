import { observer } from 'mobx-react-lite';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { PairView } from '../../../shared/commands/annotation.ts';
import type { AnnotateStore } from './AnnotateStore.ts';
import { Card } from './Card.tsx';
import { LearningIndicator } from './LearningIndicator.tsx';
import { PairNotices } from './PairNotices.tsx';

interface Props {
  store: AnnotateStore;
  view: PairView;
}

/** In pixels. A card counts as on screen although this much of its margin is cut off. */
const CUT_OFF = 6;

const cardsIn = (list: HTMLElement): HTMLElement[] => [...list.querySelectorAll<HTMLElement>('.term-card')];

function whereIs(card: HTMLElement, list: DOMRect): 'above' | 'shown' | 'below' {
  const { top, bottom, height } = card.getBoundingClientRect();
  if (Math.min(bottom, list.bottom) - Math.max(top, list.top) >= Math.min(height, list.height) - CUT_OFF)
    return 'shown';
  return top < list.top ? 'above' : 'below';
}

/** The cards of the terms and suggestions, in reading order. They follow the place in the text. */
export const TermList = observer(function TermList({ store, view }: Props): ReactNode {
  const { no, items, viewport, revealing, laidOutFor } = store;
  const { shown } = viewport;
  const element = useRef<HTMLDivElement>(null);
  const [below, setBelow] = useState(0);

  useEffect(() => {
    const list = element.current!;
    const cards = cardsIn(list);
    const first = store.items.findIndex(({ place }) => viewport.showsPartOf(place));
    // The list must not slide from under the mouse.
    if (first < 0 || viewport.showsAll || list.matches(':hover')) return;
    list.scrollTop = first > 0 ? cards[first]!.offsetTop : 0;
    const picked = store.items.findIndex(({ key, place }) => key === store.picked && viewport.showsPartOf(place));
    cards[picked]?.scrollIntoView({ block: 'nearest' });
  }, [store, viewport, shown, laidOutFor]);

  useEffect(() => {
    const index = store.items.findIndex(({ key }) => key === revealing?.key);
    cardsIn(element.current!)[index]?.scrollIntoView({ block: 'nearest' });
  }, [store, revealing]);

  useEffect(() => {
    const list = element.current!;
    let frame = 0;
    const note = (): void => {
      const box = list.getBoundingClientRect();
      const places = cardsIn(list).map((card) => whereIs(card, box));
      const onCards = items.filter((_, n) => places[n] === 'shown');
      store.notePainted(no, items, onCards);
      setBelow(places.filter((place) => place === 'below').length);
    };
    const noteSoon = (): void => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(note);
    };
    noteSoon();
    const resizes = new ResizeObserver(noteSoon);
    resizes.observe(list);
    list.addEventListener('scroll', noteSoon);
    return () => {
      cancelAnimationFrame(frame);
      resizes.disconnect();
      list.removeEventListener('scroll', noteSoon);
    };
  }, [store, no, items, shown]);

  return (
    <div className="term-list">
      <div key={no} ref={element} className="terms">
        <PairNotices store={store} view={view} />
        <ul aria-label="Terms and suggestions">
          {items.map((item) => (
            <Card key={item.key} store={store} item={item} />
          ))}
        </ul>
      </div>
      <div className="list-foot row">
        <LearningIndicator learning={store.session.learning} />
        {/* Some systems hide scroll bars. */}
        {below > 0 && <span className="more-below">↓ {below} more below</span>}
      </div>
    </div>
  );
});
