import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { TestServer, type Seed } from '../electron/hosts/server.ts';

export { expect, type Seed };

/**
 * The app in Chromium: the page from dist/page (`npm run build:page`), served by the real engine.
 *
 *     test('marks a term', async ({ app, page }) => {
 *       await app.open({ records: [{ source: 'the court', target: 'न्यायालय' }], glossary: [['court', 'न्यायालय']] });
 *       …
 *       await app.kill();
 *       await app.restart();
 *       expect(await app.exported()).toMatchObject([{ status: 'done' }]);
 *       await expectAccessible(page);
 *     });
 */
export class App extends TestServer {
  readonly #page: Page;

  constructor(page: Page) {
    super();
    this.#page = page;
  }

  /** Shows the project made from `seed`, or the one seeded last; with none, the welcome screen. */
  async open(seed?: Seed) {
    if (seed) await this.seed(seed);
    await this.restart();
  }

  /** Quits if the server is running, starts it with `project` on the command line, and loads the page. */
  async restart() {
    await this.stop();
    await this.start();
    await this.#page.goto(this.url);
  }
}

export async function expectAccessible(page: Page) {
  // Colours half-way through a transition would be measured as they are.
  await page.evaluate(() => {
    const ending = document.getAnimations().filter(({ effect }) => effect?.getTiming().iterations !== Infinity);
    return Promise.allSettled(ending.map(({ finished }) => finished)).then(() => null);
  });
  const { violations } = await new AxeBuilder({ page }).analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
  );
  expect(found).toEqual([]);
}

export const test = base.extend<{ app: App }>({
  app: async ({ page }, provide) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
    await page.exposeFunction('reportFault', (fault: string) => faults.push(fault));
    await page.addInitScript(`addEventListener('securitypolicyviolation', (event) => reportFault(
      'The content security policy (' + event.violatedDirective + ') blocked ' + event.blockedURI + ' in ' + event.sourceFile))`);

    const app = new App(page);
    await provide(app);
    await app.dispose();
    expect(faults, 'errors in the page').toEqual([]);
  },
});
