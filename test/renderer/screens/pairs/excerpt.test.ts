import { expect, test } from 'vitest';
import { cutAt, outermost, partToShow } from '../../../../renderer/screens/pairs/excerpt.ts';

const shown = (text, room, focus) => [...text].slice(...partToShow(text, room, focus)).join('');
const TEXT = 'one two three four five six seven eight nine ten eleven twelve thirteen';

test('a text is whole if it nearly fits, and is otherwise cut between words', () => {
  expect(shown(TEXT, 65, undefined)).toBe(TEXT);
  expect(shown(TEXT, 16, [4, 7])).toBe('one two three four');
});

test('the part moves to a focus that the beginning would hide', () => {
  expect(shown(TEXT, 16, [34, 39])).toBe('seven eight nine');
  expect(shown(TEXT, 16, [63, 71])).toBe('eleven twelve thirteen');
});

test('a Chinese character takes the room of two letters, and a Thai vowel stays with its consonant', () => {
  expect(shown('𠮷法'.repeat(30), 8, undefined)).toBe('𠮷法𠮷法');
  expect(shown('ดี'.repeat(30), 3, undefined)).toBe('ดีดี');
});

test('nested terms join, neighbours stay apart, and a cut clips them', () => {
  const spans = outermost([
    [4, 6],
    [0, 4],
    [1, 2],
  ]);
  expect(spans).toEqual([
    [0, 4],
    [4, 6],
  ]);
  expect(cutAt([2, 8], spans)).toEqual([
    { span: [2, 4], isInside: true },
    { span: [4, 6], isInside: true },
    { span: [6, 8], isInside: false },
  ]);
});
