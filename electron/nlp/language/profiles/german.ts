import type { Profile } from '../Profile.ts';

export const german: Profile = {
  compounds: true,
  otherSpellings: [
    [/ß/g, 'ss'],
    [/ä/g, 'ae'],
    [/ö/g, 'oe'],
    [/ü/g, 'ue'],
  ],
  sentences: {
    neverLast: `z.b d.h bzw ca vgl ggf ggfs gem sog inkl exkl evtl zzgl bzgl bspw insb insbes einschl lt hr hrn fr
      frl prof dr dipl ing mag hl st med jur phil rer nat geb gest verh ehem engl frz lat dt kath ev v.a z.t u.u
      i.d.r i.s.d i.s.v i.v.m z.zt allg entspr urspr eigtl mind rd`,
    seldomLast: `u.a o.ä u.ä usw usf etc mio mrd tsd co jh jhd chr hrsg aufl abt fa gebr jun sen std pkt e.v a.d ff
      f s`,
    oftenLast: `abs nr art kap abb tab bd ziff lit rn anm anl str tel min max sek az jan feb febr apr aug sep sept
      okt nov dez`,
    firstWords: `der die das den dem des ein eine einen einem einer eines er sie es wir ich ihr du man sein seine
      ihre unser unsere mein meine dies diese dieser dieses diesen diesem in im an am auf aus bei beim mit nach von
      vom vor zu zum zur für über unter um durch gegen ohne seit laut trotz während wegen bis und oder aber doch
      denn auch als wenn weil ob obwohl da dann danach dabei damit daher dafür dazu davon deshalb dort hier nun
      jetzt so noch nur schon zudem außerdem allerdings jedoch wer was wie wo warum alle viele kein keine nicht
      bitte siehe heute`,
    dottedOrdinals: 'before-nouns',
  },
  inflection: {
    snowball: 'de',
    endings: ['en>um en>us en>a a>um a>on ien i>us n nen se ses sen s'],
    shortest: 3,
  },
};
