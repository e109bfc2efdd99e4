import { Check } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { SIDES, type Place, type Side } from '../../../../shared/model.ts';
import { placeKey, quote } from '../../../../shared/text/spans.ts';
import { Button } from '../../../ui/Button.tsx';
import { Kbd } from '../../../ui/Kbd.tsx';
import { Words } from '../../../ui/Text.tsx';
import type { AnnotateStore } from '../AnnotateStore.ts';
import { acceptInHand, takeOther } from './actions.ts';
import { OTHER_CHOICE_KEYS } from './keys.ts';

interface Props {
  store: AnnotateStore;
}

function wordsAt({ selection }: AnnotateStore, place: Place, side: Side): string {
  return quote(selection.texts[side], place[side] ?? []);
}

const PairWords = observer(function PairWords({ store, place, lacking }: Props & { place: Place; lacking?: string }) {
  return (
    <span className="pair-words">
      {SIDES.map((side) => (
        <span key={side} className="one-line">
          {side === 'target' && <span className="muted"> = </span>}
          {place[side] ? <Words lang={store.languages[side]}>{wordsAt(store, place, side)}</Words> : lacking}
        </span>
      ))}
    </span>
  );
});

function invitation({ view, labels, session }: AnnotateStore): string {
  if (labels.on) return 'Type the letters above a word.';
  return view?.choices.length && session.learning.status?.state !== 'too-small'
    ? 'Point at a word to see its likeliest pair, and click to mark it. Drag to select exactly.'
    : 'To mark a term, click or drag over its words on each side.';
}

/** The pair in hand and the next two choices. They stand in a line of their own, so that they never cover the text. */
export const Choices = observer(function Choices({ store }: Props): ReactNode {
  const { inHand } = store.pointing;
  const isMark = inHand?.kind === 'mark';
  return (
    <div className="choices" role="group" aria-label="Choices">
      {!inHand && <p className="muted one-line">{invitation(store)}</p>}
      {inHand && isMark && (
        <p className="choice first marked" data-place={placeKey(inHand.place)}>
          <Check aria-label="Marked" /> <PairWords store={store} place={inHand.place} lacking="no counterpart" />
        </p>
      )}
      {inHand && !isMark && (
        <Button className="choice first" data-place={placeKey(inHand.place)} onClick={() => acceptInHand(store)}>
          <Kbd chord="y" /> <PairWords store={store} place={inHand.place} lacking="?" />
        </Button>
      )}
      {inHand && inHand.others.length > 0 && <span className="muted">{isMark ? 'change to' : 'or'}</span>}
      {inHand?.others.map((place, index) => (
        <Button
          key={index}
          className="choice"
          data-place={placeKey(place)}
          title={isMark ? 'Mark this instead. With Shift, mark both.' : 'Mark this instead'}
          // The second click of a double click would land on whatever choice has taken this one's place.
          onClick={(event) => event.detail < 2 && takeOther(store, index, event.shiftKey)}
          onPointerMove={() => store.pointing.tryOut(place)}
          onPointerLeave={() => store.pointing.tryOut(null)}
        >
          <Kbd chord={OTHER_CHOICE_KEYS[index]!} /> <PairWords store={store} place={place} />
          {SIDES.every((side) => wordsAt(store, place, side) === wordsAt(store, inHand.place, side)) && (
            <span className="tag">at another place</span>
          )}
        </Button>
      ))}
    </div>
  );
});
