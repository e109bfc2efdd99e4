import { describe, expect, test } from 'vitest';
import { file, jsonl } from '../files.ts';
import { corpus, glossary } from '../opened.ts';

const PAIRS = [
  ['loyer', 'аренда'],
  ['caution', 'залог'],
  ['préavis', 'уведомление'],
];
const records = (make) => PAIRS.map(([fr, ru], n) => make(fr, ru, n));
const byKey = (make) => Object.fromEntries(records(make));
const json = (value, indent) => file('a.json', JSON.stringify(value, null, indent));

describe.each([
  ['source and target', records((source, target) => ({ target, source }))],
  ['src and tgt', records((src, tgt, id) => ({ id, src, tgt }))],
  ['src and ref', records((src, ref) => ({ src, mt: `${ref}?`, ref }))],
  ['camel case', records((sourceText, targetText) => ({ sourceText, targetText }))],
  ['a source that is a provenance', records((term, translation) => ({ source: 'Code civil', term, translation }))],
  ['language codes', records((fr, ru) => ({ ru, en: `${fr}s`, fr }))],
  ['language names', records((French, Russian) => ({ Russian, French }))],
  ['nested translation', records((fr, ru, id) => ({ id, translation: { fr, ru } }))],
  ['nested sides', records((fr, ru) => ({ source: { text: fr }, target: { text: ru } }))],
  ['nested languages', records((fr, ru) => ({ ru: { term: ru }, fr: { term: fr } }))],
  ['languages beside the texts', records((a, b) => ({ source_lang: 'fr', target_lang: 'ru', source: a, target: b }))],
  ['pairs', PAIRS],
  ['pairs under a header', [['ru', 'fr'], ...records((fr, ru) => [ru, fr])]],
  ['a map', Object.fromEntries(PAIRS)],
  ['a map to lists', byKey((fr, ru) => [fr, [ru]])],
  ['a map to records', byKey((fr, ru) => [fr, { translation: ru }])],
  ['a map of ids', byKey((fr, ru, n) => [`t${n}`, { fr, ru }])],
  ['maps of one term', records((fr, ru) => ({ [fr]: ru }))],
  ['a wrapped list', { version: 2, tags: ['law'], data: records((source, target) => ({ source, target })) }],
  ['a list wrapped twice', { result: { items: PAIRS } }],
  ['a wrapped map', { name: 'Bail', glossary: Object.fromEntries(PAIRS) }],
  ['a wrapper that names the other direction', { source: 'ru', target: 'fr', entries: records((fr, ru) => [ru, fr]) }],
  ['a wrapper whose key is the other direction', { 'ru-fr': records((fr, ru) => [ru, fr]) }],
  ['columns', { ru: records((_, ru) => ru), fr: records((fr) => fr) }],
  ['columns by id', { fr: byKey((fr, _, n) => [`k${n}`, fr]), ru: { k2: 'уведомление', k0: 'аренда', k1: 'залог' } }],
])('%s', (_, value) => {
  test.each([0, 2])('indented by %i', async (indent) => {
    expect((await glossary(json(value, indent), 'fr ru')).pairs).toEqual(PAIRS);
    expect((await corpus(json(value, indent), 'fr ru')).pairs).toEqual(PAIRS);
  });
});

test('the same records are read a line each, and under any name', async () => {
  for (const lines of [PAIRS, records((fr, ru) => ({ ru, fr })), records((src, trg) => ({ src, trg }))]) {
    expect((await glossary(jsonl(lines, 'a.txt'), 'fr ru')).pairs).toEqual(PAIRS);
  }
});

test('keys that happen to be language codes are not taken for languages', async () => {
  for (const make of [(src, tgt, n) => ({ id: `s${n}`, src, tgt }), (src, ref) => ({ src, mt: `${ref}?`, ref })]) {
    expect((await corpus(jsonl(records(make)), 'fr ru')).pairs).toEqual(PAIRS);
  }
});

test.each([
  [{ source_lang: 'ru', target_lang: 'fr', data: records((target, source) => ({ source, target })) }],
  [PAIRS.map(([text, ru]) => ({ text, label: [ru, `${ru} 2`] }))],
])('the columns that a preview shows give the same import, %#', async (value) => {
  const path = json(value);
  const shown = await glossary(path, 'fr ru', { previewed: true });
  const { source, target } = shown.layout.columns;
  const table = { header: true, columns: { source: `${source + 1}`, target: `${target + 1}` } };
  expect(shown.pairs).toEqual(PAIRS);
  expect((await glossary(path, 'fr ru', { previewed: true, table })).records).toEqual(shown.records);
});

test('comments are passed over', async () => {
  const path = file('a.json', '// Bail\n{"loyer": "аренда // рента" // vérifié\n}\n// fin');
  expect((await glossary(path, 'fr ru')).pairs).toEqual([['loyer', 'аренда // рента']]);
});

