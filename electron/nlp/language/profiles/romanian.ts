import type { Profile } from '../Profile.ts';

export const romanian: Profile = {
  sameSpelling: [
    [/ş/g, 'ș'],
    [/ţ/g, 'ț'],
  ],
  head: 'first',
  sentences: {
    neverLast: 'dl dna dra d-l d-na dr prof conf lect ing av pr gen col lt sf str bd bdul jud com ex aprox cca resp',
    seldomLast: 'ș.a ş.a ș.a.m.d î.hr d.hr ed mil mld',
    oftenLast: 'etc art alin nr lit pct pag p cap vol fig tel sec bl sc ap ian feb apr iun iul aug sept oct nov dec',
  },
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
