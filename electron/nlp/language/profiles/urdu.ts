import type { Profile } from '../Profile.ts';
import { brokenPlurals, EASTERN_DIGITS } from './arabicScript.ts';

export const urdu: Profile = {
  sameSpelling: [[/[يى]/g, 'ی'], [/ك/g, 'ک'], [/[هۂۃة]/g, 'ہ'], ...EASTERN_DIGITS],
  inflection: {
    endings: [`ے>ا ے>ہ ے>ع ے وں وں>ا وں>ہ یں اں یاں>ی یوں>ی یوں>یہ ؤں ئیں ئے ات ات>ہ ات>ت ان ین جات ا>ہ ہ>ا ی>ا`],
    mainEndings: ['وں یں یاں>ی یوں>ی ؤں ئیں ے ا ہ'],
    shortest: 2,
    shortestMain: 3,
    patterns: brokenPlurals({ Y: 'ی', H: 'ئ', T: 'ہ' }),
  },
  sentences: {
    seldomLast: 'اے بی سی ڈی ای ایف جی ایچ آئی جے ایل ایم این او پی آر ایس ٹی یو',
  },
};
