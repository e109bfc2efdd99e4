import { readFileSync, writeFileSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { placeTerms } from '../../../electron/features/corpus/core/merge.ts';
import { Input } from '../../../electron/formats/io/input.ts';
import { writeWhole } from '../../../electron/formats/io/output.ts';
import { Notices } from '../../../electron/formats/notices.ts';
import { formatNamed, formats } from '../../../electron/formats/registry.ts';
import { readSegments } from '../../../electron/formats/wmt/sgmlSegments.ts';
import { Language } from '../../../electron/nlp/language/Language.ts';
import { UserError } from '../../../shared/errors.ts';
import { markAt } from '../../../shared/text/spans.ts';
import { tidyVariants } from '../../../shared/text/variants.ts';
import { spanOf, wording } from '../testProject.ts';
import { file, jsonl, readCorpus } from './files.ts';

const SAMPLES = {
  wmt21: {
    'a.sgm': `<srcset srclang="any">\n<doc docid="d">\n<seg id="4"> <term id="1" tgt="frais|dépens"> fees </term> < 5 & <term id="2" tgt="gage"> lien </term> <term id="1" tgt="frais|dépens"> costs </term> </seg>\n</doc></srcset>`,
    'b.sgm': `<refset trglang="fr">\n<doc docid="d">\n<seg id="4"> <term id="2"> gage </term> &amp; <term id="1"> frais </term> , <term id="1"> dépens </term> </seg>\n</doc></refset>`,
  },
  wmt23: {
    a: 'the fee\nno terms\nthe lien\n',
    b: 'les frais\naucun terme\nle gage',
    c: '[{"fr": "frais", "en": "fee"}]\n[]\n[{"en": "lien" "fr": "gage"}]',
  },
  blocks: { 'a.txt': 'les frais\nthe fee\n[{"en":"fee","fr":"frais"}]\n[]\n\nle gage\nthe lien\n[{"en":"lien"\n[]\n' },
  wmt25: { 'a.jsonl': '{"fr":"les frais","en":"the fee","proper":{"fee":["dépens","frais"]},"noterm":{}}\n' },
  brat: {
    'en.txt': '🙂 a lien\r\nset it aside now\r\n',
    'en.ann': 'T1\tC7 4 8\tlien\nT2\tAct 10 13;17 22\tset aside\nN1\tReference T2 Law:9\tquash\nT3\tTime 23 26\tnow\n',
    'fr.txt': 'un gage\nannuler cela',
    'fr.ann': 'T1\tVerb 8 15\tannuler\nN1\tReference T1 Law:9\tquash\nT2\tC7 3 7\tgage\nR1\tNear Arg1:T1 Arg2:T2\n',
  },
};
const save = (files) => Object.entries(files).map(([name, text]) => file(name, text));
const terms = ({ records }) => records.map((record) => record.terms?.map(wording));
const zip = (files) =>
  file('a.zip', zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]))));
const losses = (notices) => notices.filter((notice) => !notice.includes('scorer'));
const FRENCH_FIRST = { languages: { source: 'fr', target: 'en' } };

async function write(format, records, languages = { source: 'en', target: 'fr' }) {
  const notices = new Notices();
  const items = records.map(({ terms, ...texts }, i) => ({
    pair: { no: i + 1, id: String(i + 1), ...texts },
    annotation: { status: 'done', terms, decisions: [] },
  }));
  const paths = await writeWhole(file(format === 'brat' ? 'out.zip' : 'out'), (output) =>
    formatNamed(formats.corpusOut, format).write([items], { output, notices, languages, tokenizer: 'unicode' }),
  );
  return {
    paths,
    text: readFileSync(paths[0], 'utf8'),
    notices: notices.list().map((n) => `${n.message}: ${n.places}`),
  };
}