test('further translations are variants, and a term that is listed twice keeps both', async () => {
  const path = file('a.json', '{"loyer": ["аренда", "рента; плата"], "bail": "наём", "bail": "договор",}');
  const { pairs, records: entries } = await glossary(path, 'fr ru');
  expect(pairs.map(([, ru]) => ru)).toEqual(['аренда', 'наём', 'договор']);
  expect(entries[0].variants.target).toEqual(['рента; плата']);
  expect((await corpus(path, 'fr ru')).notices[0].message).toContain('only the first');
});

test('terms that are also titles stay terms', async () => {
  const terms = { source: 'fuente', target: 'objetivo', lease: 'alquiler' };
  expect((await glossary(json(terms, 1), 'en es')).pairs).toEqual(Object.entries(terms));
});

test('a list of Termloom’s own records keeps their fields', async () => {
  const entry = { source: 'loyer', target: 'аренда', variants: { source: ['terme'], target: ['рента', 'плата'] } };
  const full = { ...entry, deprecated: { source: [], target: ['лизинг'] }, definition: 'Prix du bail.' };
  expect((await glossary(json([full]), 'fr ru')).records).toMatchObject([full]);
  const pair = { source: 'le loyer', target: 'аренда', terms: [{ source: 'loyer', target: 'аренда' }] };
  expect((await corpus(json([pair]), 'fr ru')).records[0].terms[0].source.text).toBe('loyer');
  await expect(glossary(json([pair]), 'fr ru')).rejects.toThrow(/a corpus, not a glossary/);
});

test('unclear keys are named, and --columns settles them', async () => {
  const path = json(records((question, answer) => ({ answer, question })));
  await expect(corpus(path, 'fr ru')).rejects.toThrow(/"answer" and "question".*--columns/);
  const table = { columns: { source: 'question', target: 'answer' } };
  expect((await corpus(path, 'fr ru', { table })).pairs).toEqual(PAIRS);
});

test.each([
  ['[\n{"fr":"a","ru":"б"}\n{"fr":"c"}]', /line 3, column 1: .*expected a comma or \]/],
  ['[{"fr":"a","ru":"б"},\n{"fr":"c', /line 2, column 7: .*not closed/],
  ['[{"fr":"a","ru":"б"}, 7]', /line 1, item 2: this is not an object/],
  ['[{"fr":"a","ru":"б","ru":"в"}]', /the key "ru" twice/],
  ['["loyer","caution"]', /one language/],
  ['{"menu.open":"Открыть","save_as":"Сохранить как"}', /one language/],
  ['{"fr":["a","b"],"ru":["б"]}', /"fr" has 2 items, "ru" has 1 item/],
  ['{"train":[["a","б"]],"test":[["c","д"]]}', /several lists, under "train" and "test"/],
  ['[{"en":"rent","de":"Miete"}]', /"en" and "de"/],
  ['[{"term":"loyer","definition":"Prix du bail"}]', /"term" and "definition"/],
  ['{"source_lang":"en","target_lang":"de","terms":[["rent","Miete"]]}', /English \(en\) and German/],
  ['{"fr":"le loyer","ru":"аренда","proper":{"loyer":"аренда"}}', /a corpus, not a glossary/],
  ['['.repeat(500), /nested more than 100/],
])('%s is refused', async (text, message) => {
  await expect(glossary(file('a.json', text), 'fr ru')).rejects.toThrow(message);
});

describe('doccano', () => {
  const texts = ['The rent is due.', 'Pay the deposit.'];
  const labelled = (labels) => jsonl(texts.map((text, n) => ({ id: n + 1, text, label: labels[n], Comments: [] })));

  test.each([
    ['zh', ['租金到期了', '请付押金']],
    ['th', ['ถึงกำหนดจ่ายค่าเช่า', 'จ่ายเงินมัดจำ']],
    ['fi', ['Vuokra erääntyy.', 'Maksa vakuus.']],
  ])('translations into %s are read', async (tag, labels) => {
    const { records: read } = await corpus(labelled(labels.map((label) => [label])), `en ${tag}`);
    expect(read).toMatchObject(texts.map((source, n) => ({ id: `${n + 1}`, source, target: labels[n] })));
  });

  test.each([
    [[['statement'], ['order']], /text-classification/],
    [['积极', '消极'], /text-classification/],
    [[0, 1], /text-classification/],
    [[[[4, 8, 'TERM']], []], /sequence-labelling/],
  ])('labels %j are refused', async (labels, message) => {
    await expect(corpus(labelled(labels), 'en zh')).rejects.toThrow(message);
  });
});

test('an apostrophe before a sign is text', async () => {
  const path = json([{ source: "'-ing", target: "'-ant", variants: { source: ['gerund'] } }]);
  expect((await glossary(path, 'en fr')).pairs).toEqual([["'-ing", "'-ant"]]);
});
