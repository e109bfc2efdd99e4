import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createEngine } from '../../../../../electron/engine/local.ts';
import { fromReply } from '../../../../../electron/engine/replies.ts';
import { openTestProject, scratchFolder } from '../../../testProject.ts';

const PAIRS = [
  ['Le tribunal a siégé hier.', 'The court sat yesterday.'],
  ['Il a payé les frais de justice.', 'He paid the court fee.'],
  ['Le gage est levé.', 'The lien is lifted.'],
  ['Le témoin est parti.', 'The witness has left.'],
];
const REFERENCES = PAIRS.map(([, target]) => target);
const FAULTY = ['The courts sat yesterday.', 'He paid the fee of the court.', 'The zorb is lifted.', 'He has left.'];

async function scoringDesk(options = {}) {
  const app = openTestProject(PAIRS, { languages: ['fr', 'en'], ...options });
  await app.finish(1, ['tribunal', 'court']);
  await app.finish(2, ['frais de justice', 'court fee']);
  await app.finish(3, ['gage', 'lien']);
  const file = (name, lines) => {
    writeFileSync(join(app.folder, name), `${lines.join('\n')}\n`);
    return join(app.folder, name);
  };
  return {
    ...app,
    file,
    add: (outputs, into = 'target') =>
      app.call('evaluation.add', { files: Object.entries(outputs).map(([name, lines]) => file(name, lines)), into }),
    names: async () => (await app.call('evaluation.setup')).systems.map(({ name }) => name),
    correct: async (into = 'target') =>
      (await app.call('evaluation.report', { into })).systems.map(({ correct }) => correct),
    offered: async (into = 'target') => (await app.call('evaluation.variants', { into })).rows,
  };
}

test('adds all the files or none, names them, renames and removes', async () => {
  const app = await scoringDesk();
  await expect(app.add({ 'good.txt': REFERENCES, 'short.txt': ['One.'] })).rejects.toThrow(
    /short.txt: it has 1 line.*4.*3/,
  );
  expect(await app.names()).toEqual([]);
  const [first, second] = await app.add({ 'good.txt': REFERENCES, good: FAULTY });
  expect(await app.names()).toEqual(['good', 'good (2)']);
  await expect(app.call('evaluation.rename', { id: second.id, name: 'good' })).rejects.toThrow('Another system');
  await app.call('evaluation.rename', { id: second.id, name: 'bad' });
  await app.call('evaluation.remove', { id: first.id });
  expect((await app.call('evaluation.report')).systems).toMatchObject([{ name: 'bad', correct: 0, terms: 3 }]);
});

test('keeps a warning beside its system', async () => {
  const app = await scoringDesk();
  await app.add({ copy: PAIRS.map(([source]) => source) });
  await app.restart();
  expect((await app.call('evaluation.setup')).systems[0].warnings).toEqual([expect.stringContaining('untranslated')]);
});

test('compares systems only where all have an output, when the gold set has grown', async () => {
  const app = await scoringDesk();
  const [, part] = await app.add({ whole: REFERENCES, part: FAULTY.slice(0, 3) });
  await app.finish(4, ['témoin', 'witness']);
  expect(await app.call('evaluation.report')).toMatchObject({
    systems: [{ terms: 3 }, { terms: 3 }],
    sentences: { gold: 4, compared: 3 },
    gaps: [{ system: 'part', missing: 1 }],
  });
  await app.call('evaluation.remove', { id: part.id });
  expect(await app.call('evaluation.report')).toMatchObject({ systems: [{ correct: 4 }], gaps: [] });
});

test('scores again with other settings and lists, and signs them', async () => {
  const app = await scoringDesk();
  await app.add({ faulty: FAULTY });
  expect(await app.correct()).toEqual([0]);
  await app.call('evaluation.configure', { match: 'stem', spelling: false });
  expect(await app.correct()).toEqual([1]);
  const lien = async () => {
    const [{ key }] = (await app.call('evaluation.terms', { search: 'LIE' })).rows;
    return (await app.call('evaluation.examples', { term: key })).rows[0];
  };
  await app.call('evaluation.setList', { kind: 'phrases', file: app.file('table', ['gage ||| zorb ||| 1 1 1 1']) });
  expect(await lien()).toMatchObject({ verdict: { class: 'ILS', by: 'phrase table' }, output: { spans: [[4, 8]] } });
  await app.call('evaluation.setList', { kind: 'phrases' });
  await app.call('evaluation.setList', { kind: 'synonyms', file: app.file('list', ['lien, zorb']) });
  expect((await lien()).verdict.by).toBe('synonym list');
  const { signature } = await app.call('evaluation.report');
  expect(signature).toMatch(/match:stem.*resources:synonym-list-\w{8}\+wordnet/);
  await app.call('evaluation.setList', { kind: 'synonyms', file: app.file('list', ['lien, pledge']) });
  expect((await app.call('evaluation.report')).signature).not.toBe(signature);
});

