import type { Profile } from '../Profile.ts';

export const slovak: Profile = {
  head: 'before-genitives',
  sentences: {
    neverLast: `napr tzv tj t.j tzn resp príp vr cca porov ing mgr bc prof doc dr judr mudr phdr rndr sv gen plk ul
      nám angl lat`,
    seldomLast: 'mil mld tis s.r.o a.s spol phd csc n.l ml st',
    oftenLast: 'atď pod ods písm čl č str s zb z.z r kap obr tab tel hod min max stor',
    dottedOrdinals: 'before-names',
  },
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
