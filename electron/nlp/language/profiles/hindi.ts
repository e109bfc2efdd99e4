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
  sentences: {
    neverLast: 'डॉ डा प्रो श्री पं स्व कु मो ले जन उदा',
    seldomLast: `ए बी सी डी ई एफ एफ़ जी एच आई जे के एल एम एन ओ पी क्यू आर एस टी यू वी डब्ल्यू एक्स वाई जेड ज़ेड लि
      प्रा कि.मी`,
    oftenLast: 'रु सं नं पृ',
    shortWords: 'है हैं था थी थे थीं हो हों हूं हूँ की कीं दी दीं ली लीं दें लें दो लो ना न भी ही जा आ गा',
    // A bar is often typed for the danda.
    stops: /(?<=[\p{sc=Devanagari}] ?)\|/u,
  },
};
