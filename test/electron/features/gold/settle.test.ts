import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { settle } from '../../../../electron/features/gold/core/settle.ts';
import { DEFAULT_RULE } from '../../../../shared/gold.ts';
import { markAt } from '../../../../shared/text/spans.ts';
import { spanOf, wording } from '../../testProject.ts';

const pair = { no: 1, id: '1', source: 'the high court fee and a lien', target: 'les frais de haute cour et un gage' };
const mark = (side, words, variants = []) => words && markAt(pair[side], [spanOf(pair[side], words)], variants);
const term = (source, target, ...variants) => ({
  source: mark('source', source),
  target: mark('target', target, variants),
});
const done = (...terms) => ({ status: 'done', terms, decisions: [] });
const having = (status) => ({ status, terms: [term('lien', 'gage')], decisions: [] });
const run = (annotations, rule = {}) =>
  settle({ pair, annotations }, ['A', 'B', 'C', 'D'].slice(0, annotations.length), [], { ...DEFAULT_RULE, ...rule });
const gold = (annotations, rule) => run(annotations, rule).gold?.map(wording);
const differences = (...annotations) =>
  run(annotations).questions.map(
    ({ kind, versions }) =>
      `${kind}: ${versions.map((each) => `${each.annotators.join('')} ${each.terms.map(wording).join('+')}`.trim()).join(' / ')}`,
  );
const [lien, court, highCourt, fee] = [
  term('lien', 'gage'),
  term('court', 'cour'),
  term('high court', 'haute cour'),
  term('fee', 'frais'),
];

describe('the rule', () => {
  test('keeps what all marked, with the union of the variants as written', () => {
    const settled = run([
      done(term('lien', 'gage', 'nantissement', 'Gage'), fee),
      done(term('lien', 'gage', 'privilège', 'Gage')),
    ]);
    expect(settled.gold).toMatchObject([{ target: { text: 'gage', variants: ['nantissement', 'Gage', 'privilège'] } }]);
  });

  test('counts a majority among those who finished, and half is none', () => {
    const work = [done(lien, fee, court), done(lien, fee), done(lien)];
    expect(gold(work, {})).toEqual(['lien=gage']);
    expect(gold([...work, having('open')], { quorum: 'majority' })).toEqual(['lien=gage', 'fee=frais']);
    expect(gold([...work, done()], { quorum: 'majority' })).toEqual(['lien=gage']);
    expect(gold(work, { quorum: 'union' })).toEqual(['lien=gage', 'fee=frais', 'court=cour']);
  });

  test('leaves out a sentence that one rejected, or that only one finished unless asked', () => {
    expect(gold([done(lien), done(lien), having('rejected')], { quorum: 'union', singles: true })).toBeUndefined();
    expect(gold([done(fee), having('skipped')], {})).toBeUndefined();
    expect(gold([done(fee), having('skipped')], { singles: true })).toEqual(['fee=frais']);
  });

  test('gives a sole annotator’s terms as they are, in their order', () => {
    const terms = [{ ...lien, note: 'civil law', unsure: true }, term('fee', null), highCourt];
    expect(run([done(...terms)]).gold).toEqual(terms);
  });
});

describe('differences', () => {
  test('are classed', () => {
    expect(differences(done(), done(lien))).toEqual(['unshared: B lien=gage / A']);
    expect(differences(done(court), done(highCourt))).toEqual(['edges: A court=cour / B high court=haute cour']);
    expect(differences(done(fee), done(term('fee', 'gage')))).toEqual(['partner: A fee=frais / B fee=gage']);
    expect(differences(done(fee), done(term('fee', null)))).toEqual(['partner: A fee=frais / B fee=∅']);
    expect(differences(done(fee), having('rejected'))).toEqual(['rejected: ']);
    expect(differences(having('rejected'), having('rejected'))).toEqual([]);
  });

  test('leave out a nested term that all marked', () => {
    const work = [done(court, highCourt), done(court, term('high court fee', 'frais de haute cour'))];
    expect(differences(...work)).toEqual(['edges: A high court=haute cour / B high court fee=frais de haute cour']);
    expect(gold(work, {})).toEqual(['court=cour']);
  });

  test('keep one annotator’s nested terms apart, and a term that another split together', () => {
    expect(differences(done(highCourt, court), done())).toHaveLength(2);
    expect(differences(done(highCourt, fee), done(term('high court fee', 'frais de haute cour')))).toEqual([
      'edges: A high court=haute cour+fee=frais / B high court fee=frais de haute cour',
    ]);
  });

  test('group the annotators who agree', () => {
    expect(differences(done(court), done(), done(highCourt), done(court))).toEqual([
      'edges: AD court=cour / C high court=haute cour / B',
    ]);
  });

  test('hold each term that is not unanimous exactly once, in any order of the annotators', () => {
    const pool = [lien, court, highCourt, fee, term('fee', 'gage'), term('court fee', null)];
    const outline = (work) => run(work).questions.map(({ key, kind }) => key + kind);
    const property = fc.property(fc.array(fc.shuffledSubarray(pool), { minLength: 2, maxLength: 4 }), (lists) => {
      const work = lists.map((terms) => done(...terms));
      const settled = run(work);
      expect(settled.gold.length + settled.questions.flatMap(({ scope }) => scope).length).toBe(
        new Set(lists.flat()).size,
      );
      expect(outline(work.toReversed())).toEqual(outline(work));
    });
    fc.assert(property, { seed: 3 });
  });
});
