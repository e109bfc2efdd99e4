import type { Profile } from '../Profile.ts';

export const armenian: Profile = {
  inflection: { snowball: 'hy' },
  sentences: {
    // Its full stop is often typed as a colon, while the dot is a semicolon.
    stops: /(?<=\p{sc=Armenian}[»)]?):/u,
    falseStops: /[.․]/u,
  },
};
