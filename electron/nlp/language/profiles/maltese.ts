import type { Profile } from '../Profile.ts';

export const maltese: Profile = {
  hyphenatesClitics: true,
  head: 'first',
  stopWords: `il l ċ d n r s t x ż z iċ id in ir is it ix iż iz u jew imma iżda li ta tal tat tad tas tar tan
    fi f fil fit fid fis fir fin fl bi b bil bl ma mal minn mill mit mid mis għal għall għat lil
    lill sa sal fuq taħt bejn dwar skont wara qabel dan din dawn dak dik dawk hu hi huwa hija huma
    jien int aħna intom kien kienet kienu jkun tkun ikun għandu għandha għandhom mhux biex jekk meta
    fejn kif kull xi ukoll se qed tiegħu tagħha tagħhom`,
  sentences: {
    neverLast: 'eż dr prof onor sur mons',
    oftenLast: 'eċċ nru art kap paġ',
  },
  inflection: {
    // The article is parted by its hyphen, but may leave an i: l-iskola.
    prefixes: 'i',
    endings: ['a i u iet ijiet at in ien jiet ejn ajn ha hom na ek kom t>a tu>a tha>a thom>a'],
    mainEndings: ['a i u iet ijiet'],
    shortest: 3,
    shortestMain: 3,
    changes: 'e_/_ a_/_ o_/_',
    irregular: `ktieb/kotba qorti/qrati raġel/irġiel mara/nisa tifel/tfal dar/djar triq/toroq belt/bliet
    sena/snin xahar/xhur jum/jiem tabib/tobba`,
  },
};
