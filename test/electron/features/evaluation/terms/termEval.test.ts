import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { builtInResources } from '../../../../../electron/features/evaluation/resources.ts';
import { Evaluator } from '../../../../../electron/features/evaluation/terms/core/Evaluator.ts';
import { summarise } from '../../../../../electron/features/evaluation/terms/core/summary.ts';
import { Language } from '../../../../../electron/nlp/language/Language.ts';
import { seededRandom } from '../../../../../electron/nlp/statistics/random.ts';
import { markAt, quote } from '../../../../../shared/text/spans.ts';
import { spanOf } from '../../../testProject.ts';

/** A term is its words, or `{ text, n, variants, source }`; `text` is a list for a discontinuous one. */
function goldOf(reference, terms) {
  return {
    id: '1',
    source: '',
    target: reference,
    terms: terms.map((term) => {
      const { text, n = 0, variants = [], source = String(text) } = typeof term === 'string' ? { text: term } : term;
      const spans = [text].flat().map((part) => spanOf(reference, part, n));
      return { source: { text: source, variants: [] }, target: { ...markAt(reference, spans), variants } };
    }),
  };
}

function evaluator({ language = 'en', from = 'it', match = 'exact', spelling = false, resources = [] } = {}) {
  const target = Language.of(language);
  const known = [...resources, ...builtInResources(target)];
  return new Evaluator({ source: Language.of(from), target }, { match, spelling }, known);
}

/** Each term's class, and the words that caused it. */
function judge(reference, terms, output, settings?) {
  return evaluator(settings)
    .judge(goldOf(reference, terms), output)
    .map(({ class: kind, spans }) => [kind, ...spans.map((span) => quote(output, [span]))].join(' '));
}

