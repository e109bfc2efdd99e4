import fc from 'fast-check';
import { expect, test } from 'vitest';
import { file, readCorpus, readGlossary } from '../files.ts';
import { inlineRows, workbook, workbookParts, zipOf } from './workbooks.ts';

const read = (bytes, options) => readCorpus(file('a.xlsx', bytes), options);
/** Numbers and dates are read as a side only when the user asks. */
const AS_TEXT = { table: { columns: { source: 'A', target: 'B' } } };
const PAIR = ['a lien', 'un gage'];

test('shared, rich and inline strings, and the values of formulas', async () => {
  const strings = `<si><r><t xml:space="preserve">court </t></r><r><rPr><b/></rPr><t>fee</t></r></si>
    <si><t>裁判所</t><rPh sb="0" eb="3"><t>サイバンショ</t></rPh></si>`;
  const rows = `<row r="3"><c r="B3" t="s"><v>0</v></c><c r="D3" t="s"><v>1</v></c></row>
    <row r="7"><c r="B7" t="str"><f>UPPER("writ")</f><v>WRIT</v></c>
      <c r="D7" t="inlineStr"><is><t>a_x000D_b _x005F_x0041_ &amp;</t></is></c></row>
    <row r="8"><c r="B8" t="s"><v>0</v></c><c r="D8" t="e"><f>1/0</f><v>#DIV/0!</v></c></row>`;
  const { records, notices } = await read(workbook({ One: rows }, { strings }));
  expect(records).toEqual([
    { at: 'a.xlsx, row 3', source: 'court fee', target: '裁判所' },
    { at: 'a.xlsx, row 7', source: 'WRIT', target: 'a\rb _x0041_ &' },
  ]);
  expect(notices[0]).toMatchObject({ message: expect.stringMatching(/^Formulas/), places: ['a.xlsx, row 8'] });
});

test.each([
  [0, '0.30000000000000004', '0.3'],
  [0, '42', '42'],
  [1, '45351', '2024-02-29'],
  [2, '0.075', '7.5%'],
  [3, '7', '007'],
  [4, '0.5625', '13:30'],
])('a number in style %i, stored as %s, reads %s', async (style, stored, shown) => {
  const styles = `<numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
    <cellXfs>${[0, 14, 10, 164, 20].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs>`;
  const rows = `<row><c t="b"><v>1</v></c><c s="${style}"><v>${stored}</v></c></row>`;
  expect((await read(workbook({ One: rows }, { styles }), AS_TEXT)).pairs).toEqual([['TRUE', shown]]);
});

test('the one sheet with a header is read, and the others are named', async () => {
  const sheets = { About: inlineRows([['Made', 'in May']]), Text: inlineRows([['EN', 'FR'], PAIR]), Blank: '' };
  const { pairs, notices } = await read(workbook(sheets));
  expect(pairs).toEqual([PAIR]);
  expect(notices[0].message).toMatch(/"Text" was read, and not "About"/);
});

test('of two like sheets, one has to be chosen', async () => {
  const bytes = workbook({ Law: inlineRows([PAIR]), Tax: inlineRows([['a levy', 'une taxe']]) });
  await expect(read(bytes)).rejects.toThrow(/"Law", "Tax".*--sheet/);
  expect((await read(bytes, { guess: true })).pairs).toEqual([PAIR]);
  for (const sheet of ['tax', '2']) expect((await read(bytes, { table: { sheet } })).pairs[0][0]).toBe('a levy');
  await expect(read(bytes, { table: { sheet: 'Sea' } })).rejects.toThrow(/no sheet "Sea"/);
});

test.each([
  [zipOf({ 'word/document.xml': '<a/>' }), /a Word document/],
  [zipOf({ 'content.xml': '<a/>' }), /OpenDocument/],
  [zipOf({ 'a.txt': 'text' }), /a ZIP archive/],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old Excel/],
  [workbook({ One: inlineRows([PAIR]) }).subarray(0, 300), /damaged/],
  [workbook({ One: '<a>'.repeat(200) + '</a>'.repeat(200) }), /nested/],
])('file %# is named for what it is', async (bytes, message) => {
  await expect(read(bytes)).rejects.toThrow(message);
});

