import type { Profile } from '../Profile.ts';

export const croatian: Profile = {
  head: 'before-genitives',
  stopList: 'hr',
  sentences: {
    neverLast: 'npr tj tzv odn usp dr mr sc prof doc dipl ing gđa gosp sv ul engl lat',
    seldomLast: 'd.o.o d.d mil mlrd pr kr',
    oftenLast: 'itd sl br čl st str g god tel toč',
    dottedOrdinals: 'before-names',
  },
  inflection: {
    endings: [
      `a e i o u om em ama ima ju ovi ova ove ovima evi eva eve evima og oga omu ome oj ih im eg ega
    emu`,
    ],
    shortest: 2,
    shortestMain: 3,
    changes: 'a_/_ k/c g/z h/s tak/c dak/c tak/tk c/č st/šć ij/j ao/l io/el en/',
    irregular: 'čovjek/ljudi dijete/djeca/djeteta vrijeme/vremena',
  },
};