describe('reading', () => {
  test('WMT21 pairs terms by id, and repeats in order', async () => {
    const read = await readCorpus(save(SAMPLES.wmt21));
    expect(read.pairs).toEqual([['fees < 5 & lien costs', 'gage & frais , dépens']]);
    expect(terms(read)).toEqual([['fees=frais', 'lien=gage', 'costs=dépens']]);
    expect(read.records[0].terms[0].target).toEqual({ spans: [[7, 12]], text: 'frais', variants: ['dépens'] });
    const reversed = await readCorpus(save(SAMPLES.wmt21), FRENCH_FIRST);
    expect(reversed.records[0].terms[1].source.variants).toEqual(['dépens']);
  });

  test('WMT21 refuses a missing segment and other languages', async () => {
    const other = { ...SAMPLES.wmt21, 'b.sgm': SAMPLES.wmt21['b.sgm'].replace('id="4"', 'id="5"') };
    await expect(readCorpus(save(other))).rejects.toThrow('a.sgm, line 3: b.sgm has no segment "4"');
    const languages = { source: 'en', target: 'de' };
    await expect(readCorpus(save(SAMPLES.wmt21), { languages })).rejects.toThrow('the file is in French');
  });

  test('a system’s output has segments without terms', async () => {
    const input = await Input.open(file('s.sgm', '<tstset>\n<seg id=1> un\ngage</seg><seg id=2></seg>'), {});
    expect(await Array.fromAsync(readSegments(input))).toMatchObject([{ text: 'un gage', terms: [] }, { text: '' }]);
  });

  test('WMT23 takes its files in any order, and leaves a pair with a bad list open', async () => {
    for (const paths of [save(SAMPLES.wmt23), save(SAMPLES.wmt23).toReversed()]) {
      const read = await readCorpus(paths);
      expect(read.pairs[0]).toEqual(['the fee', 'les frais']);
      expect(terms(read)).toEqual([['fee=frais'], [], undefined]);
      expect(read.notices).toMatchObject([{ places: ['c, line 3'] }]);
    }
    await expect(readCorpus(save({ ...SAMPLES.wmt23, c: '[]\n[]' }))).rejects.toThrow('c has 2 lines, but a has 3');
    const blocks = await readCorpus(save(SAMPLES.blocks));
    expect(blocks.records).toMatchObject([{ source: 'the fee', status: 'done' }, { source: 'the lien' }]);
    expect(blocks.notices[1].places).toEqual(['a.txt, line 8']);
  });

  test('WMT25 terms follow their language, and are found by stem', async () => {
    const [listed] = (await readCorpus(save(SAMPLES.wmt25), FRENCH_FIRST)).records;
    const french = { source: Language.of('fr'), target: Language.of('en') };
    expect(placeTerms(listed, listed, french, new Notices())).toMatchObject([
      { source: { text: 'frais', variants: ['dépens'] }, target: { text: 'fee', variants: [] } },
    ]);
    const line = { en: 'the complaints', ru: 'текст жалобы', proper: { complaint: 'жалоба', writ: 'приказ' } };
    const [record] = (await readCorpus(jsonl([line]), { languages: { source: 'en', target: 'ru' } })).records;
    expect(record.terms[1].source.spans).toBeUndefined();
    const notices = new Notices();
    const placed = placeTerms(record, record, { source: Language.of('en'), target: Language.of('ru') }, notices);
    expect(placed.map(wording)).toEqual(['complaints=жалобы']);
    expect(notices.list()[1].places[0]).toContain('"writ" = "приказ"');
  });

  test('brat comes as files, folders or a zip, however its offsets were counted', async () => {
    const paths = Object.entries(SAMPLES.brat).map(([name, text]) => [name.replace('.', '/doc.'), text]);
    const root = dirname(file('none'));
    for (const [path, text] of paths) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
    }
    const utf16 = { ...SAMPLES.brat, 'en.ann': SAMPLES.brat['en.ann'].replace('4 8', '5 9') };
    const zipped = zip(Object.fromEntries(paths.map(([path, text]) => [`set/${path}`, text])));
    const pairOf = (...names) => names.map((name) => join(root, name));
    for (const given of [
      save(SAMPLES.brat),
      save(utf16),
      root,
      zipped,
      pairOf('fr', 'en'),
      pairOf('en/doc.ann', 'fr/doc.ann'),
    ]) {
      expect(terms(await readCorpus(given))).toEqual([['lien=gage'], ['set aside=annuler', 'now=∅']]);
    }
  });

  test('the tagged reader takes TermMarker’s own output', async () => {
    const copy = 'a <trm1> lien on <trm2> goods </trm2> </trm1> : sold';
    const read = await readCorpus([
      file(
        'a.en',
        `a lien on goods : sold ||| ${copy} trm1:lien on goods:pledge|${copy} trm2:goods:wares| ||| 1:1-3 2:3-3`,
      ),
      file(
        'a.fr',
        'un gage sur biens ||| un <trm1> gage sur <trm2> biens trm1:gage sur biens: trm2:biens:</trm2></trm1> ||| 1:1-3 2:3-3',
      ),
    ]);
    expect(terms(read)).toEqual([['lien on goods=gage sur biens', 'goods=biens']]);
    expect(read.records[0].terms.map((term) => [term.source.variants, term.target.variants])).toEqual([
      [['pledge'], []],
      [['wares'], []],
    ]);
  });

  test.each(Object.keys(SAMPLES))('mutated %s gives a result or a clear error', async (name) => {
    const edit = fc.tuple(
      fc.nat(),
      fc.nat(),
      fc.nat(6),
      fc.constantFrom('', '"', '<', '\n', '9', '\t', '[', '}', ';', 'null'),
    );
    const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
      const files = Object.entries(SAMPLES[name]);
      for (const [which, place, cut, insert] of edits) {
        const entry = files[which % files.length];
        const at = place % (entry[1].length + 1);
        entry[1] = entry[1].slice(0, at) + insert + entry[1].slice(at + cut);
      }
      const format = name === 'blocks' ? 'wmt23' : name;
      const result = await readCorpus(save(Object.fromEntries(files)), { format }).catch((error) => error);
      if (result instanceof Error) return void expect(result).toBeInstanceOf(UserError);
      for (const record of result.records) {
        for (const { source } of record.terms ?? []) {
          if (source?.spans) expect(markAt(record.source, source.spans).text).toBe(source.text);
        }
      }
    });
    await fc.assert(property, { seed: 4, numRuns: 80 });
  });
});

