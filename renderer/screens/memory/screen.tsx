import { observer } from 'mobx-react-lite';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { HintMethod } from '../../../shared/hints.ts';
import { directionOf } from '../../../shared/text/languages.ts';
import { plural } from '../../../shared/text/plural.ts';
import { NoSentences } from '../../components/NoSentences.tsx';
import { ScreenStatus } from '../../components/ScreenStatus.tsx';
import { Notices } from '../../components/transfer/Notices.tsx';
import type { Screen, ScreenProps } from '../../session/screen.ts';
import type { Session } from '../../session/Session.ts';
import { useScreenStore } from '../../session/useScreenStore.ts';
import { Button } from '../../ui/Button.tsx';
import { Empty } from '../../ui/Empty.tsx';
import { focusOnArrival } from '../../ui/focus.ts';
import { useKeys } from '../../ui/keys.ts';
import { Problem } from '../../ui/Problem.tsx';
import { Options } from '../../ui/Select.tsx';
import { copyTranslation } from './MatchCard.tsx';
import { MemoryFileDialog } from './MemoryFileDialog.tsx';
import { LOWEST_MATCH, MemoryStore } from './MemoryStore.ts';
import { Results } from './Results.tsx';
import './memory.css';

const METHODS: Record<HintMethod, string> = {
  classifier: 'Learning from the memory',
  strengths: 'Alignment strengths',
  majority: 'Word alignment, by majority',
  unanimity: 'Word alignment, if unanimous',
};
const LEAST = [LOWEST_MATCH, 40, 50, 60, 70, 80, 90, 100];

const Question = observer(function Question({ session, store }: { session: Session; store: MemoryStore }): ReactNode {
  const lang = session.project.languages.source;
  const field = useRef<HTMLTextAreaElement>(null);
  useEffect(() => focusOnArrival(field.current), []);
  useKeys({ '/': () => field.current!.focus() });
  return (
    <div className="memory-question">
      <label className="field">
        Sentence to translate
        <textarea
          ref={field}
          lang={lang}
          dir={directionOf(lang)}
          maxLength={2000}
          value={store.sentence}
          onChange={(event) => store.type(event.target.value)}
          onKeyDown={(event) => {
            if (event.nativeEvent.isComposing) return;
            if (event.key === 'Escape') event.currentTarget.blur();
            if (event.key !== 'Enter') return;
            event.preventDefault();
            const best = store.result?.sentence === store.sentence && store.result.matches[0];
            if (best && (event.ctrlKey || event.metaKey)) copyTranslation(best, session);
          }}
        />
      </label>
      <div className="memory-options">
        <label>
          Lowest match
          <select value={store.least} onChange={(event) => store.setLeast(Number(event.target.value))}>
            <Options options={LEAST.map((least) => [least, `${least}%`])} />
          </select>
        </label>
        <label>
          Hints from
          <select value={store.method} onChange={(event) => store.setMethod(event.target.value as HintMethod)}>
            <Options options={Object.entries(METHODS)} />
          </select>
        </label>
      </div>
    </div>
  );
});

const View = observer(function TranslationMemory({ session }: ScreenProps): ReactNode {
  const store = useScreenStore(session, MemoryStore);
  const [choosing, setChoosing] = useState(false);
  const { memory, file, job, result } = store;
  return (
    <div className="screen">
      <header className="row">
        <h1>Translation memory</h1>
        <span className="spacer" />
        <span className="muted one-line">
          {file?.name ?? 'This project'}
          {memory && ` · ${plural(memory.pairs, 'sentence pair')}`}
        </span>
        {file && (
          <Button disabled={job.running} onClick={() => store.use(null)}>
            Use the project
          </Button>
        )}
        <Button disabled={job.running} onClick={() => setChoosing(true)}>
          Use a file…
        </Button>
      </header>
      <Question session={session} store={store} />
      <ScreenStatus work={job} onRetry={store.reload} filled={result !== null} />
      {store.error && <Problem>{store.error}</Problem>}
      {memory?.pairs === 0 && !result && (
        <NoSentences session={session} outlook="it will serve as the memory">
          <Button onClick={() => setChoosing(true)}>Use a file as the memory…</Button>
        </NoSentences>
      )}
      {memory?.example && store.sentence.trim() === '' && (
        <Empty title="Type or paste a sentence">
          <p className="muted">
            You will see similar sentences that were translated before, which words of their translations to keep or
            change, and the terms that apply.
          </p>
          <Button onClick={store.tryExample}>Try an example</Button>
        </Empty>
      )}
      {result && <Results session={session} store={store} result={result} />}
      {memory?.tooFewToLearn && result?.matches[0] && (
        <p className="hint">
          This memory has too few similar sentences to learn from, so the hints come from alignment strengths.
        </p>
      )}
      {memory && <Notices notices={memory.notices} />}
      {choosing && <MemoryFileDialog session={session} onChoose={store.use} onClose={() => setChoosing(false)} />}
    </div>
  );
});

const keys = [
  { chords: ['/'], does: 'Go to the sentence' },
  { chords: ['Mod+Enter'], does: 'While typing, copy the best match’s translation' },
  { chords: ['Escape'], does: 'Leave the sentence' },
];

export const screen: Screen = { View, keys: [{ title: 'Translation memory', keys }] };
