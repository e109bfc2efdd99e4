// `npm run dev [PROJECT]`: Vite serves the page and reloads it; the engine starts again when its source changes.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { createServer } from 'vite';
import { startEngineThread } from '../electron/engine/engineThread.ts';
import { createApp, type AppOptions } from '../electron/hosts/app.ts';
import { defaultFolders } from '../electron/hosts/folders.ts';
import { confine } from '../electron/hosts/paths.ts';
import { exchangeRoutes } from '../electron/hosts/server/exchange.ts';
import { guard, newToken } from '../electron/hosts/server/guard.ts';
import { onStopSignal } from '../electron/hosts/signals.ts';

const root = dirname(import.meta.dirname);
const engineSources = [join(root, 'electron'), join(root, 'shared')];
const exchangeFolder = realpathSync(mkdtempSync(join(tmpdir(), 'termloom-')));
const project = process.argv[2];
const options = { ...defaultFolders(), exchangeFolder, initialProject: project && resolve(project) };

let current = startEngineThread(options);
let restarted = Promise.resolve();
const engine: AppOptions['engine'] = {
  call: (call) => restarted.then(() => current.call(call)),
  onEvent: (listener) => current.onEvent(listener),
};

let api: ReturnType<typeof getRequestListener> | undefined;
const vite = await createServer({
  configFile: join(import.meta.dirname, 'vite.config.ts'),
  server: { host: '127.0.0.1' },
  plugins: [
    {
      name: 'termloom-api',
      configureServer({ middlewares }): void {
        middlewares.use((request, response, next) =>
          api && request.url?.startsWith('/api/') ? void api(request, response) : next(),
        );
      },
    },
  ],
});
await vite.listen();

const { port } = vite.httpServer!.address() as AddressInfo;
const token = newToken();
const host = new Hono()
  .use(guard(port, token))
  .get('/api/enter', (context) => context.redirect('/'))
  .route('/', exchangeRoutes(exchangeFolder));
api = getRequestListener(createApp({ engine, host, pageFolder: join(root, 'dist', 'page') }).fetch);

vite.watcher.add(engineSources).on('change', (file) => {
  if (!engineSources.some((folder) => confine(folder, file))) return;
  restarted = restarted.then(async () => {
    await current.close();
    current = startEngineThread(options);
    vite.ws.send({ type: 'full-reload' });
    console.error('The engine has started again.');
  });
});

// Vite's own handler would exit before the projects are closed.
process.removeAllListeners('SIGTERM');
const stopped = new Promise((stop) => onStopSignal(stop));
console.log(`http://127.0.0.1:${port}/api/enter?token=${token}`);
await stopped;
await vite.close();
await restarted.then(() => current.close());
rmSync(exchangeFolder, { recursive: true, force: true });
