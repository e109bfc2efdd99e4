import type { Profile } from '../Profile.ts';

export const irish: Profile = {
  head: 'first',
  sentences: {
    neverLast: 'm.sh dr',
    seldomLast: 'uas teo',
    oftenLast: 'srl lch lgh uimh',
  },
  inflection: {
    // Eclipsis and lenition.
    simplify: [
      [/^(?:m(?=b)|g(?=c)|n(?=[dg])|bh(?=f)|b(?=p)|d(?=t)|t(?=s))/, ''],
      [/^([bcdfgmpst])h/, '$1'],
    ],
    prefixes: 'h n t',
    endings: [
      `a e í aí anna eanna acha eacha ta te tha the ach each n nn ithe aithe iú ú adh aigh igh aíocha
    eadh ála>áil álacha>áil ana>aint aí>adh aigh>ach igh>each ithe>iú aithe>ú ta>adh`,
    ],
    mainEndings: ['a e í aí anna eanna acha eacha'],
    shortest: 2,
    shortestMain: 3,
    changes: 'i_/_ i_/ea_ éi_/éa_ í_/ío_ ui_/o_ ai_/_ i_/io_',
    irregular: 'duine/daoine bean/mná/ban lá/lae/laethanta teach/tí/tithe bliain/bliana/blianta',
  },
};
