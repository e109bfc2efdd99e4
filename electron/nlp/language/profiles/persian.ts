import type { Profile } from '../Profile.ts';
import { brokenPlurals, EASTERN_DIGITS } from './arabicScript.ts';

export const persian: Profile = {
  sameSpelling: [[/[يى]/g, 'ی'], [/ك/g, 'ک'], [/[ۀة]/g, 'ه'], [/\u0654/g, ''], ...EASTERN_DIGITS],
  // A half-space parts words as a space does, unless an ending follows.
  wordBreak: /\u200C(?!(?:ها(?:ی(?:ی|[متش](?:ان)?)?)?|ا[یمتش]|ی[ی]?|[متش]ان|تر(?:ین)?)(?!\p{L}))/gu,
  optionalBreak: /\u200C/g,
  head: 'first',
  inflection: {
    simplify: [
      [/ئ/g, 'ی'],
      [/ء$/, ''],
    ],
    endings: ['ی ای یی م ش مان تان شان ام اش یش یم یشان یمان ست', 'ها ان یان گان>ه ات ات>ه ات>ت جات ین تر ترین'],
    mainEndings: ['ها های هایی هایش هایم هایشان هایمان هایتان'],
    shortest: 2,
    shortestMain: 2,
    patterns: brokenPlurals({ Y: 'ی', H: 'ی', T: 'ه' }),
    irregular: 'کتاب/کتب عضو/اعضا وزیر/وزرا رییس/روسا اثر/اثار جزء/اجزا',
  },
};
