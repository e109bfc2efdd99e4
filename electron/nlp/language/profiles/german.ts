import type { Profile } from '../Profile.ts';

export const german: Profile = {
  compounds: true,
  otherSpellings: [
    [/ß/g, 'ss'],
    [/ä/g, 'ae'],
    [/ö/g, 'oe'],
    [/ü/g, 'ue'],
  ],
  abbreviations: 'z.b bzw ca vgl ggf gem abs nr art u.a d.h sog inkl evtl prof',
  inflection: {
    snowball: 'de',
    endings: ['en>um en>us en>a a>um a>on ien i>us n nen se ses sen s'],
    shortest: 3,
  },
};
