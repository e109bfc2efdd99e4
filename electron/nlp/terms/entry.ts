import { bySide, type Listing, type Mined, type Side, type Sided, type Wording } from '../../../shared/model.ts';
import type { Language } from '../language/Language.ts';

/** A wording, folded: what the termbank knows a pair by. */
export type WordingKey = Sided<string>;

/** What was entered on a wording, by a glossary or an annotator. */
export interface EntryData {
  listing?: Listing;
  mined?: Mined;
  rejected?: boolean;
  rejectedVariants?: Sided<string[]>;
}

/** What an annotator's marks of a wording add up to. */
export interface Usage {
  marks: number;
  skips: number;
  /** How many of the marks have each variant. */
  variants: Sided<Map<string, number>>;
  /** How many of the marks hold each shorter marked term, by its source key. */
  inner: Map<string, number>;
}

/** A term pair as one annotator sees it: what the glossaries list for it, and the annotator's own entry and marks. */
export interface Entry extends Wording {
  key: WordingKey;
  glossary?: Listing;
  mined?: Mined;
  own: EntryData;
  usage: Usage;
}

/** The termbank of one annotator, as the algorithms ask it. */
export interface TermbankLookup {
  languages: Sided<Language>;
  /** The entries whose source term, or a listed synonym of it, has these stems. Null if none even starts with them. */
  withStems(stems: string): readonly Entry[] | null;
  /** The entries that have this folded term on that side. */
  withTerm(side: Side, key: string): readonly Entry[];
}

export function noUsage(): Usage {
  return { marks: 0, skips: 0, variants: bySide(() => new Map()), inner: new Map() };
}

/** Shared by all the entries that nobody has marked or skipped, so never add to it. */
export const UNUSED: Usage = Object.freeze(noUsage());

/** Rises by 1 each time a pair's marks double. The check-up looks at a pair again only when this changes. */
export function standing({ marks }: Usage): number {
  return Math.ceil(Math.log2(marks + 1));
}

export function keyOf(wording: Wording, languages: Sided<Language>): WordingKey {
  return bySide((side) => languages[side].key(wording[side]));
}

/** One string for maps. Keys hold no tab. */
export function idOf(key: WordingKey): string {
  return `${key.source}\t${key.target}`;
}

export function entryFor(wording: Wording, termbank: TermbankLookup): Entry | undefined {
  const key = keyOf(wording, termbank.languages);
  return termbank.withTerm('source', key.source).find((entry) => entry.key.target === key.target);
}

/** An annotator's own listing replaces the glossary's, for them alone. */
export function listingOf(entry: Entry): Listing | undefined {
  return entry.own.listing ?? entry.glossary;
}

/** Whether the entry may be suggested. */
export function isActive(entry: Entry): boolean {
  return !entry.own.rejected && (entry.usage.marks > 0 || listingOf(entry) !== undefined);
}

/** The entry was mined, and nobody has listed or marked it. */
export function isOnlyMined(entry: Entry): boolean {
  return entry.mined !== undefined && entry.usage.marks === 0 && listingOf(entry) === undefined;
}

export function isActiveOrMined(entry: Entry): boolean {
  return isActive(entry) || (isOnlyMined(entry) && !entry.own.rejected);
}

/** The variants that an entry has, from marks or a listing, less the rejected ones. Commonest first. */
export function variantsOf(entry: Entry, side: Side): { text: string; count: number }[] {
  const counts = new Map(entry.usage.variants[side]);
  const listed = isOnlyMined(entry) ? entry.mined!.others : listingOf(entry)?.variants;
  for (const text of listed?.[side] ?? []) counts.set(text, counts.get(text) ?? 0);
  for (const text of entry.own.rejectedVariants?.[side] ?? []) counts.delete(text);
  return [...counts].map(([text, count]) => ({ text, count })).toSorted((a, b) => b.count - a.count);
}

export function variantTexts(entry: Entry, side: Side): string[] {
  return variantsOf(entry, side).map(({ text }) => text);
}
