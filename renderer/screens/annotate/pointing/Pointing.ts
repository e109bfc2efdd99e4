import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import { choicesAt, MOST_CHOICES, type Choice } from '../../../../shared/choices.ts';
import { bySide, otherSide, type Place, type Span } from '../../../../shared/model.ts';
import { anyOverlap, placeKey, placeOfSpans, samePlace } from '../../../../shared/text/spans.ts';
import { holds, itemsAt } from '../../../components/marking/items.ts';
import type { Part } from '../../../components/marking/Selection.ts';
import type { Spot } from '../../../components/marking/Surface.ts';
import type { AnnotateStore } from '../AnnotateStore.ts';
import { spotOn } from './assignLabels.ts';

/** The pair that Y and the keys for edges act on, and the next best ways to mark its words. */
export interface InHand {
  kind: 'selection' | 'preview' | 'suggestion' | 'mark';
  place: Place;
  others: Place[];
}

/** The word that the mouse or a label points at, and the pairs that could be marked from there. */
export class Pointing {
  spot: Spot | null = null;
  /** A label chose the word. It then stays in hand until it is marked or dropped. */
  byKeys = false;
  /** The marks that the engine has not answered for yet. */
  unsaved: { no: number; place: Place }[] = [];
  /** The choice whose button is under the mouse. */
  tried: Place | null = null;
  /** The word by which a mark was made or picked. Its other choices are that word's. */
  private pickedBy: Spot | null = null;
  private partners: { of: Part; spans: Span[] } | null = null;
  readonly #store: AnnotateStore;

  constructor(store: AnnotateStore) {
    this.#store = store;
    makeAutoObservable<Pointing, 'pickedBy' | 'partners'>(
      this,
      {
        spot: observableRef,
        unsaved: observableRef,
        tried: observableRef,
        pickedBy: observableRef,
        partners: observableRef,
      },
      { autoBind: true },
    );
  }

  /** The likeliest pairs for the word, unless it is marked already. If they are weak, the word alone comes first. */
  get preview(): Place[] {
    const { spot } = this;
    if (!spot || this.#store.selection.pending || this.isMarked(spot)) return [];
    const choices = this.choicesAt(spot);
    const alone = bySide((side) => (side === spot.side ? [spot.word] : null));
    return [...(choices.length === 0 || choices[0]!.weak ? [alone] : []), ...choices.map(placeOfSpans)];
  }

  get inHand(): InHand | null {
    const { selection, active } = this.#store;
    const holding = (kind: InHand['kind'], place: Place, choices: Place[]): InHand => {
      const others = choices.filter((other) => !samePlace(other, place)).slice(0, MOST_CHOICES - 1);
      return { kind, place, others };
    };
    if (selection.pending) return holding('selection', selection.place, this.placesWithPartners);
    if (this.preview[0]) return holding('preview', this.preview[0], this.preview);
    const place = this.beingSaved ?? active?.place;
    if (!place) return null;
    return holding(
      !this.beingSaved && active?.suggestion ? 'suggestion' : 'mark',
      place,
      this.choicesAt(this.wordOf(place))
        .filter(({ weak }) => !weak)
        .map(placeOfSpans),
    );
  }

  /** The mark that was just made, until the engine has answered. */
  get beingSaved(): Place | null {
    const { picked, no } = this.#store;
    return this.unsaved.find((mark) => mark.no === no && placeKey(mark.place) === picked)?.place ?? null;
  }

  private get placesWithPartners(): Place[] {
    const { own, oneSided } = this.#store.selection;
    if (!oneSided || this.partners?.of !== oneSided) return [];
    return this.partners.spans.map((span) => ({ ...own, [otherSide(oneSided.side)]: [span] }));
  }

  isMarked(spot: Spot): boolean {
    if (this.beingSaved && holds(this.beingSaved, spot)) return true;
    return itemsAt(this.#store.items, spot).some(({ suggestion }) => !suggestion);
  }

  hover(spot: Spot | null): void {
    const isSame = spot?.side === this.spot?.side && spot?.offset === this.spot?.offset;
    if (!isSame && (spot || !this.byKeys)) this.pointAt(spot, false);
  }

  pointAt(spot: Spot | null, byKeys: boolean): void {
    this.spot = spot;
    this.byKeys = byKeys;
  }

  /** Lets go of the word. */
  drop(): void {
    this.pickedBy = this.spot ?? this.pickedBy;
    this.tried = null;
    this.pointAt(null, false);
  }

  tryOut(place: Place | null): void {
    this.tried = place;
  }

  async whileSaving(place: Place, saving: Promise<boolean>): Promise<boolean> {
    const mark = { no: this.#store.no, place };
    this.unsaved = [...this.unsaved, mark];
    const saved = await saving;
    runInAction(() => (this.unsaved = this.unsaved.filter((other) => other !== mark)));
    return saved;
  }

  /** Asks the engine what translates the selected words. That is only a convenience, so a failure is not reported. */
  async guessPartner(words: Part): Promise<void> {
    const { session, selection, no } = this.#store;
    const found = await session.call('pair.partners', { no, ...words }).catch(() => null);
    if (!found || words !== selection.oneSided) return;
    this.notePartners(words, found.partners);
    if (found.sure) selection.offerGuess(words, found.partners.slice(0, 1));
  }

  private notePartners(of: Part, spans: Span[]): void {
    this.partners = { of, spans };
  }

  private choicesAt(spot: Spot | undefined): Choice[] {
    const { view } = this.#store;
    return view && spot ? choicesAt(view, spot.side, spot.offset) : [];
  }

  /** The word by which a term was picked, or else its longest. */
  private wordOf(place: Place): Spot | undefined {
    const { pickedBy } = this;
    if (pickedBy && holds(place, pickedBy)) return pickedBy;
    const side = place.source ? 'source' : 'target';
    const words = this.#store.selection.tokens[side].filter((word) => anyOverlap([word], place[side]!));
    const longest = words.toSorted((a, b) => b[1] - b[0] - (a[1] - a[0]))[0];
    return longest && spotOn(side, longest);
  }
}
