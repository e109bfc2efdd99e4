import type { Profile } from '../Profile.ts';

export const slovenian: Profile = {
  head: 'before-genitives',
  sentences: {
    neverLast: 'npr tj t.i oz gl prim dr mag prof doc ga sv ul angl lat',
    seldomLast: 'd.o.o d.d mio mrd ml',
    oftenLast: 'itd ipd idr itn št čl odst str l sl tel stol',
    dottedOrdinals: 'before-names',
  },
  inflection: {
    endings: [
      `a e i o u om em ov ev ih ah eh am ami ama oma ema mi jo ju ja je ji jem jev jih ovi ove ega emu
    im imi ima ij>ij`,
    ],
    shortest: 2,
    shortestMain: 3,
    changes: 'e_/_ a_/_ i_/_ ij/j k/c j/ es/ en/',
    irregular: 'človek/ljudje/ljudi dan/dne/dni/dneva otrok/otroci',
  },
};
