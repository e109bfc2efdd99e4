import type { Profile } from '../Profile.ts';

export const danish: Profile = {
  compounds: true,
  sentences: {
    neverLast: 'f.eks fx bl.a dvs jf ca pga iht ifm vedr inkl ekskl evt hhv hr fr prof dr skt',
    seldomLast: 'mio mia f.kr e.kr',
    oftenLast: 'osv mv m.v m.m m.fl etc nr stk pkt kap s kl kr pct fig tlf jan feb aug sept okt nov dec',
    dottedOrdinals: 'before-names',
  },
  inflection: {
    snowball: 'da',
    endings: ['s', 'en et n t er r ne erne ene e et>um er>um'],
    shortest: 2,
    changes: 'e_/_ æ_/a_ ø_/o_',
    patterns: [[/([^aeiouyæøå])\1$/, '$1']],
    irregular: 'barn/børn',
  },
};
