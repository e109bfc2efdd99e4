import { bySide, SIDES, type Sided } from '../../../shared/model.ts';
import type { ExportedPair } from '../format.ts';
import type { Notices } from '../notices.ts';

/** What tells the two languages' files apart. */
export function sideNames(languages: Sided<string>): Sided<string> {
  return bySide((side) => (languages.source === languages.target ? side : languages[side]));
}

const EXTRAS = {
  status: ({ annotation }: ExportedPair): boolean => annotation.status !== 'done',
  ids: ({ pair }: ExportedPair): boolean => pair.id !== String(pair.no),
  'notes, categories or "unsure" flags': ({ annotation }: ExportedPair): boolean =>
    Boolean(annotation.note) || annotation.terms.some((term) => term.note || term.category || term.unsure),
  'variants of source terms': ({ annotation }: ExportedPair): boolean =>
    annotation.terms.some((term) => term.source?.variants.length),
  variants: ({ annotation }: ExportedPair): boolean =>
    annotation.terms.some((term) => SIDES.some((side) => term[side]?.variants.length)),
};

/** None of the research formats has a status or notes. `lacks` names what else this one cannot hold. */
export function reportExtras(item: ExportedPair, lacks: (keyof typeof EXTRAS)[], notices: Notices): void {
  for (const extra of ['status', 'notes, categories or "unsure" flags', ...lacks] as const) {
    if (!EXTRAS[extra](item)) continue;
    const message =
      extra === 'status'
        ? 'This format has no status, so open, skipped and rejected pairs look finished in it'
        : `This format cannot hold ${extra}, so they were left out`;
    notices.add(message, `pair ${item.pair.id}`);
  }
}
