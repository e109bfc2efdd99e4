import { observer } from 'mobx-react-lite';
import { useState, type ReactNode } from 'react';
import type { PairView } from '../../../shared/commands/annotation.ts';
import { plural } from '../../../shared/text/plural.ts';
import { Button } from '../../ui/Button.tsx';
import type { AnnotateStore } from './AnnotateStore.ts';
import { DraftField } from './DraftField.tsx';
import { saveNote } from './pairActions.ts';

interface Props {
  store: AnnotateStore;
  view: PairView;
}

const PairNote = observer(function PairNote({ store, view }: Props): ReactNode {
  const { drafts } = store;
  const [focused, setFocused] = useState(false);
  const field = store.field('note');
  const note = view.annotation.note ?? '';
  if (!(note || focused || drafts.wanted === field || drafts.typed.has(field) || drafts.saving.has(field))) return null;
  return (
    <label className="row pair-note">
      <span className="muted">Note on this pair</span>
      <DraftField
        dir="auto"
        drafts={drafts}
        field={field}
        value={note}
        write={(text) => saveNote(store, text)}
        onFocus={() => setFocused(true)}
        onLeave={() => setFocused(false)}
      />
    </label>
  );
});

/** What is said of the pair as a whole, above its terms. */
export function PairNotices({ store, view }: Props): ReactNode {
  const { counts, annotation } = view;
  return (
    <>
      {counts.open + counts.skipped === 0 && (
        <div className="row pair-notice good">
          <p className="spacer">
            <strong>No pair is left to annotate.</strong> Let the check-up find what earlier pairs lack, then export
            your work.
          </p>
          <Button onClick={() => store.session.show('checkup')}>Go to the check-up</Button>
          <Button onClick={() => store.session.openDialog('export')}>Export the annotations…</Button>
        </div>
      )}
      {counts.open === 0 && counts.skipped > 0 && (
        <p className="pair-notice">All that is left is the {plural(counts.skipped, 'pair')} that you skipped.</p>
      )}
      {annotation.status === 'rejected' && (
        <p className="pair-notice bad">Rejected as faulty{annotation.reason && `: ${annotation.reason}`}</p>
      )}
      {view.doubtful && (
        <p className="row pair-notice quiet">
          These two sides may not belong together.
          <Button small onClick={() => store.session.showPlace(view.pair.no)}>
            Review this place
          </Button>
        </p>
      )}
      <PairNote store={store} view={view} />
    </>
  );
}
