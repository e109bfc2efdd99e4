import { baseLanguage } from '../../../../../shared/text/languages.ts';
import type { Counts } from '../../../../nlp/statistics/bootstrap.ts';
import type { Metric } from './metric.ts';
import { ngramCount, numbered, sharedNgrams } from './ngrams.ts';
import { BLEU_TOKENISERS } from './tokenise.ts';

const ORDERS = 4;
const TOKENISER_OF: Record<string, keyof typeof BLEU_TOKENISERS> = { zh: 'zh', ja: 'char', ko: 'char' };
const NO_MECAB =
  'BLEU for Japanese and Korean is counted on characters. It equals sacreBLEU with --tokenize char, not its default, which needs MeCab.';

/** Papineni et al. (2002), as sacreBLEU gives it. The counts: matches by order, n-grams by order, the reference's length. */
export function bleu(language: string): Metric {
  const tokeniser = TOKENISER_OF[baseLanguage(language)] ?? '13a';
  const tokenise = BLEU_TOKENISERS[tokeniser];
  return {
    settings: { nrefs: 1, case: 'mixed', eff: 'no', tok: tokeniser, smooth: 'exp' },
    caveat: tokeniser === 'char' ? NO_MECAB : undefined,
    count(outputText, referenceText) {
      const [output, reference] = numbered(tokenise(outputText), tokenise(referenceText));
      const counts = sharedNgrams(output, reference, ORDERS);
      for (let order = 1; order <= ORDERS; order++) counts.push(ngramCount(output.length, order));
      counts.push(reference.length);
      return counts;
    },
    score: (totals) => scoreUpTo(ORDERS, totals),
    // Effective order: an output of three words has no 4-grams to get wrong.
    scoreSegment: (counts) => scoreUpTo(Math.min(ORDERS, counts[ORDERS]!), counts),
  };
}

function scoreUpTo(orders: number, counts: Counts): number {
  const ngrams = counts.slice(ORDERS, -1);
  const referenceLength = counts.at(-1)!;
  if (counts[0] === 0 || ngrams[orders - 1] === 0) return 0;
  let logSum = 0;
  // NIST's smoothing: orders without a match get a half, a quarter and an eighth of one.
  let consolation = 1;
  for (let n = 0; n < orders; n++) logSum += Math.log((counts[n] || (consolation /= 2)) / ngrams[n]!);
  const brevity = Math.min(0, 1 - referenceLength / ngrams[0]!);
  return 100 * Math.exp(brevity + logSum / orders);
}
