import { pathToFileURL } from 'node:url';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { LanguageMatcher } from '../../../../electron/formats/languages/matcher.ts';
import { file, readCorpus } from '../files.ts';
import { tmx, tmxText, tu } from './samples.ts';

const withDoctype = (declarations, text) => tmx(tu(text, 'b'), { prologue: `<!DOCTYPE tmx ${declarations}>` });

test('an external entity or DTD is never read', async () => {
  const outside = pathToFileURL(file('outside.txt', 'private words'));
  const error = await readCorpus(withDoctype(`[<!ENTITY e SYSTEM "${outside}">]`, '&e;')).catch((thrown) => thrown);
  expect(error.message).toBe('memory.tmx, line 3: the entity &e; stands for another file, and those are never read.');
  const dtd = pathToFileURL(file('outside.dtd', '<!ENTITY e "private words">'));
  for (const declarations of [`SYSTEM "${dtd}"`, `[<!ENTITY % p SYSTEM "${dtd}"> %p;]`]) {
    await expect(readCorpus(withDoctype(declarations, '&e;'))).rejects.toThrow('&e; is not defined in this file');
    expect((await readCorpus(withDoctype(declarations, 'a'))).pairs).toEqual([['a', 'b']]);
  }
});

test('plain entities are read, and those that multiply are refused', async () => {
  const plain = withDoctype('[<!ENTITY firm "Fee &amp; Caf&#xE9;">]', '&firm; &lt;');
  expect((await readCorpus(plain)).pairs).toEqual([['Fee & Café <', 'b']]);
  const nested = withDoctype('[<!ENTITY a "ha"><!ENTITY b "&a;&a;"><!ENTITY c "&b;&b;">]', '&c;');
  await expect(readCorpus(nested)).rejects.toThrow('holds other entities');
  const repeated = withDoctype(`[<!ENTITY a "${'x'.repeat(1000)}">]`, '&a;'.repeat(5000));
  await expect(readCorpus(repeated)).rejects.toThrow('expand to far more text');
});

test.each([
  [tu('<hi>'.repeat(200), ''), 'line 3: its elements are nested more than 100 deep'],
  [tu('word '.repeat(1_200_000), ''), 'line 3: this <tu> is longer than 5,000,000 characters'],
  [tu('<hi>a', 'b'), 'line 3: this is not well-formed XML: <hi> of line 3 is not closed'],
  [tu('a & b; c', 'b'), 'line 3: this is not well-formed XML: an "&"'],
  [tu('a\u0002', 'b'), 'line 3: this is not well-formed XML: there is a character here that XML does not allow'],
])('bad XML is refused with its line and cause (%#)', async (unit, message) => {
  await expect(readCorpus(tmx(unit))).rejects.toThrow(`memory.tmx, ${message}`);
});

test('a file that is cut short, or of another kind, is called so', async () => {
  await expect(readCorpus(file('a.tmx', tmxText(tu('a', 'b')).slice(0, -14)))).rejects.toThrow('cut short');
  await expect(readCorpus(file('a.tmx', '<html></html>'), { format: 'tmx' })).rejects.toThrow('begins with <html>');
});

test('the declared encoding is honoured, unless the file has been saved again as UTF-8', async () => {
  const text = (name) => tmxText(tu('fee', 'œuvre à 5 €'), { prologue: `<?xml version="1.0" encoding="${name}"?>` });
  for (const bytes of [iconv.encode(text('ISO-8859-15'), 'iso-8859-15'), text('ISO-8859-15'), text('UTF-16')]) {
    expect((await readCorpus(file('a.tmx', bytes))).pairs).toEqual([['fee', 'œuvre à 5 €']]);
  }
});

test.each([
  ['en es', 'es-MX de EN-gb', 'EN-gb es-MX'],
  ['en es', 'en-GB en es_ES ES', 'en ES'],
  ['en-US en-GB', 'en en-gb en-AU EN-US', 'EN-US en-gb'],
  ['en-US en-GB', 'en en-GB', ' en-GB'],
  ['en zh-TW', 'zh-CN zh-Hant eng', 'eng zh-Hant'],
])('a project in %s finds its sides among %s', (project, tags, expected) => {
  const [source, target] = project.split(' ');
  const picked = new LanguageMatcher({ source, target }).pick(tags.split(' '), (tag) => tag);
  expect(`${picked.source} ${picked.target}`).toBe(expected);
});

test.each([
  // XML 1.0, sections 4.2, 4.5 and 4.6.
  ['<!-- <!ENTITY e "old"> --><!ENTITY e "new"><!ENTITY e "late">', 'new'],
  ['<!ENTITY e "&#38;#60;">', '<'],
  ['<!ENTITY e "&#38;#38; &amp;amp;">', '& &amp;'],
])('the declarations %s give %s', async (declarations, text) => {
  expect((await readCorpus(withDoctype(`[${declarations}]`, '&e;'))).pairs).toEqual([[text, 'b']]);
});

test('CDATA is text, line ends are normalised, and comments and instructions are nothing', async () => {
  const path = tmx(tu('<![CDATA[<b>&amp;]]]]><![CDATA[>]]><!-- c -->a<?p i?>\r\nb\rc&#13;', 'b'));
  expect((await readCorpus(path)).pairs).toEqual([['<b>&amp;]]>a\nb\nc\r', 'b']]);
});
