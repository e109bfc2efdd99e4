import { expect, test } from 'vitest';
import { answer, itemsOf, splitList } from '../../../../renderer/components/marking/items.ts';
import { emptyAnnotation, type Span, type Suggestion } from '../../../../shared/model.ts';

function suggestion(span: Span, variants: string[] = []): Suggestion {
  const mark = { spans: [span], text: 'word', variants: [] };
  const target = variants.map((text) => ({ text, ticked: true, reason: '' }));
  return { source: mark, target: mark, score: 1, reason: '', match: 'exact', variantOffers: { source: [], target } };
}

const items = (suggestions: Suggestion[], numbers = new Map()) =>
  itemsOf({ annotation: emptyAnnotation(), variantOffers: [], suggestions }, numbers);

test('items are in reading order, and keep their numbers', () => {
  const first = items([suggestion([9, 12]), suggestion([4, 8])]);
  const numbers = new Map(first.map((item) => [item.key, item]));
  const later = items([suggestion([0, 3]), suggestion([4, 8]), suggestion([9, 12])], numbers);
  expect(later.map(({ number, place }) => `${number}: ${place.source}`)).toEqual(['3: 0,3', '1: 4,8', '2: 9,12']);
});

test('a new term takes another colour than its neighbours, which keep theirs', () => {
  const spans = Array.from({ length: 13 }, (_, n): Span => [n * 2, n * 2 + 1]);
  const first = items(spans.toSpliced(1, 1).map((span) => suggestion(span)));
  const later = items(
    spans.map((span) => suggestion(span)),
    new Map(first.map((item) => [item.key, item])),
  );
  const colours = later.map(({ colour }) => colour);
  expect(colours.toSpliced(1, 1)).toEqual(first.map(({ colour }) => colour));
  expect(new Set(colours.slice(0, 4)).size).toBe(4);
});

test('accepting answers every variant; skipping a suggestion answers none', () => {
  const item = items([suggestion([0, 3], ['accept', 'skip', 'reject'])])[0]!;
  expect(answer(item, 'accept', (_item, _side, { text }) => text as 'accept')).toMatchObject([
    { type: 'decide-pair', verdict: 'accept' },
    { side: 'target', verdict: 'accept', variants: ['accept'] },
    { side: 'target', verdict: 'skip', variants: ['skip'] },
    { side: 'target', verdict: 'reject', variants: ['reject'] },
  ]);
  expect(answer(item, 'skip', () => 'accept')).toMatchObject([{ type: 'decide-pair', verdict: 'skip' }]);
});

test('a list splits at any usual separator, never at a space', () => {
  expect(splitList('court fee\r\n b\tc,d;e،f、g,,')).toEqual(['court fee', 'b', 'c', 'd', 'e', 'f', 'g']);
});
