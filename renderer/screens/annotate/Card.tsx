import { CircleQuestionMark, ListChecks, MoveHorizontal, StickyNote, Trash2 } from 'lucide-react';
import { compareShallow, computed } from 'mobx';
import { observer } from 'mobx-react-lite';
import { useEffect, useId, useMemo, useRef, useState, type ReactNode } from 'react';
import { SIDES, type Suggestion } from '../../../shared/model.ts';
import { awaitsAnswer, colourOf, isDoubtful, type Item } from '../../components/marking/items.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import type { AnnotateStore } from './AnnotateStore.ts';
import { DraftField } from './DraftField.tsx';
import { changeEdges, decide, describe, toggleUnsure, unmark } from './termActions.ts';
import { Variants } from './Variants.tsx';

interface Props {
  store: AnnotateStore;
  item: Item;
}

const DETAILS = ['note', 'category'] as const;

function SuggestionActions({ store, item }: Props): ReactNode {
  return (
    <div className="row">
      <IconButton
        icon={<MoveHorizontal />}
        label="Change the edges"
        title="Change its edges, then accept it (E)"
        onClick={() => changeEdges(store, item)}
      />
      <Button
        small
        look="quiet"
        title="Mark it, with its ticked variants (Y)"
        onClick={() => decide(store, item, 'accept')}
      >
        Accept
      </Button>
      <Button small look="quiet" title="Not here (S)" onClick={() => decide(store, item, 'skip')}>
        Skip
      </Button>
      <Button
        small
        look="quiet"
        className="reject"
        title="Never suggest it again (R)"
        onClick={() => decide(store, item, 'reject')}
      >
        Reject
      </Button>
    </div>
  );
}

/** How sure a suggestion is, and why it is offered. */
function Confidence({ suggestion: { confident, score, match, reason } }: { suggestion: Suggestion }): ReactNode {
  return (
    <p className="reason muted one-line" title={reason}>
      <span
        className={confident ? 'confidence likely' : 'confidence'}
        title={confident ? 'Enter accepts it' : 'Enter leaves it out. A click on its words, or Y, accepts it.'}
      >
        {confident ? 'Likely' : 'Doubtful'} {Math.min(99, Math.round(score * 100))}%
      </span>{' '}
      {match === 'stem' && (
        <span className="tag warn" title="Another form of a known pair">
          inexact
        </span>
      )}{' '}
      {reason}
    </p>
  );
}

/** What the termbank says of a suggestion. Long texts are cut short, so that they do not hide the next card. */
function Remarks({ suggestion: { deprecated, definition, note } }: { suggestion: Suggestion }): ReactNode {
  const avoided = [...(deprecated?.source ?? []), ...(deprecated?.target ?? [])];
  if (avoided.length === 0 && !definition && !note) return null;
  return (
    <div className="card-details remarks muted">
      {avoided.length > 0 && (
        <p>
          <span className="tag warn">avoid</span> <bdi>{avoided.join(' · ')}</bdi>
        </p>
      )}
      {[definition, note].filter(Boolean).map((text, i) => (
        <p key={i} dir="auto" title={text}>
          {text!.replaceAll('\n', ' · ')}
        </p>
      ))}
    </div>
  );
}

const TermActions = observer(function TermActions({ store, item }: Props): ReactNode {
  const anyTicked = SIDES.some((side) =>
    item.offers[side].some((offer) => store.verdictOn(item, side, offer) === 'accept'),
  );
  return (
    <>
      <div className="row tools">
        {item.term.unsure && <span className="tag warn">unsure</span>}
        <IconButton
          icon={<ListChecks />}
          label="Other occurrences"
          title="Mark its other occurrences too (D)"
          onClick={() => store.elsewhere.list(store.no, item.place)}
        />
        <IconButton
          icon={<MoveHorizontal />}
          label="Change the edges"
          title="Change the edges (E)"
          onClick={() => changeEdges(store, item)}
        />
        <IconButton
          icon={<StickyNote />}
          label="Note and category"
          title="Note and category (T)"
          onClick={() => store.drafts.want(store.field(item.key, 'note'))}
        />
        <IconButton
          icon={<CircleQuestionMark />}
          label="Unsure"
          title="Unsure (U)"
          aria-pressed={item.term.unsure === true}
          onClick={() => toggleUnsure(store, item)}
        />
        <IconButton
          icon={<Trash2 />}
          label="Remove the mark"
          title="Remove the mark (Del)"
          onClick={() => unmark(store, item)}
        />
      </div>
      {awaitsAnswer(item) && (
        <div className="row">
          <Button
            small
            disabled={!anyTicked}
            title="Keep the ticked variants, and skip the others (Y)"
            onClick={() => decide(store, item, 'accept')}
          >
            Accept ticked
          </Button>
          <Button small title="Skip all the suggested variants here (S)" onClick={() => decide(store, item, 'skip')}>
            Skip all
          </Button>
        </div>
      )}
    </>
  );
});

