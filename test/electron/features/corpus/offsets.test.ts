import { expect, test } from 'vitest';
import { file } from '../../formats/files.ts';
import { spanOf } from '../../testProject.ts';
import { newProject } from './projects.ts';

test('a mark after an emoji, on a later line of CRLF files, is exported in code points and comes back', async () => {
  const [source, target] = ['📎 see the annex', '📎📎 voir la pièce'];
  const project = await newProject();
  const files = [file('a.en', `Dear Sir\r\n${source}\r\n`), file('a.fr', `Monsieur\r\n${target}\r\n`)];
  await project.call('corpus.import', { files, annotator: 'A' });
  const call = (command, input) => project.call(command, input, { annotator: 'A' });
  const { pair, revision } = await call('pair.open', { at: { no: 2 } });
  const place = { source: [spanOf(pair.source, 'annex')], target: [spanOf(pair.target, 'pièce')] };
  await call('pair.edit', { no: 2, revision, edits: [{ type: 'mark', place }] });

  const records = await project.records('A');
  const marks = { source: { spans: [[10, 15]], text: 'annex' }, target: { spans: [[11, 16]], text: 'pièce' } };
  expect(records).toMatchObject([{ source: 'Dear Sir' }, { source, target, terms: [marks] }]);
  const again = await newProject();
  expect((await again.add(records)).notices).toEqual([]);
  expect(await again.records()).toEqual(records);
});
