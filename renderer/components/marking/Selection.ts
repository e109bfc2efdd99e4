import { makeAutoObservable, observableRef } from 'mobx';
import {
  bySide,
  otherSide,
  type Place,
  type Side,
  type Sided,
  type Span,
  type Tokenizer,
} from '../../../shared/model.ts';
import { overlaps, quote, sameSpans, tidySpans } from '../../../shared/text/spans.ts';
import { graphemes, tokenize } from '../../../shared/text/tokens.ts';
import { edgeStops, withEdgeMoved, type Edge } from './edges.ts';

/** The part being selected runs from its anchor to its head, which is where the cursor is. */
interface SelectionRange {
  anchor: Span;
  head: Span;
}

/** Some words on one side. */
export interface Part {
  side: Side;
  spans: Span[];
}

function spanOf({ anchor, head }: SelectionRange): Span {
  return [Math.min(anchor[0], head[0]), Math.max(anchor[1], head[1])];
}

/** What is selected on each side, and not marked yet. */
export class Selection {
  texts: Sided<string> = { source: '', target: '' };
  side: Side = 'source';
  /** Select by grapheme without holding a modifier. */
  insideWords = false;
  /** The term whose edges are being changed. */
  moving: Place | null = null;
  /** The likely counterpart of the user's words. It counts as selected until they select anything anew. */
  guess: Part | null = null;
  /** The last guess that the user has seen, if it still stood when the present one came. */
  private paintedGuess: Part | null = null;
  /** The user has selected on both sides, so no counterpart is guessed. */
  private touchedBoth = false;
  private readonly tokenizer: Tokenizer;
  private kept: Sided<Span[]> = { source: [], target: [] };
  private range: Sided<SelectionRange | null> = { source: null, target: null };
  /** Where the cursor last was. It outlasts the selection, so that the arrow keys go on from the last term. */
  private lastCursor: Sided<Span | null> = { source: null, target: null };

  constructor(tokenizer: Tokenizer) {
    this.tokenizer = tokenizer;
    makeAutoObservable<Selection, 'kept' | 'range' | 'lastCursor' | 'paintedGuess'>(
      this,
      {
        guess: observableRef,
        paintedGuess: observableRef,
        texts: observableRef,
        moving: observableRef,
        kept: observableRef,
        range: observableRef,
        lastCursor: observableRef,
      },
      { autoBind: true },
    );
  }

  get place(): Place {
    return this.guess ? { ...this.own, [this.guess.side]: this.guess.spans } : this.own;
  }

  /** What the user has selected, without the guess. */
  get own(): Place {
    return bySide((side) => {
      const range = this.range[side];
      const spans = tidySpans(range ? [...this.kept[side], spanOf(range)] : this.kept[side]);
      return spans.length > 0 ? spans : null;
    });
  }

  /** The selected words while only one side has any, for guessing their counterpart. Each change gives a new object. */
  get oneSided(): Part | null {
    const side = this.own.source ? 'source' : 'target';
    const spans = this.own[side];
    const meantAlone = this.moving !== null && !this.moving[otherSide(side)];
    return spans && !this.touchedBoth && !meantAlone ? { side, spans } : null;
  }

  /** An answer that comes after the selection has changed is dropped. */
  offerGuess(asked: Part, spans: Span[]): void {
    if (asked !== this.oneSided || sameSpans(this.guess?.spans ?? null, spans)) return;
    this.guess = { side: otherSide(asked.side), spans };
  }

  notePainted(guess: Part): void {
    if (guess === this.guess) this.paintedGuess = guess;
  }

  /** Drops a guess that has not been drawn yet, so that no key acts on words that the user has not seen. */
  dropUnseenGuess(): void {
    this.guess = this.paintedGuess;
  }

  get words(): Sided<string> {
    return bySide((side) => quote(this.texts[side], this.place[side] ?? []));
  }

  get pending(): boolean {
    return Boolean(this.place.source ?? this.place.target ?? this.moving);
  }

  get cursor(): Span | null {
    return this.range[this.side]?.head ?? this.lastCursor[this.side];
  }

