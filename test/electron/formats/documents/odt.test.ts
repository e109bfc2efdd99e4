import { expect, test } from 'vitest';
import { odt, read } from './documents.ts';

const writer = (body, parts) => read('a.odt', odt(body, parts));
const p = (content, style = 'Standard') => `<text:p text:style-name="${style}">${content}</text:p>`;
const cell = (content) => `<table:table-cell>${content}</table:table-cell>`;
const table = (cells) => `<table:table><table:table-row>${cells}</table:table-row></table:table>`;
const note = (text) =>
  `<text:note><text:note-citation>1</text:note-citation><text:note-body>${p(text)}</text:note-body></text:note>`;

test('blocks are kept apart and in order, with the notes last', async () => {
  const body = [
    p('Договор', 'P1'),
    '<text:h><text:number>1.</text:number>Аренда</text:h>',
    p(
      `Плата${note('С налогом.')} вносится<draw:frame><draw:text-box>${p('Врезка')}</draw:text-box><svg:title>Рамка</svg:title></draw:frame> в срок.`,
    ),
    `<text:list><text:list-item>${p('вода')}<text:list><text:list-item>${p('горячая')}</text:list-item></text:list></text:list-item></text:list>`,
    table(
      `${cell(p('а') + table(cell(p('б'))))}<table:covered-table-cell>${p('скрыто')}</table:covered-table-cell>${cell(p('в'))}`,
    ),
  ];
  const automatic = '<style:style style:name="P1" style:family="paragraph" style:parent-style-name="Title"/>';
  const styles = '<style:style style:name="Title" style:family="paragraph"/>';
  expect((await writer(body.join('\n'), { automatic, styles })).blocks).toEqual([
    'heading: Договор',
    'heading: Аренда',
    'Плата вносится в срок.',
    'Врезка',
    'item: вода',
    'item: горячая',
    'cell: а',
    'cell: б',
    'cell: в',
    'note: С налогом.',
  ]);
});

test.each([
  ['a<text:s text:c="2000000000"/>b<text:tab/>c<text:line-break/>d\n  e<text:soft-page-break/>f', 'a b c d ef'],
  [
    `the <text:a>Act</text:a><office:annotation><dc:creator>Ann</dc:creator>${p('Which?')}</office:annotation>s`,
    'the Acts',
  ],
  ['<text:ruby><text:ruby-base>裁判</text:ruby-base><text:ruby-text>さいばん</text:ruby-text></text:ruby>所', '裁判所'],
  ['Tabelle <text:sequence text:formula="ooow:T+1">2</text:sequence><text:script>alert(1)</text:script>', 'Tabelle 2'],
])('%s', async (content, text) => {
  expect(await writer(p(content))).toEqual({ blocks: [text], notices: [] });
});

test('tracked changes give the final text, wherever the deleted text is kept', async () => {
  const region = (id, change) => `<text:changed-region text:id="${id}">${change}</text:changed-region>`;
  const [start, end] = ['start', 'end'].map((edge) => (id) => `<text:change-${edge} text:change-id="${id}"/>`);
  const changes =
    region('a', `<text:deletion>${p('weekly')}</text:deletion>`) +
    region('b', '<text:insertion/>') +
    region('c', '<text:deletion/>');
  const body = [
    `<text:tracked-changes>${changes}</text:tracked-changes>`,
    p(`Rent is <text:change text:change-id="a"/>${start('b')}monthly${end('b')}.`),
    p(`The deposit ${start('c')}is lost${note('Gone.')}.`) + p(`It ${end('c')}is repaid.`),
  ];
  expect(await writer(body.join(''))).toEqual({
    blocks: ['Rent is monthly.', 'The deposit is repaid.'],
    notices: ['Tracked changes were read as if all were accepted: a.odt'],
  });
});

test('a table of contents and hidden text are left out, and reported', async () => {
  const automatic =
    '<style:style style:name="T1" style:family="text"><style:text-properties text:display="none"/></style:style>';
  const body = [
    `<text:table-of-content><text:index-body>${p('Scope<text:tab/>3')}</text:index-body></text:table-of-content>`,
    p('Shown<text:span text:style-name="T1"> secret</text:span>'),
    `<text:section text:display="none">${p('Draft')}</text:section>`,
  ];
  expect(await writer(body.join(''), { automatic })).toEqual({
    blocks: ['Shown'],
    notices: [
      'Tables of contents and indexes were left out: a.odt, "Scope 3"',
      'Hidden text was left out: a.odt, "secret"; a.odt, "Draft"',
    ],
  });
});

test('the flat form is read, without its headers', async () => {
  const flat = `<?xml version="1.0"?><office:document office:mimetype="application/vnd.oasis.opendocument.text">
    <office:master-styles><style:header>${p('Draft')}</style:header></office:master-styles>
    <office:body><office:text>${p('Text.')}</office:text></office:body></office:document>`;
  expect((await read('a.fodt', flat)).blocks).toEqual(['Text.']);
});

test('an encrypted file is called so', async () => {
  const manifest =
    '<manifest:manifest><manifest:file-entry><manifest:encryption-data/></manifest:file-entry></manifest:manifest>';
  await expect(writer('', { 'META-INF/manifest.xml': manifest, 'content.xml': '\x01\0' })).rejects.toThrow(
    /a\.odt: .*password/,
  );
});
