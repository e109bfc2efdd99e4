import type { Profile } from '../Profile.ts';

export const swedish: Profile = {
  compounds: true,
  sentences: {
    neverLast: 't.ex bl.a dvs d.v.s s.k fr.o.m t.o.m p.g.a jfr ca resp inkl exkl prof dr st',
    seldomLast: 'e.d f.d f.kr e.kr milj',
    oftenLast: 'osv o.s.v etc m.m m.fl nr kap s sid kl kr fig tel jan feb aug sept okt nov dec',
  },
  inflection: {
    snowball: 'sv',
    endings: ['s', 'en et n t ar er or r na arna erna orna ena a e um et>um er>um'],
    shortest: 2,
    changes: 'e_/_ mm/m nn/n ä_/a_ ö_/o_',
    irregular: 'man/män/männen bok/böcker',
  },
};
