import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { file } from '../../formats/files.ts';
import { closeProjects, newProject } from './projects.ts';

const SETTINGS = { seed: 11, numRuns: 25 };

afterEach(closeProjects, 60_000);

const LETTERS = [
  'a',
  'Z',
  'é',
  'e\u0301',
  'İ',
  'ß',
  'क़',
  'न्या',
  'م',
  '裁',
  '🙂',
  '𝔸',
  '\u200D',
  '"',
  '\\',
  '#',
  ',',
  '<',
];
const wordOf = (letters) =>
  fc.array(fc.constantFrom(...letters), { minLength: 1, maxLength: 4 }).map((parts) => `w${parts.join('')}`);
const word = wordOf(LETTERS);
const awkward = fc
  .tuple(wordOf([...LETTERS, '|', ':', ';', '_x0041_', '\t', '\n', '\r', '\u2028', '\u00A0', '\x02']), word)
  .map((parts) => parts.join(''));
const variantsOf = (text) =>
  fc.uniqueArray(
    text.map((variant) => `v${variant}`),
    { maxLength: 3 },
  );

/** A sentence of words, and marks on runs of them, with offsets counted here by code point. */
const sideOf = (text) =>
  fc.array(text, { minLength: 3, maxLength: 6 }).chain((words) => {
    const startOf = (index) => [...words.slice(0, index).join(' ')].length + Math.min(index, 1);
    const mark = fc.tuple(fc.nat(words.length - 1), fc.nat(2), variantsOf(text)).map(([first, more, variants]) => {
      const marked = words.slice(first, first + more + 1).join(' ');
      return { spans: [[startOf(first), startOf(first) + [...marked].length]], text: marked, variants };
    });
    const marks = fc.uniqueArray(mark, { maxLength: 3, selector: ({ spans }) => String(spans) });
    return fc.record({ sentence: fc.constant(words.join(' ')), marks });
  });

const corpusOf = (text, recordExtras, termExtras) =>
  fc.array(fc.tuple(sideOf(text), sideOf(text), recordExtras, termExtras), { minLength: 1, maxLength: 5 }).map((rows) =>
    rows.map(([source, target, extras, ofTerms], i) => ({
      id: String(i + 1),
      source: source.sentence,
      target: target.sentence,
      status: 'done',
      terms: source.marks.map((mark, k) => ({ source: mark, target: target.marks[k] ?? null, ...ofTerms })),
      ...extras,
    })),
  );

test('JSONL gives back all that went in', async () => {
  const optional = { requiredKeys: [] };
  const status = fc.constantFrom('done', 'skipped', 'rejected');
  const original = fc.record({ source: awkward, target: awkward });
  const records = corpusOf(
    awkward,
    fc.record({ status, note: awkward, original }, optional),
    fc.record({ note: awkward, category: word, unsure: fc.constant(true), suggested: fc.constant(true) }, optional),
  );
  const property = fc.asyncProperty(records, async (corpus) => {
    const project = await newProject();
    await project.add(corpus);
    expect(await project.records()).toEqual(corpus);
    expect(await project.add(corpus)).toMatchObject({ added: 0, annotated: 0 });
  });
  await fc.assert(property, SETTINGS);
});

test.each(['csv', 'xlsx'])('%s gives back sentences, terms, variants and notes', async (format) => {
  const optional = { requiredKeys: [] };
  const note = fc.tuple(fc.constantFrom('', '=', "'-", ' @'), awkward).map((parts) => parts.join(''));
  const records = corpusOf(
    awkward,
    fc.record({ status: fc.constantFrom('done', 'skipped', 'rejected'), note }, optional),
    fc.record({ note, category: word, unsure: fc.constant(true) }, optional),
  );
  const property = fc.asyncProperty(records, async (corpus) => {
    const [first, second] = [await newProject(), await newProject()];
    await first.add(corpus);
    const files = await first.exportTo('corpus.export', format);
    await second.call('corpus.import', { files });
    expect(await second.records()).toEqual(corpus);
    expect(await first.call('corpus.import', { files })).toMatchObject({ added: 0, annotated: 0 });
  });
  await fc.assert(property, SETTINGS);
});

test('tagged gives back sentences, marks and variants', async () => {
  const property = fc.asyncProperty(corpusOf(word, fc.constant({}), fc.constant({})), async (corpus) => {
    const [first, second] = [await newProject(), await newProject()];
    await first.add(corpus);
    await second.call('corpus.import', { files: await first.exportTo('corpus.export', 'tagged') });
    expect(await second.records()).toEqual(corpus);
  });
  await fc.assert(property, SETTINGS);
});

test('tagged splits tokens at the edges of marks, and says what it changed', async () => {
  const [first, second] = [await newProject(), await newProject()];
  const source = { spans: [[0, 3], [8, 11]], variants: ['a|b'] }; // prettier-ignore
  await first.add([
    { source: 'set the off.', target: 'Gerichtsgebühr', terms: [{ source, target: { text: 'gebühr' } }] },
  ]);
  const { files, notices } = await first.call('corpus.export', { format: 'tagged', out: file('out') });
  expect(notices.map(({ count }) => count)).toEqual([2, 1, 1]);
  await second.call('corpus.import', { files });
  expect(await second.records()).toMatchObject([
    {
      source: 'set the off .',
      target: 'Gerichts gebühr',
      terms: [{ source: { text: 'set off', variants: ['a¦b'] }, target: { spans: [[9, 15]] } }],
    },
  ]);
});

test.each(['tsv', 'csv', 'xlsx', 'jsonl'])('a termbank comes back whole from %s', async (format) => {
  const lists = fc.record({ source: variantsOf(awkward), target: variantsOf(awkward) });
  const entry = fc.record({ source: awkward, target: awkward, variants: lists, definition: awkward, note: awkward });
  let importedTwice = 0;
  const property = fc.asyncProperty(fc.array(entry, { minLength: 1, maxLength: 5 }), async (drawn) => {
    const deprecated = { source: ['old|er'], target: [] };
    const entries = drawn.map((one, i) => ({ ...one, source: `#${i}${one.source}`, deprecated, marks: 0 }));
    const [first, second] = [await newProject(), await newProject()];
    await first.call('termbank.import', {
      file: file('g.jsonl', entries.map((one) => JSON.stringify(one)).join('\n')),
    });
    const [exported] = await first.exportTo('termbank.export', format);
    await second.call('termbank.import', { file: exported });
    expect(await second.entries()).toEqual(entries);
    // An import into a project with entries starts a backup's thread, which is too slow for every run.
    if (importedTwice++ >= 3) return;
    expect(await second.call('termbank.import', { file: exported })).toMatchObject({ added: 0, known: entries.length });
  });
  await fc.assert(property, SETTINGS);
});
