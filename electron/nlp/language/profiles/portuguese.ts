import type { Profile } from '../Profile.ts';

export const portuguese: Profile = {
  attachesLittle: true,
  head: 'first',
  pluralInS: true,
  abbreviations: 'art pág p.ex cf sra dra prof',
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
