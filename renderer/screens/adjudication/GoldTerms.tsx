import { observer } from 'mobx-react-lite';
import type { KeyboardEvent, ReactNode } from 'react';
import { SIDES, type Side, type Term } from '../../../shared/model.ts';
import { placeKey, placeOf, samePlace } from '../../../shared/text/spans.ts';
import { splitList } from '../../components/marking/items.ts';
import { Words } from '../../ui/Text.tsx';
import type { QuestionProps } from './AdjudicationStore.ts';

function leaveOnEscape(event: KeyboardEvent<HTMLElement>): void {
  if (event.key === 'Escape') event.currentTarget.blur();
}

function GoldSide({ store, view, term, side }: QuestionProps & { term: Term; side: Side }): ReactNode {
  const mark = term[side];
  if (!mark) return <p className="muted">no counterpart</p>;
  const place = placeOf(term);
  const lang = store.languages[side];
  const struck = view.variants
    .filter((ruling) => !ruling.keep && ruling.side === side && samePlace(ruling.place, place))
    .map(({ variant }) => variant);
  const rule = (variant: string, keep: boolean): void =>
    void store.rule({ type: 'variant', place, side, variant, keep });

  function add(event: KeyboardEvent<HTMLInputElement>): void {
    leaveOnEscape(event);
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    for (const variant of splitList(event.currentTarget.value)) rule(variant, true);
    event.currentTarget.value = '';
  }

  return (
    <div className="gold-side">
      <Words lang={lang}>{mark.text}</Words>
      {/* Sorted, so that striking one moves none. */}
      {[...mark.variants, ...struck].toSorted(new Intl.Collator(lang).compare).map((variant) => (
        <button
          key={variant}
          type="button"
          className="gold-variant"
          aria-label={`Strike ${variant}`}
          aria-pressed={struck.includes(variant)}
          onMouseDown={(event) => event.preventDefault()}
          onKeyDown={leaveOnEscape}
          onClick={() => rule(variant, struck.includes(variant))}
        >
          <Words lang={lang}>{variant}</Words>
        </button>
      ))}
      <input
        lang={lang}
        dir="auto"
        placeholder="+"
        aria-label={`Add a variant of ${mark.text}`}
        title="Add a variant"
        onKeyDown={add}
      />
    </div>
  );
}

/** What the gold set holds of the sentence pair, the disputed words first. */
export const GoldTerms = observer(function GoldTerms({ store, view }: QuestionProps): ReactNode {
  const atIssue = (term: Term): boolean => store.items.some(({ place }) => samePlace(place, placeOf(term)));
  const terms = (view.gold ?? []).toSorted((a, b) => Number(atIssue(b)) - Number(atIssue(a)));
  return (
    <section className="gold-terms" aria-labelledby="gold-now">
      <h2 id="gold-now">In the gold set now</h2>
      {!view.gold && <p className="muted">This sentence is left out.</p>}
      {view.gold && store.editable && !terms.some(atIssue) && (
        <p className="muted">No term at these words. {terms.length > 0 && 'Elsewhere in the sentence:'}</p>
      )}
      {view.gold?.length === 0 && !store.editable && <p className="muted">The sentence, with no terms.</p>}
      {terms.length > 0 && (
        <ul aria-label="Gold terms">
          {terms.map((term) => (
            <li key={`${view.pair.no} ${placeKey(placeOf(term))}`} aria-current={atIssue(term) || undefined}>
              {SIDES.map((side) => (
                <GoldSide key={side} store={store} view={view} term={term} side={side} />
              ))}
            </li>
          ))}
        </ul>
      )}
    </section>
  );
});
