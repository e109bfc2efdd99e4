import type { Profile } from '../Profile.ts';

export const indonesian: Profile = {
  head: 'first',
  sentences: {
    neverLast: 'yth dr drs dra ir prof hj bpk sdr jl kec kab a.n u.p s.d mis',
    seldomLast: 'tbk pt',
    oftenLast: 'dll dsb dst dkk tsb no hlm tgl rp telp',
  },
  inflection: {
    // A root finds the words made from it, as in a dictionary. But perjanjian (contract) does not find janji (promise).
    prefixes: `di me mem men meng mem>p men>t meng>k meny>s ber ter se ke pe per pem pen peng pem>p pen>t
    peng>k peny>s`,
    endings: ['lah kah pun', 'nya ku mu', 'an kan i'],
    mainEndings: ['nya'],
    shortest: 3,
    shortestMain: 4,
  },
};
