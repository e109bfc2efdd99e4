import { expect, test } from 'vitest';
import { Selection } from '../../../../renderer/components/marking/Selection.ts';

function selectionOf(source: string, target = 'eins zwei') {
  const selection = new Selection('unicode');
  selection.reset({ source, target });
  return selection;
}

test('plain steps pass over punctuation and stop at the ends; extending takes punctuation in', () => {
  const selection = selectionOf('writ, lien');
  selection.step(1);
  selection.step(1);
  selection.step(1);
  expect(selection.words.source).toBe('lien');
  selection.step(-1, { extend: true });
  expect(selection.words.source).toBe(', lien');
  selection.step(1, { extend: true });
  expect(selection.words.source).toBe('lien');
});

test('fine steps enter a word from either end, and trim it letter by letter', () => {
  const selection = selectionOf('the courts');
  selection.step(-1);
  selection.step(-1, { extend: true, fine: true });
  expect(selection.words.source).toBe('court');
  selection.step(-1, { extend: true, fine: true });
  expect(selection.words.source).toBe('cour');
  selection.begin('source', [4, 10]);
  selection.step(1, { fine: true });
  expect(selection.words.source).toBe('c');
});

test('a step from inside a word goes to the next word', () => {
  const selection = selectionOf('one two three');
  selection.begin('source', [5, 6]);
  selection.step(1);
  expect(selection.words.source).toBe('three');
});

test('reaching moves the nearest edge, and leaves other parts alone', () => {
  const selection = selectionOf('aa bb cc dd ee ff');
  selection.setSide('source', [
    [0, 2],
    [9, 17],
  ]);
  selection.reach('source', [6, 8]);
  expect(selection.place.source).toEqual([
    [0, 2],
    [6, 17],
  ]);
  selection.dropPart();
  expect(selection.place.source).toEqual([[0, 2]]);
});

test('a place set by code is kept exactly, also inside a word', () => {
  const selection = selectionOf('courtfee due');
  selection.set({ source: [[5, 8]], target: null });
  expect(selection.words).toEqual({ source: 'fee', target: '' });
  selection.step(1, { extend: true });
  expect(selection.words.source).toBe('fee due');
});
