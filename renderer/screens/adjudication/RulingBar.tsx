import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { plural } from '../../../shared/text/plural.ts';
import { Button } from '../../ui/Button.tsx';
import { Kbd } from '../../ui/Kbd.tsx';
import { TermText, WordingText } from '../../ui/WordingText.tsx';
import type { AdjudicationStore, QuestionProps } from './AdjudicationStore.ts';

/** Says how many places a ruling would reach before it is repeated. */
export const RepeatOffer = observer(function RepeatOffer({ store }: { store: AdjudicationStore }): ReactNode {
  if (!store.repeat) return null;
  const { action, view, orders } = store.repeat;
  const places = plural(orders.length, 'other place');
  const term = view.question.versions[0]?.terms[0];
  return (
    <div className="repeat-offer row" role="status">
      <p className="one-line spacer">
        {action.type === 'variant' && `The same term has the variant “${action.variant}” in ${places}.`}
        {action.type === 'sentence' && `A sentence was rejected for the same reason in ${places}.`}
        {action.type === 'take' && term && (
          <>
            The difference that you just ruled on is open in {places}:{' '}
            <strong>
              <TermText term={term} languages={store.languages} />
            </strong>
          </>
        )}
      </p>
      <Button small chord="a" onClick={store.ruleTheSame}>
        Rule the same there
      </Button>
    </div>
  );
});

export const RulingBar = observer(function RulingBar({ store, view }: QuestionProps): ReactNode {
  const { selection, editable, choices } = store;
  const { state, kind, rulings } = view.question;
  if (selection.pending && editable) {
    return (
      <div className="ruling-bar row">
        <p className="muted one-line spacer">
          <Kbd chord="Shift+ArrowLeft" /> <Kbd chord="Shift+ArrowRight" /> move the edge · <Kbd chord="w" /> other end ·{' '}
          <Kbd chord="Space" /> other side
        </p>
        <Button look="quiet" chord="Escape" onClick={selection.clear}>
          Cancel
        </Button>
        <Button look="primary" chord="Enter" onClick={store.confirm}>
          <span className="one-line">
            Take <WordingText wording={selection.words} languages={store.languages} />
          </span>
        </Button>
      </div>
    );
  }
  const keeps = state === 'flagged' && choices.some(({ taken }) => taken);
  return (
    <div className="ruling-bar row">
      {editable && store.items.length > 0 && (
        <Button look="quiet" chord="e" onClick={() => store.edit()}>
          Edit a version
        </Button>
      )}
      {(kind === 'edges' || kind === 'partner') && (
        <Button look="quiet" chord="b" onClick={store.takeAll}>
          {view.question.versions.length > 2 ? 'Take all' : 'Take both'}
        </Button>
      )}
      {rulings.length > 0 && (
        <Button look="quiet" chord="Delete" onClick={store.withdraw}>
          Withdraw the ruling
        </Button>
      )}
      <span className="spacer" />
      <Button chord="[" onClick={() => store.step('before')}>
        Previous
      </Button>
      <Button chord="]" onClick={() => store.step('after')}>
        Next
      </Button>
      {keeps && (
        <Button look="primary" chord="Enter" onClick={store.confirm}>
          Keep the ruling
        </Button>
      )}
    </div>
  );
});
