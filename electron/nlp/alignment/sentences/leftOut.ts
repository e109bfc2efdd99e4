import type { Row, Sentence } from '../../../../shared/documents.ts';
import { SIDES, type Sided } from '../../../../shared/model.ts';

export type WhyLeftOut = 'alone' | 'untranslated' | 'wordless';

function lettersOf(sentences: readonly Sentence[]): string {
  return sentences.map(({ text }) => text.normalize().replace(/[^\p{L}\p{M}]/gu, '')).join('');
}

/** Why these sentences would make no pair to annotate, if they would not. */
export function whyLeftOut(row: Sided<readonly Sentence[]>): WhyLeftOut | undefined {
  const given = SIDES.filter((side) => row[side].length > 0).map((side) => lettersOf(row[side]));
  if (given.some((letters) => !/\p{L}/u.test(letters))) return 'wordless';
  if (given.length < 2) return 'alone';
  return given[0] === given[1] ? 'untranslated' : undefined;
}

/** The row of a link. One that is the same on both sides, or has no word at all, leaves a reviewer nothing to settle. */
export function rowOf({ source, target }: Sided<Sentence[]>, score: number): Row {
  const why = whyLeftOut({ source, target });
  const isPlain = why === 'untranslated' || !/\p{L}/u.test(lettersOf([...source, ...target]));
  const isLeftOut = why !== undefined && source.length > 0 && target.length > 0;
  return { source, target, score: isPlain ? 1 : score, ...(isLeftOut && { leftOut: true }) };
}
