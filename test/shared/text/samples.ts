/** Sentences in scripts without spaces, with a bar between the tokens that Node 24's `Intl.Segmenter` gives. */
export const SPLIT_TEXTS = {
  Khmer: 'តុលាការ|កំពូល|បានសម្រេច|លើ|កិច្ចសន្យា|ការងារ|របស់|ក្រុមហ៊ុន',
  Lao: 'ສານ|ປະຊາຊົນ|ສູງສຸດ|ໄດ້|ຕັດສິນ|ກ່ຽວກັບ|ສັນຍາ|ແຮງງານ|ຂອງ|ບໍລິສັດ',
  Thai: 'เด็กๆ|ใน|กรุงเทพฯ|อ่าน|คำ|พิพากษา|ของ|ศาล|ฎีกา',
  Burmese: 'တရားရုံးချုပ်|သည်|အလုပ်|စာချုပ်|ကို|ဆုံးဖြတ်|ခဲ့|သည်',
  Tibetan: 'བོད|་|ཀྱི|་|སྐད|་|ཡིག|་|༢༠༢༤|།',
  Chinese: '七国|集团|和|五大|湖|地区|的|黑山|代表|签署|了|3|份|GDP|合同|。',
  Japanese: '最高|裁判所|は|ｺﾝﾋﾟｭｰﾀｰ|と|データベース|の|𠮷|野|さん|の|契約|を|認め|た|。',
  punctuation: 'a|.|b|,|a|:|b|,|3|.|5|法院|a|.|b|法院|3|.|5',
};

/** From Unicode CLDR 48: a tag as written, its canonical form, its English name, its script and its direction. */
export const LANGUAGE_FACTS = [
  ['ks', 'ks', 'Kashmiri', 'Arab', 'rtl'],
  ['tib', 'bo', 'Tibetan', 'Tibt', 'ltr'],
  ['dv', 'dv', 'Divehi', 'Thaa', 'rtl'],
  ['EN_uk', 'en-GB', 'British English', 'Latn', 'ltr'],
  ['iw', 'he', 'Hebrew', 'Hebr', 'rtl'],
  ['sh', 'sr-Latn', 'Serbian (Latin)', 'Latn', 'ltr'],
  ['zh_tw', 'zh-TW', 'Chinese (Taiwan)', 'Hant', 'ltr'],
  ['zh-hans', 'zh-Hans', 'Simplified Chinese', 'Hans', 'ltr'],
  ['pa-PK', 'pa-PK', 'Punjabi (Pakistan)', 'Arab', 'rtl'],
  ['es-419', 'es-419', 'Latin American Spanish', 'Latn', 'ltr'],
  ['sat', 'sat', 'Santali', 'Olck', 'ltr'],
  ['qaa-x-law', 'qaa-x-law', 'qaa', undefined, 'ltr'],
];
