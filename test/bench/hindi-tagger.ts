// Usage: node test/bench/hindi-tagger.ts hi-ud-dev.conllu
// The shipped tagger, lemmatiser and chunker against a treebank that they were not trained on, given its tokens.
import { readAllConllu } from '../../electron/formats/conllu.ts';
import { Input } from '../../electron/formats/io/input.ts';
import { Notices } from '../../electron/formats/notices.ts';
import { wordGroups } from '../../electron/language/hindi/chunker.ts';
import { analyseHindi, tagHindi } from '../../electron/language/hindi/tagger.ts';
import { Language } from '../../electron/language/Language.ts';

const [treebank] = process.argv.slice(2);
if (!treebank) throw new Error('Give the CoNLL-U file of the HDTB treebank.');
const sentences = await readAllConllu(await Input.open(treebank, { notices: new Notices() }));

const noun = (tag) => (tag === 'PROPN' ? 'NOUN' : tag);
const spans = (words) =>
  wordGroups(words.map((word, at) => ({ ...word, at }))).map((group) =>
    [...group.words, ...group.postposition].map(({ at }) => at).join(),
  );
const right = { tags: 0, 'tags, PROPN as NOUN': 0, 'lemma keys': 0, 'lemma keys by the stemmer alone': 0 };
const groups = { gold: 0, ours: 0, both: 0 };
let count = 0;
for (const { text, words } of sentences) {
  const tokens = words.map((word) => Language.of('hi').keysOfWord(word.text));
  const ours = analyseHindi(tagHindi(text, tokens).map((tag, at) => ({ text: words[at].text, tag })));
  const gold = analyseHindi(words);
  for (const [at, word] of gold.entries()) {
    count++;
    right.tags += ours[at].tag === word.tag;
    right['tags, PROPN as NOUN'] += noun(ours[at].tag) === noun(word.tag);
    right['lemma keys'] += ours[at].lemma === word.lemma;
    right['lemma keys by the stemmer alone'] +=
      analyseHindi([{ text: word.form, lemma: word.form, tag: ours[at].tag }])[0].lemma === word.lemma;
  }
  const [wanted, found] = [spans(gold), spans(ours)];
  groups.gold += wanted.length;
  groups.ours += found.length;
  groups.both += found.filter((span) => wanted.includes(span)).length;
}
console.log(`${sentences.length} sentences, ${count} words`);
for (const [name, hits] of Object.entries(right)) console.log(`${name}: ${((100 * hits) / count).toFixed(1)}%`);
console.log(`word groups, F1: ${((2 * groups.both) / (groups.gold + groups.ours)).toFixed(3)}`);
