import type { Profile } from '../Profile.ts';

export const greek: Profile = {
  head: 'before-genitives',
  sentences: {
    neverLast: 'π.χ βλ δηλ κ κα κκ δρ καθ αγ λεωφ οδ πρβλ',
    seldomLast: 'εκατ δισ χιλ μ.χ π.μ μ.μ εκδ',
    oftenLast: 'κ.λπ κλπ κ.ά κτλ σελ σ αρ αριθ παρ άρθ κεφ τηλ ν εκ',
    // Its question mark is mostly typed as a semicolon.
    stops: /[;\u037E]/u,
  },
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