test('offers missing variants, adds or dismisses one, and undoes both', async () => {
  const app = await scoringDesk({ threads: true });
  await app.add({ one: FAULTY });
  const offered = async () =>
    (await app.offered()).map(({ variant, kind, systems }) => `${variant} ${kind} ${systems}`);
  expect(await offered()).toEqual(['courts inflection 1', 'fee of the court order 1']);
  await app.add({ two: FAULTY });
  const all = ['courts inflection 2', 'fee of the court order 2', 'zorb alternative 2'];
  expect(await offered()).toEqual(all);

  const [courts, reordered] = await app.offered();
  await app.call('gold.rule', { orders: reordered.orders });
  await app.call('evaluation.dismiss', courts);
  await app.restart();
  expect([await app.correct(), await offered()]).toEqual([[1, 1], ['zorb alternative 2']]);
  await app.call('history.undo');
  expect(await offered()).toEqual([all[0], all[2]]);
  await app.call('history.undo');
  expect([await app.correct(), await offered()]).toEqual([[0, 0], all]);
}, 30_000);

test('adds a variant to the source side for a system that translates the other way', async () => {
  const app = await scoringDesk();
  await app.add({ back: PAIRS.map(([source]) => source.replace('Le gage est', 'Les gages sont')) }, 'source');
  const [row] = await app.offered('source');
  expect(row).toMatchObject({ source: 'lien', target: 'gage', variant: 'gages' });
  expect(row.orders).toMatchObject([{ no: 3, action: { side: 'source', place: app.place(3, 'gage', 'lien') } }]);
  await app.call('gold.rule', { orders: row.orders });
  expect(await app.correct('source')).toEqual([3]);
});

test('exports the scores, with nothing of the outputs taken for markup', async () => {
  const app = await scoringDesk();
  await app.add({ good: REFERENCES, faulty: FAULTY.map((line) => `${line} <b>`) });
  const exported = async (format) => {
    const { files } = await app.call('evaluation.export', { format, out: join(app.folder, `report.${format}`) });
    return readFileSync(files[0], 'utf8');
  };
  const { systems } = JSON.parse(await exported('json'));
  expect(systems[0].metrics.scores).toMatchObject({ bleu: expect.closeTo(100), ter: 0 });
  expect(systems[1].verdicts[0]).toMatchObject({ id: '1', target: 'court', class: 'IE', spans: [[4, 10]] });
  expect((await exported('csv')).split('\n')[1]).toMatch(/^good,3,3,1,1,1,,3,0,0,0,0,0,/);
  expect(await exported('html')).toContain('The <mark>courts</mark> sat yesterday. &#60;b&#62;');
});

test('the sample shows every class', async () => {
  const folder = scratchFolder();
  const engine = createEngine({ workspace: folder, settingsFolder: folder }, { standardOutput: process.stdout });
  const { path } = fromReply(await engine.call({ command: 'project.openSample', input: {} }));
  const { systems } = fromReply(await engine.call({ command: 'evaluation.report', input: {}, project: path }));
  await engine.close();
  expect(systems.map(({ name }) => name)).toEqual(['made-up-careful', 'made-up-careless']);
  expect(Object.values(systems[1].classes)).not.toContain(0);
}, 30_000);

test('Hindi output also gets the word-group metric, which follows the gold variants', async () => {
  const app = openTestProject([['The court gave the order.', 'न्यायालय ने आदेश दिया ।']], { languages: ['en', 'hi'] });
  await app.finish(1, ['court', 'न्यायालय']);
  const files = ['one', 'two'].map((name) => join(app.folder, name));
  for (const file of files) writeFileSync(file, 'अदालत ने आदेश दिया ।\n');
  await app.call('evaluation.add', { files });
  const [before] = await app.call('evaluation.metrics');
  expect(before.signatures.wordgroup).toContain('syn:none');
  const [{ orders }] = (await app.call('evaluation.variants')).rows;
  await app.call('gold.rule', { orders });
  const [after] = await app.call('evaluation.metrics');
  expect(after.signatures.wordgroup).toContain('syn:gold-');
  expect(after.scores.wordgroup).toBeGreaterThan(before.scores.wordgroup);
  expect(after.scores.bleu).toBe(before.scores.bleu);
});
