import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../electron/testProject.ts';

const CASES = {
  fine: "export const a: Handlers<'mt/terms'> = { 'terms.markUp': () => ({ notices: [] }) };",
  missing: "export const a: Handlers<'mt/terms'> = {};",
  misplaced: "export const a: Partial<Handlers<'mt/terms'>> = { 'termbank.list': () => ({ total: 0, rows: [] }) };",
  writing: "export const a: Partial<Handlers<'gold/read'>> = { 'gold.same': (_, { close }) => (close(''), []) };",
};

test('a handler that is missing, in the wrong module, or writing from a background thread is a type error', () => {
  const folder = scratchFolder();
  const context = JSON.stringify(resolve('electron/features/context.ts'));
  for (const [name, code] of Object.entries(CASES))
    writeFileSync(join(folder, `${name}.mts`), `import type { Handlers } from ${context};\n${code}`);
  const compilerOptions = {
    rewriteRelativeImportExtensions: false,
    allowImportingTsExtensions: true,
    typeRoots: [resolve('node_modules/@types')],
  };
  const settings = { extends: resolve('electron/tsconfig.json'), compilerOptions, include: ['*.mts'] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(settings));
  const tsc = resolve('node_modules/typescript/bin/tsc');
  const { stdout } = spawnSync(process.execPath, [tsc, '-p', '.'], { cwd: folder, encoding: 'utf8' });
  const faulty = new Set(stdout.match(/^[^\s(]+(?=\(\d)/gm));
  expect([...faulty].toSorted()).toEqual(['misplaced.mts', 'missing.mts', 'writing.mts']);
});
