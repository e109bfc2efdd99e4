import type { Profile } from '../Profile.ts';

export const turkish: Profile = {
  hasDotlessI: true,
  sentences: {
    neverLast: 'bkz örn prof doç dr yrd op uzm sn av müh öğr gör org korg tümg tuğg alb yzb hz st',
    seldomLast: 'mah cad sok bul apt ltd şti a.ş t.c m.ö m.s',
    oftenLast: 'vb vs vd md no s sf tel yy',
    dottedOrdinals: 'before-nouns',
  },
  inflection: {
    simplify: [
      [/â/g, 'a'],
      [/î/g, 'i'],
      [/û/g, 'u'],
    ],
    endings: [
      'dır dir dur dür tır tir tur tür ydı ydi ydu ydü daki>da deki>de taki>ta teki>te yken',
      `Cı Ci Cu Cü Vyı Vyi Vyu Vyü Vnı Vni Vnu Vnü Ca Ce Vya Vye Vna Vne da de Cta Cte Vnda Vnde dan
    den Ctan Cten Vndan Vnden Cın Cin Cun Cün Vnın Vnin Vnun Vnün Cla Cle Vyla Vyle`,
      `Cı Ci Cu Cü Vsı Vsi Vsu Vsü Cım Cim Cum Cüm Cın Cin Cun Cün Cımız Cimiz Cumuz Cümüz Vmız Vmiz
    Vmuz Vmüz Cınız Ciniz Cunuz Cünüz Vnız Vniz Vnuz Vnüz`,
      'lar ler',
    ],
    mainEndings: [
      `Vyı Vyi Vyu Vyü Vnı Vni Vnu Vnü Vya Vye ına>ı ine>i una>u üne>ü da de Cta Cte Vnda Vnde dan den
    Ctan Cten Vndan Vnden Cın Cin Cun Cün Vnın Vnin Vnun Vnün Vyla Vyle`,
      'Cı Ci Cu Cü Vsı Vsi Vsu Vsü ımız imiz umuz ümüz ınız iniz unuz ünüz',
      'lar ler',
    ],
    shortest: 2,
    shortestMain: 4,
    changes: 'p/b ç/c t/d k/ğ nk/ng i_/_ ı_/_ u_/_ ü_/_ kk>k tt>t ss>s',
  },
};
