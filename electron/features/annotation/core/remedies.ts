import { bySide, SIDES, type Annotation, type Sided } from '../../../../shared/model.ts';
import { placeOf } from '../../../../shared/text/spans.ts';
import type { Lexicon } from '../../../nlp/terms/entry.ts';
import { variantOffers } from '../../../nlp/terms/variantOffers.ts';
import type { Gap } from './checkup.ts';
import type { AnyEdit } from './edits.ts';

/** Accepts the variants that are wanted, and skips the others. */
function sortVariants(gap: Gap, variants: Sided<string[]>, wanted: Sided<string[]>): AnyEdit[] {
  const place = placeOf(gap.term);
  return SIDES.flatMap((side) =>
    (['accept', 'skip'] as const).map((verdict) => ({
      type: 'decide-variants' as const,
      place,
      side,
      verdict,
      variants: variants[side].filter((text) => wanted[side].includes(text) === (verdict === 'accept')),
    })),
  );
}

function missingOf({ term }: Gap): Sided<string[]> {
  return { source: term.source.variants, target: term.target.variants };
}

/** The edits that mend a finding. `only` narrows the missing variants to add. */
export function remedy(gap: Gap, annotation: Annotation, lexicon: Lexicon, only?: Sided<string[]>): AnyEdit[] {
  const place = placeOf(gap.term);
  switch (gap.kind) {
    case 'missing-pair':
    case 'possible-pair': {
      const offers = variantOffers(annotation, gap.term, lexicon, gap.entry);
      const all = bySide((side) => offers[side].map(({ text }) => text));
      const usual = bySide((side) => offers[side].filter(({ ticked }) => ticked).map(({ text }) => text));
      return [{ type: 'decide-pair', place, verdict: 'accept' }, ...sortVariants(gap, all, usual)];
    }
    case 'missing-variant':
      return sortVariants(gap, missingOf(gap), only ?? missingOf(gap));
    case 'conflicting-edges':
      return [{ type: 'move', place: placeOf(gap.current!), to: place }];
    case 'rejected-pair':
      return [{ type: 'unmark', place }];
  }
}

/** The edits that keep a finding from coming back, and change no term. */
export function dismissal(gap: Gap): AnyEdit[] {
  if (gap.kind === 'missing-variant') return sortVariants(gap, missingOf(gap), { source: [], target: [] });
  const about = gap.kind === 'conflicting-edges' ? 'edges' : gap.kind === 'rejected-pair' ? 'rejection' : 'pair';
  return [{ type: 'dismiss', place: placeOf(gap.term), about }];
}
