import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { isPair } from '../../../shared/documents.ts';
import { Button } from '../../ui/Button.tsx';
import { Kbd } from '../../ui/Kbd.tsx';
import type { ReviewStore } from './ReviewStore.ts';

const MAIN_TITLES: Record<ReviewStore['main'], string> = {
  split: 'Split here',
  link: 'Pair these two',
  confirm: 'Confirm',
  next: 'Next place',
  annotate: 'Start annotating',
};

const Advice = observer(function Advice({ store }: { store: ReviewStore }): ReactNode {
  const { source, target } = store.picked;
  if (store.splitting) {
    return (
      <>
        Click the word that begins the second row, or move the cut with <Kbd chord="ArrowUp" />{' '}
        <Kbd chord="ArrowDown" /> · <Kbd chord="Shift" /> by word · <Kbd chord="ArrowLeft" /> <Kbd chord="ArrowRight" />{' '}
        side
      </>
    );
  }
  if (source && target) return 'These two sentences will be a pair, and the rest will be paired again.';
  if (source ?? target) return 'To pair it, click its counterpart on the other side.';
  return (
    <>
      <Kbd chord="Shift+ArrowUp" /> <Kbd chord="Shift+ArrowDown" /> shift a sentence · <Kbd chord="ArrowLeft" />{' '}
      <Kbd chord="ArrowRight" /> side · Out of step? Click a sentence and its translation.
    </>
  );
});

const Corrections = observer(function Corrections({ store }: { store: ReviewStore }): ReactNode {
  const { row, doubts } = store.position;
  const isAlone = row !== undefined && !row.leftOut && !isPair(row) && !doubts.includes(row);
  return (
    <>
      <Button chord="Shift+m" onClick={() => store.merge('up')}>
        Merge up
      </Button>
      <Button chord="m" onClick={() => store.merge('down')}>
        Merge down
      </Button>
      <Button chord="s" onClick={store.split}>
        Split
      </Button>
      <Button chord="x" disabled={isAlone} onClick={store.leaveOutOrTakeIn}>
        {row?.leftOut ? 'Take back in' : 'Leave out'}
      </Button>
    </>
  );
});

export const ReviewBar = observer(function ReviewBar({ store }: { store: ReviewStore }): ReactNode {
  const { main } = store;
  const isPending = main === 'split' || main === 'link';
  return (
    <div className="review-bar">
      <div className="row review-advice">
        <p className="muted one-line">
          <Advice store={store} />
        </p>
        {!isPending && store.pickedHere !== undefined && (
          <Button small chord="Shift+x" onClick={store.leaveSentenceOut}>
            Leave the sentence out
          </Button>
        )}
      </div>
      <div className="row review-actions">
        {!isPending && <Corrections store={store} />}
        <span className="spacer" />
        {isPending && (
          <Button look="quiet" chord="Escape" onClick={store.clear}>
            Cancel
          </Button>
        )}
        {!isPending && store.session.pairing.places > 0 && (
          <>
            <Button look="quiet" chord="[" onClick={() => store.go('previous')}>
              Previous
            </Button>
            <Button look="quiet" chord="]" onClick={() => store.go('next')}>
              Skip
            </Button>
          </>
        )}
        <Button look="primary" chord="Enter" onClick={store.enter}>
          {store.splitting?.partsSides ? 'Leave both unpaired' : MAIN_TITLES[main]}
        </Button>
      </div>
    </div>
  );
});
