import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { SIDES, type Side } from '../../../shared/model.ts';
import { languageName } from '../../../shared/text/languages.ts';
import { plural } from '../../../shared/text/plural.ts';
import { awaitsAnswer, isDoubtful } from '../../components/marking/items.ts';
import { Button } from '../../ui/Button.tsx';
import { Kbd } from '../../ui/Kbd.tsx';
import { Words } from '../../ui/Text.tsx';
import type { AnnotateStore } from './AnnotateStore.ts';
import { acceptAll, confirm, finish, hasWorkLeft, isSettled, setStatus } from './pairActions.ts';
import { isAdjusting, loneSide, markAlone } from './termActions.ts';

interface Props {
  store: AnnotateStore;
}

function Keys({ lead, keys }: { lead: string; keys: Record<string, string> }): ReactNode {
  return (
    <>
      {lead}
      {Object.entries(keys).map(([does, chord]) => (
        <span key={chord}>
          <Kbd chord={chord} /> {does}
        </span>
      ))}
    </>
  );
}

/** One line on what can be done next. */
const Hint = observer(function Hint({ store }: Props): ReactNode {
  const { selection, active } = store;
  if (selection.moving) {
    const keys = { 'move this end': 'Shift+ArrowRight', 'other end': 'w', 'other side': 'Space' };
    return <Keys lead="Drag an edge, or select the words anew." keys={keys} />;
  }
  if (selection.awaitsPart) return 'Select the further part of the term.';
  if (selection.guess) {
    const lead = `The ${languageName(store.languages[selection.guess.side])} words are a guess. If it is wrong, select the right ones.`;
    return <Keys lead={lead} keys={{ confirm: 'Enter', 'other side': 'Space', 'more words': 'Shift+ArrowRight' }} />;
  }
  if (selection.pending) {
    const missing = SIDES.find((side) => !selection.place[side]);
    const lead = missing
      ? `Now select its counterpart in the ${languageName(store.languages[missing])} sentence.`
      : 'Both sides are selected.';
    return <Keys lead={lead} keys={{ 'other side': 'Space', 'more words': 'Shift+ArrowRight', concordance: 'c' }} />;
  }
  if (active?.suggestion) {
    const keys = { accept: 'y', skip: 's', reject: 'r', edges: 'e', variants: 'v', next: 'j' };
    return (
      <>
        <Keys lead={`Suggestion ${active.number}:`} keys={keys} />
        <span className="aside">Dashed lines are only suggestions. To mark a term yourself, select its words.</span>
      </>
    );
  }
  if (active) {
    const keys = { variants: 'v', edges: 'e', note: 't', unsure: 'u', concordance: 'c', remove: 'Delete' };
    return (
      <Keys
        lead={`Term ${active.number}:`}
        keys={awaitsAnswer(active) ? { 'accept ticked variants': 'y', ...keys } : keys}
      />
    );
  }
  return (
    <Keys
      lead="To mark a term, click or drag over its words on each side, or use the arrow keys."
      keys={{ 'all keys': '?' }}
    />
  );
});

const SelectionButtons = observer(function SelectionButtons({ store }: Props): ReactNode {
  const { selection } = store;
  const { place, moving } = selection;
  const missing = SIDES.filter((side) => !place[side]);
  const complete =
    missing.length === 0 || (missing.length === 1 && moving !== null && !(moving.source && moving.target));
  const change = isAdjusting(store) ? 'Accept as' : 'Change to';
  const words = (side: Side): ReactNode => (
    <span className="quoted">
      <Words lang={store.languages[side]}>{selection.words[side]}</Words>
    </span>
  );
  return (
    <>
      <Button look="quiet" chord="Escape" onClick={selection.clear}>
        Cancel
      </Button>
      <Button
        look="quiet"
        chord="p"
        aria-pressed={selection.awaitsPart}
        title="For a term whose words stand apart"
        onClick={selection.keepPart}
      >
        Add a part
      </Button>
      <Button
        look="quiet"
        chord="i"
        aria-pressed={selection.insideWords}
        title="Select letter by letter"
        onClick={selection.toggleInsideWords}
      >
        Inside words
      </Button>
      <span className="spacer" />
      <Button
        chord="o"
        disabled={missing.length === 2}
        title={`Mark “${selection.words[loneSide(store)]}” alone`}
        onClick={() => markAlone(store)}
      >
        No counterpart
      </Button>
      <Button look="primary" chord="Enter" onClick={() => confirm(store)}>
        {complete ? (
          <>
            {moving ? change : 'Mark'} {place.source && words('source')} {missing.length === 0 && '='}{' '}
            {place.target && words('target')}
          </>
        ) : (
          'Select the counterpart'
        )}
      </Button>
    </>
  );
});

