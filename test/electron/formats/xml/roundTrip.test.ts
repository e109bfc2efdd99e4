import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { streamOutput } from '../../../../electron/formats/io/output.ts';
import { Notices } from '../../../../electron/formats/notices.ts';
import { tmxWriter } from '../../../../electron/formats/tmx/formats.ts';
import { xliffWriter } from '../../../../electron/formats/xliff/formats.ts';
import { UserError } from '../../../../shared/errors.ts';
import { STATUSES } from '../../../../shared/model.ts';
import { markAt, placeOf, tidySpans } from '../../../../shared/text/spans.ts';
import { openTestProject } from '../../testProject.ts';
import { file, readCorpus } from '../files.ts';
import { tmx, tu, transUnit, xliff1 } from './samples.ts';

const PIECES = [...'ab<>&"\' \t\n\r\u0085\u00A0\u2028\uFEFF\u200F\u0301ष्🙂𝐀', ']]>', '&amp;', '\r\n', '\n  ', 'fee'];
const words = fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 12 });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });

function markIn(sentence) {
  const offset = fc.nat([...sentence].length);
  return fc
    .tuple(fc.array(fc.tuple(offset, offset), { maxLength: 4 }), fc.array(words, { maxLength: 2 }))
    .map(([spans, variants]) => markAt(sentence, tidySpans(spans), variants))
    .map((mark) => (mark.text.trim() ? mark : null));
}

const record = fc.tuple(words, words).chain(([source, target]) => {
  const flag = maybe(fc.constant(true));
  const marks = { source: markIn(source), target: markIn(target) };
  const term = fc.record({ ...marks, note: maybe(words), category: maybe(words), unsure: flag, suggested: flag });
  return fc.record({
    id: words.map((id) => `a${id}z`),
    source: fc.constant(source),
    target: fc.constant(target),
    original: maybe(fc.record({ source: words, target: words })),
    status: fc.constantFrom(...STATUSES),
    terms: fc.array(term, { maxLength: 6 }).map((terms) => terms.filter((one) => one.source || one.target)),
    note: maybe(words),
    reason: maybe(words),
  });
});
const corpus = fc.array(record, { minLength: 1, maxLength: 8 });

async function written(writer, records) {
  let text = '';
  const items = records.map((one, i) => ({ pair: { no: i + 1, ...one }, annotation: one }));
  const output = streamOutput(async (data) => void (text += data));
  await writer.write([items], { output, notices: new Notices(), languages: { source: 'en', target: 'fr' } });
  return text;
}

test('XLIFF gives back all that was written', async () => {
  const property = fc.asyncProperty(corpus, async (records) => {
    const read = await readCorpus(file('a.xlf', await written(xliffWriter, records)));
    const expected = records.map(({ id, ...rest }) => ({ ...rest, preferredId: id, lossless: true }));
    expect(read.records.map((one) => ({ ...one, at: undefined }))).toEqual(expected);
    expect(read.notices).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 80 });
});

test("TMX gives back texts, ids, notes, status and terms' places", async () => {
  const kept = (one) => [
    one.source,
    one.target,
    one.id ?? one.preferredId,
    one.note,
    one.status ?? 'open',
    (one.terms ?? []).map(placeOf),
  ];
  const property = fc.asyncProperty(corpus, async (records) => {
    const read = await readCorpus(file('a.tmx', await written(tmxWriter, records)));
    expect(read.records.map(kept)).toEqual(records.map(kept));
  });
  await fc.assert(property, { seed: 2, numRuns: 80 });
});

test.each([tmxWriter, xliffWriter])('mutated $title gives a result or a clear error', async (writer) => {
  const text = await written(writer, fc.sample(record, { seed: 3, numRuns: 4 }));
  const insertion = fc.constantFrom(
    '',
    '<',
    '"',
    '&',
    '9',
    '<cp hex="D800"/>',
    '<em/>',
    '<sm type="term"/>',
    '<tu/>',
    '<unit/>',
  );
  const property = fc.asyncProperty(fc.nat(text.length), fc.nat(6), insertion, async (at, length, put) => {
    const path = file('mutated', text.slice(0, at) + put + text.slice(at + length));
    const outcome = await readCorpus(path, { format: writer.name }).catch((error) => error);
    if (outcome instanceof UserError) expect(outcome.message).toMatch(/^mutated/);
    else expect(outcome.records).toBeInstanceOf(Array);
  });
  await fc.assert(property, { seed: 4, numRuns: 200 });
});

test.each([
  ['tmx', 'bank charges'],
  ['xliff', 'bank\u0007charges'],
])('a control character does not stop a %s export', async (format, expected) => {
  const app = openTestProject([
    ['lien', 'gage'],
    ['bank\u0007charges', 'frais'],
  ]);
  const out = file(`out.${format}`);
  const { notices } = await app.call('corpus.export', { format, out });
  expect(notices).toEqual([{ message: expect.stringContaining('Control characters'), count: 1, places: ['pair 2'] }]);
  expect((await readCorpus(out)).pairs).toEqual([
    ['lien', 'gage'],
    [expected, 'frais'],
  ]);
});

test('files that number their units alike do not collide, and a second import adds nothing', async () => {
  const other = openTestProject([['tort', 'délit']]);
  const exported = file('other.xlf');
  await other.call('corpus.export', { format: 'xliff', out: exported });
  const app = openTestProject([]);
  const paths = [
    tmx(tu('fee', 'frais', ' tuid="1"')),
    tmx(tu('lien', 'gage', ' tuid="1"')),
    xliff1(transUnit('writ', 'bref')),
    exported,
  ];
  const added = [];
  for (const path of [...paths, ...paths]) added.push((await app.call('corpus.import', { files: [path] })).added);
  expect(added).toEqual([1, 1, 1, 1, 0, 0, 0, 0]);
});

test('work moves whole through XLIFF into another project', async () => {
  const from = openTestProject([['high court fee', 'frais de haute cour']]);
  await from.finish(1, ['high court', 'haute cour', 'tribunal'], ['court fee', 'frais'], ['court', null]);
  const to = openTestProject([]);
  const [xliff, before, after] = ['a.xlf', 'before', 'after'].map((name) => file(name));
  await from.call('corpus.export', { format: 'xliff', out: xliff });
  await to.call('corpus.import', { files: [xliff] });
  await from.call('corpus.export', { format: 'jsonl', out: before });
  await to.call('corpus.export', { format: 'jsonl', out: after });
  expect(readFileSync(after, 'utf8')).toBe(readFileSync(before, 'utf8'));
  expect(readFileSync(xliff, 'utf8')).toContain('<em startRef=');
});

test('a tuid has no white space, as TMX 1.4b asks, and the id still comes back', async () => {
  const text = await written(tmxWriter, [{ id: 'art 5', source: 'a', target: 'b', status: 'open', terms: [] }]);
  expect(text).toContain('<tu tuid="art_5">');
  expect((await readCorpus(file('a.tmx', text))).records[0].preferredId).toBe('art 5');
});
