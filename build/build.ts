// Builds each part of dist/ whose sources have changed.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { copyRuntime } from './runtime.ts';

process.chdir(dirname(import.meta.dirname));

function filesIn(path: string): string[] {
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesIn(join(path, name))) : [path];
}

function fingerprint(sources: string[]): string {
  const hash = createHash('sha256');
  for (const file of sources.flatMap(filesIn)) hash.update(`${file} ${statSync(file).mtimeMs}\n`);
  return hash.digest('hex');
}

function buildIfChanged(output: string, source: string, build: () => void): void {
  const stamp = join('dist', `${basename(output)}.stamp`);
  const wanted = fingerprint([source, 'shared', 'build', 'package.json', 'package-lock.json']);
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  console.error(`Building ${output}…`);
  mkdirSync('dist', { recursive: true });
  rmSync(stamp, { force: true });
  build();
  writeFileSync(stamp, wanted);
}

function run(command: string): void {
  try {
    execSync(command, { stdio: ['ignore', 2, 2] });
  } catch {
    // The tool has said why.
    process.exit(1);
  }
}

buildIfChanged('dist/electron', 'electron', () => {
  run('vite build -c build/vite.engine.config.ts --logLevel warn');
  for (const file of filesIn('electron')) {
    if (!/(\.c?ts|tsconfig\.json)$/.test(file)) cpSync(file, join('dist', file));
  }
  // PDF.js is not bundled, since its source is changed as it loads: see library.ts in that folder.
  for (const path of ['LICENSE', 'cmaps', 'legacy/build/pdf.mjs', 'legacy/build/pdf.worker.mjs']) {
    const copy = join('dist/electron/formats/documents/pdf/content/pdfjs', path);
    cpSync(join('node_modules/pdfjs-dist', path), copy, { recursive: true });
  }
});
copyRuntime();
buildIfChanged('dist/page', 'renderer', () => run('npm run --silent build:page'));
