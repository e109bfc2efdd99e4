import { describe, expect, test } from 'vitest';
import { file, readCorpus, readGlossary } from '../files.ts';

const into = (pair) => ({ languages: { source: pair.split(' ')[0], target: pair.split(' ')[1] } });
const glossary = (text, pair = 'en fr', more = {}) =>
  readGlossary(file('g.csv', text), { ...into(pair), format: 'csv', ...more });
const corpus = (text, pair = 'en fr', more = {}) =>
  readCorpus(file('c.csv', text), { ...into(pair), format: 'csv', ...more });
const TERMS = [['lien', 'gage'], ['writ', 'bref']]; // prettier-ignore
const SENTENCES = [['The court rose.', 'La séance est levée.'], ['Bail was refused.', 'La caution est refusée.']]; // prettier-ignore
const WORDS = 'lien writ deed bail tort fine jury oath plea will heir debt'.split(' ');
const MOTS = 'gage bref acte caution délit amende jurés serment moyen testament héritier dette'.split(' ');
const lines = (row) => WORDS.map((word, i) => row(word, MOTS[i], i)).join('\n');
/** `S` and `T` stand for the two sides, and `N` for the row's number. */
const fill = (header, row, pairs) =>
  header + pairs.map(([S, T], i) => row.replace(/\b[ST]\b|(?<!E)N\b/g, (key) => ({ S, T, N: i + 1 })[key])).join('\n');

describe.each([
  [glossary, TERMS],
  [corpus, SENTENCES],
])('the pair is found (%#)', (read, pairs) => {
  test.each([
    ['', 'S,T,EN,FR'],
    ['', 'T,S,fr,en'],
    ['', 'eng_Latn,fra_Latn,S,T'],
    ['', 'en-US,S,fr-CA,T'],
    ['', 'S,T,English,French'],
    ['', 'N,2024-03-0N,https://example.org/N,S,T'],
    ['', 'doc-N,00:00:0N.500,S,T'],
    ['', 'menu.item_N,S,T'],
    ['', 'S,noun,T'],
    ['', 'S,0.9N,T'],
    ['stringID,sourceLang,targetLang,pos,description,sourceString,targetString\n', 'N,en,fr,noun,Used in court N.,S,T'],
    ['OriginalTerm,NewTerm,FromLanguage,ToLanguage\n', 'S,T,eng,fre'],
    ['tgt_lang,src_lang,src,tgt\n', 'fr,en,S,T'],
    ['source,target,source_text,target_text\n', 'fr,en,T,S'],
    ['Source language,Target language\n', 'S,T'],
    ['Topic,French_word,French_meaning,English_word,English_meaning\n', 'Law,T,Un mot N,S,A word N'],
    ['Term [en-US],Description [en-US],Part of Speech [en-US],Term [fr],Description [fr]\n', 'S,A word,noun,T,Un mot'],
    ['Entry_ID,English_Def,English,Term_Info,Term_Example,French_Quebec,Term_Info\n', 'N,A word,S,HalfPrefix,,T,'],
    ['identifier,source_phrase,context,translation\n', 'a.bN,S,On the form,T'],
    ['text,label\n', 'S,T'],
    ['Term,French\n', 'S,T'],
    ['Französisch,Englisch\n', 'T,S'],
    ['Terme en anglais,Terme en français\n', 'S,T'],
    ['Перевод,Оригинал\n', 'T,S'],
    ['序号,法语术语,英文术语\n', 'N,T,S'],
    ['原文,訳文,備考\n', 'S,T,x'],
    ['영어,번역문\n', 'S,T'],
    ['المصطلح,الترجمة\n', 'S,T'],
    ['मूल,अनुवाद\n', 'S,T'],
    ['lähdetermi,kohdetermi\n', 'S,T'],
    ['Исходный текст,Текст перевода\n', 'S,T'],
    ['lang1,lang2,term1,term2\n', 'fr,en,T,S'],
    ['Sorszám,Egyik,Másik\n', 'N,S,T'],
  ])('under %j in %j', async (header, row) => {
    expect((await read(fill(header, row, pairs))).pairs).toEqual(pairs);
  });
});

