import type { Profile } from '../Profile.ts';

export const belarusian: Profile = {
  head: 'before-genitives',
  sentences: {
    neverLast: 'напр гл вул пл праф акад св',
    seldomLast: 'тыс млн млрд вобл',
    oftenLast: 'г гг ст арт п ч с інш г.д руб',
  },
};
