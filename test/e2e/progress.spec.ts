import { placeOf } from '../../shared/text/spans.ts';
import { expect, expectAccessible, test } from './fixtures.ts';
import { press, showScreen, term } from './lists.ts';

test('counts imported terms, and says why there is no time and no curve', async ({ app, page }) => {
  await app.open({
    records: [
      {
        source: 'The writ petition failed.',
        target: 'रिट याचिका विफल रही।',
        terms: [term('writ petition', 'रिट याचिका', ['रिट अर्ज़ी']), term('petition', 'याचिका', ['अर्ज़ी', 'अर्जी'])],
      },
      { source: 'The court rose.', target: 'न्यायालय उठ गया।', terms: [term('court', 'न्यायालय')] },
      { source: 'Bail was refused.', target: 'ज़मानत नहीं मिली।' },
    ],
  });
  await showScreen(page, 'Progress');
  const main = page.getByRole('main');
  await expect(main).toContainText('2 of 3 sentence pairs finished');
  await expect(page.getByRole('cell').filter({ hasText: /./ })).toHaveText(['3', '3', '0', '2', 'none', '1.5']);
  await expect(main).toContainText('Term pairs inside a longer one1');
  await expect(main).toContainText('Imported work is not timed.');
  await expect(main).toContainText('No suggestions answered yet');
  await expectAccessible(page);
});

test('draws the acceptance curves, and gives their numbers as a table', async ({ app, page }) => {
  await app.seed({
    records: [
      { source: 'Her right hand was hurt.', target: 'उसका दाहिना हाथ घायल था, अधिकार नहीं।' },
      { source: 'He has a right to speak.', target: 'उसे बोलने का अधिकार है।' },
    ],
    glossary: [['right', 'अधिकार']],
  });
  for (const [no, verdict, seconds] of [
    [1, 'skip', 10],
    [2, 'accept', 20],
  ] as const) {
    const { revision, suggestions } = await app.call('pair.open', { at: { no } });
    const place = placeOf(suggestions[0]!);
    await app.call('pair.edit', {
      no,
      revision,
      seconds,
      edits: [
        { type: 'decide-pair', place, verdict },
        { type: 'status', status: 'done' },
      ],
    });
  }
  await app.open();
  await showScreen(page, 'Progress');
  await expect(page.getByRole('img', { name: /were accepted/ }).locator('circle')).toHaveCount(2);
  await expect(page.getByRole('main')).toContainText('Per sentence pair (median)15 s');
  await expectAccessible(page);

  await press(page, 't');
  await expect(page.getByRole('region', { name: 'Suggestions accepted' }).getByRole('cell', { name: '%' })).toHaveText([
    '0% (0 of 1)',
    '100% (1 of 1)',
    '50% (1 of 2)',
  ]);
  await expectAccessible(page);
});
