import { makeAutoObservable, observableRef, reaction } from 'mobx';
import type { PairView } from '../../../shared/commands/annotation.ts';
import { SIDES, type Side, type Sided, type Span, type VariantOffer, type Verdict } from '../../../shared/model.ts';
import { anyOverlap, placeKey } from '../../../shared/text/spans.ts';
import { awaitsAnswer, itemsOf, type Item } from '../../components/marking/items.ts';
import { rowsOf } from '../../components/marking/rows.ts';
import { Selection } from '../../components/marking/Selection.ts';
import type { AppStore } from '../../session/AppStore.ts';
import type { Session } from '../../session/Session.ts';
import { Drafts } from './Drafts.ts';
import { Elsewhere } from './elsewhere/Elsewhere.ts';
import { PairSync, type Renaming } from './PairSync.ts';
import { Pointing } from './pointing/Pointing.ts';
import { WordLabels } from './pointing/WordLabels.ts';
import { Seen } from './Seen.ts';
import { Viewport } from './Viewport.ts';
import { WorkClock } from './WorkClock.ts';

export type DialogName = 'go' | 'reject' | 'correct' | 'reshape' | 'guidelines';

export interface PairProps {
  app: AppStore;
  store: AnnotateStore;
  view: PairView;
}

/** The sentence pair in view: its terms and suggestions, what is picked, and what has been seen. */
export class AnnotateStore {
  readonly session: Session;
  readonly sync: PairSync;
  readonly selection: Selection;
  readonly elsewhere: Elsewhere;
  readonly drafts = new Drafts();
  readonly clock = new WorkClock();
  readonly viewport = new Viewport();
  readonly pointing: Pointing = new Pointing(this);
  readonly labels: WordLabels = new WordLabels(this);
  view: PairView | null = null;
  /** The view that the rows and the labels were made from. Edits leave it, so that nothing moves under the user. */
  laidOutFor: PairView | null = null;
  items: Item[] = [];
  /** False until the pair has been read afresh, after another screen was shown. */
  ready = false;
  /** Null until the pair has been drawn. */
  seen: Seen | null = null;
  /** The item to scroll to, in the text and in the list. Each request is a new object. */
  revealing: { key: string } | null = null;
  /** The last key was an Enter that marked a pair, so another must not finish the sentence. */
  markedByEnter = false;
  picked: string | null = null;
  pointed: string | null = null;
  dialog: DialogName | null = null;
  showConcordance = false;
  /** Where the user was before following the concordance, and what they had looked up. */
  detour: { from: number; side: Side; text: string } | null = null;
  private readonly variantChoices = new Map<string, Verdict>();

  constructor(session: Session) {
    this.session = session;
    this.sync = new PairSync(this);
    this.elsewhere = new Elsewhere(session);
    this.selection = new Selection(session.project.tokenizer);
    makeAutoObservable(
      this,
      {
        session: false,
        view: observableRef,
        items: observableRef,
        laidOutFor: observableRef,
        seen: observableRef,
        revealing: observableRef,
        detour: observableRef,
      },
      { autoBind: true },
    );
  }

  get no(): number {
    return this.view?.pair.no ?? 0;
  }

  get languages(): Sided<string> {
    return this.session.project.languages;
  }

  get rows(): Sided<Span>[] {
    return this.laidOutFor ? rowsOf(this.laidOutFor.pair, this.laidOutFor.choices) : [];
  }

  /** What the keys act on: the suggestion that is pointed at, else the picked item, else the first in view that awaits an answer. */
  get active(): Item | undefined {
    const { preview, byKeys } = this.pointing;
    const pointedAt = preview[0] && this.item(placeKey(preview[0]));
    if (pointedAt || byKeys) return pointedAt;
    if (this.picked) return this.item(this.picked);
    return this.items.find((item) => awaitsAnswer(item) && this.viewport.showsPartOf(item.place));
  }