function finishLabel(store: AnnotateStore): string {
  if (!hasWorkLeft(store)) return 'Next open pair';
  const doubtful = store.suggestions.filter(isDoubtful).length;
  const likely = store.suggestions.length - doubtful;
  const ticked = store.items
    .filter((item) => !item.suggestion)
    .flatMap((item) =>
      SIDES.flatMap((side) => item.offers[side].filter((offer) => store.verdictOn(item, side, offer) === 'accept')),
    );
  const accepted = likely || (ticked.length > 0 && plural(ticked.length, 'variant'));
  if (accepted) return `Accept ${accepted}${doubtful > 0 ? `, skip ${doubtful}` : ''} and finish`;
  if (doubtful > 0) return `Skip ${doubtful} and finish`;
  return store.items.length > 0 ? 'Finish' : 'Finish with no terms';
}

const PairButtons = observer(function PairButtons({ store }: Props): ReactNode {
  const status = store.view?.annotation.status;
  return (
    <>
      {!isSettled(store) && (
        <Button look="quiet" chord="l" onClick={() => void setStatus(store, 'skipped')}>
          Skip for now
        </Button>
      )}
      {status !== 'open' && (
        <Button look="quiet" chord="Shift+o" onClick={() => void setStatus(store, 'open')}>
          Reopen
        </Button>
      )}
      {status !== 'rejected' && (
        <Button look="quiet" chord="x" onClick={() => store.set({ dialog: 'reject' })}>
          Reject as faulty…
        </Button>
      )}
      <span className="spacer" />
      {!store.suggestions.every(isDoubtful) && (
        <>
          <Button chord="Shift+Enter" onClick={() => finish(store, 'skip')}>
            Skip {store.suggestions.length} and finish
          </Button>
          <Button chord="a" onClick={() => acceptAll(store)}>
            {store.suggestions.some(isDoubtful) ? 'Accept all likely' : 'Accept all'}
          </Button>
        </>
      )}
      {/* The second click of a double click, on this or on Mark before it, would finish a pair unread. */}
      <Button look="primary" chord="Enter" onClick={(event) => event.detail < 2 && confirm(store)}>
        {finishLabel(store)}
      </Button>
    </>
  );
});

export const ActionBar = observer(function ActionBar({ store }: Props): ReactNode {
  const { selection } = store;
  return (
    <div className="action-bar">
      <p className="next-step muted">
        <Hint store={store} />
      </p>
      <p className="next-step in-field muted">
        <Keys
          lead="What you type is saved when you leave the field."
          keys={{ save: 'Enter', 'back to the sentences': 'Escape' }}
        />
      </p>
      <p className="next-step on-tick muted">
        <Keys
          lead="Unticked variants are skipped here."
          keys={{ tick: 'Space', next: 'ArrowRight', 'reject everywhere': 'Delete', 'back to the sentences': 'Escape' }}
        />
      </p>
      <div className="row">
        {selection.pending ? <SelectionButtons store={store} /> : <PairButtons store={store} />}
      </div>
      <p className="visually-hidden" aria-live="polite" lang={store.languages[selection.side]}>
        {selection.words[selection.side]}
        {selection.guess && (
          <span lang={store.languages[selection.guess.side]}> = {selection.words[selection.guess.side]}?</span>
        )}
      </p>
    </div>
  );
});
