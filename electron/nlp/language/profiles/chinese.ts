import type { Profile } from '../Profile.ts';

export const chinese: Profile = {
  attachesLittle: true,
  inflection: {},
};
