import { expect, test } from 'vitest';
import { read } from '../documents.ts';
import { lines, marked, rule, standingFor, text, writePdf } from './writePdf.ts';

const blocksOf = async (...pages) => (await read('a.pdf', writePdf(...pages))).blocks;

const LEASE = [
  'The tenant shall pay the rent on the',
  'first day of each month, and keep the',
  'house in good repair.',
];
const NOTICE = ['Either party may end this lease with', 'three months of notice, which has to', 'be given in writing.'];

test('headings, paragraphs and items are told apart by size, weight, gaps, indents and bullets', async () => {
  const page =
    text(50, 100, 'The lease', { size: 16 }) +
    text(50, 130, '1.2 Rent', { font: 'Bold' }) +
    lines(50, 142, LEASE) +
    text(62, 178, 'It is paid into the account of the') +
    text(50, 190, 'landlord.') +
    lines(50, 212, ['•', '•']) +
    lines(65, 212, ['water', 'gas']) +
    `50 560 4 4 re f ${text(60, 242, 'power')}`;
  expect(await blocksOf(page)).toEqual([
    'heading: The lease',
    'heading: 1.2 Rent',
    LEASE.join(' '),
    'It is paid into the account of the landlord.',
    'item: water',
    'item: gas',
    'item: power',
  ]);
});

const LEFT = [
  'The tenant shall pay the rent on the',
  'first day of each month, and keep the',
  'house and the garden in good repair,',
  'as a careful owner would do with his',
];
const RIGHT = [
  'own, and shall give it back at the end',
  'of the lease in the state in which it',
  'was handed over, but for the wear that',
  'time brings.',
];

test.each([
  ['column by column', lines(50, 200, LEFT) + lines(260, 200, RIGHT)],
  ['line by line', LEFT.map((line, n) => text(50, 200 + 12 * n, line) + text(260, 200 + 12 * n, RIGHT[n])).join('')],
])('two columns that are drawn %s are read one after the other', async (_, columns) => {
  const page =
    text(150, 170, 'Duties of the tenant', { size: 16 }) + columns + text(50, 290, 'Signed', { font: 'Bold' });
  expect(await blocksOf(page)).toEqual([
    'heading: Duties of the tenant',
    [...LEFT, ...RIGHT].join(' '),
    'heading: Signed',
  ]);
});

test('the wide spaces of a justified line make no table', async () => {
  const spread = text(50, 212, 'first') + text(120, 212, 'day') + text(180, 212, 'thereafter');
  expect(await blocksOf(text(50, 200, LEASE[0]) + spread + text(50, 224, 'in cash.'))).toEqual([
    `${LEASE[0]} first day thereafter in cash.`,
  ]);
});

const CELLS = [
  [50, 200, ['Rent']],
  [150, 200, ['What the tenant pays', 'each month']],
  [300, 200, ['Art. 4']],
  [50, 230, ['Deposit']],
  [150, 230, ['What the landlord', 'holds']],
  [300, 230, ['Art. 5']],
];
const byCell = CELLS.map(([x, y, all]) => lines(x, y, all)).join('');
const byLine = CELLS.flatMap(([x, y, all]) => all.map((line, n) => [x, y + 12 * n, line]))
  .sort((a, b) => a[1] - b[1])
  .map(([x, y, line]) => text(x, y, line))
  .join('');
const grid =
  [188, 218, 248].map((y) => rule(45, y, 400, y)).join('') +
  [45, 145, 295, 400].map((x) => rule(x, 188, x, 248)).join('');

test.each([
  ['with lines', grid + byLine],
  ['drawn cell by cell', byCell],
  ['drawn line by line', byLine],
])('a table %s has its cells apart, and each whole', async (_, page) => {
  expect(await blocksOf(page)).toEqual(CELLS.map(([, , all]) => `cell: ${all.join(' ')}`));
});

test('the head of a table is read once, however many pages repeat it', async () => {
  const row = (y, term, meaning) => text(50, y, term) + text(200, y, meaning);
  const page = (term, meaning) => row(200, 'Term', 'Meaning') + row(230, term, meaning);
  const cells = ['Term', 'Meaning', 'Rent', 'A price', 'Lien', 'A right'];
  expect(await blocksOf(page('Rent', 'A price'), page('Lien', 'A right'))).toEqual(
    cells.map((cell) => `cell: ${cell}`),
  );
});

test('the structure tree gives the order and the kinds, and artifacts are dropped', async () => {
  const content =
    marked(0, text(50, 300, 'Last')) +
    marked(1, text(50, 400, 'Rent')) +
    marked(2, text(72, 400, 'Price')) +
    marked(3, text(50, 500, 'Terms')) +
    `/Artifact BMC ${text(50, 350, 'Draft')} EMC`;
  const tags = [
    ['H1', 3],
    ['Table', ['TR', ['TD', ['P', 1]], ['TD', ['P', 2]]]],
    ['P', ['Span', 0]],
  ];
  expect(await blocksOf({ content, tags })).toEqual(['heading: Terms', 'cell: Rent', 'cell: Price', 'Last']);
});

