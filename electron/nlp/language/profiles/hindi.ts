import type { Profile } from '../Profile.ts';

export const hindi: Profile = {
  lexis: 'hindi',
  otherSpellings: [
    [/ी/g, 'ि'],
    [/ू/g, 'ु'],
    [/्/g, ''],
    [/ये/g, 'ए'],
    [/यि$|ई/g, 'इ'],
  ],
  inflection: {
    snowball: 'hi',
    endings: ['ों ें ओं एं यों यां ियों>ी ियां>ी ुओं>ू ुएं>ू े>ा'],
    shortest: 2,
  },
};
