import { makeAutoObservable, observableRef } from 'mobx';
import { bySide, SIDES, type Place, type Side, type Sided, type Span } from '../../../shared/model.ts';
import { covers, sameSpans } from '../../../shared/text/spans.ts';

/** The share of its height that the text moves by, so that the last lines stay in view. */
const PAGE = 0.75;
/** Most pairs fit on the screen. It is assumed until they have been measured, before the paint, which saves drawing twice. */
const WHOLE: Sided<Span> = bySide(() => [0, Infinity]);

/** Which part of a pair's text is on screen. */
export class Viewport {
  /** The box that the text scrolls in. */
  element: HTMLElement | null = null;
  shown: Sided<Span> = WHOLE;
  private reachedEnd: Sided<boolean> = bySide(() => false);

  constructor() {
    makeAutoObservable(this, { element: false, shown: observableRef }, { autoBind: true });
  }

  /** The last words of both sides have been on screen. */
  get readThrough(): boolean {
    return SIDES.every((side) => this.reachedEnd[side]);
  }

  get showsAll(): boolean {
    return SIDES.every((side) => this.shown[side] === WHOLE[side]);
  }

  attach(element: HTMLElement | null): void {
    this.element = element;
  }

  reset(): void {
    this.shown = WHOLE;
    this.reachedEnd = bySide(() => false);
  }

  /** `words` are those in view, or null if all are. */
  report(side: Side, words: readonly Span[] | null, reachedEnd: boolean): void {
    const shown: Span = words ? [words[0]?.[0] ?? 0, words.at(-1)?.[1] ?? 0] : WHOLE[side];
    if (!sameSpans([shown], [this.shown[side]])) this.shown = { ...this.shown, [side]: shown };
    this.reachedEnd[side] ||= reachedEnd;
  }

  shows(place: Place, side: Side): boolean {
    return covers([this.shown[side]], place[side] ?? []);
  }

  /** Whether either side of a term is on screen. */
  showsPartOf(place: Place): boolean {
    return SIDES.some((side) => place[side] && this.shows(place, side));
  }

  /** Scrolls by a page, and gives whether there was more to show. */
  turn(by: 1 | -1): boolean {
    if (!this.element) return false;
    const { scrollTop, clientHeight } = this.element;
    this.element.scrollBy({ top: by * PAGE * clientHeight });
    return this.element.scrollTop !== scrollTop;
  }
}