test('running heads and page numbers go, and a paragraph goes on over the page and past its footnote', async () => {
  const furniture = (n, title) => text(50, 40, title) + text(500, 40, `${n + 6}`) + text(250, 770, `Page ${n} of 3`);
  const note = text(50, 716, '1', { size: 5 }) + text(55, 719, 'Or on the next working day.', { size: 8 });
  expect(
    await blocksOf(
      furniture(1, 'Rent') + lines(50, 600, LEASE.slice(0, 2)) + text(230, 596, '1', { size: 6 }) + note,
      furniture(2, 'Repairs') +
        text(50, 100, LEASE[2]) +
        text(50, 130, 'It has 80 m') +
        text(105, 126, '2', { size: 6 }),
      furniture(3, 'Notice') + lines(50, 100, NOTICE),
    ),
  ).toEqual([LEASE.join(' '), 'It has 80 m²', NOTICE.join(' '), 'note: Or on the next working day.']);
});

test('a numbered heading at the top of each page is no running head', async () => {
  const page = (n, body) => text(50, 80, `Article ${n}`, { font: 'Bold' }) + lines(50, 110, body);
  expect(await blocksOf(page(1, LEASE), page(2, NOTICE))).toEqual([
    'heading: Article 1',
    LEASE.join(' '),
    'heading: Article 2',
    NOTICE.join(' '),
  ]);
});

test('a broken word is joined, and a true hyphen stays', async () => {
  const page = lines(50, 200, [
    'Der Vermieter schreibt eine E-Mail. Der Ver-',
    'mieter zahlt die ganzen Kosten der Instand-',
    'haltung und schickt dem Mieter dann eine E-',
    'Mail, in der er ihm alle Regeln für den Ein-',
    'und Auszug nennt, auch die für die neue Nord-',
    'Süd-Straße, und https://example.org/mieten/',
    'regeln.html dazu.',
  ]);
  expect(await blocksOf(page)).toEqual([
    'Der Vermieter schreibt eine E-Mail. Der Vermieter zahlt die ganzen Kosten der Instandhaltung und schickt dem Mieter dann eine E-Mail, in der er ihm alle Regeln für den Ein- und Auszug nennt, auch die für die neue Nord-Süd-Straße, und https://example.org/mieten/regeln.html dazu.',
  ]);
});

test.each([
  [
    'Chinese lines and Kangxi radicals',
    lines(50, 200, ['承租⼈应当按照约定的期限支付租', '⾦。']),
    '承租人应当按照约定的期限支付租金。',
  ],
  ['Thai lines', lines(50, 200, ['ผู้เช่าต้องดูแลรักษาทรัพย์สิน', 'ที่เช่า']), 'ผู้เช่าต้องดูแลรักษาทรัพย์สินที่เช่า'],
  ['a predefined CMap with no font', 'BT /Song 10 Tf 50 600 Td <d6d0cec4> Tj ET', '中文'],
  ['ligatures', text(50, 200, 'The oﬃce ﬁle.'), 'The office file.'],
  ['separate accents', text(50, 200, 'Le de') + text(70, 200, '´') + text(75, 200, 'lai.'), 'Le délai.'],
  ['text drawn twice', text(50, 200, 'All is well.') + text(50.3, 200, 'All is well.'), 'All is well.'],
  ['a large initial', text(50, 212, 'T', { size: 28 }) + text(65, 200, 'he end.'), 'The end.'],
  ['actual text', standingFor('कि', text(50, 200, 'िक')) + text(60, 200, 'राया'), 'किराया'],
  ['Hebrew with a number and Latin words', text(50, 200, '.Acme Ltd לש (12.5) הזוחה'), 'החוזה (12.5) של Acme Ltd.'],
  ['Arabic presentation forms', text(50, 200, '\uFEE1\uFEFC\uFEB3'), 'سلام'],
  ['a rotated page', { content: lines(50, 200, LEASE), entries: '/Rotate 90' }, LEASE.join(' ')],
  ['turned text', `0 1 -1 0 800 0 cm ${lines(50, 400, LEASE)}`, LEASE.join(' ')],
  ['a leader', text(50, 200, 'Rent ............ 500 euros'), 'Rent 500 euros'],
])('%s', async (_, page, expected) => {
  expect(await blocksOf(page)).toEqual([expected]);
});

