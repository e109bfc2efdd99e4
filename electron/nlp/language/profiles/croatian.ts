import type { Profile } from '../Profile.ts';

export const croatian: Profile = {
  head: 'before-genitives',
  stopList: 'hr',
  abbreviations: 'npr tj tzv itd br čl st str dr prof',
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
