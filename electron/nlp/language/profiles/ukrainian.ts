import type { Profile } from '../Profile.ts';

export const ukrainian: Profile = {
  sameSpelling: [[/\u0301/g, '']],
  // The apostrophe is a letter of the word.
  innerSigns: "'’ʼ",
  head: 'before-genitives',
  sentences: {
    neverLast: 'напр див пор т.зв т.ч вул пров просп пл ім проф акад доц св англ лат м смт в.о',
    seldomLast: 'тис млн млрд обл ред вид н.е с',
    oftenLast: 'р рр ст п пп ч т т.д т.п ін рис стор табл грн коп дол кв буд тел хв',
  },
  inflection: {
    endings: [
      `а я о е є и і ї у ю ь й ом ем єм ою ею єю ів їв ей ам ям ами ями ми ах ях ові еві єві ий ій ого
    ому ої их ими им ього ьому іх`,
    ],
    shortest: 2,
    shortestMain: 3,
    changes: `о_/_ е_/_ і_/о_ і_/е_ ї_/о_ ї_/є_ к/ц г/з х/с ець/ц ець/ьц нн/н тт/т лл/л янин/ян анин/ан`,
    irregular: 'людина/люди/людей дитина/діти/дітей день/дня/днів рік/року/році/років тиждень/тижня',
  },
};
