import type { Profile } from '../Profile.ts';

export const dutch: Profile = {
  compounds: true,
  sentences: {
    neverLast: `bijv bv o.a d.w.z m.b.t i.p.v t.o.v m.a.w dhr mevr mw prof dr drs mr ir ing ds st ca resp zgn incl
      excl vgl evt ong`,
    seldomLast: 'e.d e.a jl a.s mln mld jr sr',
    oftenLast: 'enz etc nr art blz p pag hfst fig tel max min jan feb apr aug sept okt nov dec',
  },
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
