// Makes a study of any size from parallel text: a glossary, and two annotators' work. None of it comes from Termloom.
import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { seededRandom } from '../../../electron/nlp/statistics/random.ts';

const SHORTEST_TERM = 4;
const LEAST_DICE = 0.3;
const LONGEST_PHRASE = 4;

const wordsOf = (sentence) => sentence.toLowerCase().split(' ');
const longWords = (sentence) => new Set(wordsOf(sentence).filter((word) => word.length >= SHORTEST_TERM));
const count = (counts, key) => counts.set(key, (counts.get(key) ?? 0) + 1);

/** Each long source word with the target word that goes with it best, by Dice's coefficient. */
function dictionaryOf(rows) {
  const [sources, targets, together] = [new Map(), new Map(), new Map()];
  for (const [source, target] of rows) {
    const others = longWords(target);
    for (const other of others) count(targets, other);
    for (const word of longWords(source)) {
      count(sources, word);
      if (!together.has(word)) together.set(word, new Map());
      for (const other of others) count(together.get(word), other);
    }
  }
  const dictionary = new Map();
  for (const [word, others] of together) {
    let best = LEAST_DICE;
    for (const [other, times] of others) {
      const dice = (2 * times) / (sources.get(word) + targets.get(other));
      if (times < 2 || dice <= best) continue;
      best = dice;
      dictionary.set(word, other);
    }
  }
  return dictionary;
}

/** The dictionary's pairs in a sentence pair, as the two words' places. */
function linksIn([source, target], dictionary) {
  const targets = wordsOf(target);
  const links = wordsOf(source).map((word, i) => [i, targets.indexOf(dictionary.get(word))]);
  return links.filter(([, j], n) => j >= 0 && links.findIndex((other) => other[1] === j) === n);
}

/** The dictionary, the phrases of the text that begin and end with its words, and then made-up compounds. */
function glossaryOf(rows, dictionary, size) {
  const entries = new Set(dictionary.entries().map((entry) => entry.join('\t')));
  for (const row of rows) {
    const links = linksIn(row, dictionary);
    for (const [n, [last, j]] of links.entries()) {
      const [first, i] = links[n - 1] ?? [-Infinity];
      if (last - first >= LONGEST_PHRASE || Math.abs(i - j) >= LONGEST_PHRASE) continue;
      const target = wordsOf(row[1]).slice(Math.min(i, j), Math.max(i, j) + 1);
      entries.add(
        `${wordsOf(row[0])
          .slice(first, last + 1)
          .join(' ')}\t${target.join(' ')}`,
      );
    }
  }
  const [random, words] = [seededRandom(1), [...dictionary]];
  const any = () => words[Math.floor(random() * words.length)];
  while (entries.size < size) {
    const [a, b] = [any(), any()];
    entries.add(`${a[0]} ${b[0]}\t${b[1]} de ${a[1]}`);
  }
  return [...entries].slice(0, size);
}

function markAt(sentence, place, variants) {
  const words = sentence.split(' ');
  const start = words.slice(0, place).reduce((sum, word) => sum + word.length + 1, 0);
  const text = words[place];
  return { spans: [[start, start + text.length]], text, variants: variants ? [`${text.toLowerCase()} bis`] : [] };
}

/** An annotator who misses a tenth of the dictionary's pairs, and gives a quarter of the terms a variant, mostly. */
function termsOf(row, dictionary, random) {
  return linksIn(row, dictionary)
    .filter(() => random() > 0.1)
    .map(([i, j]) => ({
      source: markAt(row[0], i, false),
      target: markAt(row[1], j, wordsOf(row[1])[j].length % 4 === 0 && random() > 0.1),
    }));
}

function writeLines(path, length, lineAt) {
  const file = openSync(path, 'w');
  for (let first = 0; first < length; first += 10_000) {
    const lines = Array.from({ length: Math.min(10_000, length - first) }, (_, i) => `${lineAt(first + i)}\n`);
    writeSync(file, lines.join(''));
  }
  closeSync(file);
  return path;
}

/** Past the end of the text it starts again, with the round's number added to each sentence. */
export function writeMaterial(folder, text, { pairs, entries, annotated }) {
  const rowAt = (i) =>
    text[i % text.length].map((side) => (i < text.length ? side : `${side} ${Math.floor(i / text.length)}`));
  const rows = text.slice(0, pairs);
  const dictionary = dictionaryOf(rows);
  const glossary = glossaryOf(rows, dictionary, entries);
  const work = (seed) => {
    const random = seededRandom(seed);
    return writeLines(join(folder, `work-${seed}.jsonl`), annotated, (i) => {
      const [source, target] = rowAt(i);
      return JSON.stringify({ id: `${i + 1}`, source, target, terms: termsOf([source, target], dictionary, random) });
    });
  };
  return {
    corpus: [0, 1].map((side) => writeLines(join(folder, `corpus-${side}.txt`), pairs, (i) => rowAt(i)[side])),
    glossary: writeLines(join(folder, 'glossary.tsv'), entries, (i) => glossary[i]),
    work: [work(1), work(2)],
  };
}
