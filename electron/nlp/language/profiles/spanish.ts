import type { Profile } from '../Profile.ts';

export const spanish: Profile = {
  attachesLittle: true,
  head: 'first',
  pluralInS: true,
  sentences: {
    neverLast: `sr sra srta sres sras dr dra dña D lic ing prof profa gral excmo excma ilmo sto sta avda av p.ej ej
      aprox cf vid EE`,
    seldomLast: 'ud uds vd vds UU cía dpto ed a.c d.c a.m p.m',
    oftenLast: 'etc art arts núm n pág págs p pp cap vol fig tel apdo máx mín ene feb abr ago sept oct nov dic',
  },
  inflection: {
    simplify: [
      [/á/g, 'a'],
      [/é/g, 'e'],
      [/í/g, 'i'],
      [/ó/g, 'o'],
      [/ú/g, 'u'],
    ],
    endings: [
      's es ces>z se lo la',
      `a>ar e>ar o>ar an>ar en>ar ado>ar ada>ar ando>ar aba>ar aron>ar ara>ar aran>ar e>er a>er en>er
    ido>er ida>er iendo>er e>ir a>ir en>ir ido>ir ida>ir iendo>ir que>car gue>gar ce>zar`,
    ],
    mainEndings: ['s ces>c', 'a e o z>c'],
    shortest: 2,
  },
};
