import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { newProject, send } from '../../features/corpus/projects.ts';
import { file, readCorpus } from '../files.ts';
import { expectResultOrRefusal } from '../mutations.ts';

const header = (...fields) => `msgid ""\nmsgstr ""\n${fields.map((field) => `"${field}\\n"\n`).join('')}\n`;
const entry = (source, target) => `msgid "${source}"\nmsgstr "${target}"\n\n`;
const read = (text, options) => readCorpus(file('m.po', text), options);
const CATALOGUE = String.raw`#, fuzzy
${header('Language: fr_CA')}#. A button
#: main.c:4
msgid "Save"
msgstr "Enregistrer"

#, c-format, fuzzy
#| msgid "Shut"
msgid "Close"
msgstr "Clore"

msgctxt "noun"
msgid "Save"
msgstr "Sauvegarde"
msgid "404" msgstr "introuvable"

msgid "One "
  "page"
msgid_plural "%d pages"
msgstr[0] "Une page"
msgstr[1] "%d pages"

msgid "Quit"
msgstr ""

#, fuzzy
#~ msgid "Print"
#~ msgstr "Imprimer"

msgid "Save"
msgstr "Enregistrer"
`;

test('translated entries come in order, with repeats and contexts, and the rest is counted', async () => {
  const { format, pairs, notices } = await readCorpus(file('messages.txt', CATALOGUE));
  expect(format).toBe('po');
  expect(pairs).toEqual([
    ['Save', 'Enregistrer'],
    ['Save', 'Sauvegarde'],
    ['404', 'introuvable'],
    ['One page', 'Une page'],
    ['Save', 'Enregistrer'],
  ]);
  expect(notices.map(({ message, count, places }) => `${count} ${message}: ${places}`)).toEqual([
    expect.stringMatching(/^1 Fuzzy.* line 13$/),
    expect.stringMatching(/^1 .*context.* line 16$/),
    expect.stringMatching(/^1 .*plural.* line 21$/),
    expect.stringMatching(/^1 Untranslated.* line 27$/),
    expect.stringMatching(/^1 Obsolete.* line 31$/),
  ]);
});

test('escapes are those of C, and numbered ones are bytes', async () => {
  const { pairs } = await read(entry(String.raw`a\t\"b\"\\n\n`, String.raw`caf\303\251 \x41 # c`));
  expect(pairs).toEqual([['a\t"b"\\n\n', 'café A # c']]);
});

test.each([
  ['ISO-8859-15', 'fr', 'un œuf à 1 €'],
  ['KOI8-R', 'ru', 'яйцо'],
  // The second byte of its first character is a backslash.
  ['Shift_JIS', 'ja', '表示'],
])('the header’s charset %s is obeyed, unless the file was saved again as UTF-8', async (charset, target, text) => {
  const catalogue = header(`Content-Type: text/plain; charset=${charset}`) + entry('egg', text);
  for (const bytes of [iconv.encode(catalogue, charset), catalogue]) {
    expect(await read(bytes, { languages: { source: 'en', target } })).toMatchObject({
      pairs: [['egg', text]],
      notices: [],
    });
  }
});

describe('the header’s language', () => {
  const german = header('Language: de_AT.UTF-8') + entry('January', 'Jänner');

  test('must be the project’s', async () => {
    await expect(read(german)).rejects.toThrow(/m\.po.*German \(de-AT\).*English \(en\) and French \(fr\)/);
    await expect(read(header('Language: fr', 'X-Source-Language: it'))).rejects.toThrow('Italian');
  });

  test('settles the direction', async () => {
    const { pairs, notices } = await read(german, { languages: { source: 'de', target: 'en' } });
    expect(pairs).toEqual([['Jänner', 'January']]);
    expect(notices[0].message).toContain('swapped');
  });

  test('is offered for a new project', async () => {
    const files = [file('m.po', header('Language: sr@latin') + entry('Yes', 'Da'))];
    const { languages } = await send({ command: 'corpus.preview', input: { files } });
    expect(languages).toEqual({ source: 'en', target: 'sr-Latn' });
  });
});

test.each([
  ['msgid "a\nmsgstr "b"', 'line 4: the closing quotation mark is missing'],
  ['msgid "a"\nmsgstr "a "big" one"', 'line 5: “big" one"” is outside quotation marks'],
  ['msgid "a"\nmsgid "b"\nmsgstr "c"', 'line 5: there is msgid here, where msgstr should be'],
  ['msgid "a"\nmsgid_plural "b"\nmsgstr[1] "c"', 'line 6: there is msgstr[1] here, where msgstr[0] should be'],
  ['msgid "a"', 'line 4: this entry has no msgstr'],
  ['msgid "a"\nmsgstr', "line 4: this entry's msgstr has no text"],
  ['msgid "a"\nmsgstr "\\351"', 'line 5: \\351 is not valid utf-8'],
])('%j is refused with its line', async (text, message) => {
  await expect(read(entry('x', 'y') + text)).rejects.toThrow(`m.po, ${message}`);
});

test('a template is refused for having no translation', async () => {
  await expect(readCorpus(file('m.pot', entry('a', '') + entry('b', '')))).rejects.toThrow(
    '2 entries, but no translation',
  );
});

test('a long file keeps every entry, whatever falls at the edge of a chunk', async () => {
  const pairs = Array.from({ length: 12_000 }, (_, i) => [`page ${i}`, `feuillet numéro ${i}`]);
  expect((await read(pairs.map((pair) => entry(...pair)).join(''))).pairs).toEqual(pairs);
});

test('importing a file twice adds nothing, and makes no annotator', async () => {
  const project = await newProject();
  const input = { files: [file('m.po', CATALOGUE)] };
  expect(await project.call('corpus.import', input)).toMatchObject({ added: 5, annotator: null });
  expect(await project.call('corpus.import', input)).toMatchObject({ added: 0, known: 5 });
});

test('any text comes through, however it is wrapped', async () => {
  const piece = fc.constantFrom(
    'a',
    'e\u0301',
    '🙂',
    'م',
    '"',
    '\\',
    '\\n',
    '\n',
    '\t',
    '\r',
    '\u2028',
    ' ',
    '#',
    'msgid',
  );
  const pieces = fc.array(piece, { maxLength: 6 }).map((parts) => ['x', ...parts]);
  const quoted = (parts) => parts.map((part) => JSON.stringify(part)).join('\n');
  const property = fc.asyncProperty(pieces, pieces, async (source, target) => {
    const { pairs } = await read(`msgid ${quoted(source)}\nmsgstr ${quoted(target)}\n`);
    expect(pairs).toEqual([[source.join(''), target.join('')]]);
  });
  await fc.assert(property, { seed: 4, numRuns: 60 });
});

test('a mutated file gives a result or a clear error', () => expectResultOrRefusal('m.po', CATALOGUE, readCorpus));

test("escapes are bytes in the header's charset, though the file itself is ASCII", async () => {
  // As `msgcat --escape` writes a Latin-9 catalogue.
  const text = header('Content-Type: text/plain; charset=ISO-8859-15') + entry('work', String.raw`\275uvre \351`);
  expect((await read(text)).pairs).toEqual([['work', 'œuvre é']]);
});
