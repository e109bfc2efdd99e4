// The desktop host's main.ts with the real engine, and a stand-in for Electron.
import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { QUIT_SWITCH } from '../../../../electron/hosts/desktop/addresses.ts';
import { canFillDisk, fillDisk } from '../../../durability/faults.ts';
import { TestServer } from '../server.ts';
import { allowed, createElectron } from './electronStandIn.ts';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

async function launch({ args = [] as string[], isFirstInstance = true } = {}) {
  const home = new TestServer();
  const { electron, outside } = createElectron();
  outside.isFirstInstance = isFirstInstance;
  vi.stubEnv('TERMLOOM_WORKSPACE', home.workspace);
  vi.stubEnv('TERMLOOM_SETTINGS', home.env.TERMLOOM_SETTINGS);
  vi.stubEnv('NODE_COMPILE_CACHE', process.env.NODE_COMPILE_CACHE);
  vi.resetModules();
  vi.doMock('electron', () => electron);
  const { argv } = process;
  process.argv = ['termloom', ...args];
  onTestFinished(async () => {
    process.argv = argv;
    if (isFirstInstance) allowed(electron.app, 'will-quit');
    await outside.exited;
    await home.dispose();
  });
  await import('../../../../electron/hosts/desktop/main.ts');

  async function call(command: string, input: object) {
    const body = JSON.stringify({ command, input });
    return (await (await outside.fetch('/api/call', { method: 'POST', body })).json()).value;
  }

  /** Listens as the page does. Gives the list of events so far. */
  async function listen() {
    const heard: object[] = [];
    const write = (text: string) => {
      for (const [, data] of text.matchAll(/^data: (.*)/gm)) heard.push(JSON.parse(data!));
    };
    const { body } = await outside.fetch('/api/events');
    void body!.pipeThrough(new TextDecoderStream()).pipeTo(new WritableStream({ write }));
    return heard;
  }
  return { app: electron.app, outside, home, call, listen };
}

async function shown() {
  const launched = await launch();
  return { ...launched, window: await launched.outside.becomeReady(), heard: await launched.listen() };
}

test('a second instance quits without a window', async () => {
  const { outside } = await launch({ isFirstInstance: false });
  expect(await outside.exited).toBe(0);
});

test('an instance that only asks for quitting opens no window, even if it is the first', async () => {
  const { outside } = await launch({ args: [QUIT_SWITCH] });
  expect(await outside.exited).toBe(0);
});

test('the project that was double-clicked is the first one', async () => {
  const { outside, call } = await launch({ args: ['--some-switch', 'Law.termloom'] });
  await outside.becomeReady();
  expect((await call('app.start', {})).initialProject).toBe(join(process.cwd(), 'Law.termloom'));
});

test('files from the system and choices in the menu reach the page, also from before it loaded', async () => {
  const { app, outside, listen } = await launch();
  expect(allowed(app, 'open-file', {}, '/early.termloom')).toBe(false);
  const window = await outside.becomeReady();
  const heard = await listen();
  window.minimized = true;
  app.emit('second-instance', {}, [], '/', { project: '/late.termloom' });
  outside.menu
    .flatMap(({ submenu }) => submenu ?? [])
    .find(({ id }) => id === 'export')
    .click();
  await expect
    .poll(() => heard)
    .toEqual([
      { type: 'open-project', path: '/early.termloom' },
      { type: 'open-project', path: '/late.termloom' },
      { type: 'menu', action: 'export' },
    ]);
  expect(window.minimized).toBe(false);
});

test('the page may reload, but not leave; and no other page is answered', async () => {
  const { window, outside } = await shown();
  const mayGoTo = (url: string) => allowed(window.webContents, 'will-frame-navigate', { url, isMainFrame: true });
  expect([window.url, 'termloom://app/api/events', 'file:///dropped.html'].map(mayGoTo)).toEqual([true, false, false]);
  await expect(outside.invoke('chooseFiles', {}, 'about:blank')).rejects.toThrow("not Termloom's");
  expect(window.options.webPreferences).toMatchObject({ sandbox: true, contextIsolation: true });
});

