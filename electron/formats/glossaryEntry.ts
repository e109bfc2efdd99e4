import { bySide, SIDES } from '../../shared/model.ts';
import { tidyVariants } from '../../shared/text/variants.ts';
import type { GlossaryEntry, GlossaryRecord } from './format.ts';
import type { Notices } from './notices.ts';

/** Far above any term; a longer one is a paragraph in the wrong column. */
const LONGEST_TERM = 1000;
const VISIBLE = /[^\s\p{Cf}\p{Cc}]/u;

/** The record as it is stored, or undefined, with a notice, if it is no term pair. */
export function tidyEntry({ at, ...entry }: GlossaryRecord, notices: Notices): GlossaryEntry | undefined {
  const wording = bySide((side) => entry[side].trim());
  if (SIDES.some((side) => !VISIBLE.test(wording[side]))) {
    notices.add('Entries without both a term and its translation were left out', at);
    return undefined;
  }
  if (SIDES.some((side) => wording[side].length > LONGEST_TERM)) {
    notices.add(`Entries of more than ${LONGEST_TERM} characters were left out`, at);
    return undefined;
  }
  return { ...entry, ...wording, variants: bySide((side) => tidyVariants(entry.variants[side], wording[side])) };
}
