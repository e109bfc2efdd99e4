import type { Profile } from '../Profile.ts';

export const hebrew: Profile = {
  sameSpelling: [
    [/[״“”]/g, '"'],
    [/׳/g, "'"],
    [/[\u05BF\u05C1\u05C2\u05C7]/g, ''],
  ],
  head: 'first',
  inflection: {
    // Final letters become the usual ones, so the endings below are written with those.
    simplify: [
      [/ך/g, 'כ'],
      [/ם/g, 'מ'],
      [/ן/g, 'נ'],
      [/ף/g, 'פ'],
      [/ץ/g, 'צ'],
    ],
    articles: 'ה וה שה',
    prefixes: 'ה ו ב ל כ מ ש וה וב ול וכ ומ וש מה ומה שה שב של שמ שכ כש כשה כשב ושה שמה לכ בכ',
    endings: [
      `ימ יימ י ות ות>ה ות>ת יות>ית ויות>ות אות>ה ת>ה ית>ייה יות>ייה ו מ נו כמ יו יה יהמ
    יהנ ינו יכ יכמ תו>ה תה>ה תמ>ה תנ>ה תי>ה תנו>ה תכ>ה ותיו ותיה ותיהמ ותיו>ה ותיה>ה ותיהמ>ה ותינו>ה
    תיימ>ה`,
    ],
    mainEndings: ['ימ ות>ה יות>ית ויות>ות'],
    shortest: 2,
    shortestMain: 3,
    patterns: [[/^(..+)(.)ת$/, '$1ו$2ת']],
    irregular: `איש/אנשימ/אנשי אישה/נשימ בית/בתימ/בתי יומ/ימימ/ימי עיר/ערימ/ערי בת/בנות שנה/שנימ מילה/מילימ
    שוק/שווקימ`,
  },
};
