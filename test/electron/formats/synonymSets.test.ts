import { expect, test } from 'vitest';
import { Notices } from '../../../electron/formats/notices.ts';
import { readSynonymSets } from '../../../electron/formats/synonymSets.ts';
import { file } from './files.ts';

test.each([
  ['fee, charge;levy|toll,,', ['fee', 'charge', 'levy', 'toll']],
  ['costs, legal\tfees', ['costs, legal', 'fees']],
  ['"fee","charge"', ['fee', 'charge']],
  ['fees; "costs, legal" ;"5"" disk"', ['fees', 'costs, legal', '5" disk']],
  ['"fee"\t"costs, legal"', ['fee', 'costs, legal']],
  ['"without prejudice" offer,5" disk,"open', ['"without prejudice" offer', '5" disk', '"open']],
])('the synonyms in %j', async (line, set) => {
  expect(await readSynonymSets(file('synonyms.csv', `${line}\n`), { notices: new Notices() })).toEqual([set]);
});