const Details = observer(function Details({ store, item }: Props): ReactNode {
  const { drafts, session } = store;
  const [focused, setFocused] = useState(false);
  const [categories, setCategories] = useState<string[]>([]);
  const listId = useId();
  useEffect(() => {
    if (focused) void session.read('pair.categories', {}).then((used) => setCategories(used ?? []));
  }, [focused, session]);
  const inUse = DETAILS.some((name) => {
    const field = store.field(item.key, name);
    return item.term[name] || drafts.wanted === field || drafts.typed.has(field) || drafts.saving.has(field);
  });
  if (!inUse && !focused) return null;
  return (
    <div
      className="card-details row"
      onFocus={() => setFocused(true)}
      onBlur={(event) => setFocused(event.currentTarget.contains(event.relatedTarget))}
    >
      {DETAILS.map((name) => (
        <label key={name} className={`row ${name}`}>
          <span className="muted">{name === 'note' ? 'Note' : 'Category'}</span>
          <DraftField
            dir="auto"
            list={name === 'category' ? listId : undefined}
            drafts={drafts}
            field={store.field(item.key, name)}
            value={item.term[name] ?? ''}
            write={(text) => describe(store, item.key, name, text)}
          />
        </label>
      ))}
      <datalist id={listId}>
        {categories.map((category) => (
          <option key={category} value={category} />
        ))}
      </datalist>
    </div>
  );
});

export const Card = observer(function Card({ store, item }: Props): ReactNode {
  const { suggestion } = item;
  const element = useRef<HTMLLIElement>(null);
  // Computed for each card, so that moving the pointer draws only the cards that change.
  const { picked, lit, current } = useMemo(
    () =>
      computed(
        () => ({
          picked: store.picked === item.key,
          lit: store.pointed === item.key,
          current: store.active?.key === item.key,
        }),
        { equals: compareShallow },
      ),
    [store, item.key],
  ).get();
  const pressed = useRef(false);
  useEffect(() => {
    // A card must not slide from under the pointer that picks it.
    const card = element.current!;
    if ((picked && !pressed.current) || (lit && !card.matches(':hover'))) card.scrollIntoView({ block: 'nearest' });
    pressed.current = false;
  }, [picked, lit]);
  return (
    <li
      ref={element}
      className={['term-card', suggestion && 'suggested', isDoubtful(item) && 'doubtful', lit && 'lit']
        .filter(Boolean)
        .join(' ')}
      aria-label={`${suggestion ? 'Suggestion' : 'Term'} ${item.number}`}
      aria-current={current}
      onPointerEnter={() => store.set({ pointed: item.key })}
      onPointerLeave={() => store.set({ pointed: null })}
      onPointerDown={() => {
        pressed.current = !picked;
        store.set({ picked: item.key });
      }}
    >
      <i className="swatch" aria-hidden style={{ color: colourOf(item) }} />
      <Variants store={store} item={item} side="source" />
      <Variants store={store} item={item} side="target" />
      {suggestion && <Confidence suggestion={suggestion} />}
      <div className="card-actions">
        {suggestion ? <SuggestionActions store={store} item={item} /> : <TermActions store={store} item={item} />}
      </div>
      {suggestion && <Remarks suggestion={suggestion} />}
      {!suggestion && <Details store={store} item={item} />}
    </li>
  );
});
