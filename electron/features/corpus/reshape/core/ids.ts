import { columnLetters } from '../../../../../shared/text/columns.ts';

const DERIVED = /^(.*\d)[a-z]{1,2}$|^(.*\D)-[a-z]{1,2}$/su;

/** The id that this one was made from, if it looks like the id of a pair that was split or merged. */
export function rootOf(id: string): string | undefined {
  const [, afterDigit, afterHyphen] = DERIVED.exec(id) ?? [];
  return afterDigit ?? afterHyphen;
}

/** A new id for text from pair `id`, such as 7a and 7b from 7. An id thus never comes to stand for other text. */
export function derivedId(id: string, isTaken: (id: string) => boolean): string {
  const root = rootOf(id) ?? id;
  for (let n = 0; ; n++) {
    const derived = `${root}${/\d$/.test(root) ? '' : '-'}${columnLetters(n).toLowerCase()}`;
    if (!isTaken(derived)) return derived;
  }
}
