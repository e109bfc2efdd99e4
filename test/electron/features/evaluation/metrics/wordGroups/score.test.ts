// Tables are those of Tripathi and Kansal (2017), whose romanised examples are put into Devanagari.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { grouper } from '../../../../../../electron/features/evaluation/metrics/wordGroups/groups.ts';
import {
  groupScore,
  postpositionScore,
  wordScore,
} from '../../../../../../electron/features/evaluation/metrics/wordGroups/matching.ts';
import { sentenceScore } from '../../../../../../electron/features/evaluation/metrics/wordGroups/score.ts';

const groupsOf = grouper();
const tagged = (text) => text.split(' ').map((word) => ({ text: word.split('/')[0], tag: word.split('/')[1] }));
const group = (text) => groupsOf(tagged(text))[0];
const score = (reference, output, split = groupsOf) => sentenceScore(split(reference), split(output));

describe('the paper’s examples', () => {
  test.each([
    ['पशुओं/NOUN के/ADP लिए/ADP', 'पशुओं'],
    ['सुंदर/ADJ जगह/NOUN', 'जगह'],
    ['किया/VERB गया/AUX है/AUX', 'किया'],
  ])('table 1: %s is one group', (text, head) => {
    expect(groupsOf(tagged(text)).map((it) => it.head.form)).toEqual([head]);
  });

  test.each([
    ['किताब/NOUN', 1],
    ['किताबें/NOUN', 0.75],
    ['पुस्तक/NOUN', 0.5],
    ['किताब/ADJ', 0.75],
    ['किताबें/ADJ', 0.5],
    ['पुस्तक/ADJ', 0.25],
    ['मेज/NOUN', 0],
  ])('table 2: किताब against %s scores %d', (other, expected) => {
    const word = (text) => grouper([['किताब', 'पुस्तक']])(tagged(text))[0].head;
    expect(wordScore(word('किताब/NOUN'), word(other))).toBe(expected);
  });

  test.each([
    ['के कारण', 'के कारण', 1],
    ['के कारण', 'की वजह से', 0.8],
    ['के कारण', 'के फलस्वरूप', 0.6],
    ['को', 'के लिए', 0.6],
    ['के लिए', 'को', 0],
    ['ने', 'को', 0],
  ])('tables 3 and 4: %s replaced by %s scores %d', (original, replacement, expected) => {
    const after = (text) => group(`बारिश/NOUN ${text.replace(/\S+/g, '$&/ADP')}`);
    expect(postpositionScore(after(original), after(replacement))).toBe(expected);
  });

  test('table 5: the cost matrix, and the score that equations 6 and 7 give it', () => {
    const [please, follow] = ['कृपया/INTJ', 'पालन/ADJ करें/VERB'];
    const reference = [please, 'निम्नलिखित/ADJ निर्देशों/NOUN का/ADP', follow].map(group);
    const middle = ['के/ADP', 'रूप/NOUN', 'में/ADP', 'दिए/VERB गए/AUX', 'निर्देशों/NOUN का/ADP'];
    const output = [please, ...middle, follow].map(group);
    expect(output.map((row) => reference.map((column) => 1 - groupScore(row, column)))).toEqual([
      [0, 1, 1],
      [1, 1, 1],
      [1, 1, 1],
      [1, 1, 1],
      [1, 1, 1],
      [1, 0.125, 1],
      [1, 1, 0],
    ]);
    expect(sentenceScore(reference, output, 'equal')).toBeCloseTo(1 - 4.125 / 7, 10);
    // The matched pairs hold 2, 5 and 4 of the 16 words.
    expect(sentenceScore(reference, output)).toBeCloseTo((2 + 5 * 0.875 + 4) / 16, 10);
  });
});

describe('plain sentences', () => {
  const reference = 'सरकार ने किसानों को नई जमीन दी है।';

  test('whole groups may move, but not the words within one, as in table 9', () => {
    expect(score(reference, 'किसानों को सरकार ने नई जमीन दी है।')).toBe(1);
    expect(score(reference, 'ने सरकार किसानों को जमीन नई दी है।')).toBeLessThan(0.75);
  });

  test('swapping who gave and who got is penalised', () => {
    expect(score(reference, 'किसानों ने सरकार को नई जमीन दी है।')).toBeCloseTo(0.75 * (5 / 6), 10);
  });

  test('a missing postposition is penalised, an added or equivalent one is not', () => {
    const [bare, because] = [tagged('बारिश/NOUN'), tagged('बारिश/NOUN के/ADP कारण/ADP')];
    expect(score(because, bare)).toBeCloseTo(0.75 * (5 / 6), 10);
    expect(score(bare, because)).toBeCloseTo(5 / 6, 10);
    expect(score(because, tagged('बारिश/NOUN की/ADP वजह/NOUN से/ADP'))).toBeCloseTo(2.8 / 3, 10);
  });

  test('punctuation, spacing, the glide and the nukta do not count', () => {
    expect(score(reference, 'सरकार\u00A0ने किसानों को नयी ज़मीन दी है .')).toBe(1);
  });

  test('an empty output scores 0, unless the reference is empty too', () => {
    expect([score(reference, ''), score('', reference), score('', '')]).toEqual([0, 0, 1]);
  });

  test('synonyms may be inflected, and phrases', () => {
    const split = grouper([['अदालत', 'उच्च न्यायालय']]);
    const pair = [tagged('अदालतों/NOUN'), tagged('उच्च/ADJ न्यायालयों/NOUN')];
    expect(score(...pair)).toBe(0);
    expect(score(...pair, split)).toBeGreaterThan(0.4);
    expect(score(pair[0], tagged('उच्च/ADJ शिक्षा/NOUN'), split)).toBe(0);
  });
});

const pool = ['घर/NOUN', 'घरों/NOUN में/ADP', 'घर/NOUN से/ADP', 'नया/ADJ घर/NOUN', 'नया/ADJ', 'गया/VERB', 'और/CCONJ'];
const groups = fc.array(fc.constantFrom(...pool).map(group), { minLength: 1, maxLength: 5 });

test('the assignment is the best of all, and the order of groups changes nothing', () => {
  const best = ([first, ...rest], others) =>
    first
      ? Math.max(
          best(rest, others),
          ...others.map((it, i) => groupScore(first, it) + best(rest, others.toSpliced(i, 1))),
        )
      : 0;
  fc.assert(
    fc.property(groups, groups, (reference, output) => {
      const wanted = best(reference, output) / Math.max(reference.length, output.length);
      const got = sentenceScore(reference, output, 'equal');
      expect(Math.min(Math.abs(got - wanted), Math.abs(got - 0.75 * wanted))).toBeLessThan(1e-9);
      expect(sentenceScore(reference, output.toReversed())).toBeCloseTo(sentenceScore(reference, output), 9);
    }),
    { seed: 1, numRuns: 300 },
  );
});
