import type { Profile } from '../Profile.ts';

export const catalan: Profile = {
  head: 'first',
  pluralInS: true,
  inflection: { snowball: 'ca' },
  sentences: {
    neverLast: 'sr sra dr dra prof av p.ex aprox',
    oftenLast: 'etc art núm pàg p cap vol fig tel',
  },
};
