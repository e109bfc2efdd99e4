import type { Profile } from '../Profile.ts';

export const icelandic: Profile = {
  compounds: true,
  sentences: {
    neverLast: 't.d þ.e m.a u.þ.b sbr skv þ.m.t dr sr hr',
    seldomLast: 'ehf hf f.kr e.kr',
    oftenLast: 'o.s.frv o.fl nr bls gr mgr kl kr',
    dottedOrdinals: 'before-names',
  },
};
