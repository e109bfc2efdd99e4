import type { Profile } from '../Profile.ts';

export const slovak: Profile = {
  head: 'before-genitives',
  abbreviations: 'napr tzv tj ods písm čl č str resp ing mgr',
  inflection: {
    endings: [
      `a e i í o u y ý á é ú ou om ov ovi ovia ia ie iu iam iach iami ám ách ach am ami mi och ím ej
    ého ému ých ými ým ieho iemu ích ími ii ií iou um us`,
    ],
    shortest: 2,
    shortestMain: 3,
    changes: 'e_/_ o_/_ ie_/_ ie_/e_ ô_/o_ á_/a_ í_/i_ ú_/u_ ň/n ď/d ť/t ľ/l k/c ch/s',
    irregular: 'človek/ľudia/ľudí dieťa/deti/detí deň/dňa/dni',
  },
};
