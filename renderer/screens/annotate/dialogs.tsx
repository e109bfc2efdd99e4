import { observer } from 'mobx-react-lite';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { messageOf } from '../../../shared/errors.ts';
import { bySide, SIDES, type Pair, type Sided } from '../../../shared/model.ts';
import { directionOf, languageName } from '../../../shared/text/languages.ts';
import { GuidelinesDialog } from '../../components/GuidelinesDialog.tsx';
import { Button } from '../../ui/Button.tsx';
import { FormDialog } from '../../ui/FormDialog.tsx';
import { chordsOf, isTyping } from '../../ui/keys.ts';
import { Words } from '../../ui/Text.tsx';
import type { AnnotateStore } from './AnnotateStore.ts';
import { setStatus } from './pairActions.ts';
import { ReshapeDialog } from './reshape/ReshapeDialog.tsx';

const REASONS = ['Not a translation', 'Part of it is missing', 'Wrong language', 'Garbled text', 'Duplicate'];

const close = (store: AnnotateStore) => (): void => store.set({ dialog: null });

/** After a failed save the dialog stays, with what was typed in it. */
async function closeIfSaved(store: AnnotateStore, saving: Promise<boolean> | true): Promise<void> {
  if (await saving) store.set({ dialog: null });
}

function GoDialog({ store }: { store: AnnotateStore }): ReactNode {
  const [typed, setTyped] = useState('');
  const [problem, setProblem] = useState('');
  async function go(): Promise<void> {
    const id = typed.trim();
    const no = Number(id);
    const isNumber = /^\d+$/.test(id) && no >= 1 && no <= store.session.project.pairs;
    const fail = (error: unknown): void => setProblem(messageOf(error));
    const found =
      (await store.sync.open(() => ({ id }), isNumber ? () => {} : fail)) ||
      (isNumber && (await store.sync.open(() => ({ no }), fail)));
    if (found) store.set({ dialog: null });
  }
  return (
    <FormDialog onClose={close(store)} title="Go to a pair" verb="Go" problem={problem} onSubmit={go}>
      <label className="field">
        Its id or number
        <input required value={typed} onChange={(event) => setTyped(event.target.value)} />
      </label>
    </FormDialog>
  );
}

function RejectDialog({ store }: { store: AnnotateStore }): ReactNode {
  const [typed, setTyped] = useState('');
  const reject = (reason: string): void => void closeIfSaved(store, setStatus(store, 'rejected', reason));
  function pickByNumber(event: KeyboardEvent): void {
    if (isTyping(event.target) || event.repeat) return;
    const reason = REASONS.find((_, i) => chordsOf(event).includes(String(i + 1)));
    if (reason) reject(reason);
  }
  return (
    <FormDialog
      onClose={close(store)}
      title="Reject this pair as faulty"
      verb="Reject"
      onSubmit={() => reject(typed.trim())}
      onKeyDown={pickByNumber}
    >
      <div className="fault-reasons">
        {REASONS.map((reason, i) => (
          <Button
            key={reason}
            chord={String(i + 1)}
            data-autofocus={i === 0 || undefined}
            onClick={() => reject(reason)}
          >
            {reason}
          </Button>
        ))}
      </div>
      <p className="hint">
        Is its translation in the pair before or after?{' '}
        <Button small onClick={() => store.set({ dialog: 'reshape' })}>
          Split or merge instead…
        </Button>
      </p>
      <label className="field">
        Another reason
        <input required pattern=".*\S.*" dir="auto" value={typed} onChange={(event) => setTyped(event.target.value)} />
      </label>
    </FormDialog>
  );
}

function CorrectDialog({ store, pair }: { store: AnnotateStore; pair: Pair }): ReactNode {
  // Another window may correct the pair meanwhile: a side that was not typed in follows it.
  const [opened] = useState(pair);
  const [typed, setTyped] = useState<Partial<Sided<string>>>({});
  const texts = bySide((side) => typed[side] ?? pair[side]);
  const submit = (): void =>
    void closeIfSaved(store, SIDES.every((side) => texts[side] === pair[side]) ? true : store.sync.correct(texts));
  function submitOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing || !isTyping(event.target)) return;
    event.preventDefault();
    submit();
  }
  return (
    <FormDialog
      onClose={close(store)}
      wide
      title="Correct a typo"
      verb="Save the correction"
      onSubmit={submit}
      onKeyDown={submitOnEnter}
    >
      <p className="muted">Marks stay on their words, and the text as imported is kept.</p>
      {SIDES.map((side) => {
        const lang = store.languages[side];
        return (
          <div key={side} className="field">
            <label className="field">
              {languageName(lang)}
              <textarea
                className="correction"
                lang={lang}
                dir={directionOf(lang)}
                data-autofocus={side === store.selection.side || undefined}
                value={texts[side]}
                onChange={(event) => setTyped({ ...typed, [side]: event.target.value })}
              />
            </label>
            {pair[side] !== opened[side] && pair[side] !== texts[side] && (
              <p>
                Corrected elsewhere to: <Words lang={lang}>{pair[side]}</Words>
              </p>
            )}
            {pair.original && pair.original[side] !== pair[side] && (
              <p className="muted">
                As imported: <Words lang={lang}>{pair.original[side]}</Words>
              </p>
            )}
          </div>
        );
      })}
    </FormDialog>
  );
}

export const Dialogs = observer(function Dialogs({ store, pair }: { store: AnnotateStore; pair: Pair }): ReactNode {
  if (store.dialog === 'go') return <GoDialog store={store} />;
  if (store.dialog === 'reject') return <RejectDialog store={store} />;
  if (store.dialog === 'guidelines') return <GuidelinesDialog session={store.session} onClose={close(store)} />;
  if (store.dialog === 'reshape') return <ReshapeDialog store={store} pair={pair} />;
  return store.dialog === 'correct' && <CorrectDialog store={store} pair={pair} />;
});