test('a dialog starts in the folder of the last one', async () => {
  const { outside } = await shown();
  const file = join('/texts', 'law.tmx');
  outside.answers.push({ canceled: false, filePaths: [file] }, { canceled: true, filePath: '' });
  expect(await outside.invoke('chooseFiles', { title: 'Open', filters: [], multiple: false })).toEqual([file]);
  expect(await outside.invoke('chooseSavePath', { title: 'Export', filters: [], name: 'gold.jsonl' })).toBeNull();
  expect(outside.dialogs.map(({ defaultPath }) => defaultPath)).toEqual([undefined, join(dirname(file), 'gold.jsonl')]);
});

test('a dialog for folders offers no files, since Windows and Linux cannot offer both', async () => {
  const { outside } = await shown();
  outside.answers.push({ canceled: false, filePaths: ['/en', '/de'] });
  expect(await outside.invoke('chooseFiles', { title: 'Open', filters: [], multiple: true, folders: true })).toEqual([
    '/en',
    '/de',
  ]);
  expect(outside.dialogs).toMatchObject([{ properties: ['openDirectory', 'multiSelections'] }]);
});

test.each(['quit', 'close', 'log off', 'Ctrl+C'])(
  '%s waits for the page to save, and leaves a single file',
  async (way) => {
    const { app, window, outside, heard, call, home } = await shown();
    const { path } = await call('project.create', {
      name: 'Law',
      annotator: 'A',
      languages: { source: 'en', target: 'hi' },
    });
    const sideFiles = () => readdirSync(home.workspace).filter((name) => /-(wal|shm)$/.test(name));
    expect(sideFiles()).toContain(`${basename(path)}-wal`);

    if (way === 'quit') app.quit();
    else if (way === 'close') window.close();
    else if (way === 'Ctrl+C') app.emit('second-instance', {}, [], '/', { quit: true });
    else window.emit('query-session-end');
    await expect.poll(() => heard).toEqual([{ type: 'closing' }]);
    expect(window.isDestroyed()).toBe(false);
    await outside.invoke('readyToClose', true);
    expect(await outside.exited).toBe(0);
    expect([sideFiles(), outside.dialogs, outside.hasLock]).toEqual([[], [], false]);
  },
);

test.skipIf(!canFillDisk)('quitting on a full disk says that the latest work is in the log', async () => {
  const { app, outside, call } = await shown();
  const { path } = await call('project.create', { annotator: 'A', languages: { source: 'en', target: 'hi' } });
  const makeRoom = fillDisk(process);
  allowed(app, 'will-quit');
  await outside.exited.finally(makeRoom);
  expect(outside.dialogs).toMatchObject([{ message: expect.stringContaining(`${path}-wal`) }]);
});

test('after a failed save, the user decides whether to close', async () => {
  const { window, outside } = await shown();
  for (const response of [0, 1]) {
    outside.answers.push({ response });
    window.close();
    await outside.invoke('readyToClose', false);
    await new Promise(setImmediate);
    expect(outside.dialogs[response].message).toMatch(/could not be saved/);
    expect(window.isDestroyed()).toBe(response === 1);
  }
});

test('a page that hangs cannot keep the window open', async () => {
  const { window, outside } = await shown();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  outside.answers.push({ response: 1 });
  window.close();
  await vi.runOnlyPendingTimersAsync();
  expect(outside.dialogs[0].message).toMatch(/still be saving/);
  expect(await outside.exited).toBe(0);
});

test('a crashed page is reloaded or closed, as the user wishes', async () => {
  const { window, outside } = await shown();
  window.webContents.isCrashed = () => true;
  outside.answers.push({ response: 0 }, { response: 1 });
  window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
  await expect.poll(() => window.loads).toBe(2);
  window.webContents.emit('render-process-gone', {}, { reason: 'crashed' });
  expect(await outside.exited).toBe(0);
});
