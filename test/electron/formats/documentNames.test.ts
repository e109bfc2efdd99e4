import { describe, expect, test } from 'vitest';
import { file, jsonl } from './files.ts';
import { corpus, glossary, zip } from './opened.ts';

const FEE = ['The fee is due today.', 'Die Gebühr ist heute fällig.'];
const LIEN = ['The lien has lapsed.', 'Das Pfandrecht ist erloschen.'];

async function read(paths, choices) {
  const { records, pairs, notices } = await corpus(paths, 'en de', choices);
  const ids = records.map(({ id }) => id);
  return { pairs, ids, documents: records.map(({ document }) => document), notices: notices.map((one) => one.message) };
}

describe('JSON', () => {
  const shapes = {
    own: ([source, target]) => ({ source, target }),
    annotated: ([source, target]) => ({ source, target, terms: [] }),
    languages: ([en, de]) => ({ en, de }),
    nested: ([en, de]) => ({ translation: { en, de } }),
    other: ([src, tgt]) => ({ src, tgt }),
  };
  const keys = ['document', 'doc', 'doc_id', 'docid', 'docId', 'document_id', 'DocumentName', 'filename', 'talk_id'];

  test.each(Object.keys(shapes))('%s records name their document under any usual key', async (shape) => {
    for (const key of keys) {
      const records = [
        { [key]: 'Court Fees Act', ...shapes[shape](FEE) },
        { [key]: 0, ...shapes[shape](LIEN) },
        { [key]: null, ...shapes[shape](FEE) },
      ];
      for (const path of [jsonl(records), file('list.json', JSON.stringify(records, null, 1))]) {
        expect(await read(path), `${key} in ${path}`).toEqual({
          pairs: [FEE, LIEN, FEE],
          ids: [undefined, undefined, undefined],
          documents: ['Court Fees Act', '0', undefined],
          notices: [],
        });
      }
    }
  });

  test.each(['own', 'languages', 'other'])('%s records may keep it among their metadata', async (shape) => {
    expect((await read(jsonl([{ ...shapes[shape](FEE), metadata: { doc_id: 7 } }]))).documents).toEqual(['7']);
  });

  test('the best of several keys is read, and the others are reported', async () => {
    const { documents, notices } = await read(jsonl([{ ...shapes.own(FEE), file: 'a.txt', doc_id: 'a' }]));
    expect(documents).toEqual(['a']);
    expect(notices).toEqual([expect.stringContaining('"file"')]);
  });

  test('a whole text, a recording, an object and an inexact number are no names, and stop nothing', async () => {
    const fields = [{ document: 'word '.repeat(200), doc_id: 'a' }, { file: '1.wav' }, { doc: {} }, { docid: 2 ** 60 }];
    const { documents, notices } = await read(jsonl(fields.map((more) => ({ ...shapes.own(FEE), ...more }))));
    expect(documents).toEqual(['a', undefined, undefined, undefined]);
    expect(notices).toHaveLength(3);
  });
});

describe('tables', () => {
  const table = (...rows) => file('t.tsv', rows.map((row) => `${row.join('\t')}\n`).join(''));

  test.each(['document', 'Doc ID', 'doc_id', 'Document no.', 'File name', 'Dateiname', 'Nom du document', '文档'])(
    'a column titled %s holds documents, and not ids',
    async (title) => {
      const path = table([title, 'id', 'en', 'de'], ['12', 's1', ...FEE], ['', 's2', ...LIEN]);
      expect(await read(path)).toEqual({
        pairs: [FEE, LIEN],
        ids: ['s1', 's2'],
        documents: ['12', undefined],
        notices: [],
      });
    },
  );

  test('names that look like text are no side of the pair', async () => {
    const path = table(['Document', 'A', 'B'], ['The act on court fees', ...FEE], ['A guide to liens', ...LIEN]);
    expect(await read(path, { table: { header: true } })).toMatchObject({
      pairs: [FEE, LIEN],
      documents: ['The act on court fees', 'A guide to liens'],
    });
  });

  test('a column is a side, whatever its title, if it is chosen or there is no other', async () => {
    const expected = { pairs: [FEE, LIEN], documents: [undefined, undefined] };
    expect(await read(table(['document', 'translation'], FEE, LIEN), { table: { header: true } })).toMatchObject(
      expected,
    );
    const three = table(['document', 'x', 'y'], [...FEE, 'one'], [...LIEN, 'two']);
    expect(await read(three, { table: { columns: { source: 'document', target: 'x' } } })).toMatchObject(expected);
  });

  test('documents beside one language are no pairs', async () => {
    const path = table(['Doc ID', 'de'], ['fees act', FEE[1]], ['liens act', LIEN[1]]);
    await expect(read(path)).rejects.toThrow('only one language');
  });

  test('a glossary may have the word, and keeps such a column as a note', async () => {
    expect((await glossary(table(['document', 'Dokument'], ['file', 'Datei']), 'en de')).pairs).toHaveLength(2);
    const { records } = await glossary(table(['en', 'de', 'document'], ['fee', 'Gebühr', 'Act']), 'en de');
    expect(records[0].note).toContain('Act');
  });
});

