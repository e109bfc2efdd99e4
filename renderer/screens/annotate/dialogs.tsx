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
import type { Desk } from './AnnotateStore.ts';
import { setStatus } from './pairActions.ts';

const REASONS = ['Not a translation', 'Part of it is missing', 'Wrong language', 'Garbled text', 'Duplicate'];

const close = (desk: Desk) => (): void => desk.set({ dialog: null });

/** After a failed save the dialog stays, with what was typed in it. */
async function closeIfSaved(desk: Desk, saving: Promise<boolean> | true): Promise<void> {
  if (await saving) desk.set({ dialog: null });
}

function GoDialog({ desk }: { desk: Desk }): ReactNode {
  const [typed, setTyped] = useState('');
  const [problem, setProblem] = useState('');
  async function go(): Promise<void> {
    const id = typed.trim();
    const no = Number(id);
    const isNumber = /^\d+$/.test(id) && no >= 1 && no <= desk.session.project.pairs;
    const fail = (error: unknown): void => setProblem(messageOf(error));
    const found =
      (await desk.open(() => ({ id }), isNumber ? () => {} : fail)) ||
      (isNumber && (await desk.open(() => ({ no }), fail)));
    if (found) desk.set({ dialog: null });
  }
  return (
    <FormDialog onClose={close(desk)} title="Go to a pair" verb="Go" problem={problem} onSubmit={go}>
      <label className="field">
        Its id or number
        <input required value={typed} onChange={(event) => setTyped(event.target.value)} />
      </label>
    </FormDialog>
  );
}

function RejectDialog({ desk }: { desk: Desk }): ReactNode {
  const [typed, setTyped] = useState('');
  const reject = (reason: string): void => void closeIfSaved(desk, setStatus(desk, 'rejected', reason));
  function pickByNumber(event: KeyboardEvent): void {
    if (isTyping(event.target) || event.repeat) return;
    const reason = REASONS.find((_, i) => chordsOf(event).includes(String(i + 1)));
    if (reason) reject(reason);
  }
  return (
    <FormDialog
      onClose={close(desk)}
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
      <label className="field">
        Another reason
        <input required pattern=".*\S.*" dir="auto" value={typed} onChange={(event) => setTyped(event.target.value)} />
      </label>
    </FormDialog>
  );
}

function CorrectDialog({ desk, pair }: { desk: Desk; pair: Pair }): ReactNode {
  // Another window may correct the pair meanwhile: a side that was not typed in follows it.
  const [opened] = useState(pair);
  const [typed, setTyped] = useState<Partial<Sided<string>>>({});
  const texts = bySide((side) => typed[side] ?? pair[side]);
  const submit = (): void =>
    void closeIfSaved(desk, SIDES.every((side) => texts[side] === pair[side]) ? true : desk.correct(texts));
  function submitOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing || !isTyping(event.target)) return;
    event.preventDefault();
    submit();
  }
  return (
    <FormDialog
      onClose={close(desk)}
      wide
      title="Correct a typo"
      verb="Save the correction"
      onSubmit={submit}
      onKeyDown={submitOnEnter}
    >
      <p className="muted">Marks stay on their words, and the text as imported is kept.</p>
      {SIDES.map((side) => {
        const lang = desk.languages[side];
        return (
          <div key={side} className="field">
            <label className="field">
              {languageName(lang)}
              <textarea
                className="correction"
                lang={lang}
                dir={directionOf(lang)}
                data-autofocus={side === desk.selection.side || undefined}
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

export const Dialogs = observer(function Dialogs({ desk, pair }: { desk: Desk; pair: Pair }): ReactNode {
  if (desk.dialog === 'go') return <GoDialog desk={desk} />;
  if (desk.dialog === 'reject') return <RejectDialog desk={desk} />;
  if (desk.dialog === 'guidelines') return <GuidelinesDialog session={desk.session} onClose={close(desk)} />;
  return desk.dialog === 'correct' && <CorrectDialog desk={desk} pair={pair} />;
});
