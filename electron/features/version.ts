import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export function version(): string {
  // The manifest is two folders up from the source, and three from the build.
  const manifest = ['../..', '../../..'].map((up) => join(import.meta.dirname, up, 'package.json')).find(existsSync)!;
  return (JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version;
}