test.each([
  ['memoQ', '<prop type="client">A</prop><prop type="x-document">fees.docx</prop>', ''],
  ['OmegaT', '<prop type="file">fees.docx</prop><prop type="prev">Fees</prop>', ''],
  ['Phrase', '', '<prop type="project">12</prop><prop type="filename">fees.docx</prop>'],
  ['DGT', '<prop type="Txt::Doc. No.">fees.docx</prop>', ''],
  ['Trados Workbench', '<prop type="Txt::FileName">fees.docx</prop>', ''],
  ['Trados Studio', '<prop type="x-document"> </prop><prop type="x-Source File:SingleString">fees.docx</prop>', ''],
])('TMX: the property of %s', async (_, ofUnit, ofTarget) => {
  const unit = (first, second) =>
    `<tu>${first}<tuv xml:lang="en"><seg>fee</seg></tuv><tuv xml:lang="de">${second}<seg>Gebühr</seg></tuv></tu>`;
  const units = unit(ofUnit, ofTarget) + unit('<prop type="x-context">fees.docx</prop>', '');
  const path = file('m.tmx', `<tmx version="1.4"><header srclang="en"/><body>${units}</body></tmx>`);
  expect((await read(path)).documents).toEqual(['fees.docx', undefined]);
});

test('XLIFF: a file names its original, unless that is made up or only a part', async () => {
  const files = ['C:\\Jobs\\fees.docx', 'ng2.template', '', 'word/header1.xml'].map(
    (name) => `<file original="${name}" source-language="de" target-language="en"><body><group>
      <trans-unit id="1"><source>Gebühr</source><target>fee</target></trans-unit></group></body></file>`,
  );
  const { documents } = await read(file('liens.docx.xlf', `<xliff version="1.2">${files.join('')}</xliff>`));
  expect(documents).toEqual(['C:\\Jobs\\fees.docx', undefined, undefined, 'liens.docx']);
});

test('WMT21: a docid is a document, but for the one that an export without documents has', async () => {
  const documentsOf = async (setid) => {
    const side = (set, text) =>
      file(
        `${set}.sgm`,
        `<${set} setid="${setid}">\n<doc docid="1" genre="terminology">\n<seg id="1">${text}</seg>\n</doc>\n</${set}>\n`,
      );
    return (await read([side('srcset', FEE[0]), side('refset', FEE[1])])).documents;
  };
  expect(await documentsOf('tico')).toEqual(['1']);
  expect(await documentsOf('termloom')).toEqual([undefined]);
});

test('brat: a file is a document, unless it is one of an export’s numbered ones', async () => {
  const documentsOf = async (...stems) => {
    const files = stems.flatMap((stem) =>
      ['en', 'de'].flatMap((tag, n) => [
        [`${tag}/${stem}.txt`, FEE[n]],
        [`${tag}/${stem}.ann`, ''],
      ]),
    );
    return (await read(zip(Object.fromEntries(files)))).documents;
  };
  expect(await documentsOf('fees', 'liens')).toEqual(['fees', 'liens']);
  expect(await documentsOf('00001', '00002')).toEqual([undefined, undefined]);
});
