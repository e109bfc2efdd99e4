import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The one in TERMLOOM_CHROMIUM, else one on PATH, else Playwright's own. */
export function findChromium(): string | undefined {
  const chosen = process.env.TERMLOOM_CHROMIUM;
  if (chosen && !existsSync(chosen)) throw new Error(`TERMLOOM_CHROMIUM names ${chosen}, which is not there.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return chosen || [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

function installWithPlaywright(): void {
  const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
  spawnSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], { stdio: 'inherit', timeout: 300_000 });
}

function installWithApt(): void {
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } } as const;
  execFileSync('apt-get', ['update', '-qq'], options);
  execFileSync('apt-get', ['install', '-qq', '--yes', '--no-install-recommends', 'chromium'], options);
}

/** Playwright's global set-up. */
export default function ensureChromium(): void {
  if (!findChromium()) installWithPlaywright();
  if (!findChromium() && process.getuid?.() === 0 && existsSync('/etc/debian_version')) installWithApt();
  if (!findChromium()) throw new Error('The tests need Chromium. Install it, or name it in TERMLOOM_CHROMIUM.');
}
