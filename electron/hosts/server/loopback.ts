import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { messageOf, UserError } from '../../../shared/errors.ts';
import { startEngineThread } from '../../engine/engineThread.ts';
import type { EngineOptions } from '../../features/options.ts';
import { createApp } from '../app.ts';
import { exchangeRoutes } from './exchange.ts';
import { guard, newToken } from './guard.ts';

export interface LoopbackOptions extends Omit<EngineOptions, 'exchangeFolder'> {
  /** 0 picks a free one. */
  port: number;
  pageFolder: string;
}

export interface Loopback {
  /** With the token. */
  url: string;
  close(): Promise<void>;
}

async function listen(port: number): Promise<Server> {
  // A large upload may take longer than Node's five minutes. On a busy machine, the timer that closes an idle
  // connection can fire before a request that waits on it is read.
  const server = createServer({ requestTimeout: 0, keepAliveTimeout: 0 });
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
    return server;
  } catch (error) {
    const taken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const cause = taken ? 'another program is using it' : messageOf(error);
    throw new UserError('bad-input', `Port ${port} cannot be used: ${cause}. Choose another with --port.`);
  }
}

export async function startLoopback(options: LoopbackOptions): Promise<Loopback> {
  const { port: wantedPort, pageFolder, ...engineOptions } = options;
  const server = await listen(wantedPort);
  const { port } = server.address() as AddressInfo;
  const token = newToken();
  const exchangeFolder = realpathSync(mkdtempSync(join(tmpdir(), 'termloom-')));
  const engine = startEngineThread({ ...engineOptions, exchangeFolder });
  const host = new Hono().use(guard(port, token)).route('/', exchangeRoutes(exchangeFolder));
  server.on('request', getRequestListener(createApp({ engine, pageFolder, host }).fetch));

  return {
    url: `http://127.0.0.1:${port}/?token=${token}`,
    async close(): Promise<void> {
      server.close();
      server.closeAllConnections();
      try {
        for (const warning of await engine.close()) console.error(`warning: ${warning}`);
      } finally {
        rmSync(exchangeFolder, { recursive: true, force: true });
      }
    },
  };
}
