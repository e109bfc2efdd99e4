import type { Profile } from '../Profile.ts';

export const lithuanian: Profile = {
  sentences: {
    neverLast: 'pvz t.y žr plg prof doc dr habil gerb šv kun gen plk ltn vyr vad angl lot dir',
    seldomLast: 'mln mlrd tūkst p g r raj sav apskr pr al š.m',
    oftenLast: 't.t kt pan str d m nr a psl pav proc val min sek mėn tel eur km kv',
  },
  inflection: {
    endings: [
      `as is ys us a ė ia ius ias o io ui iui ą ią į ę ų ių u iu e yje uje iuje oje ioje ėje ai iai ams
    iams ais iais uose iuose os ios ės ei oms ioms ėms es omis iomis ėmis ose iose ėse ies imi i ims
    imis yse aus iaus umi iumi ūs ums umis iems am iam ame iame uo enį ens eniu enys enų enis enims
    enimis enyse enyje`,
    ],
    shortest: 2,
    shortestMain: 3,
    changes: 't/č d/dž',
    irregular: 'žmogus/žmonės/žmonių',
  },
};
