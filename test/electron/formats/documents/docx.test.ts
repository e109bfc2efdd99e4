import { expect, test } from 'vitest';
import { docx, paragraph as p, read, run as r } from './documents.ts';

const word = (body, parts) => read('a.docx', docx(body, parts));
const style = (id, name, rest = '') => `<w:style w:styleId="${id}"><w:name w:val="${name}"/>${rest}</w:style>`;
const styled = (id) => `<w:pStyle w:val="${id}"/>`;
const cell = (content, properties = '') => `<w:tc><w:tcPr>${properties}</w:tcPr>${content}</w:tc>`;
const row = (cells, properties = '') => `<w:tr><w:trPr>${properties}</w:trPr>${cells}</w:tr>`;
const mark = (type) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
const code = (text) => `${mark('begin')}<w:r><w:instrText>${text}</w:instrText></w:r>`;
const field = (text, result) => code(text) + mark('separate') + result + mark('end');
const deleted = (text) => `<w:del><w:r><w:delText>${text}</w:delText></w:r></w:del>`;
const RAISED = '<w:vertAlign w:val="superscript"/>';

test('headings and items are told by their styles, in any language of Word', async () => {
  const styles =
    style('berschrift1', 'heading 1') +
    style('Kapitel', 'Kapitel', '<w:basedOn w:val="berschrift1"/>') +
    style('Punkt', 'Punkt', '<w:pPr><w:numPr><w:numId w:val="3"/></w:numPr></w:pPr>') +
    style('A', 'A', '<w:basedOn w:val="B"/>') +
    style('B', 'B', '<w:basedOn w:val="A"/>');
  const body = [
    p('Miete', styled('Kapitel')),
    p('Kaution', '<w:outlineLvl w:val="1"/>'),
    p('Wasser', styled('Punkt')),
    p('Strom', `${styled('Punkt')}<w:numPr><w:numId w:val="0"/></w:numPr>`),
    p(''),
    p('Ende', styled('A')),
  ];
  expect(await word(body.join(''), { styles })).toEqual({
    blocks: ['heading: Miete', 'heading: Kaution', 'item: Wasser', 'Strom', 'Ende'],
    notices: [],
  });
});

test('cells come row by row, a nested table in its place, and a merged cell once', async () => {
  const inner = `<w:tbl>${row(cell(p('b1')) + cell(p('b2')))}</w:tbl>`;
  const first = row(cell(p('a'), '<w:vMerge w:val="restart"/>') + cell(p('b') + inner + p('b3')));
  const second = row(cell(p('a'), '<w:vMerge/>') + cell(p('c')));
  const { blocks } = await word(`<w:tbl>${first}${second}</w:tbl>${p('after')}`);
  expect(blocks).toEqual(['cell: a', 'cell: b', 'cell: b1', 'cell: b2', 'cell: b3', 'cell: c', 'after']);
});

test('tracked changes give the final text', async () => {
  const body = [
    p(`${r('The rent is ')}${deleted('weekly')}<w:ins>${r('monthly')}${deleted(' or yearly')}</w:ins>${r('.')}`),
    p(`<w:moveFrom>${r('Keys are returned.')}</w:moveFrom>`, '<w:rPr><w:moveFrom/></w:rPr>'),
    p('The deposit is ', '<w:rPr><w:del/></w:rPr>'),
    p('repaid.', `<w:pPrChange><w:pPr>${styled('Heading1')}</w:pPr></w:pPrChange>`),
    `<w:tbl>${row(cell(p('gone')), '<w:del/>')}${row(cell(p('kept')) + cell(p('gone'), '<w:cellDel/>'), '<w:ins/>')}</w:tbl>`,
    p(`<w:moveTo>${r('Keys are returned.')}</w:moveTo>`),
  ];
  expect(await word(body.join(''))).toEqual({
    blocks: ['The rent is monthly.', 'The deposit is repaid.', 'cell: kept', 'Keys are returned.'],
    notices: ['Tracked changes were read as if all were accepted: a.docx'],
  });
});