describe('a plain glossary needs no flag', () => {
  test.each([
    'lien,gage',
    'lien,gage,of land',
    'lien,gage,https://example.org',
    'lien,gage,A right to keep the property of another until a debt is paid.\nwrit,bref,An order of a court of law.',
    'bank,banque,money\nbank,rive,river\nlien,gage,land',
    'lawyer,avocat\ncounsel,avocat\nattorney,avocat',
    'B12,cobalamine\nCO2,dioxyde de carbone\nH2O,eau',
    'EU,Union européenne\nNATO,Organisation du traité de l’Atlantique nord',
    `ab${'_c'.repeat(60)}!,gage\nwrit,bref\ndeed,acte`,
    'noun,nom\nverb,verbe',
    'German,allemand\nFrench,français\nEnglish,anglais',
    'term,terme\nword,mot',
    'house,maison,la\nbook,livre,le',
  ])('%j', async (text) => {
    expect((await glossary(text)).pairs).toEqual(text.split('\n').map((line) => line.split(',').slice(0, 2)));
  });
});

test('a column of categories is passed over', async () => {
  const { pairs, notices } = await glossary(lines((word, mot, i) => `${i < 6 ? 'Land' : 'Crime'},${word},${mot}`));
  expect(pairs).toEqual(WORDS.map((word, i) => [word, MOTS[i]]));
  expect(notices[0].message).toMatch(/Columns B and C/);
});

test('a first column that never changes is asked about', async () => {
  await expect(glossary('Land,lien,gage\nLand,deed,acte\nLand,heir,héritier')).rejects.toThrow(/3 columns of text/);
});

test('a header in unknown words is told by its script', async () => {
  const { pairs } = await glossary('คำภาษาอังกฤษ,คำภาษาไทย\ncourt,ศาล\nlaw,กฎหมาย', 'en th');
  expect(pairs).toEqual([['court', 'ศาล'], ['law', 'กฎหมาย']]); // prettier-ignore
});

test('scripts tell the pair among three columns', async () => {
  expect((await glossary('залог,担保,보증\nиск,诉讼,소송', 'ko ru')).pairs).toEqual([['보증', 'залог'], ['소송', 'иск']]); // prettier-ignore
});

