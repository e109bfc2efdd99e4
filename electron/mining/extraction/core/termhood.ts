import { tokensOf, type Candidate } from './candidates.ts';
import type { General, Usage } from './Usage.ts';

export const CUT = 0.5;

export function termhood({ occurrences }: Candidate, usage: Usage, general: General): number {
  const tokens = tokensOf(occurrences[0]!);
  const words = tokens.filter(({ isContent }) => isContent);
  const keyness =
    words.reduce((sum, word) => sum + usage.logRate(word.stem) - general.logRate(word), 0) / (words.length || 1);
  const whole = occurrences.filter(({ isWhole }) => isWhole).length;
  const evidence = 0.4 * keyness + Math.log(whole + 0.1) - (words.length < tokens.length ? 1 : 0) - 2.2;
  return 1 / (1 + Math.exp(-evidence));
}
