import type { Side, Sided, Span } from '../../../shared/model.ts';
import type { Item } from './items.ts';
import type { Selection } from './Selection.ts';

/** A word that is pointed at, and the character in it. */
export interface Spot {
  side: Side;
  word: Span;
  offset: number;
}

/** What a sentence needs of the screen that shows it: the terms to underline, and the selection. */
export interface Surface {
  readonly selection: Selection;
  readonly languages: Sided<string>;
  /** The parts of a long pair that stand side by side. */
  readonly rows: readonly Sided<Span>[];
  readonly items: readonly Item[];
  readonly picked: string | null;
  readonly pointed: string | null;
  /** Each underline shows its item's number. */
  readonly numbered?: boolean;
  set(change: { picked?: string | null; pointed?: string | null }): void;
}

/** For a screen where pointing at a word does more than select it. */
export interface PointerActions {
  hover(spot: Spot | null): void;
  click(spot: Spot): void;
}
