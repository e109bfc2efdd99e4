import type { Profile } from '../Profile.ts';

export const danish: Profile = {
  compounds: true,
  abbreviations: 'f.eks bl.a dvs jf nr stk mv osv ca pkt',
  inflection: {
    snowball: 'da',
    endings: ['s', 'en et n t er r ne erne ene e et>um er>um'],
    shortest: 2,
    changes: 'e_/_ æ_/a_ ø_/o_',
    patterns: [[/([^aeiouyæøå])\1$/, '$1']],
    irregular: 'barn/børn',
  },
};
