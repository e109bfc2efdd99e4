// An oxlint plugin. Unlike `no-restricted-imports` it resolves relative paths, so a rule holds at any depth.
import { isBuiltin } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';

/** Files are named from the root with a leading slash, Node's modules with `node:`, and packages as they are. */
const FORBIDDEN: [importer: RegExp, imported: RegExp, why: string][] = [
  [/^\/shared\//, /^(node:|\/(?!shared\/)|react|mobx)/, 'shared/ runs on both sides: no Node, no page, no engine'],
  [/^\/renderer\//, /^(node:|\/(?!renderer\/|shared\/))/, 'the page reaches the engine only through commands'],
  [/^\/electron\//, /^\/(renderer|build|test)\//, 'the main process imports only itself and shared/'],
  [/^\/(?!electron\/hosts\/desktop\/)/, /^electron(\/|$)/, 'only the desktop host runs inside Electron'],
  [/^\/electron\/(?!hosts\/)/, /^\/electron\/hosts\//, 'features know nothing of hosts'],
  [/^\/(?!electron\/project\/|test\/)/, /^better-sqlite3/, 'only electron/project opens the database'],
  [/^\/electron\/(language|formats)\//, /^\/electron\/project\//, 'languages and formats know nothing of projects'],
  [
    /^\/electron\/.*\/core\//,
    /^(node:fs|\/electron\/(project|engine)\/)/,
    'core/ holds pure functions over plain data',
  ],
];

interface Importing {
  source?: { value?: unknown } | null;
}

interface Context {
  filename: string;
  cwd: string;
  report(problem: { node: Importing; message: string }): void;
}

function create(context: Context): Record<string, (node: Importing) => void> {
  const fromRoot = (path: string): string => `/${relative(context.cwd, path).replaceAll(sep, '/')}`;
  const importer = fromRoot(context.filename);

  function nameOf(specifier: string): string {
    if (specifier.startsWith('.')) return fromRoot(resolve(dirname(context.filename), specifier));
    return isBuiltin(specifier) ? specifier.replace(/^(node:)?/, 'node:') : specifier;
  }

  function check(node: Importing): void {
    const specifier = node.source?.value;
    if (typeof specifier !== 'string') return;
    const broken = FORBIDDEN.find(([from, to]) => from.test(importer) && to.test(nameOf(specifier)));
    if (broken) context.report({ node, message: `"${specifier}" may not be imported here: ${broken[2]}.` });
  }

  const kinds = ['ImportDeclaration', 'ImportExpression', 'ExportAllDeclaration', 'ExportNamedDeclaration'];
  return Object.fromEntries([...kinds, 'TSImportType'].map((kind) => [kind, check]));
}

export default { meta: { name: 'termloom' }, rules: { 'import-directions': { create } } };
