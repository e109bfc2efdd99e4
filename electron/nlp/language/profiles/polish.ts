import type { Profile } from '../Profile.ts';

export const polish: Profile = {
  head: 'before-genitives',
  sentences: {
    neverLast: `np tzw tzn tj m.in zob por prof dr hab inż mgr doc ks św bp gen płk ppłk mjr kpt sierż asp mł st
      nadkom podkom insp red dyr mec ul al pl os im woj gm ds ws wg pt ang łac śp`,
    seldomLast: 'tys mln mld p.n.e n.e sp o.o jw cd ub pw',
    oftenLast: 'itd itp etc art ust pkt nr poz lit par godz min sek ok r br w s str rys tab tel proc zł gr t m',
    dottedOrdinals: 'before-names',
  },
  inflection: {
    endings: [
      `ocie>ót odzie>ód a ą e ę i o u y em om ów ami mi ach owi owie ie ia ią ię iu iem iom iów iami
    iach iowi ii ji>j um ego emu ej ych ymi ym ich imi im`,
    ],
    shortest: 2,
    shortestMain: 3,
    changes: `e_/_ ie_/_ ó_/o_ ą_/ę_ k/c g/dz r/rz t/c d/dz ł/l st/śc ch/sz ch/s ń/n ś/s ć/c ź/z zd/źdz sł/śl
    sn/śn zn/źn niec/ńc iast/ieśc iat/iec iar/ierz j/`,
    irregular: `człowiek/ludzie/ludzi/ludźmi rok/lata/lat/latach dziecko/dzieci dzień/dnia/dni tydzień/tygodnia
    ręka/rąk imię/imienia pieniądz/pieniędzy`,
  },
};
