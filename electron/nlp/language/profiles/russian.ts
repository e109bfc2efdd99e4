import type { Profile } from '../Profile.ts';

export const russian: Profile = {
  sameSpelling: [[/\u0301/g, '']],
  head: 'before-genitives',
  abbreviations: 'г гг ст п пп ч см т.е т.д т.п ул им др рис стр тыс млн руб',
  inflection: {
    snowball: 'ru',
    endings: [
      `а я о е ы и у ю ь й ом ем ой ей ою ью ов ев ам ям ами ями ах ях ии ия ие ий ию ием ией иям иями
    иях ья ьев ьям ьями ьях ье ьи`,
    ],
    shortest: 2,
    changes: 'о_/_ е_/_ ек/ьк ец/ьц ец/йц ек/йк ен>я анин/ан янин/ян',
    irregular: `человек/люди/людей ребенок/дети/детей год/лет мать/матери дочь/дочери друг/друзья сын/сыновья`,
  },
};
