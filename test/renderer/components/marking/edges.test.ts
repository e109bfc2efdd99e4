import { expect, test } from 'vitest';
import { edgeStops, withEdgeAt, withEdgeMoved } from '../../../../renderer/components/marking/edges.ts';
import { tokenize } from '../../../../shared/text/tokens.ts';

/** Terms are written in brackets. */
function read(marked: string) {
  const spans = [...marked.matchAll(/\[.*?\]/g)].map(({ index, 0: part }, n) => [
    index - 2 * n,
    index + part.length - 2 * n - 2,
  ]);
  return { text: marked.replaceAll(/[[\]]/g, ''), spans };
}

test.each([
  ['a [HLA]-class test', 'end', 1, 'a [HLA-class] test'],
  ['one, [two]', 'start', -1, '[one, two]'],
  ['[sclerosis (SSc]) is', 'end', 1, '[sclerosis (SSc)] is'],
  ['in [50] % of', 'end', 1, 'in [50 %] of'],
  ['[one] two', 'start', 1, 'one [two]'],
  ['one [two]', 'end', -1, '[one] two'],
  ['one [two].', 'end', 1, 'one [two].'],
  ['[hob] es [wieder] auf', 'end', 1, '[hob] es [wieder auf]'],
  ['最高[法院]', 'start', -1, '最[高法院]'],
])('%s, its %s moved by %i, is %s', (before, edge, by, after) => {
  const { text, spans } = read(before);
  const stops = edgeStops(text, tokenize(text, 'unicode'), edge, true);
  expect(withEdgeMoved(spans, stops, edge, by)).toEqual(read(after).spans);
});

test.each([
  ['a b [c] d', 'a', '[a b c] d'],
  ['a [b] c d', 'd', 'a [b c d]'],
  ['[a b c d e]', 'b', 'a [b c d e]'],
  ['[a b c d e]', 'd', '[a b c d] e'],
  ['[a] b [c] d', 'd', '[a] b [c d]'],
])('%s, with an edge brought to %s, is %s', (before, word, after) => {
  const { text, spans } = read(before);
  expect(withEdgeAt(spans, [text.indexOf(word), text.indexOf(word) + 1])).toEqual(read(after).spans);
});
