// Chromium has the ICU data that Electron has, which is not Node's.
import { join } from 'node:path';
import { build, type Rolldown } from 'vite';
import { SPLIT_TEXTS } from '../shared/text/samples.ts';
import { button, expectPair, expectPlaces, select } from './annotating.ts';
import { expect, test } from './fixtures.ts';
import { fromHost, fromTables } from './hostResults.ts';

test('Chromium gives the tokens, languages and orders that Node gives', async ({ app, page }) => {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      write: false,
      lib: { entry: join(import.meta.dirname, 'hostResults.ts'), name: 'results', formats: ['iife'] },
    },
  })) as [Rolldown.RolldownOutput];
  const inPage = (call: string) => page.evaluate(`(() => { ${output[0].code}; return results.${call}; })()`);
  await app.open();
  expect(await inPage('fromHost()')).toEqual(fromHost());
  await page.evaluate('globalThis.Intl = {}');
  expect(await inPage('fromTables()')).toEqual({ ...fromTables(), tokens: Object.values(SPLIT_TEXTS) });
});

test('a click selects the command line’s Khmer word, and fetches only that list', async ({ app, page }) => {
  const lists: string[] = [];
  page.on('request', (request) => lists.push(...(/\/api\/words\/(.*)/.exec(request.url())?.slice(1) ?? [])));
  const target = SPLIT_TEXTS.Khmer.replaceAll('|', '');
  await app.open({ languages: { source: 'en', target: 'km' }, records: [{ source: 'The court ruled', target }] });
  await expectPair(page, 1);
  await select(page, 'source', 'ruled');
  await select(page, 'target', 'សម្រេច');
  await button(page, 'Mark ruled = បានសម្រេច').click();
  await expectPlaces(app, 1, ['10-15 = 12-21']);
  expect(lists).toEqual(['khmer']);
});
