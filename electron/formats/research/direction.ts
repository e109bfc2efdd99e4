import type { Sided } from '../../../shared/model.ts';
import { baseLanguage, languageName } from '../../../shared/text/languages.ts';
import type { Reading } from '../format.ts';
import { badInput } from '../notices.ts';

/** Whether files that declare these languages have the project's target first. Other languages are refused. */
export function isReversed([first, second]: (string | undefined)[], place: string, reading: Reading): boolean {
  const { languages } = reading;
  if (!languages) {
    if (first && second) reading.declareLanguages?.({ source: first, target: second });
    return false;
  }
  for (const key of [(tag: string): string => tag.toLowerCase(), baseLanguage]) {
    const fits = (a: string, b: string): boolean =>
      (!first || key(first) === key(a)) && (!second || key(second) === key(b));
    if (fits(languages.source, languages.target)) return false;
    if (fits(languages.target, languages.source)) return true;
  }
  const names = (tags: (string | undefined)[]): string =>
    tags.flatMap((tag) => (tag ? [languageName(tag)] : [])).join(' and ');
  throw badInput(
    place,
    `this is in ${names([first, second])}, but the project is in ${names(Object.values(languages))}.`,
  );
}

export function asSides<Item>([first, second]: Item[], reversed: boolean): Sided<Item> {
  return reversed ? { source: second!, target: first! } : { source: first!, target: second! };
}
