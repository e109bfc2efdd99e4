import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { app, BrowserWindow, dialog, protocol } from 'electron';
import { messageOf } from '../../../shared/errors.ts';
import type { Engine } from '../../engine/engine.ts';
import { startEngineThread } from '../../engine/thread.ts';
import { createApp, type AppOptions } from '../app.ts';
import { defaultFolders, distFolder } from '../folders.ts';
import { PAGE_URL, projectIn, READY_LINE, SCHEME } from './addresses.ts';
import { HostEvents } from './HostEvents.ts';
import { createWindow } from './window.ts';

const folders = defaultFolders();
const events = new HostEvents();
let initialProject = projectIn(process.argv, process.cwd());

function comeForward(path: string | undefined): void {
  if (path) events.send({ type: 'open-project', path });
  const [window] = BrowserWindow.getAllWindows();
  if (window?.isMinimized()) window.restore();
  window?.focus();
}

function withHostEvents(engine: Engine): AppOptions['engine'] {
  return {
    call: (call) => engine.call(call),
    onEvent(listener) {
      const stops = [engine.onEvent(listener), events.listen(listener)];
      return () => stops.forEach((stop) => stop());
    },
  };
}

async function start(): Promise<void> {
  const engine = startEngineThread({ ...folders, initialProject });
  app.on('will-quit', (event) => {
    event.preventDefault();
    void engine.close().finally(() => app.exit());
  });
  const page = createApp({ engine: withHostEvents(engine), pageFolder: join(distFolder(), 'page') });
  protocol.handle(SCHEME, (request) => page.fetch(request));
  await createWindow((action) => events.send({ type: 'menu', action })).loadURL(PAGE_URL);
  if (!app.isPackaged) console.log(READY_LINE);
}

function fail(error: unknown): void {
  // Unless it is packaged, the launcher says so and opens the browser.
  if (app.isPackaged) dialog.showErrorBox('Termloom could not start', messageOf(error));
  else console.error(error);
  app.exit(1);
}

// The single-instance lock belongs to this folder, so it is set first.
const userData = join(folders.settingsFolder, 'window');
mkdirSync(userData, { recursive: true });
app.setName('Termloom');
app.setPath('userData', userData);

if (app.requestSingleInstanceLock({ project: initialProject })) {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ]);
  app.on('second-instance', (_event, _argv, _folder, data) => comeForward((data as { project?: string })?.project));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    if (app.isReady()) comeForward(path);
    else initialProject = path;
  });
  app.on('window-all-closed', () => app.quit());
  // Not awaited: Electron becomes ready only after this module has finished loading.
  app.whenReady().then(start).catch(fail);
} else {
  app.quit();
}
