import type { Profile } from '../Profile.ts';

export const japanese: Profile = {
  attachesLittle: true,
  inflection: {
    // サーバー is also written サーバ.
    simplify: [[/(?<=.)ー$/, '']],
  },
};