test('a part that claims to unpack past the limit is refused unread', async () => {
  const bytes = workbook({ One: inlineRows([PAIR]) });
  // The unpacked size of the first entry in the central directory.
  bytes.writeUInt32LE(2 ** 30, bytes.indexOf('PK\x01\x02') + 24);
  await expect(read(bytes)).rejects.toThrow(/unpacks to more than 256 MB/);
});

test('a changed letter is caught by the checksum', async () => {
  const bytes = zipOf(workbookParts({ One: inlineRows([PAIR]) }), 0);
  bytes.write('l', bytes.indexOf('gage'));
  await expect(read(bytes)).rejects.toThrow(/damaged/);
});

test('a mutated workbook gives a result or a clear error', async () => {
  const rows = `${inlineRows([['en', 'fr']])}<row r="2"><c r="A2" t="s"><v>0</v></c><c r="B2" s="0"><v>1.5</v></c></row>`;
  const parts = workbookParts({ One: rows, Two: '' }, { strings: '<si><t>a</t></si>' });
  const names = fc.constantFrom(...Object.keys(parts));
  const property = fc.asyncProperty(
    names,
    fc.nat(),
    fc.string({ maxLength: 2 }),
    fc.boolean(),
    async (name, n, text, packed) => {
      const at = n % parts[name].length;
      const bytes = zipOf(
        packed ? parts : { ...parts, [name]: parts[name].slice(0, at) + text + parts[name].slice(at + 1) },
      );
      if (packed) bytes[n % bytes.length] ^= 0x55;
      const outcome = await readGlossary(file('a.xlsx', bytes)).catch((error) => error);
      expect(outcome.records ? 'read' : outcome.code).toMatch(/^(read|bad-input)$/);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 200 });
});

test.each([
  // ECMA-376 part 1, 18.8.30 and 18.8.31.
  [46, '', 'n', '1.5', '36:00'],
  [164, '[h]:mm', 'n', '2.03125', '48:45'],
  [164, 'mmmm', 'n', '45351', '2024-02-29'],
  [32, '', 'n', '0.5625', '13:30'],
  [71, '', 'n', '45351', '2024-02-29'],
  [67, '', 'n', '0.5', '50%'],
  [14, '', 'd', '2024-02-29T00:00:00', '2024-02-29'],
  [22, '', 'd', '2024-02-29T13:29:59.99999999Z', '2024-02-29 13:30'],
  [20, '', 'd', '13:30:00.000', '13:30'],
  [0, '', 'b', 'false', 'FALSE'],
])('format %i %s shows a cell of type %s that holds %s as %s', async (id, code, type, stored, shown) => {
  const styles = `<numFmts><numFmt numFmtId="164" formatCode="${code}"/></numFmts><cellXfs><xf numFmtId="${id}"/></cellXfs>`;
  const rows = `<row><c t="b"><v>1</v></c><c t="${type}"><v>${stored}</v></c></row>`;
  expect((await read(workbook({ One: rows }, { styles }), AS_TEXT)).pairs).toEqual([['TRUE', shown]]);
});

test('a strict workbook that counts from 1904 is read, with its hidden sheet passed over', async () => {
  const rows = '<row><c t="inlineStr"><is><t>day</t></is></c><c><v>1</v></c></row>';
  const styles = '<cellXfs><xf numFmtId="14"/></cellXfs>';
  const parts = workbookParts({ Old: inlineRows([PAIR]), New: rows }, { styles });
  parts['xl/workbook.xml'] = parts['xl/workbook.xml']
    .replace('name="Old"', '$& state="veryHidden"')
    .replace('<x:sheets>', '<x:workbookPr date1904="1"/>$&')
    .replace('</x:sheets>', '$&<x:extLst><x:ext><x15:workbookPr chartTrackingRefBase="1"/></x:ext></x:extLst>');
  const strict = (xml) =>
    xml.replaceAll('schemas.openxmlformats.org/officeDocument/2006', 'purl.oclc.org/ooxml/officeDocument');
  const bytes = zipOf(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strict(xml)])));
  expect((await read(bytes, AS_TEXT)).pairs).toEqual([['day', '1904-01-02']]);
});
