import { chmodSync } from 'node:fs';
import { expectPair, press } from './annotating.ts';
import { expect, expectAccessible, test } from './fixtures.ts';

test('a read-only project says so, and keeps a refused note on screen', async ({ app, page }) => {
  const records = [
    { source: 'The lien secures the debt.', target: 'Le gage garantit la dette.' },
    { source: 'the court', target: 'la cour' },
  ];
  await app.open({ languages: { source: 'en', target: 'fr' }, annotator: 'A', records });
  await expectPair(page, 1);
  await page.goto('about:blank');
  await app.call('project.close', {});
  chmodSync(app.project, 0o444);
  await page.goto(app.url);
  await expect(page.getByRole('complementary').first()).toContainText('This project is read-only');
  await expectPair(page, 1);
  await press(page, ']');
  await expectPair(page, 2);
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expectAccessible(page);

  await press(page, 'n m i n e Enter');
  await expect(page.getByRole('alert')).toContainText(/Not saved.*is read-only/);
  await expect(page.getByLabel('Note on this pair')).toHaveValue('mine');
});
