import { observer } from 'mobx-react-lite';
import { useEffect, useLayoutEffect, useMemo, type ReactNode } from 'react';
import { SIDES, type Pair, type Side } from '../../../shared/model.ts';
import type { Ruler } from '../../components/marking/geometry.ts';
import { Sentences } from '../../components/marking/Sentences.tsx';
import type { Spot } from '../../components/marking/Surface.ts';
import { Excerpt } from '../../ui/Text.tsx';
import type { AnnotateStore, PairProps } from './AnnotateStore.ts';
import { clickWord } from './pointing/actions.ts';
import { Overlay } from './pointing/Overlay.tsx';

function Neighbours({ store, pairs }: { store: AnnotateStore; pairs: Pair[] }): ReactNode {
  return pairs.map((pair) => (
    <div key={pair.no} className="neighbour muted">
      {SIDES.map((side) => (
        <Excerpt key={side} lang={store.languages[side]} text={pair[side]} />
      ))}
    </div>
  ));
}

/** Keeps both sides of the picked term in view. */
const FollowPicked = observer(function FollowPicked({ store }: { store: AnnotateStore }): ReactNode {
  const { picked, revealing, viewport } = store;
  useEffect(() => {
    // The text must not slide from under the mouse.
    if (revealing?.key !== picked && viewport.element?.matches(':hover')) return;
    const glows = [...(viewport.element?.querySelectorAll('.picked .glow') ?? [])];
    for (const glow of glows.toReversed()) glow.scrollIntoView({ block: 'nearest' });
  }, [picked, revealing, viewport]);
  return null;
});

/** The text of the pair, with its neighbours if they are wanted. Both sides scroll as one. */
export const Reading = observer(function Reading({ app, store, view }: PairProps): ReactNode {
  const { no, viewport } = store;
  const { showNeighbours } = app.preferences;
  const { inDocument } = view;
  const pointing = useMemo(
    () => ({
      actions: { hover: store.pointing.hover, click: (spot: Spot) => clickWord(store, spot) },
      overlay: (side: Side, ruler: Ruler) => <Overlay store={store} side={side} ruler={ruler} />,
    }),
    [store],
  );
  useLayoutEffect(() => {
    const box = viewport.element!;
    if (box.scrollHeight <= box.clientHeight) return;
    const pair = box.querySelector<HTMLElement>('.sentences')!;
    pair.scrollIntoView({ block: pair.offsetHeight < box.clientHeight ? 'center' : 'start' });
  }, [viewport, no, showNeighbours]);
  return (
    <div ref={viewport.attach} className="reading">
      {showNeighbours && <Neighbours store={store} pairs={view.neighbours.before} />}
      {showNeighbours && inDocument?.position === 1 && <p className="document-edge muted">Start of the document</p>}
      <Sentences surface={store} {...pointing} />
      {showNeighbours && inDocument && inDocument.position === inDocument.pairs && (
        <p className="document-edge muted">End of the document</p>
      )}
      {showNeighbours && <Neighbours store={store} pairs={view.neighbours.after} />}
      <FollowPicked store={store} />
    </div>
  );
});
