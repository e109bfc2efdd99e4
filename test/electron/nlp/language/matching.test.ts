import { describe, expect, test } from 'vitest';
import { dictionaryOfCorpus } from '../../../../electron/features/mining/dictionary/core/fromCorpus.ts';
import { splitSentences } from '../../../../electron/features/mining/extraction/readDocuments.ts';
import { TermMarker } from '../../../../electron/features/mt/terms/core/TermMarker.ts';
import { Language } from '../../../../electron/nlp/language/Language.ts';
import { inCompounds, formOf } from '../../../../electron/nlp/terms/occurrences.ts';
import { TermFinder } from '../../../../electron/nlp/terms/TermFinder.ts';
import { openTestProject } from '../../testProject.ts';

/** The language, a term, a sentence, and how the term stands in it. The forms are those of school grammars. */
const CASES = [
  ['ar', 'مدرسة', 'ذهب إلى المدارس', 'loose'],
  ['ar', 'وزارة الصحة', 'تابع لوزارة الصحة', 'loose'],
  ['bg', 'данък', 'Плащане на данъците', 'loose'],
  ['bn', 'চুক্তি', 'চুক্তিগুলোর মেয়াদ', 'loose'],
  ['cs', 'poplatek', 'Výše poplatků', 'loose'],
  ['da', 'regel', 'Følg reglerne', 'loose'],
  ['de', 'Gremium', 'in den Gremien', 'loose'],
  ['el', 'σύμβαση', 'ΟΡΟΙ ΤΩΝ ΣΥΜΒΑΣΕΩΝ', 'loose'],
  ['en', 'index', 'Two indices', 'loose'],
  ['es', 'juez', 'Los jueces', 'loose'],
  ['et', 'leping', 'Lepingutes on tähtaeg', 'loose'],
  ['fa', 'دانشجو', 'برای دانشجویان', 'loose'],
  ['fi', 'laitos', 'Työ laitoksissa', 'loose'],
  ['fr', 'tribunal', 'Les tribunaux', 'loose'],
  ['ga', 'cúirt', 'sa chúirt', 'loose'],
  ['he', 'בית ספר', 'הלך לבית הספר', 'loose'],
  ['hi', 'याचिका', 'याचिकाओं पर', 'loose'],
  ['hr', 'podatak', 'Zaštita podataka', 'loose'],
  ['hu', 'kérelem', 'A kérelmet elutasították', 'loose'],
  ['id', 'perjanjian', 'Isi perjanjiannya', 'loose'],
  ['it', 'banca', 'Le banche', 'loose'],
  ['ja', 'プリンター', 'プリンタを使う', 'loose'],
  ['ko', '보험료', '보험료에는 세금이 있다', 'loose'],
  ['ko', 'CPU', 'CPU가 빠르다', 'loose'],
  ['lt', 'mokestis', 'Mokesčių dydis', 'loose'],
  ['lv', 'nodoklis', 'Nodokļu likme', 'loose'],
  ['mr', 'न्यायालय', 'न्यायालयाने सांगितले', 'loose'],
  ['mt', 'liġi', 'il-liġijiet', 'loose'],
  ['nb', 'artikkel', 'Les artiklene', 'loose'],
  ['nl', 'wet', 'De wetten', 'loose'],
  ['pl', 'podatek', 'Stawka podatku', 'loose'],
  ['pt', 'ação', 'As ações', 'loose'],
  ['ro', 'student', 'Pentru studenţii noi', 'loose'],
  ['ru', 'рынок', 'На рынках', 'loose'],
  ['sk', 'poplatok', 'Výška poplatku', 'loose'],
  ['sl', 'davek', 'Stopnja davka', 'loose'],
  ['sv', 'regel', 'Följ reglerna', 'loose'],
  ['ta', 'சட்டம்', 'சட்டத்தின் படி', 'loose'],
  ['tr', 'kitap', 'Kitabından okudu', 'loose'],
  ['uk', 'договір', 'Умови договору', 'loose'],
  ['uk', "об'єкт", 'Опис об’єктів', 'loose'],
  ['ur', 'معاہدہ', 'معاہدوں کی مدت', 'loose'],
  ['kk', 'келісім', 'келісімнің мерзімі', 'loose'],
  ['en', 'court fee', 'COURT FEES AND COSTS', 'loose'],
  ['en', 'fee', 'FEES', 'loose'],
  ['en', 'mRNA', 'Two mRNAs', 'loose'],
  ['tr', 'Linux', 'LINUX KURULUMU', 'loose'],
  ['ko', '기준 금리', '기준금리를 올렸다', 'loose'],
  ['ko', '암호화', '암호화된 파일', 'loose'],
  ['hu', 'ér', 'Az erek', 'loose'],
  ['en', 'NGO', 'Two NGOs came', 'loose'],

  ['zh', '合同', '签订合同法', 'exact'],
  ['fa', 'کتابخانه ملی', 'كتابخانه\u200Cملي', 'exact'],
  ['fa', 'نرم\u200Cافزار', 'این نرمافزار', 'exact'],
  ['he', 'עו״ד', 'פנה אל עו"ד כהן', 'exact'],
  ['ja', 'ガイド', 'ｶﾞｲﾄﾞを読む', 'exact'],
  ['ja', 'ファイル', 'ログファイルを開く', 'exact'],
  ['de', 'Kaufpreis', 'Der Kauf\u200Bpreis', 'exact'],
  ['en', 'long term', 'A long\u2011term plan', 'exact'],
  ['en', 'long-term', 'a long - term plan', 'exact'],
  ['en', 'anti-', 'An anti-trust suit', 'exact'],
  ['en', 'buyer', 'Then the BUYER pays', 'exact'],
  ['en', 'COURT FEE', 'Pay the court fee', 'exact'],
  ['en', 'NATO', 'Talks with Nato ended', 'exact'],
  ['en', 'COVID-19', 'Cases of covid-19', 'exact'],
  ['en', 'US', 'MADE IN THE US', 'exact'],
  ['en', 'F#', 'Written in F#.', 'exact'],

  ['en', 'US', 'Write to us', 'none'],
  ['en', 'CAT', 'Cat owners and cats', 'none'],
  ['en', 'aid', 'Living with HIV/AIDS today', 'none'],
  ['en', 'F', 'Written in F#.', 'none'],
  ['en', 'long term', 'It was long – term after term', 'none'],
  ['ja', 'バス', 'バスケットを買う', 'none'],
  ['hu', 'kár', 'A bal kar', 'none'],
  ['ja', 'ポート', '一覧をインポートする', 'none'],
  ['ja', 'ビル', 'ビールを飲む', 'none'],
  ['ko', '전문', '전문가 의견', 'none'],
  ['id', 'perjanjian', 'Itu janji', 'none'],
  ['pt', 'administração', 'Os administradores', 'none'],
];

