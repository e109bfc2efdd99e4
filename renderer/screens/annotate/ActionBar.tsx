import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { SIDES, type Side } from '../../../shared/model.ts';
import { plural } from '../../../shared/text/plural.ts';
import { quote, samePlace } from '../../../shared/text/spans.ts';
import { isDoubtful } from '../../components/marking/items.ts';
import { Button } from '../../ui/Button.tsx';
import { Words } from '../../ui/Text.tsx';
import type { AnnotateStore } from './AnnotateStore.ts';
import { Hints } from './Hints.tsx';
import { acceptAll, finish, goOn, hasUnread, hasWorkLeft, isSettled, setStatus } from './pairActions.ts';
import { acceptInHand } from './pointing/actions.ts';
import { isAdjusting, loneSide, markAlone, markSelection } from './termActions.ts';

interface Props {
  store: AnnotateStore;
}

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
      {moving && !isAdjusting(store) && !samePlace(moving, place) && (
        <Button
          className="roomy"
          chord="Shift+y"
          title="Mark this, and keep the old term too"
          onClick={() => markSelection(store, true)}
        >
          Keep both
        </Button>
      )}
      <Button look="primary" chord="y" onClick={() => acceptInHand(store)}>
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

const PreviewButtons = observer(function PreviewButtons({ store }: Props): ReactNode {
  const isWhole = SIDES.every((side) => store.pointing.preview[0]?.[side]);
  return (
    <>
      <Button look="quiet" chord="Escape" onClick={() => store.pointing.drop()}>
        Cancel
      </Button>
      <span className="spacer" />
      <Button look="primary" chord="y" onClick={() => acceptInHand(store)}>
        {isWhole ? 'Mark this pair' : 'Select the counterpart'}
      </Button>
    </>
  );
});

function finishLabel(store: AnnotateStore): string {
  if (!hasWorkLeft(store)) return 'Next open pair';
  if (hasUnread(store)) return 'Read on';
  const likely = store.suggestions.filter((item) => !isDoubtful(item)).length;
  const ticked = store.items
    .filter((item) => !item.suggestion)
    .flatMap((item) =>
      SIDES.flatMap((side) => item.offers[side].filter((offer) => store.verdictOn(item, side, offer) === 'accept')),
    );
  const accepted = likely || (ticked.length > 0 && plural(ticked.length, 'variant'));
  if (accepted) return `Accept ${accepted} and finish`;
  return store.items.length + store.pointing.unsaved.length > store.suggestions.length
    ? 'Finish'
    : 'Finish with no terms';
}

function acceptLabel({ hidden, suggestions }: AnnotateStore): string {
  if (hidden.some(({ suggestion }) => suggestion)) return 'Accept the likely so far';
  return suggestions.some(isDoubtful) ? 'Accept all likely' : 'Accept all';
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
      <Button className="roomy" look="quiet" chord="Shift+f" onClick={() => store.set({ dialog: 'reshape' })}>
        Split or merge…
      </Button>
      <span className="spacer" />
      {!store.suggestions.every(isDoubtful) && (
        <>
          <Button className="roomy" chord="Shift+Enter" onClick={() => finish(store, 'skip')}>
            Finish without them
          </Button>
          <Button className="roomy" chord="a" onClick={() => acceptAll(store)}>
            {acceptLabel(store)}
          </Button>
        </>
      )}
      {/* The second click of a double click, on this or on Mark before it, would finish a pair unread. */}
      <Button look="primary" chord="Enter" onClick={(event) => event.detail < 2 && goOn(store)}>
        {finishLabel(store)}
      </Button>
    </>
  );
});

export const ActionBar = observer(function ActionBar({ store }: Props): ReactNode {
  const { selection, pointing } = store;
  const spoken = selection.pending || pointing.byKeys ? pointing.inHand?.place : undefined;
  return (
    <div className="action-bar">
      <Hints store={store} />
      <div className="row">
        {selection.pending && <SelectionButtons store={store} />}
        {!selection.pending && (pointing.byKeys ? <PreviewButtons store={store} /> : <PairButtons store={store} />)}
      </div>
      <p className="visually-hidden" aria-live="polite">
        {SIDES.map((side) => (
          <span key={side} lang={store.languages[side]}>
            {spoken?.[side] && `${quote(selection.texts[side], spoken[side])}. `}
          </span>
        ))}
      </p>
    </div>
  );
});
