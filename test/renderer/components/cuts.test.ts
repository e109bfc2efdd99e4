import { expect, test } from 'vitest';
import { likeliestCut, piecesOf } from '../../../renderer/components/cuts.ts';

const pieces = (side) => piecesOf(side.split(' / ').map((text) => ({ kind: 'paragraph', text, opens: true })));

test.each([
  ['He said, “Go on.”Then left.', ['He ', 'said, ', '“Go ', 'on.”', 'Then ', 'left.']],
  ['Version 4.0.3 (new) : oui', ['Version ', '4.0.3 ', '(new) : ', 'oui']],
  ['他说：“走吧。”𠮷来了', ['他', '说：', '“走', '吧。”', '𠮷', '来', '了']],
  ['قال، ثم ذهب.', ['قال، ', 'ثم ', 'ذهب.']],
])('offers cuts in %s', (text, expected) => {
  expect(pieces(text).map((piece) => piece.text)).toEqual([...expected, '']);
});

// prettier-ignore
test.each([
  ['at the sentences that match in length', 'Yes. / The court heard the witness. / It rose.', 'Oui, la cour entendit le témoin. / Elle se leva.', 1, ['It rose.', 'Elle se leva.']],
  ['inside a sentence that was not cut', 'The court heard the witness. / He was absent later.', 'La cour entendit le témoin etc. Il fut absent ensuite.', 1, ['He was absent later.', 'Il fut absent ensuite.']],
  ['at a Chinese comma', 'The court heard the witness. / Then it refused bail again.', '法院听取了证人，然后再次拒绝保释。', 0.35, ['Then it refused bail again.', '然后再次拒绝保释。']],
  ['before a sentence that has no counterpart', 'The court heard the witness.', 'La cour entendit le témoin. / Cette phrase est du traducteur.', 1, ['', 'Cette phrase est du traducteur.']],
])('cuts %s', (_, source, target, ratio, second) => {
  const both = { source: pieces(source), target: pieces(target) };
  const cut = likeliestCut(both, ratio);
  expect(['source', 'target'].map((side) => both[side].slice(cut[side]).map(({ text }) => text).join(''))).toEqual(second);
});
