import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createEngine } from '../../../../../electron/engine/local.ts';
import { fromReply } from '../../../../../electron/engine/replies.ts';
import { openTestProject } from '../../../testProject.ts';
import { addDocuments } from '../review/reviewing.ts';
import { PAIRS, reshaping } from './reshaping.ts';

const placesOf = ({ notices }, words) => notices.find(({ message }) => message.includes(words))?.places;

describe.each(['project', 'jsonl'])('a copy that comes back as %s', (format) => {
  async function study(portion = { kind: 'all' }, pairs = PAIRS) {
    const project = openTestProject(pairs);
    const { folder } = project;
    const path = join(folder, 'copy.termloom');
    await project.call('team.copy', { out: path, annotator: 'b', portion });
    const engine = createEngine({ workspace: folder, settingsFolder: folder }, { standardOutput: process.stdout });
    onTestFinished(() => engine.close());
    const copy = reshaping(async (command, input = {}) =>
      fromReply(await engine.call({ command, input, project: path })),
    );
    async function take() {
      const out = format === 'project' ? path : join(folder, 'copy.jsonl');
      if (format === 'jsonl') await copy.call('corpus.export', { format, out });
      return project.call('corpus.import', { files: [out], annotator: 'b', importer: 'a' });
    }
    return { lead: reshaping(project.call), b: reshaping(project.as('b').call), copy, take };
  }

  test('follows the lead’s splits, merges and corrections, and changes nothing a second time', async () => {
    const { lead, b, copy, take } = await study();
    await copy.finish(1, ['lien', 'gage'], ['writ', 'bref']);
    await copy.finish(2, ['court', 'cour']);
    await copy.finish(3, ['Bail', 'caution']);
    await copy.finish(4, ['deed', 'acte']);
    await lead.move(3, { type: 'pass', to: 'previous', side: 'source' });
    await lead.merge(3);
    await lead.split(1, 'The writ', 'Le bref');
    await lead.correct(2, (text) => text.replace('The', 'Then the'));
    expect(await take()).toMatchObject({ added: 0, known: 4 });
    expect(await b.work()).toEqual([
      '1a done lien=gage',
      '1b done writ=bref',
      '2a done court=cour',
      '3b done Bail=caution deed=acte',
    ]);
    expect((await take()).work).toMatchObject([{ new: 0, changed: 0, unchanged: 4 }]);
  });

  test('follows the annotator’s own splits and merges, and keeps the project’s division', async () => {
    const { lead, b, copy, take } = await study();
    await lead.split(1, 'arose', 'naquit');
    await copy.split(1, 'The writ', 'Le bref');
    await copy.merge(4);
    await copy.finish(1, ['lien', 'gage']);
    await copy.finish(2, ['writ', 'bref']);
    await copy.finish(4, ['Bail', 'caution'], ['deed', 'acte']);
    expect(await take()).toMatchObject({ added: 0 });
    expect(await b.work()).toEqual([
      '1a done lien=gage',
      '1b done writ=bref',
      '2 open',
      '3 done Bail=caution',
      '4 done deed=acte',
    ]);
  });

  test('names the pairs whose work could not come whole', async () => {
    const { lead, b, copy, take } = await study();
    await copy.finish(1, ['lien', 'gage'], ['arose. The', 'naquit']);
    await copy.merge(2);
    await copy.finish(2, ['fee', 'frais'], ['court', 'cour']);
    await lead.split(1, 'The writ', 'Le bref');
    const report = await take();
    expect(placesOf(report, 'could not be taken')).toEqual(['id 1']);
    expect(placesOf(report, 'two sides of a term')).toEqual(['id 2a']);
    expect((await b.work()).slice(0, 4)).toEqual([
      '1a done lien=gage',
      '1b done',
      '2 open ∅=frais? court=cour',
      '3 open fee=∅?',
    ]);
  });

  test('leaves a merged pair open if it holds only half of it, and keeps the marks in the other half', async () => {
    const { lead, b, copy, take } = await study({ kind: 'range', first: 4, last: 4 });
    await b.edit(3, { type: 'mark', place: await b.place(3, 'Bail', 'caution') });
    await copy.finish(1, ['deed', 'acte']);
    await lead.merge(3);
    expect(placesOf(await take(), 'These pairs are open')).toEqual(['id 3a']);
    expect((await b.work())[2]).toBe('3a open deed=acte Bail=caution');
  });

  test('tells repeated sentences apart', async () => {
    const repeat = ['The court sat.', 'La cour siégea.'];
    const { lead, b, copy, take } = await study(undefined, [repeat, repeat, repeat]);
    await copy.finish(1);
    await copy.finish(2, ['court', 'cour']);
    await lead.merge(1);
    await take();
    expect(await b.work()).toEqual(['1a done court=cour', '3 open']);
    expect((await b.open(1)).annotation.terms[0].source.spans).toEqual([[19, 24]]);
  });
});

test('the corpus imported again adds nothing, and the id of a merged pair goes to no other text', async () => {
  const project = openTestProject(PAIRS);
  const lead = reshaping(project.call);
  await lead.merge(3);
  const importing = (name, text) => {
    writeFileSync(join(project.folder, name), text);
    return project.call('corpus.import', { files: [join(project.folder, name)], previewed: true });
  };
  const table = [...PAIRS, ['The jury left.', 'Le jury sortit.']].map((pair) => `${pair.join('\t')}\n`).join('');
  expect(await importing('corpus.tsv', table)).toMatchObject({ added: 1, known: 4 });
  expect((await lead.texts()).at(-1)).toBe('5: The jury left. | Le jury sortit.');
  const other = await importing('other.jsonl', '{"id":"4","source":"Other words.","target":"D’autres mots."}\n');
  expect(placesOf(other, 'with other texts')).toEqual(['other.jsonl, line 1, id 4']);
});

test('a copy that holds a pair which the review has left out since says so, and comes whole once it is back', async () => {
  const project = openTestProject([]);
  addDocuments(project.path, { lease: PAIRS.map((pair) => pair.join(' = ')) });
  const file = join(project.folder, 'b.jsonl');
  const terms = [{ source: { text: 'court' }, target: { text: 'cour' } }];
  writeFileSync(file, `${JSON.stringify({ id: '2', source: PAIRS[1][0], target: PAIRS[1][1], terms })}\n`);
  const take = () => project.call('corpus.import', { files: [file], annotator: 'b' });
  async function correct(at, type) {
    const { seen } = (await project.call('review.open', { go: 'here', at })).view;
    return (await project.call('review.correct', { at, seen, correction: { type } })).at;
  }
  const leftOut = await correct({ no: 2, index: 0 }, 'leave-out');
  const report = await take();
  expect([report.added, placesOf(report, 'If the review left it out')]).toEqual([0, ['id 2']]);
  await correct(leftOut, 'take-in');
  await take();
  expect((await reshaping(project.as('b').call).work())[1]).toBe('2 done court=cour');
});
