import { observer } from 'mobx-react-lite';
import { useEffect, useLayoutEffect, type ReactNode } from 'react';
import { remembered } from '../../../shared/remembering.ts';
import { NoSentences } from '../../components/NoSentences.tsx';
import { desktop } from '../../session/files.ts';
import type { Screen, ScreenProps } from '../../session/screen.ts';
import type { Session } from '../../session/Session.ts';
import { Button } from '../../ui/Button.tsx';
import { isTyping, useKeys } from '../../ui/keys.ts';
import { ActionBar } from './ActionBar.tsx';
import { AnnotateStore, type PairProps } from './AnnotateStore.ts';
import { Concordance } from './Concordance.tsx';
import { Dialogs } from './dialogs.tsx';
import { ElsewherePanel } from './elsewhere/ElsewherePanel.tsx';
import { annotateKeys, keyHelp } from './keymap.ts';
import { PairHeader } from './PairHeader.tsx';
import { Choices } from './pointing/Choices.tsx';
import { Reading } from './Reading.tsx';
import { TermList } from './TermList.tsx';
import '../../components/marking/pairLayout.css';
import './annotate.css';
import './cards.css';
import '../../components/marking/sentence.css';
import './pointing/pointing.css';

/** A store lasts as long as its session, so a look at another screen loses no selection, tick or draft. */
const stores = new WeakMap<Session, AnnotateStore>();

/** Runs the clock, saves drafts when the window is hidden, and lets the selected words be copied. */
function watchWindow(store: AnnotateStore): () => void {
  const { clock, drafts, selection } = store;
  const stop = new AbortController();
  const options = { signal: stop.signal, capture: true };
  const touch = (): void => (document.hidden ? clock.pause() : clock.touch());
  for (const type of ['keydown', 'pointerdown', 'pointermove', 'wheel', 'visibilitychange']) {
    window.addEventListener(type, touch, options);
  }
  const forgetEnter = (): void => store.set({ markedByEnter: false });
  window.addEventListener('keydown', ({ key }) => key === 'Enter' || forgetEnter(), options);
  window.addEventListener('pointerdown', forgetEnter, options);
  window.addEventListener('beforeunload', drafts.flush, options);
  // The next pair on screen may suggest that the last is safe. The desktop app waits for the save by itself.
  window.addEventListener('beforeunload', (event) => store.sync.early && !desktop && event.preventDefault(), options);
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

const PairScreen = observer(function PairScreen({ app, store, view }: PairProps): ReactNode {
  useKeys(annotateKeys(store, app));
  return (
    <div className={store.labels.on ? 'annotate labelled' : 'annotate'}>
      <PairHeader app={app} store={store} view={view} />
      <Reading app={app} store={store} view={view} />
      <Choices store={store} />
      <div className="workbench">
        <TermList store={store} view={view} />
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