describe.each([glossary, corpus])('a table is refused, with its columns and the flag (%#)', (read) => {
  test.each([
    ['Der,O\nZoll,B-TERM\nsteigt,O', /tokens and their labels/],
    ['token,tag\n法院,B\n判决,I\n了,O', /tokens and their labels/],
    ['EU,NNP,B-NP,B-ORG\nrejects,VBZ,B-VP,O', /tokens and their labels/],
    ['1,The,the,DET\n2,courts,court,NOUN\n3,sit,sit,VERB', /lemmas/],
    ['1-1,0-3,The,_\n1-2,4-9,lease,*', /only one language/],
    ['id,fr\n1,La séance est levée.\n2,Payez.', /only one language, French.*A "id" \(numbers\), B "fr" \(text\)/],
    ['Term [en],Description [en],Part of Speech [en]\nlien,A claim.,noun', /only one language, English/],
    ['Term,Definition\nlien,A claim.', /only one language/],
    ['术语,定义\n押金,作为担保的钱', /only one language/],
    ['lien,noun\nsue,verb', /parts of speech/],
    ['lien,12\nwrit,7', /only one language/],
    ['en,lien\nfr,gage', /languages/],
    ['text,label\nThe court rose.,neutral\nWe won the case!,very good', /not to be translations/],
    ['text,label\n判決に満足しています。,肯定\n費用が高すぎます。,否定', /not to be translations/],
    ['text,label\nlien,land\ndeed,land\nbail,crime', /repeats a few labels/],
    ['key,value\nsave,Enregistrer', /only one language/],
    ['text,target\nThe court rose.,neutral\nWe won the case.,positive', /not to be translations/],
    ['text,target\nThe court rose.,0\nWe won.,1', /only one language/],
    ['The court rose.,neutral\nWe won the case.,positive', /not to be translations/],
    ['lien,A right to keep what another owns.\nwrit,An order that a court gives.', /not to be translations/],
    [lines((word, _, i) => `${word},${i % 3 ? 'common' : 'specific'}`), /repeated labels/],
    [lines((word) => `the use of the ${word},that is the ${word} of this`), /one language, perhaps English/],
    [lines((word, mot) => `${word},${mot},${mot}o,${mot}en`), /4 columns of text/],
    ['T1,Term 0 5,court\nT2,Term 9 14,lease', /only one language/],
    ['lien,gage,en\nbref,writ,fr', /nothing says of which column/],
  ])('%j', async (text, cause) => {
    await expect(read(text)).rejects.toThrow(cause);
    await expect(read(text)).rejects.toThrow(/Its columns are A ".*--columns/);
    expect((await read(text, 'en fr', { guess: true })).notices).toContainEqual(
      expect.objectContaining({ detail: 'table-guess' }),
    );
  });
});

test('a first row that names one language is asked about', async () => {
  await expect(glossary('English,Ours\nlien,gage')).rejects.toThrow(/--header or --no-header/);
  expect((await glossary('English,Ours\nlien,gage', 'en fr', { table: { header: true } })).pairs).toEqual([TERMS[0]]);
});

test('columns that the user chose are read, with a warning if they are no text', async () => {
  const { pairs, notices } = await glossary('one,1\ntwo,2', 'en fr', {
    table: { columns: { source: 'A', target: 'B' } },
  });
  expect(pairs).toHaveLength(2);
  expect(notices[0].message).toMatch(/Column B seems to hold numbers/);
});

describe('rows that name their languages', () => {
  const MIXED = 'lien,gage,EN,FR\nbref,writ,FR,EN\nlien,Pfand,EN,DE\nakte,acte,NL,FR\n';

  test.each([{}, { header: false, columns: { source: '1', target: '2' } }, { columns: { source: 'B', target: 'A' } }])(
    'are turned or left out, with a count (%j)',
    async (table) => {
      const { records, pairs, notices } = await glossary(MIXED, 'en fr', { table });
      expect(pairs).toEqual(TERMS);
      expect(records[0].note).toBeUndefined();
      expect(notices).toContainEqual(expect.objectContaining({ count: 2, places: ['g.csv, line 3', 'g.csv, line 4'] }));
    },
  );

  test('may be only one, or come after many others', async () => {
    expect((await glossary('lien,gage,EN,FR')).pairs).toEqual([TERMS[0]]);
    const others = lines((word, mot) => `${word},${mot},EN,DE\n`).repeat(300);
    expect((await glossary(`${others}lien,gage,EN,FR`)).pairs).toEqual([TERMS[0]]);
  });

  test("give the project's region before another", async () => {
    expect((await glossary('bus,autocarro,en,pt-PT\nbus,ônibus,en,pt-BR', 'en pt-BR')).pairs).toEqual([
      ['bus', 'ônibus'],
    ]);
  });

  test('are refused if none is in the languages of the project', async () => {
    await expect(glossary(MIXED, 'en ja')).rejects.toThrow(/French.*German.*but the project is in English.*Japanese/);
  });
});

describe('a row for each term', () => {
  const IATE = `E_ID|E_DOMAINS|L_CODE|T_TERM|T_TYPE|T_RELIABILITY|T_EVALUATION
7|LAW|en|ECJ|Abbrev|Reliable|
7|LAW|en|Court of Justice|Term|Reliable|
8|LAW|en|lien|Term|Reliable|
9|LAW|en|writ|Term|Reliable|
7|LAW|el|Δικαστήριο|Term|Reliable|
7|LAW|fr|Cour de justice|Term|Reliable|
8|LAW|fr|nantissement|Term|Reliable|Admitted
8|LAW|fr|mort-gage|Term|Reliable|Deprecated
8|LAW|fr|gage|Term|Very reliable|Preferred
`;

  test('gives an entry for each concept', async () => {
    const { records, notices } = await glossary(IATE);
    expect(records).toMatchObject([
      { source: 'Court of Justice', target: 'Cour de justice', variants: { source: ['ECJ'], target: [] } },
      { source: 'lien', target: 'gage', variants: { target: ['nantissement'] }, deprecated: { target: ['mort-gage'] } },
    ]);
    expect(notices.map(({ places }) => places)).toEqual([['g.csv, line 6'], ['g.csv, line 5']]);
  });

  test.each(['', 'Concept,Sprache,Benennung\n', 'id,lang,text\n'])('under %j', async (header) => {
    expect((await glossary(`${header}c1,eng,lien\nc1,fra,gage\nc2,fra,bref\nc2,eng,writ`)).pairs).toEqual(TERMS);
  });

  test('is refused if a language is missing, or no id is shared', async () => {
    await expect(glossary(IATE, 'en de')).rejects.toThrow(/but the project is in English.*German/);
    await expect(corpus('id,lang,text\n1,en,Yes.\n2,fr,Non.')).rejects.toThrow(/no id joins/);
  });
});

test("memoQ's repeated columns are synonyms", async () => {
  const term = (language) => `${language},Term_Info,Term_Example`;
  const header = [
    'Entry_ID',
    'English_Def',
    term('English'),
    term('Chinese_PRC'),
    term('Chinese_PRC'),
    term('Chinese_PRC'),
  ];
  const { records } = await glossary(`${header}\n0,Money held,deposit,,,押金,,,保证金,,,定金,NonTerm,`, 'en zh');
  expect(records).toMatchObject([
    {
      source: 'deposit',
      target: '押金',
      variants: { target: ['保证金'] },
      deprecated: { target: ['定金'] },
      definition: 'Money held',
    },
  ]);
});
