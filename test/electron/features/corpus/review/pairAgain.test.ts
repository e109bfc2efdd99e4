import { expect, test } from 'vitest';
import { pairAgain } from '../../../../../electron/features/corpus/review/core/pairAgain.ts';
import { parseRow, spellRow } from './reviewing.ts';

/** The first row is the corrected one. The pairer answers with `links`, as `[source, target, score]`. */
async function paired(rows, links) {
  const answer = async () => links.map(([source, target, score]) => ({ source, target, score }));
  return (await pairAgain(rows, [0, 1], answer)).map(spellRow);
}

const CORRECTED = [[0], [0], 1];

test.each([
  [0.99, ['A. = a. !', 'B. = b.', 'C. = c.', 'D. = d. ?']],
  [0.9, ['A. = a. !', 'B. = b. ?', 'C. = c.', 'D. = d. ?']],
])(
  'a score of %d for a doubtful row counts only if it is beyond doubt, and only in the corrected place',
  async (score, after) => {
    const rows = ['A. = a. !', 'B. = b. ?', 'C. = c.', 'D. = d. ?'].map(parseRow);
    expect(await paired(rows, [CORRECTED, [[1], [1], score], [[2], [2], 0.1], [[3], [3], 1]])).toEqual(after);
  },
);

test('a sure pair that takes in a left-over sentence is shown as doubtful', async () => {
  const rows = [parseRow('A. = a. !'), { ...parseRow('= z. ?'), loose: true }, parseRow('B. = b.')];
  expect(await paired(rows, [CORRECTED, [[1], [1, 2], 0.99]])).toEqual(['A. = a. !', 'B. = z. / b. ?']);
});
