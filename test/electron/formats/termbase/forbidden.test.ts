import { expect, test } from 'vitest';
import { file } from '../files.ts';
import { glossary } from '../opened.ts';

const entry = (en, cs, flags = '', note = '') =>
  `<termEntry ${flags}><langSet xml:lang="en"><tig><term>${en}</term></tig></langSet><langSet xml:lang="cs"><tig><term>${cs}</term>${note}</tig></langSet></termEntry>`;
const tbx = (...entries) => file('a.tbx', `<martif type="TBX"><text><body>${entries.join('')}</body></text></martif>`);
const status = (value) => `<termNote type="administrativeStatus">${value}</termNote>`;

test.each([
  ['weblate-flags="forbidden"', ''],
  ['weblate-flags="terminology, forbidden,max-length:20"', ''],
  ['', status('forbidden')],
  ['', status('Obsolete')],
])('%s%s makes a form to avoid, in either direction', async (flags, note) => {
  const path = tbx(entry('file', 'fajl', flags, note), entry('file', 'soubor'));
  expect((await glossary(path, 'en cs')).records).toMatchObject([
    { source: 'file', target: 'soubor', variants: { target: [] }, deprecated: { source: [], target: ['fajl'] } },
  ]);
  expect((await glossary(path, 'cs en')).records).toMatchObject([
    { source: 'soubor', target: 'file', deprecated: { source: ['fajl'], target: [] } },
  ]);
});

test('other flags change nothing, and a forbidden term with no alternative is reported', async () => {
  const path = tbx(
    entry('tab', 'karta', 'weblate-flags="read-only"'),
    entry('link', 'link', 'weblate-flags="forbidden"'),
  );
  const { pairs, notices } = await glossary(path, 'en cs');
  expect(pairs).toEqual([['tab', 'karta']]);
  expect(notices).toMatchObject([{ message: expect.stringContaining('Forbidden terms'), count: 1 }]);
});
