import { useEffect, useState, type ReactNode } from 'react';
import { messageOf } from '../../shared/errors.ts';
import type { Session } from '../session/Session.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Empty } from '../ui/Empty.tsx';
import { FormButtons } from '../ui/Form.tsx';
import { Problem } from '../ui/Problem.tsx';
import './guidelines.css';

export const GUIDELINES_ADVICE =
  'Say what counts as a term, where its edges lie, which variants to give and when to reject a pair. Annotators see this by pressing G, and it goes with every copy.';

interface Props {
  session: Session;
  /** Goes straight to the editor, and closes after it. */
  editing?: boolean;
  onClose: () => void;
}

export function GuidelinesDialog({ session, editing = false, onClose }: Props): ReactNode {
  const [stored, setStored] = useState<string>();
  const [draft, setDraft] = useState<string>();
  const [error, setError] = useState<string>();
  useEffect(() => {
    session.call('guidelines.get', {}).then(setStored, session.messages.fail);
  }, [session]);
  // Open at once, so that no key reaches the screen behind while the text is on its way.
  if (stored === undefined)
    return (
      <Dialog title="Guidelines" wide onClose={onClose}>
        <p className="muted">Reading…</p>
      </Dialog>
    );
  const text = draft ?? (editing ? stored : undefined);

  function stopEditing(): void {
    setDraft(undefined);
    setError(undefined);
    if (editing) onClose();
  }

  async function save(before: string, typed: string, then: () => void): Promise<void> {
    try {
      if (typed !== before) await session.call('guidelines.set', { before, text: typed });
      setStored(typed.trim());
      then();
    } catch (cause) {
      setError(messageOf(cause));
    }
  }

  if (text !== undefined) {
    // Closing saves, as everywhere else: Escape must not cost a page of typing.
    return (
      <Dialog key="edit" title="Edit the guidelines" wide onClose={() => save(stored, text, onClose)}>
        <div className="stack">
          <p className="muted">{GUIDELINES_ADVICE}</p>
          <textarea
            className="guidelines"
            aria-label="Guidelines"
            dir="auto"
            rows={17}
            value={text}
            onChange={(event) => setDraft(event.target.value)}
          />
          {error && <Problem>{error}</Problem>}
          <FormButtons
            cancelLabel="Discard changes"
            onCancel={stopEditing}
            type="button"
            onClick={() => save(stored, text, stopEditing)}
          >
            Save
          </FormButtons>
        </div>
      </Dialog>
    );
  }
  return (
    <Dialog key="read" title="Guidelines" wide={stored !== ''} onClose={onClose}>
      {stored ? (
        <div className="stack">
          <div className="guidelines" role="region" aria-label="Text of the guidelines" tabIndex={0} data-autofocus>
            {stored}
          </div>
          <div className="row">
            <Button onClick={() => setDraft(stored)}>Edit</Button>
            <span className="spacer" />
            <Button look="primary" chord="Escape" onClick={onClose}>
              Back to work
            </Button>
          </div>
        </div>
      ) : (
        <Empty title="No guidelines yet">
          <p className="muted">{GUIDELINES_ADVICE}</p>
          <Button look="primary" data-autofocus onClick={() => setDraft('')}>
            Write the guidelines
          </Button>
        </Empty>
      )}
    </Dialog>
  );
}
