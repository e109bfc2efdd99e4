import { observer } from 'mobx-react-lite';
import { useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import type { PairView } from '../../../shared/commands/annotation.ts';
import { SIDES, type Pair } from '../../../shared/model.ts';
import { Sentence } from '../../components/marking/Sentence.tsx';
import { NoSentences } from '../../components/NoSentences.tsx';
import type { AppStore } from '../../session/AppStore.ts';
import type { Screen, ScreenProps } from '../../session/screen.ts';
import type { Session } from '../../session/Session.ts';
import { Button } from '../../ui/Button.tsx';
import { isTyping, useKeys } from '../../ui/keys.ts';
import { Excerpt } from '../../ui/Text.tsx';
import { ActionBar } from './ActionBar.tsx';
import { Desk } from './AnnotateStore.ts';
import { Card } from './Card.tsx';
import { Concordance } from './Concordance.tsx';
import { Dialogs } from './dialogs.tsx';
import { deskKeys, keyHelp } from './keymap.ts';
import { LearningSign } from './LearningSign.tsx';
import { PairHeader } from './PairHeader.tsx';
import { PairNotices } from './PairNotices.tsx';
import '../../components/marking/pairLayout.css';
import './annotate.css';
import './cards.css';
import '../../components/marking/sentence.css';

/** A desk lasts as long as its session, so a look at another screen loses no selection, tick or draft. */
const desks = new WeakMap<Session, Desk>();

function deskOf(session: Session): Desk {
  const desk = desks.get(session) ?? new Desk(session);
  desks.set(session, desk);
  return desk;
}

/** Runs the clock, saves drafts when the window is hidden, and lets the selected words be copied. */
function watchWindow({ clock, drafts, selection }: Desk): () => void {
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

function Neighbours({ desk, pairs }: { desk: Desk; pairs: Pair[] }): ReactNode {
  return pairs.map((pair) => (
    <div key={pair.no} className="neighbour muted">
      {SIDES.map((side) => (
        <Excerpt key={side} lang={desk.languages[side]} text={pair[side]} />
      ))}
    </div>
  ));
}

const PairScreen = observer(function PairScreen(props: { app: AppStore; desk: Desk; view: PairView }): ReactNode {
  const { app, desk, view } = props;
  const { no, items } = desk;
  const { showNeighbours } = app.preferences;
  const sentences = useRef<HTMLDivElement>(null);
  useKeys(deskKeys(desk));
  useEffect(() => {
    // This runs as the frame that shows them is drawn.
    const frame = requestAnimationFrame(() => desk.set({ painted: { no, items } }));
    return () => cancelAnimationFrame(frame);
  }, [desk, no, items]);
  useLayoutEffect(() => {
    const pair = sentences.current!;
    pair.scrollIntoView({ block: pair.offsetHeight < pair.parentElement!.clientHeight ? 'center' : 'start' });
  }, [no, showNeighbours]);
  return (
    <div className="annotate">
      <PairHeader app={app} desk={desk} view={view} />
      <div className="reading">
        {showNeighbours && <Neighbours desk={desk} pairs={view.neighbours.before} />}
        <div ref={sentences} className="sentences">
          <Sentence desk={desk} side="source" />
          <Sentence desk={desk} side="target" />
        </div>
        {showNeighbours && <Neighbours desk={desk} pairs={view.neighbours.after} />}
      </div>
      <div className="workbench">
        <div key={no} className="terms">
          <PairNotices desk={desk} view={view} />
          <ul aria-label="Terms and suggestions">
            {items.map((item) => (
              <Card key={item.key} desk={desk} item={item} />
            ))}
          </ul>
          <LearningSign learning={desk.session.learning} />
          <div className="more-below" aria-hidden />
        </div>
        {desk.showConcordance && <Concordance desk={desk} />}
      </div>
      <ActionBar desk={desk} />
      <Dialogs desk={desk} pair={view.pair} />
    </div>
  );
});

const View = observer(function View({ app, session }: ScreenProps): ReactNode {
  const desk = deskOf(session);
  // A layout effect ends before its children's do, so the fields are still there to be saved.
  useLayoutEffect(() => desk.attach(), [desk]);
  useEffect(() => watchWindow(desk), [desk]);
  if (session.project.pairs === 0) {
    return (
      <NoSentences session={session} outlook="its first sentence pair will show here, ready to annotate">
        <Button onClick={() => session.show('find')}>Find terms in documents</Button>
      </NoSentences>
    );
  }
  return desk.ready && desk.view && <PairScreen app={app} desk={desk} view={desk.view} />;
});

export const screen: Screen = { View, keys: keyHelp };