test('a table of contents is left out, with a notice', async () => {
  const entries = lines(50, 200, ['Rent .............. 1', 'Repairs ........... 4', 'Notice ............ 9']);
  const { blocks, notices } = await read('a.pdf', writePdf(entries + lines(50, 300, LEASE)));
  expect(blocks).toEqual([LEASE.join(' ')]);
  expect(notices).toEqual([expect.stringMatching(/contents.*a\.pdf, "Rent/)]);
});

const SMALL = { size: 8 };

test('footnotes are found whose numbers are not raised, or only in part', async () => {
  const body = lines(50, 200, [
    'The rent is due within 13 days of the first of each month. 13',
    'The deposit 1⁴ is 10⁵ yen, and is held by the landlord as set',
    'out in the annex to this lease 15.',
  ]);
  const notes = lines(60, 700, ['13Or on the next working day.', '1⁴It bears interest.', '15see page 9.'], SMALL);
  expect(await blocksOf(body + notes)).toEqual([
    'The rent is due within 13 days of the first of each month. The deposit is 10⁵ yen, and is held by the landlord as set out in the annex to this lease.',
    'note: Or on the next working day.',
    'note: It bears interest.',
    'note: see page 9.',
  ]);
});

test('a note under a short rule needs no marker, and numbers that might be either stay', async () => {
  const page = text(50, 200, 'The 2 tenants have 2 keys to the door of the house.') + rule(50, 690, 120, 690);
  expect(await blocksOf(page + text(50, 700, '2 Or more.', SMALL), lines(50, 200, NOTICE))).toEqual([
    'The 2 tenants have 2 keys to the door of the house.',
    NOTICE.join(' '),
    'note: Or more.',
  ]);
});

test('a name that ends in the number of a note keeps it', async () => {
  const page = text(50, 200, 'Install python3 first 3, and then the rest.') + text(50, 700, '3Ask for help.', SMALL);
  expect(await blocksOf(page, text(50, 200, 'Now start python3.'))).toEqual([
    'Install python3 first, and then the rest.',
    'Now start python3.',
    'note: Ask for help.',
  ]);
});

test('a numbered list in small print at the foot is no footnote', async () => {
  const page = lines(50, 200, NOTICE) + lines(50, 700, ['1. Sign it.', '2. Send it.'], SMALL);
  expect(await blocksOf(page)).toEqual([NOTICE.join(' '), 'item: 1. Sign it.', 'item: 2. Send it.']);
});

const SECTIONS = ['Rent and deposit', 'Repairs', 'Giving notice', 'Animals', 'The garden'];

test.each([
  ['the chapter and the section', (title) => text(50, 40, 'CHAPTER 3. THE LEASE …') + text(400, 40, title)],
  ['only the section', (title) => text(50, 40, title)],
])('running heads go that name %s', async (_, head) => {
  const pages = SECTIONS.map(
    (title, n) =>
      head(`3.${2 * n + 1}. ${title.toUpperCase()}`) +
      text(50, 200, `3.${2 * n + 1} ${title}`, { size: 14 }) +
      lines(50, 230, LEASE),
  );
  expect(await blocksOf(...pages)).toEqual(
    SECTIONS.flatMap((title, n) => [`heading: 3.${2 * n + 1} ${title}`, LEASE.join(' ')]),
  );
});

/** Right-to-left words, as they are drawn from the left. */
const drawn = (words) => [...words].reverse().join('');

test('Arabic whose paragraphs were set from the left is read in order', async () => {
  const page =
    text(50, 200, `${drawn('يتم توفير')} Homebrew ${drawn('مجانا لكل الناس في')}`) +
    text(50, 212, `${drawn('العالم')}.`) +
    lines(50, 240, ['•', '•']) +
    lines(65, 240, [drawn('فهم المشروع'), drawn('جمع الأموال')]);
  const { blocks, notices } = await read('a.pdf', writePdf(page));
  expect(blocks).toEqual(['يتم توفير Homebrew مجانا لكل الناس في العالم.', 'item: فهم المشروع', 'item: جمع الأموال']);
  expect(notices).toEqual([]);
});

test('a page with paragraphs set from either side gets a notice', async () => {
  const page = text(50, 200, `${drawn('השוכר ישלם')}.`) + text(400, 240, drawn('החוזה נחתם.'));
  expect((await read('a.pdf', writePdf(page))).notices).toEqual([expect.stringMatching(/out of order.*page 1/)]);
});

test('a paragraph goes on past a figure, and its caption follows it', async () => {
  const [start, rest] = [lines(50, 200, LEASE.slice(0, 2)), text(50, 400, LEASE[2])];
  expect(await blocksOf(start + rest)).toEqual([LEASE.join(' ')]);
  expect(await blocksOf(start + text(80, 370, 'Figure 1: The house') + rest)).toEqual([
    LEASE.join(' '),
    'Figure 1: The house',
  ]);
  const german = lines(50, 600, ['Der Mieter zahlt zu Beginn eines jeden', 'Monats auf das Konto des Vermieters die']);
  expect(await blocksOf(german, text(80, 300, 'Abb. 2: Das Haus') + text(50, 330, 'Miete.'))).toEqual([
    'Der Mieter zahlt zu Beginn eines jeden Monats auf das Konto des Vermieters die Miete.',
    'Abb. 2: Das Haus',
  ]);
});
