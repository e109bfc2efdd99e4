import type { Sided } from '../../../shared/model.ts';
import type { Item } from './items.ts';
import type { Selection } from './Selection.ts';

/** What a sentence needs of the screen that shows it: the terms to underline, and the selection. */
export interface Surface {
  readonly selection: Selection;
  readonly languages: Sided<string>;
  readonly items: readonly Item[];
  readonly picked: string | null;
  readonly pointed: string | null;
  set(change: { picked?: string | null; pointed?: string | null }): void;
}