  get tokens(): Sided<Span[]> {
    return bySide((side) => tokenize(this.texts[side], this.tokenizer));
  }

  /** What the selection snaps to. */
  units(side: Side, fine: boolean): Span[] {
    return fine || this.insideWords ? graphemes(this.texts[side]) : this.tokens[side];
  }

  /** Starts afresh on other sentences. */
  reset(texts: Sided<string>): void {
    this.clear();
    this.texts = texts;
    this.side = 'source';
    this.lastCursor = { source: null, target: null };
  }

  clear(): void {
    this.set({ source: null, target: null });
    this.insideWords = false;
  }

  /** Selects a whole place; with `moving`, as the new edges of the term that stands there. */
  set(place: Place, moving: Place | null = null): void {
    this.moving = moving;
    this.setSide('source', place.source);
    this.setSide('target', place.target);
  }

  /** Takes up a pair that is on screen: one side as the user's own, and the other as a guess that follows its edges. */
  adopt(place: Place, side: Side, moving: Place | null = null): void {
    this.set({ source: null, target: null }, moving);
    this.side = side;
    this.setSide(side, place[side]);
    const spans = place[otherSide(side)];
    this.guess = this.paintedGuess = spans && { side: otherSide(side), spans };
  }

  /** Selects other words on one side. A guess on the other side stays until a better one comes. */
  reshape(side: Side, spans: Span[]): void {
    this.dropUnseenGuess();
    const { guess } = this;
    this.side = side;
    this.setSide(side, spans);
    if (guess && guess.side !== side) this.guess = this.paintedGuess = guess;
  }

  /** Moves an edge by a word; or inside words by any character, signs too. */
  moveEdge(side: Side, edge: Edge, by: 1 | -1): void {
    this.dropUnseenGuess();
    const spans = this.place[side];
    const units = this.units(side, false);
    const stops = this.insideWords ? units : edgeStops(this.texts[side], units, edge, this.tokenizer === 'unicode');
    if (spans) this.reshape(side, withEdgeMoved(spans, stops, edge, by));
  }

  setSide(side: Side, spans: Span[] | null): void {
    const last = spans?.at(-1);
    this.kept = { ...this.kept, [side]: spans?.slice(0, -1) ?? [] };
    this.put(side, last ? this.rangeOver(side, last, 'end') : null);
  }

  turnTo(side: Side): void {
    this.side = side;
  }

  /** Puts the cursor on a word without selecting it, so that the arrow keys go on from there. */
  restAt(side: Side, word: Span): void {
    this.side = side;
    this.lastCursor = { ...this.lastCursor, [side]: word };
  }

  /** Selects one unit; with `further`, beside what is selected already. */
  begin(side: Side, unit: Span, further = false): void {
    this.side = side;
    this.kept = { ...this.kept, [side]: further ? (this.own[side] ?? []) : [] };
    this.put(side, { anchor: unit, head: unit });
  }

  /** Moves the cursor, and the part under it, to a unit; `extend` leaves the anchor where it is. */
  moveTo(unit: Span, extend: boolean): void {
    const anchor = extend ? this.range[this.side]?.anchor : undefined;
    if (!anchor) return this.put(this.side, { anchor: unit, head: unit });
    // A word-sized anchor must give way when the head moves inside it, letter by letter.
    const inside = anchor[0] <= unit[0] && unit[1] <= anchor[1];
    this.put(this.side, { anchor: inside ? [anchor[0], unit[1]] : anchor, head: unit });
  }

  /** Takes hold of one edge of a selected part, so that `moveTo` moves that edge. */
  grab(side: Side, part: Span, edge: Edge): void {
    this.side = side;
    this.kept = { ...this.kept, [side]: (this.place[side] ?? []).filter((span) => !overlaps(span, part)) };
    this.put(side, this.rangeOver(side, part, edge));
  }

