import type { Profile } from '../Profile.ts';

export const french: Profile = {
  attachesLittle: true,
  head: 'first',
  pluralInS: true,
  sentences: {
    neverLast: 'M MM Mme Mmes Mlle Mlles Me Mgr Dr Pr St Ste cf p.ex c.-à-d env av apr bd resp',
    seldomLast: 'J.-C éd dir coll trad ibid cit Cie',
    oftenLast: 'etc art al p pp chap vol fig t no réf tél ex janv févr avr juil sept oct nov déc max min',
  },
  inflection: {
    // Capitals often lack their accent.
    simplify: [
      [/^[éèê]/, 'e'],
      [/œ/g, 'oe'],
    ],
    endings: [
      's x aux>al aux>ail',
      `e ive>if ère>er ète>et lle>l nne>n euse>eu trice>teur e>er é>er ée>er ent>er ez>er ons>er ant>er
    ait>er aient>er era>er eront>er i>ir ie>ir it>ir issent>ir issez>ir u>re ue>re`,
    ],
    mainEndings: ['s x aux>al eaux>eau', 'e ive>if ère>er lle>l nne>n'],
    shortest: 2,
    irregular: 'oeil/yeux ciel/cieux',
  },
};
