import type { Profile } from '../Profile.ts';

export const latvian: Profile = {
  abbreviations: 'piem t.i u.c utt sk nr lpp g prof',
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
