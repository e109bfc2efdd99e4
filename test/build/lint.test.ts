import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const DIRECTION = 'termloom(import-directions)';
const cases: [file: string, code: string, rule: string | null][] = [
  ['shared/node.ts', "import 'fs';", DIRECTION],
  ['shared/engine.ts', "export * from '../electron/project/a.ts';", DIRECTION],
  ['shared/page.ts', "import '../renderer/a.ts';", DIRECTION],
  ['shared/fine.ts', "import 'zod'; import './commands/project.ts';", null],
  ['renderer/node.ts', "await import('node:path');", DIRECTION],
  ['renderer/deep/er/engine.ts', "export type { A } from '../../../electron/engine/a.ts';", DIRECTION],
  ['renderer/type.ts', "export type A = import('../electron/engine/a.ts').A;", DIRECTION],
  ['renderer/fine.ts', "import '../shared/a.ts';", null],
  ['electron/hosts/server/window.ts', "import 'electron';", DIRECTION],
  ['electron/hosts/desktop/fine.ts', "import 'electron'; import '../app.ts';", null],
  ['electron/features/annotation/host.ts', "import '../../hosts/app.ts';", DIRECTION],
  ['electron/features/annotation/page.ts', "import '../../../renderer/a.ts';", DIRECTION],
  ['electron/features/annotation/sql.ts', "import 'better-sqlite3';", DIRECTION],
  ['electron/project/fine.ts', "import 'better-sqlite3';", null],
  ['electron/nlp/language/stored.ts', "import '../../project/a.ts';", DIRECTION],
  ['electron/formats/stored.ts', "import '../project/a.ts';", DIRECTION],
  ['electron/features/mining/core/files.ts', "import 'node:fs/promises';", DIRECTION],
  ['electron/features/mining/core/stored.ts', "import '../../../project/a.ts';", DIRECTION],
  ['electron/features/mining/core/engine.ts', "import '../../../engine/a.ts';", DIRECTION],
  ['electron/features/mining/core/up.ts', "import '../handlers.ts';", DIRECTION],
  ['electron/features/mining/core/context.ts', "import '../../context.ts';", DIRECTION],
  ['electron/features/mining/core/fine.ts', "import '../../../nlp/language/a.ts';", null],
  ['electron/project/feature.ts', "export type { A } from '../features/annotation/a.ts';", DIRECTION],
  ['electron/unlisted/layer.ts', "import '../nlp/a.ts';", DIRECTION],
  ['electron/features/evaluation/inner.ts', "import '../gold/core/settle.ts';", DIRECTION],
  ['electron/features/evaluation/fine.ts', "import '../gold/goldSet.ts'; import '../context.ts';", null],
  ['electron/hosts/cli/inner.ts', "import '../../features/gold/goldSet.ts';", DIRECTION],
  ['electron/engine/routes.ts', "await import('../features/gold/readHandlers.ts');", null],
  ['electron/formats/hen/a.ts', "export type { Egg } from '../egg/b.ts';", DIRECTION],
  ['electron/formats/egg/a.ts', "import '../chick/deep/b.ts';", DIRECTION],
  ['electron/formats/chick/deep/a.ts', "import '../../hen/b.ts';", DIRECTION],
  ['electron/formats/fox/fine.ts', "import '../hen/b.ts'; import '../format.ts';", null],
  ['renderer/ui/session.ts', "import '../session/api.ts';", DIRECTION],
  ['renderer/screens/pairs/other.ts', "import '../annotate/a.css';", DIRECTION],
  ['renderer/screens/pairs/fine.ts', "import '../../components/a.ts';", null],
  ['shared/hen.ts', "import { egg } from './egg.ts'; export const hen = [egg];", 'import(no-cycle)'],
  ['shared/egg.ts', "import { hen } from './hen.ts'; export const egg = [hen];", 'import(no-cycle)'],
  ['test/any.ts', 'export const a: any = 1;', 'typescript(no-explicit-any)'],
  ['shared/bare.ts', 'export function a() { return 1; }', 'typescript(explicit-function-return-type)'],
  ['test/bare.ts', 'export function a() { return 1; }', null],
  [
    'renderer/Hook.tsx',
    "import { useId } from 'react'; export function A(p: { b: boolean }): null { if (p.b) useId(); return null; }",
    'react-hooks(rules-of-hooks)',
  ],
];

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'termloom-lint-')));
let diagnostics: { filename: string; code: string }[];

beforeAll(() => {
  for (const file of ['.oxlintrc.json', 'package.json', 'build/import-directions.ts']) cpSync(file, join(folder, file));
  for (const [file, code] of cases) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), code);
  }
  const oxlint = join(process.cwd(), 'node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [oxlint, '--format', 'json'], { cwd: folder, encoding: 'utf8' });
  ({ diagnostics } = JSON.parse(stdout));
}, 60_000);
afterAll(() => rmSync(folder, { recursive: true }));

test.each(cases)('%s: %s', (file, _code, rule) => {
  const broken = diagnostics.filter(({ filename }) => filename === file).map(({ code }) => code);
  expect(broken).toEqual(rule ? [rule] : []);
});
