import { bySide, SIDES, type Listing, type Wording } from '../../shared/model.ts';
import { tidyVariants } from '../../shared/text/variants.ts';
import type { EntryData } from '../nlp/terms/entry.ts';
import type { StoredEntry } from './termbankRows.ts';

/** A listed entry gains another listing's variants and notes, and its spelling as a variant. */
export function unitedListing(old: StoredEntry, wording: Wording, listing: Listing): Listing {
  const known = old.stance.listing!;
  const united = { ...listing, ...known, variants: { ...known.variants } };
  for (const side of SIDES) {
    const sameButForCase = wording[side].toLowerCase() === old.wording[side].toLowerCase();
    const variants = [...known.variants[side], ...(sameButForCase ? [] : [wording[side]]), ...listing.variants[side]];
    united.variants[side] = tidyVariants(variants, old.wording[side]);
    if (known.deprecated && listing.deprecated) {
      const deprecated = tidyVariants([...known.deprecated[side], ...listing.deprecated[side]], '');
      united.deprecated = { ...united.deprecated!, [side]: deprecated };
    }
  }
  for (const field of ['definition', 'note'] as const) {
    const [before, added] = [known[field], listing[field]];
    if (before && added && !before.includes(added)) united[field] = `${before}\n${added}`;
  }
  return united;
}

/** Two entries of one owner that fold alike. A rejection of either holds for both. */
export function unitedEntries(first: StoredEntry, second: StoredEntry): StoredEntry {
  const [a, b] = [first.stance, second.stance];
  const stance: EntryData = { ...b, ...a };
  if (a.listing && b.listing) stance.listing = unitedListing(first, second.wording, b.listing);
  if (b.rejected) stance.rejected = true;
  if (a.rejectedVariants && b.rejectedVariants) {
    stance.rejectedVariants = bySide((side) => [
      ...new Set([...a.rejectedVariants![side], ...b.rejectedVariants![side]]),
    ]);
  }
  return { wording: b.listing && !a.listing ? second.wording : first.wording, stance };
}
