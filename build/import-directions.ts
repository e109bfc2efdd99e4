// An oxlint plugin. Unlike `no-restricted-imports` it resolves relative paths, so a rule holds at any depth.
import { globSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix, relative, resolve, sep } from 'node:path';

// Files are named from the root with a leading slash, Node's modules with `node:`, and packages as they are.

/** Each folder may import only those after it. */
const LAYERS: Record<string, string[]> = {
  '/electron': ['hosts', 'engine', 'features', 'project', 'formats', 'nlp'],
  '/renderer': ['app', 'screens', 'components', 'session', 'ui'],
};

/** All that one feature may take from another. What several features need belongs in a lower layer. */
const OFFERED = [
  'gold/GoldExport.ts',
  'gold/goldSet.ts',
  'mt/translate/translatePhrases.ts',
  'suggestions/assist.ts',
  'suggestions/CorpusVariants.ts',
].map((file) => `/electron/features/${file}`);

const FORBIDDEN: [importer: RegExp, imported: RegExp, why: string][] = [
  [/^\/shared\//, /^(node:|\/(?!shared\/)|react|mobx)/, 'shared/ runs on both sides: no Node, no page, no engine'],
  [/^\/renderer\//, /^(node:|\/(?!renderer\/|shared\/))/, 'the page reaches the engine only through commands'],
  [/^\/electron\//, /^\/(renderer|build|test)\//, 'the main process imports only itself and shared/'],
  [/^\/(?!electron\/hosts\/desktop\/)/, /^electron(\/|$)/, 'only the desktop host runs inside Electron'],
  [/^\/(?!electron\/project\/|test\/)/, /^better-sqlite3/, 'only electron/project opens the database'],
  [
    /^\/electron\/(hosts|engine)\/(?!routes\.ts)/,
    /^\/electron\/features\/.*\//,
    'a feature is reached through its commands',
  ],
  [
    /^\/electron\/.*\/core\//,
    /^(node:(fs|child_process)|\/electron\/(project\/|features\/(context|.*[hH]andlers)))/,
    'core/ holds pure functions over plain data',
  ],
];

function nameOf(specifier: string, importer: string): string {
  if (specifier.startsWith('.')) return posix.join(posix.dirname(importer), specifier);
  return isBuiltin(specifier) ? specifier.replace(/^(node:)?/, 'node:') : specifier;
}

/** The two sibling folders where the paths of two files part; none if one file's folder holds the other file. */
function fork(importer: string, imported: string): [from: string, to: string] | undefined {
  const [from, to] = [importer, imported].map((file) => posix.dirname(file).split('/')) as [string[], string[]];
  const depth = from.findIndex((name, i) => i < to.length && name !== to[i]);
  return depth > 0 ? [from.slice(0, depth + 1).join('/'), to.slice(0, depth + 1).join('/')] : undefined;
}

let folderImports: Map<string, [from: string, to: string][]> | undefined;

/** The sibling folders that a folder imports, directly or not. The linter shows a rule one file, so this reads them all. */
function reachedFrom(folder: string, root: string): Set<string> {
  folderImports ??= Map.groupBy(
    globSync('{electron,renderer,shared}/**/*.{ts,tsx}', { cwd: root }).flatMap((file) => {
      const importer = `/${file.replaceAll(sep, '/')}`;
      const imports = readFileSync(resolve(root, file), 'utf8').matchAll(/(?:from|import)\s*\(?'(\.[^']+)'/g);
      return [...imports].map((match) => fork(importer, nameOf(match[1]!, importer))).filter((ends) => !!ends);
    }),
    ([from]) => from,
  );
  const reached = new Set([folder]);
  for (const each of reached) for (const [, to] of folderImports.get(each) ?? []) reached.add(to);
  return reached;
}

function whyForbidden(importer: string, imported: string, root: string): string | undefined {
  const broken = FORBIDDEN.find(([from, to]) => from.test(importer) && to.test(imported));
  if (broken) return broken[2];
  const [from, to] = fork(importer, imported) ?? [];
  if (!from || !to) return undefined;
  const parent = posix.dirname(from);
  if (parent === '/') return undefined;
  const layers = LAYERS[parent];
  if (layers) {
    const [own, other] = [layers.indexOf(posix.basename(from)), layers.indexOf(posix.basename(to))];
    return own >= 0 && other > own ? undefined : `each of ${layers.join(', ')} imports only those after it`;
  }
  if (parent === '/renderer/screens') return 'what two screens share belongs in components/';
  if (parent === '/electron/features' && !OFFERED.includes(imported)) return 'that feature does not offer this file';
  return reachedFrom(to, root).has(from) ? `${from.slice(1)} and ${to.slice(1)} would import each other` : undefined;
}

interface Importing {
  source?: { value?: unknown } | null;
}

interface Context {
  filename: string;
  cwd: string;
  report(problem: { node: Importing; message: string }): void;
}

function create(context: Context): Record<string, (node: Importing) => void> {
  const importer = `/${relative(context.cwd, context.filename).replaceAll(sep, '/')}`;

  function check(node: Importing): void {
    const specifier = node.source?.value;
    if (typeof specifier !== 'string') return;
    const why = whyForbidden(importer, nameOf(specifier, importer), context.cwd);
    if (why) context.report({ node, message: `"${specifier}" may not be imported here: ${why}.` });
  }

  const kinds = ['ImportDeclaration', 'ImportExpression', 'ExportAllDeclaration', 'ExportNamedDeclaration'];
  return Object.fromEntries([...kinds, 'TSImportType'].map((kind) => [kind, check]));
}

export default { meta: { name: 'termloom' }, rules: { 'import-directions': { create } } };
