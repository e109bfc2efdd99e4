import type { Profile } from '../Profile.ts';

export const chinese: Profile = {
  attachesLittle: true,
  inflection: {},
  sentences: {
    // The quotation describes the noun after it.
    afterQuotation: /^(?:的(?!确|確)|之[类類])/u,
  },
};
