import type { Profile } from '../Profile.ts';

export const greek: Profile = {
  head: 'before-genitives',
  sentenceRules: 'el',
  abbreviations: 'π.χ κ.λπ βλ σελ αρ παρ δηλ κ',
  inflection: {
    simplify: [
      [/[άὰ]/g, 'α'],
      [/έ/g, 'ε'],
      [/ή/g, 'η'],
      [/[ίϊΐ]/g, 'ι'],
      [/ό/g, 'ο'],
      [/[ύϋΰ]/g, 'υ'],
      [/ώ/g, 'ω'],
    ],
    // Folding has made every sigma the usual one.
    endings: [
      `οσ ου ο ε οι ων ουσ ησ η εσ ασ α εισ εων εωσ ι ιου ια ιων εασ εα υσ υ ματοσ>μ ματα>μ ματων>μ
    ατοσ ατα ατων ον οντοσ οντα οντων αδεσ αδων ηδεσ ηδων`,
    ],
    shortest: 2,
    shortestMain: 3,
  },
};
