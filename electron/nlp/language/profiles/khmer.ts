import type { Profile } from '../Profile.ts';

export const khmer: Profile = {
  sentences: {
    // The full stop only abbreviates, and ។ល។ means "and so on".
    falseStops: /\.|។(?=ល។)|(?<=។ល)។/u,
  },
};
