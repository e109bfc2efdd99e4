import { useEffect, useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Move, Neighbour, Surroundings } from '../../../../shared/commands/reshape.ts';
import { bySide, otherSide, SIDES, type Pair, type Side, type Sided } from '../../../../shared/model.ts';
import { likeliestCut, piecesOf, ratioOf } from '../../../components/cuts.ts';
import { Button } from '../../../ui/Button.tsx';
import { FormDialog } from '../../../ui/FormDialog.tsx';
import { chordsOf } from '../../../ui/keys.ts';
import { Excerpt } from '../../../ui/Text.tsx';
import type { AnnotateStore } from '../AnnotateStore.ts';
import { CutText } from './CutText.tsx';
import './reshape.css';

const ARROWS = { previous: 'ArrowUp', next: 'ArrowDown' };
const PASS = { previous: 'Pass the first sentence up', next: 'Pass the last sentence down' };

interface Props {
  store: AnnotateStore;
  around: Surroundings;
}

interface NeighbourProps extends Props {
  to: Neighbour;
  /** The side whose sentence the keys pass. */
  passing: Side;
  onMove: (move: Move) => void;
}

function NeighbourRows({ store, around, to, passing, onMove }: NeighbourProps): ReactNode {
  const neighbour = around.neighbours[to];
  if (!neighbour) return null;
  const { pair, between } = neighbour;
  const pass = (side: Side): ReactNode =>
    around.sentences[side].length > 1 && (
      <Button
        small
        chord={side === passing ? `Shift+${ARROWS[to]}` : undefined}
        onClick={() => onMove({ type: 'pass', to, side })}
      >
        {PASS[to]}
      </Button>
    );
  const rows = [
    <div key="pair" className="reshape-row reshape-neighbour">
      {SIDES.map((side) => (
        <Excerpt key={side} lang={store.languages[side]} text={pair[side]} />
      ))}
    </div>,
    SIDES.some((side) => between[side]) && (
      <div key="between" className="reshape-between">
        <p className="hint">This was left out. Merging, or passing a sentence across it, takes it in again:</p>
        <div className="reshape-row reshape-neighbour">
          {SIDES.map((side) => (
            <Excerpt key={side} lang={store.languages[side]} text={between[side]} />
          ))}
        </div>
      </div>
    ),
    <div key="moves" className="reshape-moves">
      <span>{pass('source')}</span>
      <Button small chord={ARROWS[to]} onClick={() => onMove({ type: 'merge', to })}>
        Merge with the {to} pair
      </Button>
      <span>{pass('target')}</span>
    </div>,
  ];
  return to === 'previous' ? rows : rows.toReversed();
}

function Choices({ store, around }: Props): ReactNode {
  const { pair, sentences, neighbours } = around;
  const pieces = useMemo(() => bySide((side) => piecesOf(sentences[side])), [sentences]);
  const [cuts, setCuts] = useState<Partial<Sided<number>>>(
    () => likeliestCut(pieces, ratioOf([sentences]), { mayBeOneSided: false }) ?? {},
  );
  const canSplit = SIDES.every((side) => cuts[side] !== undefined);
  const [active, setActive] = useState(store.selection.side);
  const [asked, setAsked] = useState<{ move: Move; warning: string }>();
  const [busy, setBusy] = useState(false);
  const passing = sentences[active].length > 1 ? active : otherSide(active);
  const close = (): void => store.set({ dialog: null });

  async function make(move: Move, agreed?: string): Promise<void> {
    if (busy) return;
    setBusy(true);
    const seen = [pair, neighbours.previous?.pair, neighbours.next?.pair].filter((each) => each !== undefined);
    const outcome = await store.sync.reshape({ seen, move, agreed });
    setBusy(false);
    if (typeof outcome === 'string') setAsked({ move, warning: outcome });
  }
  function moveByKey(event: KeyboardEvent): void {
    const chords = chordsOf(event);
    for (const to of ['previous', 'next'] as const) {
      const passes = chords.includes(`Shift+${ARROWS[to]}`);
      if (!passes && !chords.includes(ARROWS[to])) continue;
      event.preventDefault();
      if (neighbours[to] && !event.repeat)
        void make(passes ? { type: 'pass', to, side: passing } : { type: 'merge', to });
    }
    if (chords.includes('Enter') && (event.target as HTMLElement).role === 'slider') split();
  }
  function split(): void {
    if (canSplit) void make({ type: 'split', sizes: bySide((side) => pieces[side][cuts[side]!]!.start) });
  }

  if (asked) {
    return (
      <FormDialog
        key="asking"
        title="This changes work that was done"
        verb="Go on all the same"
        onSubmit={() => make(asked.move, asked.warning)}
        onClose={() => setAsked(undefined)}
      >
        <p>{asked.warning}</p>
        <p className="muted">Undo takes it all back.</p>
      </FormDialog>
    );
  }
  const beside = { store, around, passing, onMove: (move: Move) => void make(move) };
  return (
    <FormDialog
      wide
      title="Split or merge"
      verb="Split here"
      chord="Enter"
      ready={canSplit}
      onSubmit={split}
      onKeyDown={moveByKey}
      onClose={close}
    >
      <NeighbourRows to="previous" {...beside} />
      <div className="reshape-row">
        {SIDES.map((side) => (
          <CutText
            key={side}
            lang={store.languages[side]}
            pieces={pieces[side]}
            cut={cuts[side]}
            hasFocus={side === active}
            onCut={(cut) => setCuts({ ...cuts, [side]: cut })}
            onFocus={() => setActive(side)}
          />
        ))}
      </div>
      <NeighbourRows to="next" {...beside} />
      <p className="hint">
        To split, click the word that begins the second pair on each side, or use ← and →. Tab changes sides. Everyone’s
        marks move with their words.
      </p>
    </FormDialog>
  );
}

/** Splits the pair in view, merges it with a neighbour, or passes a sentence to one. */
export function ReshapeDialog({ store, pair }: { store: AnnotateStore; pair: Pair }): ReactNode {
  const [around, setAround] = useState<Surroundings>();
  useEffect(() => {
    const { session } = store;
    let isWanted = true;
    void session.enqueue(async () => {
      const found = isWanted && (await session.read('pair.surroundings', { no: pair.no }));
      if (!isWanted) return;
      if (found) setAround(found);
      else store.set({ dialog: null });
    });
    return () => void (isWanted = false);
  }, [store, pair]);
  return around && <Choices key={JSON.stringify(around.pair)} store={store} around={around} />;
}
