import { expect, test } from 'vitest';
import { Seen } from '../../../../renderer/screens/annotate/Seen.ts';

const item = (confident: boolean, variants: Record<string, boolean> = {}) => ({
  key: '0,3|0,4',
  suggestion: { confident },
  offers: { source: [], target: Object.entries(variants).map(([text, ticked]) => ({ text, ticked })) },
});
const asTicked = (_item, _side, { ticked }) => (ticked ? 'accept' : 'skip');

test('a likely pair is hidden until it has shown as likely', () => {
  const [likely, doubtful] = [item(true), item(false)];
  expect(new Seen().hides(likely, asTicked)).toBe(true);
  expect(new Seen().with([doubtful], []).hides(likely, asTicked)).toBe(true);
  expect(new Seen().with([likely], []).hides(likely, asTicked)).toBe(false);
});

test('a ticked variant is hidden until its card has shown with it', () => {
  const ticked = item(true, { a: true });
  expect(new Seen().with([ticked], [item(true)]).hides(ticked, asTicked)).toBe(true);
  expect(new Seen().with([], [ticked]).hides(ticked, asTicked)).toBe(false);
});

test('what Enter would not accept holds nothing up, and is left unanswered if it was not seen', () => {
  const unticked = item(true, { a: false });
  const seen = new Seen().with([unticked], []);
  expect([seen.hides(unticked, asTicked), seen.hides(item(false), asTicked)]).toEqual([false, false]);
  expect(seen.partOf(unticked).offers.target).toEqual([]);
  expect(seen.partOf(item(false))).toBeUndefined();
});
