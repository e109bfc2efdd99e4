import type { Profile } from '../Profile.ts';

export const portuguese: Profile = {
  attachesLittle: true,
  head: 'first',
  pluralInS: true,
  sentences: {
    neverLast: 'sr sra srs dr dra prof profa eng exmo exma av sto sta p.ex ex cf aprox',
    seldomLast: 'ltda cia ed a.c d.c',
    oftenLast: `etc art arts pág págs p pp n núm cap vol fig tel séc inc máx mín jan fev abr jun jul ago set out nov
      dez`,
  },
  inflection: {
    endings: [
      's es ões>ão ães>ão ais>al éis>el eis>el eis>il óis>ol uis>ul is>il ns>m eses>ês',
      `a>ar e>ar am>ar em>ar ou>ar ado>ar ada>ar ando>ar aram>ar e>er a>er em>er eu>er ido>er ida>er
    endo>er e>ir a>ir em>ir iu>ir ido>ir ida>ir indo>ir que>car`,
    ],
    mainEndings: ['s ões>ão ães>ão ais>al éis>el veis>vel ns>m', 'a e o'],
    shortest: 1,
    shortestMain: 2,
  },
};