test('notes come last, without their markers; comments, headers and deleted notes are not read', async () => {
  const refer = (kind, id) => `<w:r><w:${kind}Reference w:id="${id}"/></w:r>`;
  const starred = '<w:r><w:footnoteReference w:customMarkFollows="1" w:id="4"/><w:t>*</w:t></w:r>';
  const note = (id, content) => `<w:footnote w:id="${id}">${p(content)}</w:footnote>`;
  const body =
    p(
      `${r('Le bail')}${refer('endnote', 2)}${r(' expire')}${refer('footnote', 2)}${refer('comment', 0)}${r(' demain.')}`,
    ) +
    p(
      `${r('Le loyer')}${starred}<w:del>${refer('footnote', 3)}</w:del>${field('NOTEREF _Ref1 \\f', r('1'))}${r(' aussi.')}`,
    );
  const { blocks } = await word(body, {
    styles: style('Appel', 'footnote reference'),
    footnotes:
      note(2, `<w:r><w:footnoteRef/></w:r>${r(' À midi.')}`) +
      note(3, 'Non.') +
      note(4, r('*', '<w:rStyle w:val="Appel"/>') + r(' Net.')),
    endnotes: `<w:endnote w:id="2">${p('De 1989.')}</w:endnote>`,
    comments: `<w:comment w:id="0">${p('À revoir')}</w:comment>`,
    header1: p('Brouillon'),
  });
  expect(blocks).toEqual([
    'Le bail expire demain.',
    'Le loyer aussi.',
    'note: De 1989.',
    'note: À midi.',
    'note: Net.',
  ]);
});

test('a text box is read once, after the paragraph that holds it', async () => {
  const box = `<w:txbxContent>${p('In the box.')}</w:txbxContent>`;
  const both = (a, b) =>
    `<mc:AlternateContent><mc:Choice>${a}</mc:Choice><mc:Fallback>${b}</mc:Fallback></mc:AlternateContent>`;
  const anchor = both(
    `<w:drawing><wp:posOffset>4200</wp:posOffset><wps:txbx>${box}</wps:txbx></w:drawing>`,
    `<w:pict><v:textbox>${box}</v:textbox></w:pict>`,
  );
  const emoji = both('<w16se:symEx w16se:char="1F600"/>', '<w:t>😀</w:t>');
  const { blocks } = await word(
    p(`${r('One ')}<w:r>${anchor}</w:r>${r('sentence ')}<w:r>${emoji}</w:r>`) + both(p('Once'), p('Once')),
  );
  expect(blocks).toEqual(['One sentence 😀', 'In the box.', 'Once']);
});

