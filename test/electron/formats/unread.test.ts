import { expect, test } from 'vitest';
import { file } from './files.ts';
import { corpus, glossary, zipBytes } from './opened.ts';

const SKOS = 'http://www.w3.org/2004/02/skos/core#';

test.each([
  ['El\tO\ncontrato\tB-TERM\nvence\tO\n\nYa\tO\n', /CoNLL file/],
  ['-DOCSTART- -X- -X- O\n\nDe DT B-NP O\nhuur NN I-NP B-MISC\n, , O O\n', /CoNLL file/],
  ['租 B\n金 I\n到 O\n期 O\n', /CoNLL file/],
  ['word,tag\nHans,B-PER\n",",O\nzahlt,O\nMiete,O\n', /CoNLL file/],
  ['1\tHans\tB-PER\tO\n2\tzahlt\tO\tO\n', /CoNLL file/],
  ['Il\tDET\ngatto\tNOUN\n\nLa\tDET\ncasa\tNOUN\n', /CoNLL file/],
  [
    '# text = Dům stojí\n1\tDům\tdům\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\tstojí\tstát\tVERB\t_\t_\t0\troot\t_\t_\n',
    /CoNLL-U/,
  ],
  ['#FORMAT=WebAnno TSV 3.2\n\n#Text=Hei\n1-1\t0-3\tHei\t_\n', /WebAnno TSV/],
  [`# Thesaurus\nPREFIX skos: <${SKOS}>\n<a> skos:prefLabel "vuokra"@fi, "hyra"@sv .\n`, /SKOS vocabulary \(Turtle/],
  [`<urn:a> <${SKOS}prefLabel> "hyra"@sv .\n`, /SKOS vocabulary \(N-Triples/],
  [`<rdf:RDF xmlns:skos="${SKOS}"></rdf:RDF>`, /SKOS vocabulary \(RDF\/XML/],
  [`{"@context":{"skos":"${SKOS}"},"@graph":[]}`, /SKOS vocabulary \(JSON-LD/],
  ['[Script Info]\nTitle: a, b\n', /SubStation Alpha/],
  [zipBytes({ 'ppt/presentation.xml': '' }), /PowerPoint/],
  [zipBytes({ 'META-INF/container.xml': '' }), /EPUB/],
  ['Rar!\x1A\x07\0', /RAR/],
])('file %# is refused by its name, alone or with another', async (content, name) => {
  const [one, other] = [file('a.txt', content), file('b.txt', content)];
  await expect(corpus(one, 'fi sv')).rejects.toThrow(name);
  await expect(corpus([one, other], 'fi sv')).rejects.toThrow(name);
  await expect(glossary(one, 'fi sv')).rejects.toThrow(name);
});

test.each([
  ['<!DOCTYPE html><html></html>', /web page/],
  [zipBytes({ '[Content_Types].xml': '', 'word/document.xml': '' }), /Word document \(DOCX/],
  [zipBytes({ mimetype: 'application/vnd.oasis.opendocument.text', 'content.xml': '' }, 0), /ODT/],
  ['%PDF-1.4', /a PDF/],
])('document %# is no glossary, and needs its translation to be a corpus', async (content, name) => {
  const one = file('a.txt', content);
  await expect(corpus(one, 'fi sv')).rejects.toMatchObject({
    message: expect.stringMatching(name),
    detail: 'needs-two-files',
  });
  await expect(glossary(one, 'fi sv')).rejects.toThrow(name);
});

test.each([
  'oxygen\tO\nboron\tB\niodine\tI\nsulphur\tS\n',
  'B-cell\tB-Zelle\nE-mail\tE-Mail\nU-boat\tU-Boot\nI-beam\tI-Träger\nrent\tMiete\n',
  'email\tE-Mail\nsubway\tU-Bahn\nsubmarine\tU-Boot\n',
  'rent\tMiete\tO\nlease\tPacht\tO\nfee\tGebühr\tO\n',
  'prefix\tPräfix\nbase\tBasis\n',
])('%j is a glossary', async (text) => {
  const table = { header: false, columns: { source: '1', target: '2' } };
  expect((await glossary(file('a.tsv', text), 'en de', { table })).pairs).toHaveLength(text.split('\n').length - 1);
});

test('short tokenised sentences are text', async () => {
  const files = ['Oui .\nNon .\nMerci .\nPardon .\n', 'Ja .\nNej .\nTack .\nFörlåt .\n'].map((text) => file('a', text));
  expect((await corpus(files, 'fr sv')).pairs).toHaveLength(4);
});

test('naming the format overrules the judgement', async () => {
  const files = ['a.txt', 'b.txt'].map((name) => file(name, 'Plan B-1\nVitamin B-Komplex\nGruppe O\n'));
  expect((await corpus(files, 'de sv', { format: 'text' })).pairs).toHaveLength(3);
});