describe.each(CASES)('%s: %s in %s is %s', (tag, term, sentence, how) => {
  const language = Language.of(tag);

  test('in a sentence, a document and a collection', () => {
    for (const [by, isFound] of [
      ['form', how === 'exact'],
      ['stem', how !== 'none'],
    ]) {
      const finder = new TermFinder(language, by);
      finder.add(term, term);
      const texts = [sentence, `${sentence}${' .'.repeat(100)}`];
      const found = [...texts.map((text) => language.find(text, term, by)), finder.find(sentence)];
      expect(
        found.map(({ length }) => length),
        by,
      ).toEqual(found.map(() => Number(isFound)));
    }
  });
});

test.each([
  ['fi', 'laitos', 'Työ laitoksissa'],
  ['he', 'בית ספר', 'הלך לבית הספר'],
  ['ko', '기준 금리', '기준금리를 올렸다'],
  ['pl', 'dochód własny', 'Brak dochodów własnych'],
])('%s: the termbank and the index of a project find %s', async (tag, term, sentence) => {
  const a = openTestProject([[sentence, 'The thing']], { languages: [tag, 'en'], glossary: [[term, 'thing']] });
  expect((await a.open(1)).suggestions).toMatchObject([{ match: 'stem' }]);
  expect((await a.call('pair.concordance', { side: 'source', text: term })).total).toBe(1);
});

test('a glossary in capitals holds no acronyms, and nor does a word that was later marked in small letters', async () => {
  const pairs = [
    ['The fee', 'Die Gebühr'],
    ['LOAN', 'PRÊT'],
    ['A loan', 'Un prêt'],
    ['No loan', 'Pas de prêt'],
  ];
  const a = openTestProject(pairs, { glossary: [['FEE', 'GEBÜHR']] });
  expect((await a.open(1)).suggestions).toHaveLength(1);
  await a.finish(2, ['LOAN', 'PRÊT']);
  await a.finish(3, ['loan', 'prêt']);
  expect((await a.open(4)).suggestions).toHaveLength(1);
});

test.each([
  ['Vertrag', 'Mietverträge', 1],
  ['Vertrag', 'Vertragspartner', 1],
  ['Prozess', 'Prozessor', 0],
])('%s is a member of %s %i times', (term, word, times) => {
  const german = Language.of('de');
  expect(inCompounds(german.words(word), formOf(term, german))).toHaveLength(times);
});

test('a term is tagged after a Maltese article, but not after another hyphen', () => {
  const pair = { source: 'pazjent', target: 'patient', variants: { source: [], target: [] } };
  const marked = new TermMarker([pair], Language.of('mt')).mark('Il-pazjent u eks-pazjent', true);
  expect(marked.map(({ span }) => span)).toEqual([[3, 10]]);
});

test('a Turkish dictionary is lower-cased by Turkish rules', () => {
  const corpus = [
    { source: 'İtiraz', target: 'objection' },
    { source: 'IŞIK', target: 'light' },
  ];
  const { entries } = dictionaryOfCorpus([...corpus, ...corpus], {
    source: Language.of('tr'),
    target: Language.of('en'),
  });
  expect(entries.map(({ source }) => source).toSorted()).toEqual(['itiraz', 'ışık']);
});

test('a listed abbreviation ends no sentence', () => {
  const sentences = ['Es gilt ggf. Absatz 2.', 'Das ist alles.'];
  expect(splitSentences([sentences.join(' ')], Language.of('de'))).toEqual(sentences);
});
