import type { Profile } from '../Profile.ts';

export const romanian: Profile = {
  sameSpelling: [
    [/ş/g, 'ș'],
    [/ţ/g, 'ț'],
  ],
  head: 'first',
  abbreviations: 'art alin nr lit pag ex dl dna prof',
  inflection: {
    simplify: [[/î/g, 'â']],
    endings: [
      `a ă e i u ul ului ui le ele ile ii iile ea ei iei ilor elor iilor lor uri urile urilor ua ia ie
    iul iului ule`,
    ],
    shortest: 2,
    shortestMain: 3,
    changes: 't/ț d/z s/ș st/șt sc/șt str/ștr a_/ă_ ea_/e_ oa_/o_ a_/e_ ă_/e_ â_/i_ ar/ăr',
    irregular: 'om/oameni zi/zile/ziua cap/capete',
  },
};
