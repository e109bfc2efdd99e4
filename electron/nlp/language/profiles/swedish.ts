import type { Profile } from '../Profile.ts';

export const swedish: Profile = {
  compounds: true,
  abbreviations: 't.ex bl.a dvs s.k m.m osv nr kap jfr ca',
  inflection: {
    snowball: 'sv',
    endings: ['s', 'en et n t ar er or r na arna erna orna ena a e um et>um er>um'],
    shortest: 2,
    changes: 'e_/_ mm/m nn/n ä_/a_ ö_/o_',
    irregular: 'man/män/männen bok/böcker',
  },
};