  /** Brings the nearest edge of the selection to a unit. */
  reach(side: Side, unit: Span): void {
    const edges = (this.place[side] ?? []).flatMap((part) => [
      { part, edge: 'end' as const, distance: Math.abs(part[1] - unit[1]) },
      { part, edge: 'start' as const, distance: Math.abs(part[0] - unit[0]) },
    ]);
    const nearest = edges.toSorted((a, b) => a.distance - b.distance)[0];
    if (!nearest) return this.begin(side, unit);
    this.grab(side, nearest.part, nearest.edge);
    this.moveTo(unit, true);
  }

  /** One unit on (1) or back (-1) in reading order. A plain step passes over punctuation. */
  step(by: 1 | -1, { extend = false, fine = false } = {}): void {
    const { side, cursor } = this;
    const all = this.units(side, fine);
    const units = extend ? all : this.stops(fine);
    const range = this.range[side];
    if (!cursor || (extend && !range)) {
      const start = cursor ?? units.at(by === 1 ? 0 : -1);
      if (start) this.moveTo(start, false);
      if (!cursor && !extend) return;
    }
    const from = this.edgeUnit(all, by, extend);
    if (!from) return;
    const next = by === 1 ? units.find((unit) => unit[0] > from[0]) : units.findLast((unit) => unit[1] < from[1]);
    // The first fine step enters the word under the cursor instead of leaving it.
    const entering = !extend && cursor !== null && from[1] - from[0] < cursor[1] - cursor[0];
    this.moveTo(entering ? from : (next ?? from), extend);
  }

  /** The units of the present side that the cursor stops at. */
  stops(fine = false): Span[] {
    const units = this.units(this.side, fine);
    const words = units.filter((unit) => !/^\p{P}+$/u.test(quote(this.texts[this.side], [unit])));
    return words.length > 0 ? words : units;
  }

  /** Goes over to the other side, and selects a word there if a counterpart is wanted. */
  switchSide(): void {
    const wantsCounterpart = this.place[this.side] !== null;
    this.side = otherSide(this.side);
    this.dropUnseenGuess();
    if (this.guess?.side === this.side) this.setSide(this.side, this.guess.spans);
    const unit = this.cursor ?? this.stops()[0];
    if (wantsCounterpart && unit && !this.place[this.side]) this.moveTo(unit, false);
  }

  swapEnds(): void {
    const range = this.range[this.side];
    if (range) this.put(this.side, { anchor: range.head, head: range.anchor });
  }

  /** Keeps what is selected, so that the cursor can go on to a further part. */
  keepPart(): void {
    this.kept = { ...this.kept, [this.side]: this.place[this.side] ?? [] };
    this.put(this.side, null);
  }

  get awaitsPart(): boolean {
    return !this.range[this.side] && this.kept[this.side].length > 0;
  }

  dropPart(): void {
    const kept = this.kept[this.side];
    this.setSide(this.side, this.range[this.side] ? kept : kept.slice(0, -1));
  }

  toggleInsideWords(): void {
    this.insideWords = !this.insideWords;
  }

  /** Of the units under the cursor, the one that a step starts from. */
  private edgeUnit(units: Span[], by: 1 | -1, extend: boolean): Span | undefined {
    const { cursor } = this;
    if (!cursor) return undefined;
    const under = units.filter((unit) => overlaps(unit, cursor));
    const anchor = this.range[this.side]?.anchor ?? cursor;
    const atEnd = extend ? cursor[0] >= anchor[0] : by === -1;
    return under.at(atEnd ? -1 : 0);
  }

  private rangeOver(side: Side, span: Span, head: Edge): SelectionRange {
    const under = this.units(side, false).filter((unit) => overlaps(unit, span));
    const first: Span = [span[0], Math.min(span[1], under[0]?.[1] ?? span[1])];
    const last: Span = [Math.max(span[0], under.at(-1)?.[0] ?? span[0]), span[1]];
    return head === 'end' ? { anchor: first, head: last } : { anchor: last, head: first };
  }

  private put(side: Side, range: SelectionRange | null): void {
    this.range = { ...this.range, [side]: range };
    this.guess = this.paintedGuess = null;
    this.touchedBoth = this.own[otherSide(side)] !== null || (this.touchedBoth && this.own[side] !== null);
    if (range) this.lastCursor = { ...this.lastCursor, [side]: range.head };
  }
}
