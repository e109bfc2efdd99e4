import { makeAutoObservable, observableRef } from 'mobx';
import { bySide, SIDES, type Place } from '../../../../shared/model.ts';
import { Offsets } from '../../../../shared/text/offsets.ts';
import { anyOverlap, covers, samePlace } from '../../../../shared/text/spans.ts';
import { hasLetterOrDigit } from '../../../../shared/text/tokens.ts';
import type { Spot } from '../../../components/marking/Surface.ts';
import type { AnnotateStore } from '../AnnotateStore.ts';
import {
  assignLabels,
  likeliestWords,
  nearestWords,
  POINTING_KEYS,
  SHAPING_KEYS,
  spotOn,
  type Label,
} from './assignLabels.ts';

/** The letters above the words, by which the keyboard points. Once on, they stay on from pair to pair. */
export class WordLabels {
  on = false;
  /** The first key of a label of two. */
  typed = '';
  /** The word that the last label brought an edge to, and the words that were then selected on its side. */
  lastEdge: { spot: Spot; left: Place['source'] } | null = null;
  /** The pair that is being shaped, as it was when the labels gathered around it. */
  private around: Place | null = null;
  readonly #store: AnnotateStore;

  constructor(store: AnnotateStore) {
    this.#store = store;
    makeAutoObservable<WordLabels, 'around'>(
      this,
      { around: observableRef, lastEdge: observableRef },
      { autoBind: true },
    );
  }

  /** The pair whose edges the next label moves. */
  get shaping(): Place | undefined {
    const { selection, pointing } = this.#store;
    return selection.pending || pointing.byKeys ? pointing.inHand?.place : undefined;
  }

  get words(): Spot[] {
    const { selection, viewport } = this.#store;
    return SIDES.flatMap((side) => {
      const offsets = new Offsets(selection.texts[side]);
      return selection.tokens[side]
        .filter((word) => covers([viewport.shown[side]], [word]) && hasLetterOrDigit(offsets.slice(word)))
        .map((word) => spotOn(side, word));
    });
  }

  /** Those that the next key can lead to. */
  get offered(): Label[] {
    return this.on ? this.all.filter(({ keys }) => keys.startsWith(this.typed)) : [];
  }

  /** They follow the text in view, but not the marks, so that each word has the same label after a mark as before. */
  private get all(): Label[] {
    const { words, around } = this;
    const view = this.#store.laidOutFor;
    if (around) return assignLabels(words, nearestWords(words, around), SHAPING_KEYS);
    return view ? assignLabels(words, likeliestWords(words, view), POINTING_KEYS) : [];
  }

  switch(on: boolean): void {
    this.on = on;
    this.typed = '';
  }

  untype(): void {
    this.typed = '';
  }

  /** Gathers the short labels around the pair that is being shaped. They stay while only its edges move. */
  follow(place: Place | undefined): void {
    const { around } = this;
    const stays = (side: keyof Place): boolean => anyOverlap(around?.[side] ?? [], place?.[side] ?? []);
    const next = place ? bySide((side) => (stays(side) ? around! : place)[side]) : null;
    if (!next || !around || !samePlace(next, around)) this.around = next;
    if (!place) this.lastEdge = null;
    this.typed = '';
  }

  noteEdge(spot: Spot): void {
    this.lastEdge = { spot, left: this.#store.selection.own[spot.side] };
  }

  /** Whether a key is part of a label now. A letter that leads nowhere is, so that a slip starts no command. */
  takes(key: string): boolean {
    return this.on && (this.typed !== '' || (this.around ? SHAPING_KEYS : POINTING_KEYS).includes(key));
  }

  /** Gives the label that the key completes. */
  type(key: string): Label | undefined {
    const keys = this.typed + key;
    const matching = this.offered.filter((label) => label.keys.startsWith(keys));
    const complete = matching.find((label) => label.keys === keys);
    this.typed = complete || matching.length === 0 ? '' : keys;
    return complete;
  }
}