  /** The items that Enter would accept, and that have not been on screen. */
  get hidden(): Item[] {
    return this.items.filter((item) => this.seen?.hides(item, this.verdictOn));
  }

  get suggestions(): Item[] {
    return this.items.filter((item) => item.suggestion);
  }

  item(key: string): Item | undefined {
    return this.items.find((item) => item.key === key);
  }

  /** Names a field of this pair, for `drafts`. */
  field(...path: string[]): string {
    return [this.view?.pair.id, ...path].join(' ');
  }

  verdictOn(item: Item, side: Side, offer: VariantOffer): Verdict {
    return this.variantChoices.get(this.field(item.key, side, offer.text)) ?? (offer.ticked ? 'accept' : 'skip');
  }

  choose(item: Item, side: Side, offer: VariantOffer, verdict: Verdict): void {
    this.variantChoices.set(this.field(item.key, side, offer.text), verdict);
  }

  set(
    change: Partial<
      Pick<AnnotateStore, 'picked' | 'pointed' | 'markedByEnter' | 'dialog' | 'showConcordance' | 'detour'>
    >,
  ): void {
    Object.assign(this, change);
  }

  /** Picks an item and scrolls to it. */
  reveal(key: string): void {
    this.pointing.drop();
    this.picked = key;
    this.revealing = { key };
  }

  /** Notes what a frame has shown of pair `no`, given the items whose cards are in view. */
  notePainted(no: number, items: readonly Item[], onCards: readonly Item[]): void {
    if (no !== this.no) return;
    const inText = items.filter(({ place }) => SIDES.every((side) => this.viewport.shows(place, side)));
    this.seen = (this.seen ?? new Seen()).with(inText, onCards);
  }

  /** Follows the session while the screen shows. Gives the function that ends this. */
  attach(): () => void {
    const { selection, pointing, labels } = this;
    const stops = [
      this.sync.attach(),
      reaction(
        () => selection.oneSided,
        (words) => words && void pointing.guessPartner(words),
      ),
      reaction(
        () => selection.pending,
        (pending) => pending && pointing.drop(),
      ),
      reaction(() => labels.shaping, labels.follow, { fireImmediately: true }),
    ];
    return () => {
      for (const stop of stops) stop();
      this.leave();
    };
  }

  /** A term that is `renamed` has changed its place, and keeps its colour. */
  draw(view: PairView, renamed?: Renaming): void {
    this.ready = true;
    const samePair = view.pair.id === this.view?.pair.id;
    const before = new Map(
      samePair ? this.items.map((item) => [item.key === renamed?.from ? renamed.to : item.key, item]) : [],
    );
    if (!samePair || SIDES.some((side) => view.pair[side] !== this.selection.texts[side])) {
      this.selection.reset(view.pair);
      this.elsewhere.forget();
      this.drafts.want(null);
      this.viewport.reset();
      this.pointing.drop();
      this.labels.untype();
      this.laidOutFor = this.seen = this.revealing = null;
      this.set({ picked: null, pointed: null, markedByEnter: false });
    }
    if (!this.laidOutFor || (this.laidOutFor.choices.length === 0 && view.choices.length > 0)) this.laidOutFor = view;
    if (this.detour?.from === view.pair.no) this.detour = null;
    const wasPicked = this.picked === null ? undefined : this.item(this.picked);
    this.view = view;
    this.items = itemsOf(view, before);
    if (!wasPicked || this.item(wasPicked.key)) return;
    // After an undo, the mark in hand may have other edges.
    const isSuccessor = ({ key, place, suggestion }: Item): boolean =>
      !suggestion &&
      !before.has(key) &&
      SIDES.some((side) => anyOverlap(place[side] ?? [], wasPicked.place[side] ?? []));
    this.picked = this.items.find(isSuccessor)?.key ?? null;
  }

  private leave(): void {
    this.pointing.drop();
    this.drafts.flush();
    this.ready = false;
    this.elsewhere.forget();
    this.seen = null;
    this.set({ pointed: null, dialog: null });
  }
}
