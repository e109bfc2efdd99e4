import { bySide, SIDES, type Annotation, type Sided } from '../../../../shared/model.ts';
import { placeOf } from '../../../../shared/text/spans.ts';
import type { TermbankLookup } from '../../../nlp/terms/entry.ts';
import { variantOffers } from '../../../nlp/terms/variantOffers.ts';
import type { PairFinding } from './checkup.ts';
import type { AnyEdit } from './edits.ts';

/** Accepts the variants that are wanted, and skips the others. */
function sortVariants(finding: PairFinding, variants: Sided<string[]>, wanted: Sided<string[]>): AnyEdit[] {
  const place = placeOf(finding.term);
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

function missingOf({ term }: PairFinding): Sided<string[]> {
  return { source: term.source.variants, target: term.target.variants };
}

/** The edits that mend a finding. `only` narrows the missing variants to add. */
export function remedy(
  finding: PairFinding,
  annotation: Annotation,
  termbank: TermbankLookup,
  only?: Sided<string[]>,
): AnyEdit[] {
  const place = placeOf(finding.term);
  switch (finding.kind) {
    case 'missing-pair':
    case 'possible-pair': {
      const offers = variantOffers(annotation, finding.term, termbank, finding.entry);
      const all = bySide((side) => offers[side].map(({ text }) => text));
      const usual = bySide((side) => offers[side].filter(({ ticked }) => ticked).map(({ text }) => text));
      return [{ type: 'decide-pair', place, verdict: 'accept' }, ...sortVariants(finding, all, usual)];
    }
    case 'missing-variant':
      return sortVariants(finding, missingOf(finding), only ?? missingOf(finding));
    case 'conflicting-edges':
      return [{ type: 'move', place: placeOf(finding.current!), to: place }];
    case 'rejected-pair':
      return [{ type: 'unmark', place }];
  }
}

/** The edits that keep a finding from coming back, and change no term. */
export function dismissal(finding: PairFinding): AnyEdit[] {
  if (finding.kind === 'missing-variant') return sortVariants(finding, missingOf(finding), { source: [], target: [] });
  const about =
    finding.kind === 'conflicting-edges' ? 'edges' : finding.kind === 'rejected-pair' ? 'rejection' : 'pair';
  return [{ type: 'dismiss', place: placeOf(finding.term), about }];
}
