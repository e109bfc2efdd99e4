import type { Profile } from '../Profile.ts';

export const latvian: Profile = {
  sentences: {
    neverLast: 'piem t.i t.s t.sk sk skat prof doc dr apm sv inž',
    seldomLast: 'milj mljrd tūkst p.m.ē',
    oftenLast: 'u.c utt u.tml nr lpp g gs plkst pl tālr att proc',
    dottedOrdinals: 'before-names',
  },
  inflection: {
    endings: [
      `s š is us a e i u ā ē ī ū am im um ai ei ij as es iem ām ēm īm os ās ēs īs ais ajam ajā ie ajiem
    ajos ajai ajām ajās o`,
    ],
    shortest: 2,
    shortestMain: 3,
    changes: 'l/ļ n/ņ t/š d/ž s/š z/ž c/č dz/dž b/bj m/mj p/pj v/vj sn/šņ zn/žņ st/š ln/ļņ',
  },
};