describe('TermEval', () => {
  test('any one variant is enough', () => {
    const term = { text: 'avocat', variants: ['juriste', 'homme de loi'] };
    expect(judge("l'avocat parle", [term], 'le juriste parle', { language: 'fr' })).toEqual(['CT juriste']);
  });

  test('matches whole words, whatever their case', () => {
    expect(judge('The writ came.', ['writ'], 'The writer came.')).toEqual(['TD']);
    expect(judge('The writ came.', ['writ'], 'WRIT: it came.')).toEqual(['CT WRIT']);
  });

  test('the longer term takes the words first', () => {
    const verdicts = judge('The court set a court fee.', ['court', 'court fee'], 'They set a court fee.');
    expect(verdicts).toEqual(['TD', 'CT court fee']);
  });

  test('nested terms both count, and the inner one can be right alone', () => {
    const gold = ['The high court sat.', ['high court', 'court']];
    expect(judge(...gold, 'A high court met.')).toEqual(['CT high court', 'CT court']);
    expect(judge(...gold, 'A tall court met.')).toEqual(['PE court', 'CT court']);
  });

  test('a repeated term needs as many occurrences, and the nearest gets a lone one', () => {
    const gold = ['One lien ranks above the other lien.', ['lien', { text: 'lien', n: 1 }]];
    expect(judge(...gold, 'A lien outranks a lien.')).toEqual(['CT lien', 'CT lien']);
    expect(judge(...gold, 'One ranks above the other lien.')).toEqual(['TD', 'CT lien']);
    expect(judge(...gold, 'Liens rank above the other.')).toEqual(['IE Liens', 'TD']);
    expect(judge(...gold, 'A lien outranks other liens.')).toEqual(['CT lien', 'IE liens']);
  });

  test('a term gives way when a variant of its own is there', () => {
    const terms = [
      { text: 'ruling', variants: ['decision'] },
      { text: 'order', variants: ['ruling'] },
    ];
    expect(judge('The ruling and the order', terms, 'The ruling and the decision')).toEqual([
      'CT decision',
      'CT ruling',
    ]);
  });

  test('terms give way along a chain, and one long term gives way to two short ones', () => {
    const chain = [
      { text: 'fee', variants: ['cost'] },
      { text: 'cost', variants: ['toll'] },
      { text: 'due', variants: ['fee'] },
    ];
    expect(judge('fee and cost and due', chain, 'fee and cost and toll')).toEqual(['CT cost', 'CT toll', 'CT fee']);
    const parts = [{ text: 'court fee' }, { text: 'court', n: 1 }, { text: 'fee', n: 1 }];
    expect(judge('court fee in court for a fee', parts, 'the court fee')).toEqual(['TD', 'CT court', 'CT fee']);
  });

  test('as many terms are found as an exhaustive search finds', () => {
    const phrase = fc.array(fc.constantFrom('ka', 'lo', 'mi', 'nu'), { minLength: 1, maxLength: 2 });
    const terms = fc.array(fc.array(phrase, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 6 });
    const output = fc.array(fc.constantFrom('ka', 'lo', 'mi', 'nu', 'xe'), { maxLength: 8 });
    const most = ([forms, ...rest], words) => {
      if (!forms) return 0;
      const taken = forms.flatMap((form) =>
        [...words.keys()]
          .filter((at) => form.every((word, n) => words[at + n] === word))
          .map((at) => 1 + most(rest, words.toSpliced(at, form.length, ...form.map(() => '')))),
      );
      return Math.max(most(rest, words), ...taken);
    };
    const property = fc.property(terms, output, (lists, words) => {
      const gold = lists.map((forms, n) => ({ text: `t${n}`, variants: forms.map((form) => form.join(' ')) }));
      const verdicts = judge(gold.map(({ text }) => text).join(' '), gold, words.join(' '));
      expect(verdicts.filter((verdict) => verdict.startsWith('CT')).length).toBe(most(lists, words));
    });
    fc.assert(property, { seed: 3, numRuns: 1500 });
  });

  test('in a document every repeat counts, and the one that is wrong is blamed in its own sentence', () => {
    const sentences = Array.from({ length: 300 }, (_, n) => `Clause ${n} sets a court fee.`);
    const terms = sentences.map((_, n) => ({ text: 'court fee', n }));
    const output = ['A long preface. '.repeat(40), ...sentences.with(250, 'Clause 250 sets court fees.')].join(' ');
    const verdicts = judge(sentences.join(' '), terms, output);
    expect(verdicts).toEqual(terms.map((_, n) => (n === 250 ? 'IE court fees' : 'CT court fee')));
  });

  test('scripts without spaces match by characters', () => {
    expect(judge('他向法院起诉', ['法院'], '他去了法院。', { language: 'zh' })).toEqual(['CT 法院']);
    expect(judge('他向法院起诉', ['法院'], '他 去 了 法 院', { language: 'zh' })).toEqual(['CT 法 院']);
    expect(judge('他向法院起诉', ['法院'], '他回家了', { language: 'zh' })).toEqual(['TD']);
    expect(judge('เขาไปศาลวันนี้', ['ศาล'], 'วันนี้ศาลปิด', { language: 'th' })).toEqual(['CT ศาล']);
    expect(judge('เขาไปศาลวันนี้', ['ศาล'], 'เขาไปตลาด', { language: 'th' })).toEqual(['TD']);
  });

  test.each(["(cour d'appel),", "( cour d' appel ) ,", 'cour d ’ appel', 'cour d&apos; appel'])(
    'finds %s',
    (output) => {
      expect(judge("La cour d'appel siège.", ["cour d'appel"], output, { language: 'fr' })[0]).toMatch(
        /^CT cour.*appel$/,
      );
    },
  );

  test('the parts of a discontinuous term must come in order', () => {
    const gold = ['They set the verdict aside.', [{ text: ['set', 'aside'] }]];
    expect(judge(...gold, 'They set it aside.')).toEqual(['CT set aside']);
    expect(judge(...gold, 'They set aside the verdict.')).toEqual(['CT set aside']);
    expect(judge(...gold, 'Aside from that, they set it.')[0]).not.toMatch(/^CT/);
  });

  test('terms marked inside a word may stand inside one', () => {
    const verdicts = judge('die Gerichtsgebühr', ['Gericht', 'gebühr'], 'eine Gerichtsgebühr', { language: 'de' });
    expect(verdicts).toEqual(['CT Gerichtsgebühr', 'CT Gerichtsgebühr']);
  });

  test('stems accept inflections and compounds', () => {
    expect(judge('текст жалобы', ['жалобы'], 'это жалоба', { language: 'ru' })).toEqual(['IE жалоба']);
    expect(judge('текст жалобы', ['жалобы'], 'это жалоба', { language: 'ru', match: 'stem' })).toEqual(['CT жалоба']);
    const compound = judge('die Gebühr', ['Gebühr'], 'die Gerichtsgebühren', { language: 'de', match: 'stem' });
    expect(compound).toEqual(['CT Gerichtsgebühren']);
    expect(judge('Gebühr', ['Gebühr'], 'Gerichtsgebühren', { language: 'de', match: 'stem' })[0]).not.toMatch(/^CT/);
  });

  test.each([
    ['judgement', 'judgment', 'en'],
    ['offence', 'offense', 'en'],
    ['e-mail', 'email', 'en'],
    ['Bußgeld', 'Bussgeld', 'de'],
  ])('%s may be spelt %s, if that is asked for', (term, output, language) => {
    expect(judge(term, [term], output, { language, spelling: true })).toEqual([`CT ${output}`]);
    expect(judge(term, [term], output, { language })[0]).not.toMatch(/^(CT|RE|TD)/);
  });

  test('a transliteration may count, but not a term left in its own script', () => {
    const gold = ['आज्ञप्ति पारित हुई', [{ text: 'आज्ञप्ति', source: 'decree' }]];
    const settings = { language: 'hi', from: 'en', spelling: true };
    expect(judge(...gold, 'डिक्री पारित हुई', settings)).toEqual(['CT डिक्री']);
    expect(judge(...gold, 'डिक्री पारित हुई', { ...settings, spelling: false })).toEqual(['ILS डिक्री']);
    expect(judge(...gold, 'decree पारित हुई', settings)[0]).not.toMatch(/^CT/);
  });

  test('a reference scores 1 against itself', () => {
    const random = seededRandom(7);
    const below = (n) => Math.floor(random() * n);
    const vocabulary = ['court', 'courts', 'fee', 'of', 'lien', '法', '-'];
    for (let round = 0; round < 1500; round++) {
      const words = Array.from({ length: 2 + below(10) }, () => vocabulary[below(vocabulary.length)]);
      const target = words.join(' ');
      const startOf = (n) => words.slice(0, n).reduce((sum, word) => sum + word.length + 1, 0);
      const run = (first, most) => [startOf(first), startOf(Math.min(words.length, first + 1 + below(most))) - 1];
      const terms = Array.from({ length: 1 + below(5) }, () => {
        const first = below(words.length);
        const later = first + 2 + below(4);
        const spans = later < words.length && random() < 0.3 ? [run(first, 1), run(later, 2)] : [run(first, 3)];
        const variants = random() < 0.3 ? [vocabulary[below(5)]] : [];
        return { source: { text: 'x', variants: [] }, target: { ...markAt(target, spans), variants } };
      })
        // A hyphen between words counts as a space, so it is no term.
        .filter(({ target: { text } }) => /\p{L}/u.test(text));
      const settings = { match: round % 2 ? 'stem' : 'exact', spelling: round % 3 === 0 };
      const outcomes = evaluator(settings).judge({ id: '1', source: 'x', target, terms }, target);
      const classes = outcomes.map((outcome) => outcome.class);
      expect(classes, JSON.stringify([target, terms])).toEqual(terms.map(() => 'CT'));
    }
  });
});

