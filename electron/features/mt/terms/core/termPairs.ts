import { bySide, type Sided, type Wording } from '../../../../../shared/model.ts';
import type { Language } from '../../../../nlp/language/Language.ts';

export interface TermPair extends Wording {
  /** Other ways to say each side, without the side itself. */
  variants: Sided<string[]>;
  /** How often it was marked, where that is known. */
  marks?: number | undefined;
}

export interface ListedPair extends TermPair {
  deprecated?: Sided<string[]> | undefined;
}

/** The term, then its variants. */
export function wordingsOf(pair: TermPair, side: keyof Wording): string[] {
  return [pair[side], ...pair.variants[side]];
}

/** What one entry deprecates as a translation of a term is not let in by another entry for that term. */
export function withoutDeprecated(pairs: readonly ListedPair[], languages: Sided<Language>): TermPair[] {
  const idOf = (source: string, target: string): string =>
    `${languages.source.key(source)}\t${languages.target.key(target)}`;
  const banned = new Set<string>();
  for (const { source, target, deprecated } of pairs) {
    const ids = [
      ...(deprecated?.source ?? []).map((text) => idOf(text, target)),
      ...(deprecated?.target ?? []).map((text) => idOf(source, text)),
    ];
    // A deprecated spelling may differ from the right one only in case.
    for (const id of ids) if (id !== idOf(source, target)) banned.add(id);
  }
  const allows = (source: string, target: string): boolean => banned.size === 0 || !banned.has(idOf(source, target));
  return pairs
    .filter(({ source, target }) => allows(source, target))
    .map(({ source, target, variants, marks }) => ({
      source,
      target,
      marks,
      variants: {
        source: variants.source.filter((text) => allows(text, target)),
        target: variants.target.filter((text) => allows(source, text)),
      },
    }));
}

/** A term from a spreadsheet's cell may hold line breaks and tabs, which would shift the lines of an MT system. */
export function onOneLine(pair: TermPair): TermPair {
  const flat = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029 ]+/gu, ' ').trim();
  return { ...pair, ...bySide((side) => flat(pair[side])), variants: bySide((side) => pair.variants[side].map(flat)) };
}

export function swapSides<T>({ source, target }: Sided<T>): Sided<T> {
  return { source: target, target: source };
}