describe('writing', () => {
  const source = 'set the court fee aside <b>';
  const mark = (...parts) => ({
    source: markAt(
      source,
      parts.map((part) => spanOf(source, part)),
    ),
    target: null,
  });
  const record = { source, target: 'الرسوم', terms: [mark('fee'), mark('court fee'), mark('set', 'aside')] };

  test('plain text keeps each sentence on one line, and says that it has no terms', async () => {
    const { text, notices } = await write('text', [record, { source: 'one\r\ntwo\u2028three', target: '', terms: [] }]);
    expect(text).toBe(`${source}\none two three\n`);
    expect(notices).toEqual([
      'This format holds only the sentences, without terms, notes or status: pair 1',
      'Line breaks were written as spaces: pair 2, source',
    ]);
  });

  test('CoNLL says what nesting and parts were lost', async () => {
    const { text, notices } = await write('conll', [record]);
    expect(text).toBe('set\tB-TERM\nthe\tO\ncourt\tB-TERM\nfee\tI-TERM\naside\tB-TERM\n<\tO\nb\tO\n>\tO\n\n');
    expect(notices).toEqual([
      'Terms in several parts were written as a term for each part: pair 1, source, "set aside"',
      'Terms nested in a longer term were left out: pair 1, source, "fee"',
    ]);
  });

  test('WMT21 reports terms that cross', async () => {
    const { notices } = await write('wmt21', [{ ...record, terms: [mark('the court'), mark('court fee')] }]);
    expect(losses(notices)).toEqual([expect.stringMatching(/cannot cross.*pair 1, "court fee"/)]);
  });

  test('the page keeps text as text, and gives each side its direction', async () => {
    const { text } = await write('html', [record], { source: 'en', target: 'ar' });
    expect(text).toContain('<mark>court </mark><mark class="nested">fee</mark> <mark>aside</mark> &#60;b&#62;');
    expect(text).toContain('lang="ar" dir="rtl">الرسوم');
  });

  test.each(['wmt21', 'brat'])('%s comes back the same', async (format) => {
    const isBrat = format === 'brat';
    const word = fc.constantFrom(
      'fee',
      '🙂',
      'e\u0301',
      'न्याय',
      'محكمة',
      '裁判',
      '&amp;',
      '</seg>',
      '<term>',
      '"',
      "'",
      '\\',
      '#;',
    );
    const gap = fc.constantFrom(' ', ' ', '', '  ', '\t', '\u00A0', ...(isBrat ? [] : ['\n', '\r\n', '\u2028']));
    const side = fc.record({
      lead: gap,
      words: fc.array(fc.tuple(word, gap), { minLength: 4, maxLength: 4 }),
      variants: fc.array(word, { maxLength: 2 }),
      order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
    });
    const build = ({ lead, words, variants, order }, hasVariants) => {
      let text = lead;
      const spans = words.map(([letters, space]) => {
        const start = [...text].length;
        text += letters + space;
        return [start, start + [...letters].length];
      });
      const places = [[spans[0]], [[spans[0][0], spans[1][1]]], [spans[2]], isBrat ? [spans[1], spans[3]] : [spans[3]]];
      const marks = order.map((i) => markAt(text, places[i]));
      return { text, marks: marks.map((m) => ({ ...m, variants: hasVariants ? tidyVariants(variants, m.text) : [] })) };
    };
    const comparable = ({ source, target, terms }) => [
      source,
      target,
      terms.map((term) => JSON.stringify(term)).toSorted(),
    ];
    const property = fc.asyncProperty(
      fc.array(fc.tuple(side, side, fc.nat(4)), { minLength: 1, maxLength: 4 }),
      async (drawn) => {
        const records = drawn.map(([left, right, count]) => {
          const [a, b] = [build(left, isBrat), build(right, true)];
          const terms = a.marks.slice(0, count).map((m, i) => ({ source: m, target: i === 2 ? null : b.marks[i] }));
          return { source: a.text, target: b.text, terms };
        });
        const { paths, notices } = await write(format, records);
        expect(losses(notices)).toEqual([]);
        expect((await readCorpus(paths)).records.map(comparable)).toEqual(records.map(comparable));
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 80 });
  });
});

test("brat's older spans in parts, and a remark after a span's words, are read as brat reads them", async () => {
  const read = await readCorpus(
    save({
      'en.txt': 'set it aside',
      'en.ann': 'T1\tAct 0 3;7 12\tsetaside\n#1\tAnnotatorNotes T1\t\n#2\tAnnotatorNotes T1\tsure\n',
      'fr.txt': 'annuler cela',
      'fr.ann': 'T1\tAct 0 7\tannuler\tchecked\n',
    }),
  );
  expect(terms(read)).toEqual([['set aside=annuler']]);
  expect(read.records[0].terms[0].note).toBe('sure');
});

test.each([
  ['a fee , due', 'frais', 0],
  ['a fee, due', 'frais', 1],
  ['a fee , due', null, 1],
])("a WMT21 export of %j and %j warns of what the task's scorer fails on", async (source, marked, count) => {
  const term = { source: markAt(source, [[2, 5]]), target: marked && markAt('frais', [[0, 5]]) };
  const { notices } = await write('wmt21', [{ source, target: 'frais', terms: [term] }]);
  expect(notices.filter((notice) => notice.includes('scorer'))).toHaveLength(count);
});
