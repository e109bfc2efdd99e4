import type { Profile } from '../Profile.ts';

export const japanese: Profile = {
  attachesLittle: true,
  inflection: {
    // サーバー is also written サーバ.
    simplify: [[/(?<=.)ー$/, '']],
  },
  sentences: {
    // A particle ties the quotation to its sentence: 「行け！」と言った。
    afterQuotation:
      /^(?:と(?!ころ|ても|にかく|もあれ|はいえ)|って|など|なんて|[のをがはにでもや](?![\p{sc=Hiragana}]))/u,
  },
};
