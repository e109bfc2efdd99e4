import type { Profile } from '../Profile.ts';
import { brokenPlurals, EASTERN_DIGITS } from './arabicScript.ts';

export const arabic: Profile = {
  sameSpelling: [[/ی/g, 'ي'], [/ک/g, 'ك'], [/ٱ/g, 'ا'], ...EASTERN_DIGITS],
  head: 'first',
  inflection: {
    simplify: [
      [/ى/g, 'ي'],
      [/[ؤئ]/g, 'ء'],
    ],
    articles: 'ال وال فال بال كال لل ولل وبال',
    prefixes: 'و ف ب ك ل وب ول فب فل ال وال فال بال كال وبال لل ولل فلل لل>ل ولل>ل',
    endings: [
      'ه ها هم هن هما ك كم نا ي',
      'ات ات>ة ات>اة ان ين ون تان>ة تين>ة ت>ة تا>ة تي>ة ا و ي ية>ي وات>ة ءات>ء ه>ة',
    ],
    mainEndings: ['ات>ة تان>ة تين>ة يون>ي يين>ي ية>ي'],
    shortest: 2,
    shortestMain: 3,
    patterns: [...brokenPlurals({ Y: 'ي', H: 'ء', T: 'ة' }), [/^(...)$/, '$1ة'], [/^ا(...)$/, '$1']],
    irregular: `امراة/نساء/مراة مدينة/مدن كتاب/كتب طريق/طرق يوم/ايام اسم/اسماء ابن/ابناء ماء/مياه ارض/اراضي
    عضو/اعضاء اخ/اخوة سفينة/سفن صحيفة/صحف نظام/نظم دواء/ادوية مريض/مرضي طبيب/اطباء صديق/اصدقاء
    قاضي/قضاة بلد/بلدان`,
  },
};
