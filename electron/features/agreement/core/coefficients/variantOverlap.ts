import { SIDES } from '../../../../../shared/model.ts';
import { partOfCount } from '../../../../../shared/wording/agreement.ts';
import { share } from '../figures.ts';
import { twinOf } from '../sentenceMarks.ts';
import type { PairCoefficient } from './coefficient.ts';

export const variantOverlap: PairCoefficient = {
  key: 'variantOverlap',
  name: 'Overlap of variants',
  meaning: 'In the pairs that both marked alike, the share of all variants that both of them gave.',
  width: 3,
  count([{ pairs: first }, { pairs: second }]) {
    let [shared, all, alike] = [0, 0, 0];
    for (const term of first) {
      const twin = twinOf(term, second);
      if (!twin) continue;
      alike++;
      for (const side of SIDES) {
        const [own, other] = [term[side].variants, twin[side].variants];
        const common = own.filter((variant) => other.includes(variant)).length;
        shared += common;
        all += own.length + other.length - common;
      }
    }
    return [shared, all, alike];
  },
  figure([shared, all, alike]) {
    const reason = alike === 0 ? 'No term pair was marked alike.' : 'The pairs marked alike have no variants.';
    return share(shared!, all!, 'variant', reason);
  },
  basis: ([shared], figure) => partOfCount(shared!, figure),
};