// The terms and their translations are the examples of Haque et al. (2019), sections 6.2 and 7.4.
describe('TermCat', () => {
  test.each([
    ['We read the division bench judgement.', 'division bench judgement', 'We read the judgement of the division bench.', 'RE judgement division bench'],
    ['No witness came.', 'witness', 'None of the witnesses came.', 'IE witnesses'],
    ['The will in dispute is lost.', 'will in dispute', 'The disputed will is lost.', 'IE disputed will'],
    ['She denies the allegation.', 'allegation', 'She denies what was alleged.', 'IE alleged'],
    ['He admits acts of negligence.', 'acts of negligence', 'He admits deeds of negligence.', 'PE negligence'],
    ['He admits acts of negligence.', 'acts of negligence', 'He admits acts by negligence.', 'PE acts negligence'],
    ['He admits acts of negligence.', 'acts of negligence', 'He admits all of it.', 'TD'],
    ['Both pleaded not guilty.', 'pleaded not guilty', 'Both denied it.', 'TD'],
    ['The petitioner left.', 'petitioner', 'The supplicant left.', 'ILS supplicant'],
    ['The petitioner left.', 'petitioner', '', 'TD'],
    ['The court fee is due.', 'court fee', 'The court is owed a fee.', 'RE court fee'],
  ])('%s [%s] as %s', (reference, term, output, verdict) => {
    expect(judge(reference, [term], output)).toEqual([verdict]);
  }); // prettier-ignore

  test('a part of another translation is a wrong word, and the verdict names its resource', () => {
    const resources = [{ name: 'list', alternatives: () => ['dying wishes'] }];
    const [outcome] = evaluator({ resources }).judge(goldOf('Read the testament.', ['testament']), 'Read the wishes.');
    expect(outcome).toMatchObject({ class: 'ILS', spans: [[9, 15]], form: 'dying wishes', by: 'list' });
  });

  test.each([
    [
      'de',
      'Hier gibt es eine überarbeitete Version.',
      'überarbeitete Version',
      'In dieser Version gibt es überarbeitete Versionen.',
      'IE überarbeitete Versionen',
    ],
    [
      'es',
      'Paga la tasa judicial.',
      'tasa judicial',
      'La tasa sube porque pagamos tasas judiciales.',
      'IE tasas judiciales',
    ],
    ['en', 'Pay the court fee.', 'court fee', 'The fee rose. The court agreed.', 'PE fee court'],
    ['en', 'Pay the court fee.', 'court fee', 'The fee that he had never been asked to pay in court.', 'PE fee court'],
  ])('word order is not blamed for a word from elsewhere: %s, %s', (language, reference, term, output, verdict) => {
    expect(judge(reference, [term], output, { language })).toEqual([verdict]);
  });

  test('a word that the rest of the reference accounts for is not blamed', () => {
    expect(judge('The court waived the court fee.', ['court fee'], 'The court waived it.')).toEqual(['TD']);
  });
});

