import type { Profile } from '../Profile.ts';

export const estonian: Profile = {
  compounds: true,
  sentences: {
    neverLast: 'nt näit vt nn st s.t s.o sh vrd hr pr prl dr prof u ca ingl lad',
    seldomLast: 'mln mld ekr pkr e.m.a m.a.j',
    oftenLast: 'jne jt jm jms vms lk nr lg p a saj tel kl jaan veebr apr aug sept okt nov dets',
    dottedOrdinals: 'before-names',
  },
  inflection: {
    endings: ['gi ki', 'sse s st le l lt ks ni na ta ga d t id sid de te', 'de te i', 'a e i u ne>s'],
    mainEndings: ['Vsse Vst Vle Vl Vlt Vks Vga Vd Vt Vid', 'de te', 'a e i u ne>s'],
    shortest: 2,
    shortestMain: 4,
    changes: `kk/k pp/p tt/t k/g p/b t/d b/v nd/nn ld/ll rd/rr mb/mm lg/l rg/r hk/h ht/h sk/s ss/s ll/l nn/n
    mm/m e_/_ ks/s g/j d/j`,
  },
};
