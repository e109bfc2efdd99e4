import type { Profile } from '../Profile.ts';

export const hungarian: Profile = {
  compounds: true,
  sentences: {
    neverLast: 'pl ill kb ún ld vö dr prof id ifj özv ford szerk min max',
    seldomLast: 'kft zrt nyrt rt bt i.e i.sz kr',
    oftenLast: 'stb sz u o old bek krt tel jan febr márc ápr jún júl aug szept okt nov dec',
    dottedOrdinals: 'before-names',
  },
  inflection: {
    simplify: [
      [/á$/, 'a'],
      [/é$/, 'e'],
    ],
    endings: [
      `t Cat Cet Cot Cöt nak nek Vval Vvel Cal Cel ban ben ba be ból ből ra re ról ről n Con Cen Cön
    nál nél hoz hez höz tól től ig ért ként kor ul ül Vvá Vvé Ca Ce nként`,
      `Vk Cak Cek Cok Cök Ca Ce Cá Cé ja je já jé Vi Cai Cei jai jei Vik Caik Ceik jaik jeik Cuk Cük
    juk jük Vnk Cunk Cünk Vink Caink Ceink Vm Cam Cem Com Cöm Vim Caim Ceim`,
    ],
    mainEndings: [
      `át>a ét>e Cot Cöt ket>k kat>k nak nek Vval Vvel kkal>k kkel>k ban ben ból ből ra re ról ről nál
    nél hoz hez höz tól től ért ként`,
      'ák>a ék>e Cak Cek Cok Cök Ca Ce Cá Cé ja je já jé Cai Cei',
    ],
    shortest: 2,
    shortestMain: 4,
    changes: 'á>a é>e e_/_ o_/_ ö_/_',
    irregular: `kéz/kez név/nev levél/level tér/ter hét/het ér/er ész/esz egér/eger kerék/kerek jég/jeg réz/rez kenyér/kenyer
      gyökér/gyöker tehén/tehen fedél/fedel víz/viz híd/hid tűz/tüz út/ut kút/kut úr/ur nyár/nyar madár/madar sugár/sugar
      pohár/pohar idő/idej erő/erej tüdő/tüdej erdő/erdej ajtó/ajtaj`,
    // The v of -val and -vel doubles the consonant before it.
    patterns: [[/([^aeiouáéíóöőúüű])\1([sy]|z)?$/, '$1$2']],
  },
};
