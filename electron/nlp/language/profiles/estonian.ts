import type { Profile } from '../Profile.ts';

export const estonian: Profile = {
  compounds: true,
  abbreviations: 'nt vt nn jne jt lk nr hr pr',
  inflection: {
    endings: ['gi ki', 'sse s st le l lt ks ni na ta ga d t id sid de te', 'de te i', 'a e i u ne>s'],
    mainEndings: ['Vsse Vst Vle Vl Vlt Vks Vga Vd Vt Vid', 'de te', 'a e i u ne>s'],
    shortest: 2,
    shortestMain: 4,
    changes: `kk/k pp/p tt/t k/g p/b t/d b/v nd/nn ld/ll rd/rr mb/mm lg/l rg/r hk/h ht/h sk/s ss/s ll/l nn/n
    mm/m e_/_ ks/s g/j d/j`,
  },
};
