import { describe, expect, test } from 'vitest';
import { openTestProject } from '../../testProject.ts';

const COURT = Array.from({ length: 6 }, (_, i) => [`The court sat ${i} times.`, `Le tribunal a siégé ${i} fois.`]);

describe('pairs', () => {
  test('come from the glossary and from own marks, with a reason, and are not applied unasked', async () => {
    const app = openTestProject(
      [
        ['The writ was served.', 'Le bref a été signifié.'],
        ['A WRIT names the court.', 'Le tribunal est nommé dans un bref.'],
      ],
      { glossary: [['court', 'tribunal']] },
    );
    await app.finish(1, ['writ', 'bref']);
    const { suggestions, annotation } = await app.open(2);
    expect(suggestions.map(({ source, reason }) => [source.text, reason])).toEqual([
      ['WRIT', 'Marked once'],
      ['court', 'In the glossary law'],
    ]);
    expect(annotation.terms).toEqual([]);
  });

  test('never come from another annotator', async () => {
    const app = openTestProject(COURT);
    await app.as('b').finish(1, ['court', 'tribunal', 'cour']);
    expect(await app.suggested(2)).toEqual([]);
    expect(await app.marked(1)).toEqual([]);
    expect((await app.call('termbank.list')).total).toBe(0);
  });

  test('an inflected form is found, and flagged as inexact', async () => {
    const app = openTestProject([['срок этой сделки', 'the date of this deal']], {
      languages: ['ru', 'en'],
      glossary: [['сделка', 'deal']],
    });
    expect((await app.open(1)).suggestions).toMatchObject([{ source: { spans: [[10, 16]] }, match: 'stem' }]);
  });

  test('are found in a script without spaces', async () => {
    const app = openTestProject([['昨日から病院で働く', 'At the hospital since yesterday']], {
      languages: ['ja', 'en'],
      glossary: [['病院', 'hospital']],
    });
    expect((await app.open(1)).suggestions).toMatchObject([{ source: { spans: [[4, 6]] }, match: 'exact' }]);
  });

  test('a doubled space is matched, and quoted as it stands', async () => {
    const app = openTestProject([['no sales  tax', 'sans taxe']], { glossary: [['sales tax', 'taxe']] });
    expect((await app.open(1)).suggestions[0].source).toMatchObject({ spans: [[3, 13]], text: 'sales  tax' });
    await app.finish(1, ['sales  tax', 'taxe']);
    expect(await app.marked(1)).toEqual(['sales  tax=taxe']);
    expect((await app.call('termbank.list')).rows).toMatchObject([{ marks: 1 }]);
  });

  test('a synonym in the glossary is found too', async () => {
    const app = openTestProject([['The court sat.', 'La cour a siégé.']], {
      glossary: [['court', 'tribunal', 'cour']],
    });
    const [suggestion] = (await app.open(1)).suggestions;
    expect(suggestion.target.text).toBe('cour');
    expect(suggestion.variantOffers.target.map(({ text }) => text)).toEqual(['tribunal']);
  });

  test('a nested term takes its partner from inside the longer term', async () => {
    const app = openTestProject(
      Array(2).fill(['oral testimony beats testimony', 'le témoignage cède au témoignage oral']),
      {
        glossary: [
          ['testimony', 'témoignage'],
          ['oral testimony', 'témoignage oral'],
        ],
      },
    );
    const nested = [
      { source: [[0, 14]], target: [[22, 37]] },
      { source: [[5, 14]], target: [[22, 32]] },
    ];
    await app.edit(2, ...nested.map((place) => ({ type: 'mark', place })), { type: 'status', status: 'done' });
    expect((await app.open(1)).suggestions.map(({ source, target }) => [source.spans[0], target.spans[0]])).toEqual([
      [
        [0, 14],
        [22, 37],
      ],
      [
        [5, 14],
        [22, 32],
      ],
      [
        [21, 30],
        [3, 13],
      ],
    ]);
  });

  test('in tokenised text they do not cut a token', async () => {
    const options = { tokenizer: 'whitespace', glossary: [['trust', 'trust']] };
    expect(await openTestProject([['anti-trust law', 'loi anti-trust']], options).suggested(1)).toEqual([]);
  });

  test('Skip holds here, Reject everywhere until it is taken back', async () => {
    const app = openTestProject(COURT, { glossary: [['court', 'tribunal']] });
    await app.edit(1, { type: 'decide-pair', place: app.place(1, 'court', 'tribunal'), verdict: 'skip' });
    expect([await app.suggested(1), await app.suggested(2)]).toEqual([[], ['court=tribunal']]);
    await app.edit(2, { type: 'decide-pair', place: app.place(2, 'court', 'tribunal'), verdict: 'reject' });
    expect(await app.suggested(3)).toEqual([]);
    expect(await app.as('b').suggested(3)).toEqual(['court=tribunal']);
    await app.call('termbank.setState', { wording: { source: 'Court', target: 'tribunal' }, state: 'active' });
    expect(await app.suggested(3)).toEqual(['court=tribunal']);
  });

  test('a removed term is not offered again at once', async () => {
    const app = openTestProject(COURT, { glossary: [['court', 'tribunal']] });
    const place = app.place(1, 'court', 'tribunal');
    await app.edit(1, { type: 'decide-pair', place, verdict: 'accept' });
    expect((await app.edit(1, { type: 'unmark', place })).suggestions).toEqual([]);
  });
});

describe('variants', () => {
  const offers = (list) => list.target.map(({ text, ticked }) => `${text}${ticked ? ' ✓' : ''}`);

  test('those kept at least half the time are ticked, and the glossary adds its other translations', async () => {
    const app = openTestProject(COURT, { glossary: [['court', 'parquet']] });
    await app.finish(1, ['court', 'tribunal', 'cour', 'juridiction', 'instance']);
    await app.finish(2, ['court', 'tribunal', 'cour', 'juridiction']);
    await app.finish(3, ['court', 'tribunal', 'cour']);
    await app.finish(4, ['court', 'tribunal']);
    const expected = ['cour ✓', 'juridiction ✓', 'instance', 'parquet'];
    expect(offers((await app.open(5)).suggestions[0].variantOffers)).toEqual(expected);
    const marked = await app.edit(5, { type: 'mark', place: app.place(5, 'court', 'tribunal') });
    expect(offers(marked.variantOffers[0])).toEqual(expected);
  });

  test('a skipped one returns elsewhere, a rejected one does not', async () => {
    const app = openTestProject(COURT);
    await app.finish(1, ['court', 'tribunal', 'cour', 'salle']);
    const place = app.place(2, 'court', 'tribunal');
    const view = await app.edit(
      2,
      { type: 'decide-pair', place, verdict: 'accept' },
      { type: 'decide-variants', place, side: 'target', verdict: 'skip', variants: ['cour'] },
      { type: 'decide-variants', place, side: 'target', verdict: 'reject', variants: ['salle'] },
    );
    expect(view.variantOffers[0].target).toEqual([]);
    expect(offers((await app.open(3)).suggestions[0].variantOffers)).toEqual(['cour ✓']);
  });

  test('are kept as written, not folded', async () => {
    const app = openTestProject([['the suit', 'यह वाद']], { languages: ['en', 'hi'] });
    const { annotation } = await app.finish(1, ['suit', 'वाद', 'मुकदमा', 'मुक़दमा', ' मुकदमा ', 'वाद', '']);
    expect(annotation.terms[0].target.variants).toEqual(['मुकदमा', 'मुक़दमा']);
  });
});
