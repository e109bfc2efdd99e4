import { expect, test } from 'vitest';
import { markupWriters } from '../../../../../electron/features/mt/terms/core/markupFormats.ts';
import { TermMarker } from '../../../../../electron/features/mt/terms/core/TermMarker.ts';
import { withoutDeprecated } from '../../../../../electron/features/mt/terms/core/termPairs.ts';
import { loadTerms } from '../../../../../electron/features/mt/terms/loadTerms.ts';
import { streamLines } from '../../../../../electron/formats/io/streamLines.ts';
import { Language } from '../../../../../electron/nlp/language/Language.ts';
import { createProjectFile } from '../../../../../electron/project/file.ts';
import { Project } from '../../../../../electron/project/Project.ts';
import { MINED } from '../../../../../electron/project/termbankRows.ts';
import { scratchFolder } from '../../../testProject.ts';

const pair = (source, target, sources = [], targets = []) => ({
  source,
  target,
  variants: { source: sources, target: targets },
});
const languages = { source: 'en', target: 'de' };
const markerOf = (...pairs) => new TermMarker(pairs, Language.of('en'));
const written = (format, sentence, ...pairs) =>
  markupWriters[format](languages)(sentence, markerOf(...pairs).mark(sentence));

test('finds the longest term, inflected or as a variant, with spans in code points', () => {
  const marker = markerOf(
    pair('court fee', 'Gerichtsgebühr', ['cost']),
    pair('court', 'Gericht'),
    pair('cost', 'Preis'),
  );
  expect(marker.mark('🙂 Court fees, costs').map(({ span, text, targets }) => [span, text, targets])).toEqual([
    [[2, 12], 'Court fees', ['Gerichtsgebühr']],
    [[14, 19], 'costs', ['Preis', 'Gerichtsgebühr']],
  ]);
});

test('an acronym needs its capitals', () => {
  const marker = markerOf(pair('WHO', 'WHO'), pair('AIDS', 'Aids'), pair('aid', 'Hilfe'));
  expect(marker.mark('who aids the WHO on AIDS').map(({ source }) => source)).toEqual(['aid', 'WHO', 'AIDS']);
});

test("users' text stays text in every format", () => {
  const term = pair('R&D', '"F" || <E>', [], ['F\\']);
  const sentence = `<S> [R&D] | it's "x"`;
  expect(written('moses', sentence, term)).toBe(
    '&lt;S&gt; &#91;<term translation="&quot;F&quot; &#124;&#124; &lt;E&gt;||F\\ " prob="0.5||0.5">R&amp;D</term>&#93; &#124; it&apos;s &quot;x&quot;',
  );
  expect(written('inline', sentence, term)).toBe(`&lt;S&gt; [<S> R&amp;D <C> "F" || &lt;E&gt; </C>] | it's "x"`);
  expect(JSON.parse(written('wmt', sentence, term))).toEqual({ en: sentence, terms: { 'R&D': '"F" || <E>' } });
  expect(written('wmt', '__proto__', pair('__proto__', 'x'))).toBe('{"en":"__proto__","terms":{"__proto__":"x"}}');
});

test('a prompt names the languages, and each term once', () => {
  const { prompt } = JSON.parse(written('prompt', 'A "fee" or fees', pair('fee', 'Gebühr', [], ['Entgelt'])));
  expect(prompt.split('\n')).toEqual([
    'Translate the quoted text from English into German.',
    'Translate these terms as given, inflected as the grammar needs:',
    '- "fee": "Gebühr" or "Entgelt"',
    'Reply with the translation alone, without the enclosing quotation marks.',
    'Text: "A \\"fee\\" or fees"',
  ]);
});

test('a deprecated translation is not let in by another entry', () => {
  const listed = { ...pair('fee', 'Gebühr', [], ['Taxe']), deprecated: { source: [], target: ['Taxe'] } };
  const pairs = [listed, pair('Fee', 'Taxe'), pair('tax', 'Taxe')];
  expect(withoutDeprecated(pairs, { source: Language.of('en'), target: Language.of('de') })).toEqual([
    pair('fee', 'Gebühr'),
    pair('tax', 'Taxe'),
  ]);
});

test('a project gives neither rejected nor merely mined pairs', async () => {
  const path = `${scratchFolder()}/test.termloom`;
  createProjectFile(path, { languages, tokenizer: 'unicode' });
  const project = new Project(path);
  const annotator = project.annotators.ensure('A');
  const { termbank } = project;
  const variants = { source: [], target: ['Entgelt'] };
  termbank.addToGlossary({ source: 'court\nfee', target: 'Gebühr' }, { variants });
  termbank.addToGlossary({ source: 'lien', target: 'Linie' }, { variants });
  termbank.setEntry(annotator.id, { wording: { source: 'lien', target: 'Linie' }, stance: { rejected: true } });
  const mined = { score: 9, count: 3, others: variants };
  termbank.setEntry(MINED, { wording: { source: 'writ', target: 'der' }, stance: { mined } });
  const terms = await loadTerms({ reverse: true }, { project, annotator });
  project.close();
  expect(terms.languages).toEqual({ source: 'de', target: 'en' });
  expect(terms.pairs).toEqual([pair('Gebühr', 'court fee', ['Entgelt'])]);
});

test('lines are whole wherever the stream is cut', async () => {
  const bytes = [...Buffer.from('\uFEFFGebühr\r\n\n🙂')].map((byte) => Buffer.of(byte));
  const lines = (await Array.fromAsync(streamLines(bytes))).flat();
  expect(lines.map(({ text }) => text)).toEqual(['Gebühr', '', '🙂']);
});
