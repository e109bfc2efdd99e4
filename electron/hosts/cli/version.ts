import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { distFolder } from '../folders.ts';

export function version(): string {
  const manifest = readFileSync(join(dirname(distFolder()), 'package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
