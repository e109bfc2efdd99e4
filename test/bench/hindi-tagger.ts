// The shipped tagger, lemmatiser and chunker against a treebank that they were not trained on, given its tokens.
import { readAllConllu } from '../../electron/formats/conllu.ts';
import { Input } from '../../electron/formats/io/input.ts';
import { Notices } from '../../electron/formats/notices.ts';
import { wordGroups } from '../../electron/nlp/language/hindi/chunker.ts';
import { analyseHindi, tagHindi } from '../../electron/nlp/language/hindi/tagger.ts';
import { Language } from '../../electron/nlp/language/Language.ts';
import { count, fixed, percent, table } from './support/print.ts';

const [treebank] = process.argv.slice(2);
const sentences = await readAllConllu(await Input.open(treebank, { notices: new Notices() }));

const noun = (tag) => (tag === 'PROPN' ? 'NOUN' : tag);
const spans = (words) =>
  wordGroups(words.map((word, at) => ({ ...word, at }))).map((group) =>
    [...group.words, ...group.postposition].map(({ at }) => at).join(),
  );
const right = { tags: 0, nouns: 0, lemmas: 0, stems: 0 };
const groups = { gold: 0, ours: 0, both: 0 };
let total = 0;
for (const { text, words } of sentences) {
  const tokens = words.map((word) => Language.of('hi').keysOfWord(word.text));
  const ours = analyseHindi(tagHindi(text, tokens).map((tag, at) => ({ text: words[at].text, tag })));
  const gold = analyseHindi(words);
  for (const [at, word] of gold.entries()) {
    total++;
    right.tags += ours[at].tag === word.tag;
    right.nouns += noun(ours[at].tag) === noun(word.tag);
    right.lemmas += ours[at].lemma === word.lemma;
    right.stems += analyseHindi([{ text: word.form, lemma: word.form, tag: ours[at].tag }])[0].lemma === word.lemma;
  }
  const [wanted, found] = [spans(gold), spans(ours)];
  groups.gold += wanted.length;
  groups.ours += found.length;
  groups.both += found.filter((span) => wanted.includes(span)).length;
}
const share = (hits) => percent(hits / total, 1);
table(
  [`${count(total)} words`, 'Agrees with HDTB'],
  [
    ['Part of speech', share(right.tags)],
    ['The same, with names counted as nouns, as the metric does', share(right.nouns)],
    ['Lemma, compared as the metric does', share(right.lemmas)],
    ['The same, by the stemmer alone', share(right.stems)],
    [
      "Word groups, against those that HDTB's tags give",
      `F1 ${fixed((2 * groups.both) / (groups.gold + groups.ours), 3)}`,
    ],
  ],
);
