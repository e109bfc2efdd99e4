// Chromium, driven through its own protocol. Playwright watches every request, which on two cores slows what is timed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findChromium } from '../../../build/chromium.ts';
import config from '../../../build/playwright.config.ts';
import { scratch } from '../support/files.ts';

const FLAGS = [
  ...config.use.launchOptions.args,
  '--headless',
  '--no-sandbox',
  '--no-first-run',
  '--disable-extensions',
  '--disable-component-extensions-with-background-pages',
  '--disable-default-apps',
  '--disable-sync',
  '--disable-breakpad',
  '--disable-dev-shm-usage',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  // As in the desktop app, there are no tabs, no address bar and no browser services.
  '--app=data:,',
  '--disable-features=Translate,OptimizationHints,MediaRouter,PaintHolding,WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  '--password-store=basic',
  '--remote-debugging-pipe',
];
const KEY_CODES = { y: ['KeyY', 89], Enter: ['Enter', 13], ']': ['BracketRight', 221] };

export class Browser {
  #child;
  #session;
  #waiting = new Map();
  #lastId = 0;

  constructor() {
    const profile = `--user-data-dir=${scratch('profile')}`;
    this.#child = spawn(findChromium(), [...FLAGS, profile], {
      stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
    });
    let rest = '';
    this.#child.stdio[4].setEncoding('utf8').on('data', (text) => {
      const messages = (rest + text).split('\0');
      rest = messages.pop();
      for (const message of messages.map((json) => JSON.parse(json))) this.#waiting.get(message.id)?.(message);
    });
  }

  /** `script` runs in the page before the page's own. */
  async open(url: Promise<string>, script) {
    let page;
    while (!page) page = (await this.#send('Target.getTargets')).targetInfos.find(({ type }) => type === 'page');
    this.#session = (await this.#send('Target.attachToTarget', { targetId: page.targetId, flatten: true })).sessionId;
    await Promise.all([
      this.#send('Page.enable'),
      this.#send('Page.addScriptToEvaluateOnNewDocument', { source: `(${script})()` }),
      this.#send('Emulation.setDeviceMetricsOverride', { ...config.use.viewport, deviceScaleFactor: 1, mobile: false }),
    ]);
    await this.#send('Page.navigate', { url: await url });
  }

  async evaluate(work, argument?) {
    const expression = `(${work})(${JSON.stringify(argument)})`;
    const reply = await this.#send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true });
    if (reply.exceptionDetails) throw new Error(reply.result.description);
    return reply.result.value;
  }

  async press(key, type: 'keyDown' | 'keyUp') {
    const [code, windowsVirtualKeyCode] = KEY_CODES[key];
    await this.#send('Input.dispatchKeyEvent', { type, key, code, windowsVirtualKeyCode });
  }

  async moveMouse({ x, y }) {
    await this.#send('Input.dispatchMouseEvent', { type: 'mouseMoved', x, y });
  }

  async close() {
    this.#session = undefined;
    void this.#send('Browser.close');
    await once(this.#child, 'exit');
  }

  async #send(method, params = {}) {
    const id = ++this.#lastId;
    this.#child.stdio[3].write(`${JSON.stringify({ id, method, params, sessionId: this.#session })}\0`);
    const { result, error } = await new Promise((resolve) => this.#waiting.set(id, resolve));
    this.#waiting.delete(id);
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }
}
