import type { Profile } from '../Profile.ts';

export const english: Profile = {
  attachesLittle: true,
  lexis: 'english',
  wordNet: true,
  otherSpellings: [
    [/(?<=...)is(?=e|ing|ation)/g, 'iz'],
    [/(?<=...)our/g, 'or'],
    [/(?<=[^aeiou])re(?=s?$)/g, 'er'],
    [/(?<=en)c(?=es?$)/g, 's'],
    [/(?<=dg)e(?=ment)/g, ''],
    [/ll(?=ed|ing|or|er)/g, 'l'],
  ],
  abbreviations: 'e.g i.e cf vs viz approx prof',
  inflection: {
    snowball: 'en',
    stemsEvenly: true,
    endings: ['ves>f ves>fe ices>ex ices>ix ses>sis ses>s men>man ae>a i>us a>um a>on'],
    shortest: 3,
    irregular: `child/children man/men woman/women foot/feet tooth/teeth mouse/mice person/people life/lives
    wife/wives corpus/corpora genus/genera`,
  },
};