test.each([
  ['a field', r('See ') + field('REF x', r('Table 2')), 'See Table 2'],
  ['a field in a code', code('IF ') + field('PAGE', r('1')) + mark('separate') + r('first') + mark('end'), 'first'],
  ['an index entry', r('lien') + code('XE "lien"') + mark('end'), 'lien'],
  ['a simple field', `<w:fldSimple w:instr="DATE">${r('1 May')}</w:fldSimple>`, '1 May'],
  ['a link', `${r('the ')}<w:hyperlink r:id="x">${r('Act')}</w:hyperlink>`, 'the Act'],
  ['a content control', `<w:sdt><w:sdtPr/><w:sdtContent>${r('Oslo')}</w:sdtContent></w:sdt>`, 'Oslo'],
  [
    'a prompt',
    `${r('Name')}<w:sdt><w:sdtPr><w:showingPlcHdr/></w:sdtPr><w:sdtContent>${r('Click')}</w:sdtContent></w:sdt>`,
    'Name',
  ],
  [
    'ruby',
    `<w:r><w:ruby><w:rt>${r('さいばん')}</w:rt><w:rubyBase>${r('裁判')}</w:rubyBase></w:ruby></w:r>${r('所')}`,
    '裁判所',
  ],
  ['old ruby', code(String.raw`EQ \* jc2 \o\ad(\s\up 9(さいばん),裁判)`) + mark('end') + r('所'), '裁判所'],
  [
    'hyphens',
    '<w:r><w:t>Miet</w:t><w:softHyphen/><w:t>ver\u00ADtrag E</w:t><w:noBreakHyphen/><w:t>Mail</w:t></w:r>',
    'Mietvertrag E-Mail',
  ],
  ['a tab and a break', '<w:r><w:t>1.</w:t><w:tab/><w:t>Rent is</w:t><w:br/><w:t>due.</w:t></w:r>', '1. Rent is due.'],
  [
    'symbols',
    `${r('5 ')}<w:r><w:sym w:font="Symbol" w:char="F06D"/></w:r>${r('g ')}${r('b', '<w:rFonts w:ascii="Symbol"/>')}`,
    '5 μg β',
  ],
  ['a power', `${r('10')}${r('-6', RAISED)}${r(' on the 1')}${r('st', RAISED)}`, '10⁻⁶ on the 1st'],
  ['a typed marker', `${r('It ends.')}${r('12', RAISED)}${r(' So.')}`, 'It ends. So.'],
  ['a variable', `${r('Let ')}<m:oMath><m:r><m:t>x</m:t></m:r></m:oMath>${r(' be')}`, 'Let x be'],
])('%s', async (_, runs, text) => {
  expect(await word(p(runs))).toEqual({ blocks: [text], notices: [] });
});

test('a drop cap joins its word, and the lines of an address stay apart', async () => {
  const address = '<w:r><w:t>Erika Muster</w:t><w:br/><w:t>Hauptstraße 5</w:t><w:br/><w:t>Berlin</w:t></w:r>';
  const { blocks } = await word(p('E', '<w:framePr w:dropCap="drop"/>') + p('s war einmal.') + p(address));
  expect(blocks).toEqual(['Es war einmal.', 'Erika Muster', 'Hauptstraße 5', 'Berlin']);
});

test('what a user might miss is reported', async () => {
  const body = [
    p(code('TOC \\o') + mark('separate') + r('Scope ') + field('PAGEREF a', r('3'))),
    p(r('Terms 4') + mark('end')),
    p(r('Shown') + r(' secret', '<w:vanish/>') + r(' too', '<w:rStyle w:val="H"/><w:vanish w:val="0"/>')),
    p('if (a) {', styled('C')) + p('}', styled('C')),
    p(
      '<m:oMath><m:f><m:r><m:t>1</m:t></m:r><m:r><m:t>n</m:t></m:r></m:f></m:oMath><w:r><w:drawing><c:chart/></w:drawing></w:r>',
    ),
  ];
  const styles = style('H', 'H', '<w:rPr><w:vanish/></w:rPr>') + style('C', 'HTML Preformatted');
  const { blocks, notices } = await word(body.join(''), { styles });
  expect(blocks).toEqual(['Shown too']);
  expect(notices.toSorted()).toEqual([
    'Blocks of program code were left out: a.docx, "if (a) { }"',
    'Charts, diagrams and embedded files were left out, with any text in them: a.docx',
    'Formulas were left out: a.docx, "1n"',
    'Hidden text was left out: a.docx, "secret"',
    'Tables of contents and indexes were left out: a.docx, "Scope 3 Terms 4"',
  ]);
});

test('a field that is never ended does not swallow the document', async () => {
  const body =
    p(code('TOC') + mark('separate') + r('Scope 3')) + p('Scope', styled('Heading1')) + p(code('PAGE')) + p('Text.');
  expect((await word(body)).blocks).toEqual(['heading: Scope', 'Text.']);
});

test('pictures without text are called a scan', async () => {
  await expect(word(p('<w:r><w:drawing><a:blip/></w:drawing></w:r>'))).rejects.toThrow(/a\.docx: .*scan.*OCR/);
});