describe('the summary', () => {
  const resampling = { seed: 1, resamples: 1000 };
  const system = (name, gold, outputs) => ({ name, sentences: outputs.map((text) => evaluator().judge(gold, text)) });
  const lien = goldOf('a lien', [{ text: 'lien', variants: ['charge'] }]);
  const rightIn = (name, isRight) =>
    system(
      name,
      lien,
      Array.from({ length: 400 }, (_, n) => (isRight(n) ? 'a lien' : 'a')),
    );

  test('consistency is the share of the commonest translation, without dropped terms', () => {
    const outputs = ['a lien', 'two liens', 'a lien', 'a charge', 'a'];
    expect(summarise([system('A', lien, outputs)], resampling).systems[0].consistency).toBe(3 / 4);
  });

  test('window overlap skips punctuation, and a term without neighbours', () => {
    const gold = goldOf('one two three, lien four five six', ['lien']);
    const { windowOverlap } = summarise([system('A', gold, ['one ten three lien; four five'])], resampling).systems[0];
    expect(windowOverlap).toEqual({ 2: 3 / 4, 3: 4 / 6 });
    const alone = summarise([system('A', goldOf('lien', ['lien']), ['lien'])], resampling).systems[0];
    expect(alone.windowOverlap).toEqual({ 2: null, 3: null });
  });

  test('the interval is the binomial one, and depends only on the seed', () => {
    const half = [rightIn('A', (n) => n % 2 === 0)];
    const { interval } = summarise(half, resampling).systems[0];
    // 0.5 ± 1.96 √(0.25 / 400)
    expect(Math.abs(interval[0] - 0.451)).toBeLessThan(0.008);
    expect(Math.abs(interval[1] - 0.549)).toBeLessThan(0.008);
    expect(summarise(half, resampling).systems[0].interval).toEqual(interval);
    expect(summarise(half, { ...resampling, seed: 2 }).systems[0].interval).not.toEqual(interval);
  });

  test('significance is paired', () => {
    const systems = [
      rightIn('A', (n) => n < 200),
      rightIn('same', (n) => n < 200),
      rightIn('always a little better', (n) => n < 212),
      rightIn('better elsewhere', (n) => n >= 188),
    ];
    const [same, steady, noisy] = summarise(systems, resampling).comparisons;
    expect(same).toMatchObject({ difference: 0, p: 1 });
    expect(steady.difference).toBeCloseTo(-0.03);
    expect(steady.p).toBeLessThan(0.01);
    // McNemar's test gives 0.54 for 188 against 200.
    expect(Math.abs(noisy.p - 0.54)).toBeLessThan(0.06);
  });
});

test('a Russian word is no transliteration in German, but a Latin one is in English', () => {
  const verdict = (text, language) =>
    judge(text, [{ text, source: 'contract' }], 'этот контракт', { language, from: 'en', spelling: true });
  expect([verdict('Vertrag', 'de'), verdict('договор', 'ru')]).toEqual([['TD'], ['CT контракт']]);
  const english = ['the council met', [{ text: 'council', source: 'पंचायत' }], 'the panchayat met'];
  expect(judge(...english, { from: 'hi', spelling: true })).toEqual(['CT panchayat']);
});

test.each([
  [1, 1],
  [5, 1 / 16],
  [6, 1 / 32],
])('winning all of %i sentences is no surer than the sign test, at %f', (length, p) => {
  const system = (output) => ({
    name: output,
    sentences: Array.from({ length }, () => evaluator().judge(goldOf('a lien', ['lien']), output)),
  });
  expect(summarise([system('a lien'), system('a')], { seed: 1, resamples: 1000 }).comparisons[0].p).toBe(p);
});
