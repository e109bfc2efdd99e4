import type { Profile } from '../Profile.ts';

export const norwegian: Profile = {
  compounds: true,
  stopList: 'no',
  sentences: {
    neverLast: 'f.eks bl.a dvs jf jfr ca pga iht ifm vedr inkl ekskl evt hhv hr prof dr st',
    seldomLast: 'mill mrd f.kr e.kr',
    oftenLast: 'osv mv m.m m.fl etc nr pkt kap s kl kr fig tlf jan feb aug sept okt nov des',
    dottedOrdinals: 'before-names',
  },
  inflection: {
    snowball: 'no',
    endings: ['s', 'en et n t er r ne ene e a ar ane et>um er>um'],
    shortest: 2,
    changes: 'e_/_ mm/m e_/a_ ø_/o_ dl/ddel tl/ttel kl/kkel',
  },
};
