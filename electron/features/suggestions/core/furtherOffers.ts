import { otherSide, type Side, type Sided, type Term, type VariantOffer } from '../../../../shared/model.ts';
import type { Language } from '../../../nlp/language/Language.ts';
import type { Entry, TermbankLookup } from '../../../nlp/terms/entry.ts';
import type { SeenVariant } from './seenVariants.ts';
import { times } from './suggestByTermbank.ts';

const MOST_OFFERED = 3;
// For `keepsForms`. No tuning is recorded; in the English-Hindi legal set, about 1% of inflected forms are variants.
const LEAST_SHARE_OF_FORMS = 0.1;
const KINDS: Record<SeenVariant['kind'], string> = {
  spelling: 'Another spelling',
  form: 'Another form',
  translation: 'Another translation',
};

function reasonFor({ kind, count, sampled }: SeenVariant): string {
  return `${KINDS[kind]}, seen ${sampled ? 'at least ' : ''}${times(count)}`;
}

/** How often the annotator has kept these words: as a variant of a related entry, or as its other partner. */
function timesKept(
  { text, kind }: SeenVariant,
  side: Side,
  related: Sided<readonly Entry[]>,
  termbank: TermbankLookup,
): number {
  const keyOf = (words: string): string =>
    termbank.languages[side].key(words, kind === 'translation' ? 'stem' : 'form');
  const key = keyOf(text);
  let kept = 0;
  for (const { usage } of new Set([...related.source, ...related.target])) {
    for (const [variant, count] of usage.variants[side]) if (keyOf(variant) === key) kept += count;
  }
  // Marking an inflected form where it stands does not show that the annotator lists such forms as variants.
  for (const entry of kind === 'form' ? [] : related[otherSide(side)]) {
    const isSame = kind === 'translation' ? keyOf(entry[side]) === key : entry[side] === text;
    if (isSame) kept += entry.usage.marks;
  }
  return kept;
}

/** Some studies list inflected forms as variants and others never do, so none is offered until this annotator keeps some. */
export function keepsForms(terms: readonly Term[], side: Side, language: Language): boolean {
  const kept = terms.flatMap(({ [side]: mark }) =>
    (mark?.variants ?? []).map(
      (text) =>
        language.key(text, 'stem') === language.key(mark!.text, 'stem') &&
        language.key(text) !== language.key(mark!.text),
    ),
  );
  return kept.length > 0 && kept.filter(Boolean).length >= kept.length * LEAST_SHARE_OF_FORMS;
}

/** Of those with good evidence, the few that are most like what the annotator kept before, then the commonest. */
export function offersOfSeen(
  seen: readonly SeenVariant[],
  side: Side,
  related: Sided<readonly Entry[]>,
  termbank: TermbankLookup,
  withForms: boolean,
): VariantOffer[] {
  return seen
    .map((variant) => ({ variant, kept: timesKept(variant, side, related, termbank) }))
    .filter(({ variant, kept }) => kept > 0 || (variant.isAttested && (withForms || variant.kind !== 'form')))
    .toSorted((a, b) => b.kept - a.kept || b.variant.count - a.variant.count)
    .slice(0, MOST_OFFERED)
    .map(({ variant }) => ({ text: variant.text, ticked: false, reason: reasonFor(variant) }));
}

/** The further translations of the mined entries, as the tool of Haque et al. (2019) offers them. */
export function offersOfMined(entries: readonly Entry[], side: Side): VariantOffer[] {
  return entries
    .flatMap(({ mined }) => mined?.others[side] ?? [])
    .map((text) => ({ text, ticked: false, reason: 'Another translation in the mined glossary' }));
}
