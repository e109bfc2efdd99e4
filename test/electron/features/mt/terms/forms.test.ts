import { writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CorpusForms } from '../../../../../electron/features/mt/terms/core/CorpusForms.ts';
import { RuleForms } from '../../../../../electron/features/mt/terms/core/RuleForms.ts';
import { rankForms } from '../../../../../electron/features/mt/terms/core/targetForms.ts';
import { readHunspell } from '../../../../../electron/features/mt/terms/readHunspell.ts';
import { Paths } from '../../../../../electron/features/Paths.ts';
import { Language } from '../../../../../electron/nlp/language/Language.ts';
import { file } from '../../../formats/files.ts';

function dictionary(aff, dic, encoding = 'utf8') {
  const path = file('test.dic', Buffer.from(dic, encoding));
  writeFileSync(path.replace(/dic$/, 'aff'), aff, encoding);
  return readHunspell(path, new Paths({}));
}
const rulesFor = async (tag, aff, dic) => new RuleForms(await dictionary(`SET UTF-8\n${aff}`, dic), Language.of(tag));
const group = (flag, strip, endings) =>
  `SFX ${flag} Y ${endings.length}\n${endings.map((add) => `SFX ${flag} ${strip} ${add} ${strip}\n`).join('')}`;
const latvian = () =>
  rulesFor(
    'lv',
    group('A', 'a', ['ai', 'as', 'u', 'ā', 'ām', 'ās']) + group('B', 'lis', ['li', 'lim', 'ļa']),
    '2\nlapa/A po:noun\ntīmeklis/B\n',
  );

describe('forms by rule', () => {
  test('"tīmekļa lapu" keeps its first word and inflects its second (Pinnis 2015, table 32)', async () => {
    const forms = ['lapa', 'lapai', 'lapas', 'lapu', 'lapā', 'lapām', 'lapās'].map((word) => `tīmekļa ${word}`);
    expect((await latvian()).ofTerm('tīmekļa lapu')).toEqual(forms);
  });

  test('Spanish inflects the first word, and its adjectives with it', async () => {
    const aff = `SFX S Y 2\nSFX S 0 s [aeo]\nSFX S 0 es [^aeo]\n${group('G', 'o', ['os', 'a', 'as'])}PFX c Y 1\nPFX c 0 con .\n${group('V', 'ar', ['o', 'amos', 'ación/P'])}${group('P', 'ón', ['ones'])}`;
    const rules = await rulesFor('es', aff, '6\nvía/S\nrápido/G\nde/S\ntrato/Sc\ncontratar/V\nalquiler/S\n');
    expect(rules.ofTerm('Vía rápida')).toEqual(['Vía rápida', 'Vías rápidas']);
    expect(rules.ofTerm('contrato de alquiler')).toEqual(['contrato de alquiler', 'contratos de alquiler']);
    expect(rules.ofTerm('contratación')).toEqual(['contratación', 'contrataciones']);
    expect(rules.ofTerm('trato')).toEqual(['trato', 'tratos']);
    expect(rules.ofTerm('desconocido')).toEqual([]);
  });

  test('a German compound inflects as its last member, and a Russian genitive stays', async () => {
    const german = await rulesFor('de', 'SFX P Y 1\nSFX P 0 en .\n', '1\nGebühr/P\n');
    expect(german.ofTerm('Gerichtsgebühr')).toEqual(['Gerichtsgebühr', 'Gerichtsgebühren']);
    const russian = await rulesFor('ru', 'SFX K Y 1\nSFX K 0 а .\n', '2\nномер/K\nсчёт/K\n');
    expect(russian.ofTerm('номер счёта')).toEqual(['номер счёта', 'номера счёта']);
  });
});

