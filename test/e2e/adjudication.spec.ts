import { expectHeading, exportGold, showTool } from './adjudicating.ts';
import { press } from './annotating.ts';
import { expect, expectAccessible, test, type App } from './fixtures.ts';
import { term } from './lists.ts';

const languages = { source: 'en', target: 'fr' };
const writ = { source: 'a lien and a writ', target: 'un gage et un bref' };
const court = { source: 'the high court fee', target: 'les frais de haute cour' };
const A = [
  { id: '1', ...writ, terms: [term('lien', 'gage', ['chaîne']), term('writ', 'bref')] },
  { id: '2', ...court, terms: [term('court', 'cour')] },
  { id: '3', ...writ, terms: [term('writ', 'bref')] },
  { id: '4', source: 'no terms', target: 'sans termes', terms: [] },
];
const B = [
  { ...A[0], terms: [term('lien', 'gage', ['privilège'])] },
  { ...A[1], terms: [term('high court', 'haute cour')] },
  { ...A[2], terms: [] },
  { ...A[3], status: 'rejected', reason: 'too short' },
];

async function importB(app: App, records: object[]) {
  const file = await app.upload('b.jsonl', records.map((record) => JSON.stringify(record)).join('\n'));
  await app.call('corpus.import', { files: [file], annotator: 'B' }, { annotator: 'A' });
}

test('differences are ruled on by keyboard, and the gold set is exported', async ({ app, page }) => {
  await app.open({ records: A, languages, annotator: 'A' });
  await showTool(page, 'Adjudication');
  await expectHeading(page, 'One annotator, so no differences');
  await expectAccessible(page);
  await importB(app, B);
  await page.reload();

  await expectHeading(page, 'Only A marked it');
  await press(page, 'v Space');
  await expect(page.getByRole('button', { name: 'Strike chaîne' })).toHaveAttribute('aria-pressed', 'true');
  await press(page, 'Escape 1');
  await expectHeading(page, /^Other edges/);
  await expect(page.getByText('is open in 1 other place')).toBeVisible();
  await expectAccessible(page);
  await press(page, 'a');
  await expect(page.getByText('2 of 4 ruled')).toBeVisible();

  await press(page, 'j j e Shift+ArrowRight Space w Shift+ArrowLeft Shift+ArrowLeft');
  await expect(page.getByRole('button', { name: 'Take high court fee = frais de haute cour' })).toBeVisible();
  await press(page, 'Enter');
  await expectHeading(page, 'Sentence rejected by B');
  await press(page, '2');
  await expectHeading(page, 'No difference is open');
  await press(page, 'Control+z');
  await expectHeading(page, 'Sentence rejected by B');
  await press(page, '1');
  await expect(page.getByText('Gold set: 4 terms in 4 sentences')).toBeVisible();

  await page.getByRole('button', { name: 'Export the gold set' }).first().click();
  await page.getByLabel('Leave out the sentences that have no terms').check();
  await expectAccessible(page);
  const { terms, card } = await exportGold(page);
  expect(terms).toEqual([['lien=gage/privilège', 'writ=bref'], ['high court fee=frais de haute cour'], ['writ=bref']]);
  expect(card).toContain('No dispute is open.');
});

test('the rule, the filters and a flagged ruling', async ({ app, page }) => {
  await app.open({ records: A, languages, annotator: 'A' });
  await showTool(page, 'Adjudication');
  await importB(app, B);
  await page.reload();
  await expect(page.getByText('Gold set: 1 term in 3 sentences')).toBeVisible();
  await press(page, 'r');
  await page.getByRole('radio', { name: 'Union' }).check();
  await expect(page.getByRole('dialog')).toContainText('Gold set: 5 terms');
  await expectAccessible(page);
  await press(page, 'Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await press(page, 'c c');
  await expectHeading(page, /^Other edges/);
  await press(page, '1');
  await expectHeading(page, 'Nothing of this class');

  await importB(app, [{ ...B[1], terms: [term('court fee', 'frais de haute cour')] }]);
  await page.reload();
  await expect(page.getByRole('button', { name: 'Flagged 1' })).toBeVisible();
  await press(page, 'f');
  await expect(page.getByText('Taken before')).toBeVisible();
  await expectAccessible(page);
  await press(page, 'Enter');
  await expectHeading(page, 'No ruling is flagged');
  await expect(page.getByText('Gold set: 4 terms in 3 sentences')).toBeVisible();
});

test('a difference deep in a paragraph is scrolled to, and digits move its edges instead of ruling', async ({
  app,
  page,
}) => {
  const texts = {
    source: `${'Nothing at all happened on that day. '.repeat(20)}Then the high court sat.`,
    target: `${'Rien du tout ne se passa ce jour. '.repeat(20)}Puis la haute cour siégea.`,
  };
  await app.open({ records: [{ id: '1', ...texts, terms: [term('court', 'cour')] }], languages, annotator: 'A' });
  await importB(app, [{ id: '1', ...texts, terms: [] }]);
  await showTool(page, 'Adjudication');
  await expectHeading(page, 'Only A marked it');
  await expect(page.locator('.underline')).toHaveCount(2);
  for (const line of await page.locator('.underline').all()) await expect(line).toBeInViewport();
  await press(page, 'e 1 7');
  await expect(page.getByRole('button', { name: 'Take high court = haute cour' })).toBeVisible();
});
