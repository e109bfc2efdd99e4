import type { Profile } from '../Profile.ts';

export const english: Profile = {
  attachesLittle: true,
  lexis: 'english',
  wordNet: true,
  otherSpellings: [
    [/(?<=...)is(?=e|ing|ation)/g, 'iz'],
    [/(?<=...)our/g, 'or'],
    [/(?<=[^aeiou])re(?=s?$)/g, 'er'],
    [/(?<=en)c(?=es?$)/g, 's'],
    [/(?<=dg)e(?=ment)/g, ''],
    [/ll(?=ed|ing|or|er)/g, 'l'],
  ],
  sentences: {
    neverLast: `Mr Mrs Ms Mx Messrs Mme Prof Rev Revd Hon Rt Gen Lt Col Maj Capt Cpl Sgt Pte Pvt Cmdr Adm Brig Supt
      Insp Det Const Sen Sens Rep Reps Gov Pres Atty Fr Mt Ft e.g i.e cf vs v viz approx incl excl esp`,
    seldomLast: `St Dr Drs Jr Sr Esq Inc Ltd Co Corp Bros Dept Univ Assn Ave Blvd Rd Ph.D a.m p.m al ca resp misc
      govt Ala Ariz Calif Colo Conn Fla Ga Ill Ind Kan Ky La Md Mass Mich Minn Miss Mo Neb Nev Okla Ore Pa Tenn Tex
      Va Vt Wash Wis`,
    oftenLast: `etc no nos art arts sec sect secs ch chap para paras fig figs tab vol vols p pp ed eds eq ref refs
      op cit ibid ver rev reg tel ext est max min ft lb lbs oz Rs Jan Feb Mar Apr Jun Jul Aug Sep Sept Oct Nov Dec`,
    firstWords: `a an the this that these those he she it we they i you his her its our their my your there here in
      on at for from by with to of as if when while after before since although though because but and or so yet
      however then now also still thus what who why how where which some many most all both each no not one other
      such under during despite according last meanwhile instead once only even later today do does did is are was
      were please see let mr mrs ms`,
    // Who speaks, after a question or a cry: "Go!" Tom said.
    afterQuotation: /^(?:\p{Lu}\S* ){1,3}(?:said|says|asked|asks|cried|shouted|replied|added|wrote)(?: \w+ly)?[.,]/u,
  },
  inflection: {
    snowball: 'en',
    stemsEvenly: true,
    endings: ['ves>f ves>fe ices>ex ices>ix ses>sis ses>s men>man ae>a i>us a>um a>on'],
    shortest: 3,
    irregular: `child/children man/men woman/women foot/feet tooth/teeth mouse/mice person/people life/lives
    wife/wives corpus/corpora genus/genera`,
  },
};
