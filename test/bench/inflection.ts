// How many inflected nouns match their lemma, and how many nouns that only look alike do.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Language } from '../../electron/nlp/language/Language.ts';
import { readRows } from './support/files.ts';
import { percent, table } from './support/print.ts';

/** Without the marks that treebanks put between the members of a compound. Korean ones list a word's morphemes. */
function plainLemma(lemma, tags) {
  const nouns = lemma
    .split('+')
    .filter((_, n) => !/^[je]|^xsn$/.test(tags.split('+')[n] ?? '') || !lemma.includes('+'));
  return nouns.join('').replace(/[#_=]/g, '');
}

/** Each noun as it is written, with whatever is attached to it. */
function nounsOf(path) {
  const nouns = [];
  let token = { text: '', last: 0 };
  for (const line of readFileSync(path, 'utf8').split('\n')) {
    const [id, text, lemma, tag, tags] = line.split('\t');
    if (line === '') token = { text: '', last: 0 };
    else if (/^\d+-\d+$/.test(id)) token = { text, last: Number(id.split('-')[1]) };
    else if (tag === 'NOUN' && lemma !== '_')
      nouns.push([Number(id) <= token.last ? token.text : text, plainLemma(lemma, tags)]);
  }
  return nouns;
}

/** Each lemma with a form of its neighbour in the alphabet, if they begin alike and the form is never its own. */
function lookAlikes(nouns) {
  const formsOf = Map.groupBy(nouns, ([, lemma]) => lemma);
  const lemmas = [...formsOf.keys()].toSorted();
  return lemmas
    .slice(1)
    .flatMap((next, n) =>
      next.slice(0, 3) === lemmas[n].slice(0, 3)
        ? [
            [next, lemmas[n]],
            [lemmas[n], next],
          ]
        : [],
    )
    .map(([other, lemma]) => [formsOf.get(other)[0][0], lemma])
    .filter(([form, lemma]) => form !== lemma && !formsOf.get(lemma).some(([own]) => own === form));
}

const folder = process.argv[2];
const rows = readdirSync(folder)
  .filter((name) => /\.(tsv|conllu)$/.test(name))
  .toSorted()
  .map((name) => {
    const language = Language.of(name.slice(0, 2));
    const read = (name.endsWith('.tsv') ? readRows : nounsOf)(join(folder, name));
    const lines = read
      .map((noun) => language.lowerCase(noun.join('\t')))
      .filter((line) => /^[\p{L}\p{M}\u200C]+\t[\p{L}\p{M}\u200C]+$/u.test(line));
    const nouns = [...new Set(lines)].map((line) => line.split('\t'));
    const inflected = nouns.filter(([form, lemma]) => form !== lemma);
    const matched = (cases, among = language) =>
      percent(cases.filter(([text, term]) => among.find(text, term, 'stem').length > 0).length / cases.length);
    const others = lookAlikes(nouns);
    const withoutProfile = Language.of('und');
    return [
      name,
      inflected.length,
      matched(inflected),
      matched(inflected.map((noun) => noun.toReversed())),
      matched(others),
      matched(inflected, withoutProfile),
      matched(others, withoutProfile),
    ];
  });
table(['File', 'Forms', 'Found', 'Found back', 'Look-alikes', 'Found with no profile', 'Look-alikes with none'], rows);
