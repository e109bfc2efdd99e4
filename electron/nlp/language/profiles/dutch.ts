import type { Profile } from '../Profile.ts';

export const dutch: Profile = {
  compounds: true,
  abbreviations: 'bijv bv o.a d.w.z nr art blz enz dhr mevr prof',
  inflection: {
    simplify: [
      [/ë/g, 'e'],
      [/ï/g, 'i'],
    ],
    endings: ['en s n e eren heden>heid a>um i>us ci>cus je jes tje tjes'],
    mainEndings: ['en s e heden>heid'],
    shortest: 2,
    shortestMain: 3,
    changes: 'aa_/a_ ee_/e_ oo_/o_ uu_/u_ f/v s/z aaf/av eef/ev oof/ov aas/az oos/oz',
    patterns: [[/([^aeiou])\1$/, '$1']],
    irregular: 'stad/steden lid/leden schip/schepen',
  },
};
