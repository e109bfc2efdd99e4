import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { QuestionView } from '../../../shared/commands/gold.ts';
import { plural } from '../../../shared/text/plural.ts';
import { Button } from '../../ui/Button.tsx';
import { Kbd } from '../../ui/Kbd.tsx';
import { TermText, WordingText } from '../../ui/WordingText.tsx';
import type { Bench } from './AdjudicationStore.ts';

/** Says how many places a ruling would reach before it is repeated. */
export const RepeatOffer = observer(function RepeatOffer({ bench }: { bench: Bench }): ReactNode {
  if (!bench.repeat) return null;
  const { action, view, orders } = bench.repeat;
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
              <TermText term={term} languages={bench.languages} />
            </strong>
          </>
        )}
      </p>
      <Button small chord="a" onClick={bench.ruleTheSame}>
        Rule the same there
      </Button>
    </div>
  );
});

export const RulingBar = observer(function RulingBar({ bench, view }: { bench: Bench; view: QuestionView }): ReactNode {
  const { selection, editable, choices } = bench;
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
        <Button look="primary" chord="Enter" onClick={bench.confirm}>
          <span className="one-line">
            Take <WordingText wording={selection.words} languages={bench.languages} />
          </span>
        </Button>
      </div>
    );
  }
  const keeps = state === 'flagged' && choices.some(({ taken }) => taken);
  return (
    <div className="ruling-bar row">
      {editable && bench.items.length > 0 && (
        <Button look="quiet" chord="e" onClick={() => bench.edit()}>
          Edit a version
        </Button>
      )}
      {(kind === 'edges' || kind === 'partner') && (
        <Button look="quiet" chord="b" onClick={bench.takeAll}>
          {view.question.versions.length > 2 ? 'Take all' : 'Take both'}
        </Button>
      )}
      {rulings.length > 0 && (
        <Button look="quiet" chord="Delete" onClick={bench.withdraw}>
          Withdraw the ruling
        </Button>
      )}
      <span className="spacer" />
      <Button chord="[" onClick={() => bench.step('before')}>
        Previous
      </Button>
      <Button chord="]" onClick={() => bench.step('after')}>
        Next
      </Button>
      {keeps && (
        <Button look="primary" chord="Enter" onClick={bench.confirm}>
          Keep the ruling
        </Button>
      )}
    </div>
  );
});
