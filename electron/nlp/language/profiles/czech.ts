import type { Profile } from '../Profile.ts';

export const czech: Profile = {
  head: 'before-genitives',
  sentences: {
    neverLast: `např tzv tj tzn resp mj popř příp zejm vč cca srov ing mgr bc prof doc dr judr mudr phdr rndr mvdr
      paeddr sv gen plk mjr kpt por npor ul nám angl lat`,
    seldomLast: 'mil mld tis s.r.o a.s spol ph.d csc n.l př ml st',
    oftenLast: 'atd apod aj odst písm čl č str s sb r kap obr tab tel hod min max stol',
    dottedOrdinals: 'before-names',
  },
  inflection: {
    snowball: 'cs',
    endings: [
      `a e ě i í o u ů y ý á é ou em ěm ím ám ům ech ěch ích ách ami emi ěmi mi ími ovi ové ého ému ých
    ými ým ího ímu um us atu ata at atem atech aty atům`,
    ],
    shortest: 2,
    changes: 'e_/_ ěk/k ň/n ď/d ť/t k/c h/z ch/š r/ř g/z ů_/o_ í_/ě_ í_/i_ á_/a_ ck/čt sk/št',
    irregular: `člověk/lidé/lidí rok/let/léta/letech dítě/děti/dětí den/dne/dní týden/týdne přítel/přátel`,
  },
};
