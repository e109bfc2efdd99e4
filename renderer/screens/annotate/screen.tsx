import { observer } from 'mobx-react-lite';
import { useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { SIDES, type Pair } from '../../../shared/model.ts';
import { remembered } from '../../../shared/remembering.ts';
import { Sentence } from '../../components/marking/Sentence.tsx';
import { NoSentences } from '../../components/NoSentences.tsx';
import type { Screen, ScreenProps } from '../../session/screen.ts';
import type { Session } from '../../session/Session.ts';
import { Button } from '../../ui/Button.tsx';
import { isTyping, useKeys } from '../../ui/keys.ts';
import { Excerpt } from '../../ui/Text.tsx';
import { ActionBar } from './ActionBar.tsx';
import { AnnotateStore, type PairProps } from './AnnotateStore.ts';
import { Card } from './Card.tsx';
import { Concordance } from './Concordance.tsx';
import { Dialogs } from './dialogs.tsx';
import { ElsewherePanel } from './elsewhere/ElsewherePanel.tsx';
import { annotateKeys, keyHelp } from './keymap.ts';
import { LearningIndicator } from './LearningIndicator.tsx';
import { PairHeader } from './PairHeader.tsx';
import { PairNotices } from './PairNotices.tsx';
import '../../components/marking/pairLayout.css';
import './annotate.css';
import './cards.css';
import '../../components/marking/sentence.css';

/** A store lasts as long as its session, so a look at another screen loses no selection, tick or draft. */
const stores = new WeakMap<Session, AnnotateStore>();

/** Runs the clock, saves drafts when the window is hidden, and lets the selected words be copied. */
function watchWindow({ clock, drafts, selection }: AnnotateStore): () => void {
  const stop = new AbortController();
  const options = { signal: stop.signal, capture: true };
  const touch = (): void => (document.hidden ? clock.pause() : clock.touch());
  for (const type of ['keydown', 'pointerdown', 'pointermove', 'wheel', 'visibilitychange']) {
    window.addEventListener(type, touch, options);
  }
  window.addEventListener('beforeunload', drafts.flush, options);
  const copy = (event: ClipboardEvent): void => {
    const words = selection.words[selection.side];
    if (!words || isTyping(document.activeElement) || getSelection()?.toString()) return;
    event.clipboardData?.setData('text/plain', words);
    event.preventDefault();
  };
  window.addEventListener('copy', copy, options);
  touch();
  return () => {
    stop.abort();
    clock.pause();
  };
}

function Neighbours({ store, pairs }: { store: AnnotateStore; pairs: Pair[] }): ReactNode {
  return pairs.map((pair) => (
    <div key={pair.no} className="neighbour muted">
      {SIDES.map((side) => (
        <Excerpt key={side} lang={store.languages[side]} text={pair[side]} />
      ))}
    </div>
  ));
}

const PairScreen = observer(function PairScreen({ app, store, view }: PairProps): ReactNode {
  const { no, items } = store;
  const { showNeighbours } = app.preferences;
  const sentences = useRef<HTMLDivElement>(null);
  useKeys(annotateKeys(store));
  useEffect(() => {
    // Notes which items have been drawn, since only those may be accepted.
    const frame = requestAnimationFrame(() => store.set({ painted: { no, items } }));
    return () => cancelAnimationFrame(frame);
  }, [store, no, items]);
  useLayoutEffect(() => {
    const pair = sentences.current!;
    pair.scrollIntoView({ block: pair.offsetHeight < pair.parentElement!.clientHeight ? 'center' : 'start' });
  }, [no, showNeighbours]);
  return (
    <div className="annotate">
      <PairHeader app={app} store={store} view={view} />
      <div className="reading">
        {showNeighbours && <Neighbours store={store} pairs={view.neighbours.before} />}
        <div ref={sentences} className="sentences">
          <Sentence surface={store} side="source" />
          <Sentence surface={store} side="target" />
        </div>
        {showNeighbours && <Neighbours store={store} pairs={view.neighbours.after} />}
      </div>
      <div className="workbench">
        <div key={no} className="terms">
          <PairNotices store={store} view={view} />
          <ul aria-label="Terms and suggestions">
            {items.map((item) => (
              <Card key={item.key} store={store} item={item} />
            ))}
          </ul>
          <LearningIndicator learning={store.session.learning} />
          <div className="more-below" aria-hidden />
        </div>
        {store.showConcordance && <Concordance store={store} />}
      </div>
      <ElsewherePanel elsewhere={store.elsewhere} />
      <ActionBar store={store} />
      <Dialogs store={store} pair={view.pair} />
    </div>
  );
});

const View = observer(function View({ app, session }: ScreenProps): ReactNode {
  const store = remembered(stores, session, () => new AnnotateStore(session));
  // A layout effect ends before its children's do, so the fields are still there to be saved.
  useLayoutEffect(() => store.attach(), [store]);
  useEffect(() => watchWindow(store), [store]);
  if (session.project.pairs === 0) {
    return (
      <NoSentences session={session} outlook="its first sentence pair will show here, ready to annotate">
        <Button onClick={() => session.show('find')}>Find terms in documents</Button>
      </NoSentences>
    );
  }
  return store.ready && store.view && <PairScreen app={app} store={store} view={store.view} />;
});

export const screen: Screen = { View, keys: keyHelp };
