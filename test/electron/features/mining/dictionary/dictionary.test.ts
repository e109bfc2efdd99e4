import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, test } from 'vitest';
import { alignmentResource } from '../../../../../electron/features/evaluation/terms/core/aligned.ts';
import { Evaluator } from '../../../../../electron/features/evaluation/terms/core/Evaluator.ts';
import { judgeEntries } from '../../../../../electron/features/mining/dictionary/core/filter.ts';
import { invalidMappings } from '../../../../../electron/features/mining/dictionary/core/invalid.ts';
import { readLexicalTable } from '../../../../../electron/features/mining/dictionary/table.ts';
import { mapTerms } from '../../../../../electron/features/mining/mapping/core/mapTerms.ts';
import { Input } from '../../../../../electron/formats/io/input.ts';
import { Notices } from '../../../../../electron/formats/notices.ts';
import { Aligner } from '../../../../../electron/nlp/alignment/Aligner.ts';
import { trainAligner } from '../../../../../electron/nlp/alignment/train.ts';
import { Language } from '../../../../../electron/nlp/language/Language.ts';
import { levenshteinSimilarity } from '../../../../../electron/nlp/similarity/editDistance.ts';
import { learnTransliteration } from '../../../../../electron/nlp/similarity/transliteration.ts';

const tags = { source: 'en', target: 'lv' };
const languages = { source: Language.of('en'), target: Language.of('lv') };
const entries = (text) =>
  text.split(/,\s*/).map((line) => {
    const [source, target, probability = 0.8] = line.split(' ');
    return { source, target, probability: Number(probability) };
  });

describe('filtering', () => {
  test('judges the entries of table 16 of Pinnis (2015) by its steps', () => {
    const table = entries(`. 94/65/ek. 0.50, standards standarts 0.02, a aprobēt 0.50, proven gazprom 0.08,
      regulatory energoregulatora 0.50, navigational dodamos 1.00`);
    const others = entries('regulatory regulatora 0.3, navigational kuģošanas 0.4');
    expect(judgeEntries([...table, ...others], tags).join(' ')).toBe(
      'structure transliteration frequency threshold containment heuristic transliteration passed',
    );
  });

  test('checks scripts, capitals and digits', () => {
    const verdicts = judgeEntries(entries('house дом, EU es, b2 2b, Monday pirmdiena, EU ES'), tags);
    expect(verdicts).toEqual(['structure', 'structure', 'structure', 'passed', 'passed']);
  });

  test('asks more of the rivals of a transliteration, and goes by frequencies where it has them', () => {
    const rarity = { source: () => 2, target: (word) => (word === 'būt' ? 1 : 2.5) };
    const verdicts = judgeEntries(entries('bank banka, bank krasts 0.3, shore krasts 0.3, shore būt'), tags, rarity);
    expect(verdicts).toEqual(['transliteration', 'threshold', 'passed', 'frequency']);
  });
});

describe('invalid mappings', () => {
  const dictionary = entries('pants bikses, article pants, standards standarts');

  test('are look-alikes that the dictionary does not pair', () => {
    expect(invalidMappings(dictionary, languages)).toEqual([{ source: 'pants', target: 'pants', similarity: 1 }]);
  });

  test('are the same through the index as by comparing all with all', () => {
    const words = Array.from({ length: 300 }, (_, n) =>
      ((n + 3) * 7).toString(2).replaceAll('0', 'k').replaceAll('1', 'p'),
    );
    const all = words.flatMap((a) => words.filter((b) => levenshteinSimilarity(a, b) >= 0.8));
    const unpaired = words.flatMap((word) => entries(`${word} 1, 1 ${word}`));
    expect(invalidMappings(unpaired, languages)).toHaveLength(all.length);
  });

  test('keep terms from being paired by spelling', () => {
    const partner = (options) =>
      mapTerms({ source: ['pants'], target: ['pants', 'bikses'] }, languages, options)[0].target;
    expect([partner({}), partner({ dictionary })]).toEqual([0, 1]);
  });
});

describe('learnt transliteration', () => {
  // Russian writes the h of loan words as г, which romanisation does not know.
  const seeds = entries(`horizon горизонт, hormone гормон, humanism гуманизм, harmonica гармоника, herbarium гербарий,
    hospital госпиталь, hologram голограмма, hamburger гамбургер, hepatitis гепатит, histogram гистограмма,
    homeostasis гомеостаз, hemoglobin гемоглобин, herpes герпес, hectare гектар, hedonism гедонизм, hamlet гамлет,
    hermes гермес, homer гомер, helios гелиос`);

  test('finds pairs that romanisation misses, and no translations', () => {
    const [loan, translation] = entries('hymn гимн, house дом');
    const rest = entries('hydra гидра, hybrid гибрид, hyperbola гипербола, hypnosis гипноз, hero герой');
    expect(learnTransliteration([rest[4]]).found.size).toBe(0);
    const { found } = learnTransliteration([...seeds, ...rest, loan, translation]);
    expect([rest[4], loan, translation].map((entry) => found.has(entry))).toEqual([true, true, false]);
  });

  test('is learnt from an alignment, and names a loan word in an output that the consonant rules miss', () => {
    const russian = { ...languages, target: Language.of('ru') };
    const aligner = new Aligner(
      trainAligner(seeds.map(({ source, target }) => ({ source: [source], target: [target] }))),
    );
    const resource = alignmentResource({ aligner: () => aligner, languages: russian, tokenizer: 'unicode' }, 'target');
    const term = {
      source: { text: 'herald', variants: [] },
      target: { text: 'вестник', spans: [[0, 7]], variants: [] },
    };
    const gold = { id: '1', source: 'herald', target: 'вестник', terms: [term] };
    const judge = (resources, output) =>
      new Evaluator(russian, { match: 'exact', spelling: true }, resources).judge(gold, output)[0];
    expect(judge([resource], 'геральд')).toMatchObject({ class: 'ILS', by: 'transliteration' });
    expect([judge([], 'геральд').class, judge([resource], 'город').class]).toEqual(['TD', 'TD']);
  });

  test('is named as the evidence for the parts that it matches', () => {
    const russian = { ...languages, target: Language.of('ru') };
    const [pair] = mapTerms({ source: ['hymn'], target: ['гимн'] }, russian, {
      dictionary: [
        ...seeds,
        ...entries('hydra гидра, hybrid гибрид, hypnosis гипноз, hyperbola гипербола, symbol символ, system система'),
      ],
    });
    expect(pair.parts.map(({ by }) => by)).toEqual(['transliteration']);
  });
});

describe('lexical tables', () => {
  const folder = mkdtempSync(join(tmpdir(), 'termloom-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  async function read(name, data) {
    writeFileSync(join(folder, name), data);
    return readLexicalTable(await Input.open(join(folder, name), { notices: new Notices() }), tags, () => {});
  }

  test('are read gzipped, without the empty word and the unlikeliest entries', async () => {
    const table = gzipSync('house māja 0.75\r\nNULL un 0.2\nhouse un 1.5e-05\n\ncourt\ttiesa\t1\n');
    expect(await read('lex.gz', table)).toEqual(entries('house māja 0.75, court tiesa 1'));
  });

  test('are refused for a bad line, word numbers or another script', async () => {
    await expect(read('lex', 'house māja 0.7\ncourt tiesa 12\n')).rejects.toThrow('lex, line 2');
    await expect(read('t3', '2 14 0.7\n')).rejects.toThrow('word numbers');
    await expect(read('ru', 'дом house 0.7\n')).rejects.toThrow('order of the columns');
  });
});