describe('Hunspell files', () => {
  test.each([
    ['ISO 8859-1 by default', '', 'é', 'éZ', 'latin1'],
    ['UTF-8 flags', '\uFEFFSET UTF-8\r\nFLAG UTF-8\r\n', '🙂', 'Z🙂', 'utf8'],
    ['UTF-8 flags in ISO 8859-1 text', 'FLAG UTF-8\n', '\xC3\xBC', '\xC3\x96\xC3\xBC', 'latin1'],
    ['long flags', 'SET ISO8859-15\nFLAG long\n', 'Ab', 'bAAb', 'latin1'],
    ['numbers', 'FLAG num\n', '12', '1,12', 'latin1'],
    ['aliases', 'FLAG long\nAF 2\nAF Zz # 1\nAF ZzAb # 2\n', 'Ab', '2', 'latin1'],
  ])('%s', async (_, head, flag, flags, encoding) => {
    const read = await dictionary(`${head}SFX ${flag} Y 1\nSFX ${flag} 0 s é\n`, `2\ncafé/${flags}\nthé\n`, encoding);
    expect([read.forms('café'), read.forms('thé')]).toEqual([['café', 'cafés'], ['thé']]);
  });

  test('flags of one byte in UTF-8 text, as in Hungarian', async () => {
    const [a, b] = ['\xA0', '\xE1'];
    const aff = `SET UTF-8\nAF 2\nAF ${a}\nAF ${b}\nSFX ${a} Y 1\nSFX ${a} 0 ak .\nSFX ${b} Y 1\nSFX ${b} 0 ek .\n`;
    const read = await dictionary(aff, '2\nh\xC3\xA1z/1\nkert/2\n', 'latin1');
    expect([read.forms('ház'), read.forms('kert')]).toEqual([
      ['ház', 'házak'],
      ['kert', 'kertek'],
    ]);
  });

  test('UTF-8 flags that begin with the same byte stay apart', async () => {
    const aff = 'FLAG UTF-8\nSFX Ö Y 1\nSFX Ö 0 s .\nSFX ü Y 1\nSFX ü 0 en .\n';
    expect((await dictionary(aff, '1\nox/ü\n')).forms('ox')).toEqual(['ox', 'oxen']);
  });

  test('a whole word is stripped only under FULLSTRIP, and substandard forms are not generated', async () => {
    const aff = 'SUBSTANDARD x\nSFX A Y 3\nSFX A go went go\nSFX A 0 es .\nSFX A 0 ed/x .\n';
    expect((await dictionary(aff, '1\ngo/A\n')).forms('go')).toEqual(['go', 'goes']);
    expect((await dictionary(`FULLSTRIP\n${aff}`, '1\ngo/A\n')).forms('go')).toEqual(['go', 'went', 'goes']);
  });

  test('bare stems, forbidden words and members of compounds are no forms', async () => {
    const aff =
      'NEEDAFFIX h\nFORBIDDENWORD d\nONLYINCOMPOUND o\nSFX A Y 3\nSFX A 0 a/B .\nSFX A 0 e .\nSFX A 0 i/o .\n';
    const read = await dictionary(`${aff}SFX B Y 1\nSFX B 0 m .\n`, '2\nros/Ah\nrose/d\n');
    expect(read.forms('ros')).toEqual(['rosa', 'rosam']);
  });

  test.each([
    ['SFX A Y 2\nSFX A 0 s .\n', '1\na\n', 'test.aff, line 1: SFX A has fewer rules'],
    ['TRY abc\n', '1\na\n', 'no suffix rules'],
    ['SET KLINGON\n', '1\na\n', 'its encoding, KLINGON'],
    ['SFX A Y 1\nSFX A 0 s .\n', 'word\n', 'test.dic, line 1'],
    ['SET UTF-8\nSFX A Y 1\nSFX A 0 s .\n', '1\ncafé\n', 'test.dic, line 2: this is not valid UTF-8'],
  ])('refuses %j with %j', async (aff, dic, message) => {
    await expect(dictionary(aff, dic, 'latin1')).rejects.toThrow(message);
  });
});

describe('forms from a corpus', () => {
  const ranked = (targets, tag, sentences, formsOfWord) => {
    const corpus = new CorpusForms(targets, Language.of(tag), formsOfWord);
    for (const sentence of sentences) corpus.read(sentence);
    const source = { inflect: (target) => corpus.formsOf(target), count: (form) => corpus.count(form) };
    return rankForms(targets, source).map(({ text, probability }) => [text, probability]);
  };

  test('are found by stem, also inside longer terms, and ranked by relative frequency', () => {
    expect(ranked(['fee', 'court fee'], 'en', ['Fees are due.', 'The court fees and a fee.', 'No FEES.'])).toEqual([
      ['fees', 3 / 6],
      ['fee', 1 / 6],
      ['court fees', 1 / 6],
      ['court fee', 1 / 6],
    ]);
  });

  test('are those that the dictionary allows, each place counted once', async () => {
    const rules = await latvian();
    const sentences = ['Tīmekļa lapās un tīmekļa lapās.', 'tīmekļa lapa, tīmekļa lapsa, tīmekļa lapu'];
    expect(ranked(['tīmekļa lapa', 'tīmekļa lapu'], 'lv', sentences, (word) => rules.ofWord(word))).toEqual([
      ['tīmekļa lapās', 0.5],
      ['tīmekļa lapa', 0.25],
      ['tīmekļa lapu', 0.25],
    ]);
  });

  test('are equally likely where the corpus has none', () => {
    expect(ranked(['fee', 'charge'], 'en', ['Nothing.'])).toEqual([
      ['fee', 0.5],
      ['charge', 0.5],
    ]);
  });
});
