import type { Profile } from '../Profile.ts';

export const norwegian: Profile = {
  compounds: true,
  stopList: 'no',
  abbreviations: 'f.eks bl.a dvs jf nr mv osv ca pkt kap',
  inflection: {
    snowball: 'no',
    endings: ['s', 'en et n t er r ne ene e a ar ane et>um er>um'],
    shortest: 2,
    changes: 'e_/_ mm/m e_/a_ ø_/o_ dl/ddel tl/ttel kl/kkel',
  },
};
