// Compares learnt transliteration with the consonant rules, at finding English words written in Hindi letters.
// Usage: node test/bench/transliteration.ts FOLDER, which holds term-tagged.en and term-tagged.hi.
// Prints the pairs that each finds, to be judged: first among the gold terms and variants, then elsewhere in the sentence.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Language } from '../../electron/language/Language.ts';
import { skeleton } from '../../electron/language/romanise.ts';
import { stemsOf } from '../../electron/language/tokens.ts';
import { trainAligner } from '../../electron/mining/alignment/core/train.ts';
import { loanTestOf } from '../../electron/mining/dictionary/core/loans.ts';

const read = (language) =>
  readFileSync(join(process.argv[2], `term-tagged.${language}`), 'utf8')
    .trim()
    .split('\n')
    .map((line) => {
      const [text, listed = ''] = line.toLowerCase().split('|||');
      const terms = [...listed.matchAll(/trm(\d+):([^|]*)/g)].map(([, no, forms]) => [no, forms.split(':')]);
      return { text, terms: new Map(terms) };
    });
const [english, hindi] = [read('en'), read('hi')];
const [en, hi] = [Language.of('en'), Language.of('hi')];
const corpus = english.map(({ text }, n) => ({
  source: stemsOf(text, en, 'whitespace'),
  target: stemsOf(hindi[n].text, hi, 'whitespace'),
}));
const isLoan = loanTestOf(trainAligner(corpus));

const wordsOf = (text, letters) => text.match(letters) ?? [];
const [inGold, elsewhere] = [new Set(), new Set()];
for (const [n, { terms }] of english.entries()) {
  for (const [no, [term]] of terms) {
    const forms = (hindi[n].terms.get(no) ?? []).join(' ');
    for (const word of wordsOf(term, /[a-z]+/g)) {
      for (const other of wordsOf(forms, /[\u0900-\u0963]+/g)) inGold.add(`${word} ${hi.keysOfWord(other).form}`);
      for (const other of wordsOf(hindi[n].text, /[\u0900-\u0963]+/g))
        elsewhere.add(`${word} ${hi.keysOfWord(other).form}`);
    }
  }
}
const byRules = ([a, b]) => skeleton(a).length >= 3 && skeleton(a) === skeleton(b);
const byModel = ([source, target]) => isLoan({ source, target });
for (const [name, pairs] of Object.entries({ gold: inGold, elsewhere: elsewhere.difference(inGold) })) {
  const finder = (pair) => `${byRules(pair.split(' ')) ? 'rules' : ''}${byModel(pair.split(' ')) ? 'model' : ''}`;
  for (const [by, own] of Map.groupBy(pairs, finder))
    if (by) console.log(`${name}, ${by === 'rulesmodel' ? 'both' : `only ${by}`}: ${own.length}\n  ${own.join(', ')}`);
}
