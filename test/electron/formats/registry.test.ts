import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS, megabytes } from '../../../electron/formats/io/limits.ts';
import { formats } from '../../../electron/formats/registry.ts';
import { send } from '../features/corpus/projects.ts';

const root = join(import.meta.dirname, '../../..');
const page = readFileSync(join(root, 'docs/formats.md'), 'utf8');
const namesOf = (list) => list.map(({ name }) => name);

test('the table in the docs lists the formats of the registry, and no others', () => {
  const listed = { corpusIn: [], corpusOut: [], glossaryIn: [], glossaryOut: [] };
  let use;
  for (const row of /^\| What \|.*\n.*\n((?:\|.*\n)+)/m.exec(page)[1].trim().split('\n')) {
    const [, what, name, reads, writes] = row.split('|').map((cell) => cell.trim().replaceAll('`', ''));
    use = what.split(' ')[1] ?? use;
    if (reads) listed[`${use}In`].push(name);
    if (writes) listed[`${use}Out`].push(name);
  }
  for (const [key, list] of Object.entries(formats)) {
    expect({ [key]: listed[key].toSorted() }).toEqual({ [key]: namesOf(list).toSorted() });
  }
});

test('the docs state each limit', () => {
  const { file, unpackedFreely, heldZip, pdf, ...counts } = LIMITS;
  const section = page.split(/\n#+ /).find((text) => text.startsWith('Limits'));
  for (const size of [file, unpackedFreely, heldZip, pdf]) expect(section).toContain(` ${megabytes(size)}`);
  for (const count of Object.values(counts)) expect(section).toContain(` ${count.toLocaleString('en')} `);
});

test.each([
  ['corpusIn', 'import'],
  ['corpusOut', 'export'],
  ['glossaryIn', 'termbank import'],
  ['glossaryOut', 'termbank export'],
])('the app and the help offer all of %s', async (use, verb) => {
  expect(namesOf((await send({ command: 'formats.list', input: {} }))[use])).toEqual(namesOf(formats[use]));
  const help = execFileSync(process.execPath, [join(root, 'electron/hosts/cli/main.ts'), ...verb.split(' '), '--help']);
  expect(String(help).replace(/\s+/g, ' ')).toContain(`--format <name> ${namesOf(formats[use]).join(', ')}`);
});
