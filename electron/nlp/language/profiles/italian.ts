import type { Profile } from '../Profile.ts';

export const italian: Profile = {
  attachesLittle: true,
  head: 'first',
  sentences: {
    neverLast: `sig sigg sig.ra dott dott.ssa prof prof.ssa avv ing arch geom rag on sen mons gen egr gent spett cfr
      es p.es ca`,
    seldomLast: 's.p.a s.r.l ed a.c d.c lgs cod civ proc',
    oftenLast: 'ecc etc art artt pag pagg p pp n nn co lett cap par vol fig tab tel sec',
  },
  inflection: {
    endings: [
      `a e i o chi>co ghi>go che>ca ghe>ga a>are i>are ano>are ato>are ata>are ati>are ate>are ando>are
    e>ere ono>ere uto>ere uta>ere endo>ere e>ire isce>ire ito>ire ita>ire iti>ire ite>ire`,
    ],
    mainEndings: ['a e i o io ia ie ii chi>c ghi>g che>c ghe>g'],
    shortest: 2,
    irregular: 'uomo/uomini dio/dei',
  },
};
