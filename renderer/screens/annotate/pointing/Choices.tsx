import { Check } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { SIDES, type Place } from '../../../../shared/model.ts';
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

const PairWords = observer(function PairWords({ store, place, lacking }: Props & { place: Place; lacking?: string }) {
  const [source, target] = SIDES.map((side) => (
    <span key={side} className="one-line">
      {place[side] ? (
        <Words lang={store.languages[side]}>{quote(store.selection.texts[side], place[side])}</Words>
      ) : (
        lacking
      )}
    </span>
  ));
  return (
    <>
      {source} <span className="muted">=</span> {target}
    </>
  );
});

function invitation({ view, labels }: AnnotateStore): string {
  if (labels.on) return 'Type the letters above a word.';
  return view?.choices.length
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
        >
          <Kbd chord={OTHER_CHOICE_KEYS[index]!} /> <PairWords store={store} place={place} />
        </Button>
      ))}
    </div>
  );
});
