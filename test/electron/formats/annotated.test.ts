import { describe, expect, test } from 'vitest';
import { file, jsonl, readCorpus } from './files.ts';

describe('JSONL', () => {
  const pair = { source: '🙂 court fee', target: 'les dépens' };
  const readMark = async (source) => {
    const { records, notices } = await readCorpus(jsonl([{ ...pair, terms: [{ source, target: null }] }]));
    return { mark: records[0].terms[0].source, notices };
  };

  test('offsets count code points', async () => {
    expect((await readMark({ spans: [[2, 11]] })).mark).toEqual({ spans: [[2, 11]], text: 'court fee', variants: [] });
  });

  test('text without spans is kept as it is, even if the sentence lacks it', async () => {
    expect((await readMark({ text: 'levy', variants: ['toll'] })).mark).toEqual({ text: 'levy', variants: ['toll'] });
  });

  test('spans that disagree with the text are set aside, and reported', async () => {
    const { mark, notices } = await readMark({ spans: [[3, 12]], text: 'court fee' });
    expect(mark).toEqual({ text: 'court fee', variants: [] });
    expect(notices[0].places).toEqual(['records.jsonl, line 1, term 1, source']);
  });

  test('status is done where terms are present', async () => {
    const { records } = await readCorpus(jsonl([pair, { ...pair, terms: [] }, { ...pair, id: 7, status: 'skipped' }]));
    expect(records.map(({ id, status }) => [id, status])).toEqual([
      [undefined, undefined],
      [undefined, 'done'],
      ['7', 'skipped'],
    ]);
  });

  test('an unknown field is reported', async () => {
    expect((await readCorpus(jsonl([{ ...pair, Terms: [] }]))).notices[0].message).toContain('"Terms"');
  });

  test.each([
    ['{"source":"a"', /not valid JSON/],
    ['["a","b"]', /a JSON list, not JSON Lines/],
    ['"a"', /not a JSON object/],
    ['{"source":"a"}', /"target" is missing/],
    ['{"source":"a\\ud83d","target":"b"}', /half a character/],
    ['{"source":"a","target":"b","status":"good"}', /"status" is wrong/],
    ['{"source":"a","target":"b","terms":[{}]}', /needs a "source" or a "target"/],
    ['{"source":"a","target":"b","terms":[{"source":{"spans":[[0,2]]}}]}', /outside the sentence/],
    ['{"source":"a","target":"b","terms":[{"source":{"spans":[[0,0.5]]}}]}', /terms\[0\]\.source\.spans\[0\]\[1\]/],
  ])('%s is refused with its line', async (line, cause) => {
    const reading = readCorpus(file('a.jsonl', `{"source":"a","target":"b"}\n\n${line}\n`));
    await expect(reading).rejects.toThrow('a.jsonl, line 3');
    await expect(reading).rejects.toThrow(cause);
  });
});

describe('tagged', () => {
  const read = (
    source,
    target = 'le droit de greffe ||| trm1:droit de greffe:|trm2:droit:taxe::taxe| ||| 1:1-3 2:1-1',
  ) => readCorpus([file('a.en', source), file('a.fr', target)]);
  const TERMS = [
    {
      source: { spans: [[4, 13]], text: 'Court Fee', variants: ['court costs'] },
      target: { spans: [[3, 18]], text: 'droit de greffe', variants: [] },
    },
    {
      source: { spans: [[10, 13]], text: 'Fee', variants: [] },
      target: { spans: [[3, 8]], text: 'droit', variants: ['taxe'] },
    },
  ];

  test.each([
    'trm1:court fee:court costs:court fee|trm2:fee:|',
    'the <trm1> court fee </trm> : due trm1:court fee:court costs|the court <trm2> fee </trm> : due trm2:fee:|',
  ])('nested terms are read from %j', async (items) => {
    const { format, records, notices } = await read(`The Court Fee : due ||| ${items} ||| 1:1-2 2:2-2\n`);
    expect(format).toBe('tagged');
    expect(records).toMatchObject([{ source: 'The Court Fee : due', status: 'done', terms: TERMS }]);
    expect(notices).toEqual([]);
  });

  test('a colon in the marked words is no variant, and a bar in the sentence is no separator', async () => {
    const { records } = await read('a 3:1 rule | ||| trm1:3:1 rule:ratio| ||| 1:1-2', 'x |||  ||| ');
    expect(records[0].source).toBe('a 3:1 rule |');
    expect(records[0].terms).toEqual([
      { source: { spans: [[2, 10]], text: '3:1 rule', variants: ['ratio'] }, target: null },
    ]);
  });

  test('a range that holds other words is reported', async () => {
    const { notices } = await read('the court fee ||| trm1:court fee:|trm2:fee:| ||| 1:0-1 2:2-2');
    expect(notices[0].places).toEqual(['a.en, line 1, "court fee"']);
  });

  test.each([
    ['the fee ||| trm1:fee:| ||| 1:1-2', /a\.en, line 1: the range 1:1-2 lies outside/],
    ['the fee ||| trm1:fee:| ||| 1:one', /"1:one" is not a token range/],
    ['the fee ||| trm1:fee:|', /three fields/],
  ])('%j is refused', async (line, message) => {
    await expect(read(line)).rejects.toThrow(message);
  });
});
