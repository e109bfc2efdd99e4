import { join, resolve } from 'node:path';
import { defaultFolders, distFolder } from '../folders.ts';
import { onStopSignal } from '../signals.ts';
import { startLoopback } from './loopback.ts';

export interface ServeOptions {
  project?: string | undefined;
  /** 0 picks a free one. */
  port: number;
  /** Whether to show the app in the user's browser. */
  open: boolean;
}

async function openBrowser(url: string): Promise<void> {
  const { default: open } = await import('open');
  await open(url);
}

/** Prints the app's address, and serves it until the process is told to stop. Every project is then closed. */
export async function serve({ project, port, open }: ServeOptions): Promise<void> {
  const loopback = await startLoopback({
    ...defaultFolders(),
    initialProject: project && resolve(project),
    pageFolder: join(distFolder(), 'page'),
    port,
  });
  const stopped = new Promise((stop) => onStopSignal(stop));
  console.log(loopback.url);
  if (open) openBrowser(loopback.url).catch(() => console.error('Open this address in your browser.'));
  await stopped;
  await loopback.close();
}
