import { loanTestOf } from '../../electron/nlp/alignment/loans.ts';
import { trainAligner } from '../../electron/nlp/alignment/train.ts';
// Compares learnt transliteration with the consonant rules, at finding English words written in Hindi letters.
import { Language } from '../../electron/nlp/language/Language.ts';
import { skeleton } from '../../electron/nlp/language/romanise.ts';
import { stemsOf } from '../../electron/nlp/language/tokens.ts';
import { legalFiles } from './support/dataSets.ts';
import { readLines } from './support/files.ts';
import { table } from './support/print.ts';

const [english, hindi] = legalFiles(process.argv[2]).map((path) =>
  readLines(path).map((line) => {
    const [text, listed = ''] = line.toLowerCase().split('|||');
    const terms = [...listed.matchAll(/trm(\d+):([^|]*)/g)].map(([, no, forms]) => [no, forms.split(':')]);
    return { text, terms: new Map(terms) };
  }),
);
const [en, hi] = [Language.of('en'), Language.of('hi')];
const corpus = english.map(({ text }, n) => ({
  source: stemsOf(text, en, 'whitespace'),
  target: stemsOf(hindi[n].text, hi, 'whitespace'),
}));
const isLoan = loanTestOf(trainAligner(corpus));

function pairsOf(source, target) {
  const forms = (target.match(/[\u0900-\u0963]+/g) ?? []).map((word) => hi.keysOfWord(word).form);
  return (source.match(/[a-z]+/g) ?? []).flatMap((word) => forms.map((form) => `${word} ${form}`));
}
/** Each word of each English term, with each word of what `against` gives for it. */
const termPairs = (against) =>
  new Set(english.flatMap(({ terms }, n) => [...terms].flatMap(([no, [term]]) => pairsOf(term, against(n, no)))));

const inGold = termPairs((n, no) => (hindi[n].terms.get(no) ?? []).join(' '));
// A word that is never in the translation of a sentence with the English word is almost surely not its transliteration.
const together = new Set(english.flatMap(({ text }, n) => pairsOf(text, hindi[n].text))).union(inGold);
const unrelated = termPairs((n) => hindi[(n + (hindi.length >> 1)) % hindi.length].text).difference(together);

const byRules = ([a, b]) => skeleton(a).length >= 3 && skeleton(a) === skeleton(b);
const byModel = ([source, target]) => isLoan({ source, target });
const FINDERS = {
  'Word pairs tried': () => true,
  'Taken by the consonant rules': byRules,
  'Taken by the learnt model': byModel,
  'Taken by either, as in TermCat': (pair) => byRules(pair) || byModel(pair),
};
table(
  ['', 'Within gold terms and variants', 'Unrelated words'],
  Object.entries(FINDERS).map(([label, takes]) => [
    label,
    ...[inGold, unrelated].map((pairs) => [...pairs].filter((pair) => takes(pair.split(' '))).length),
  ]),
);
