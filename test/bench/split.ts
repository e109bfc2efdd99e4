// Sentence splitting on the Ersatz test suite, beside Intl.Segmenter.
import { basename } from 'node:path';
import { Language } from '../../electron/nlp/language/Language.ts';
import { splitParagraph } from '../../electron/nlp/language/sentences/split.ts';
import { filesIn, readLines } from './support/files.ts';
import { compareSets, mean } from './support/measure.ts';
import { count, fixed, milliseconds, note, table } from './support/print.ts';

const SPLITTERS = {
  Termloom: (paragraph, tag) => splitParagraph(paragraph, Language.of(tag)),
  'Termloom with no profile': (paragraph) => splitParagraph(paragraph, Language.of('und')),
  '`Intl.Segmenter`': (paragraph, tag) =>
    [...new Intl.Segmenter(tag, { granularity: 'sentence' }).segment(paragraph)].map(({ segment }) => segment),
};

/** Counted without white space. */
function endsOf(texts) {
  let at = 0;
  return new Set(texts.map((text) => (at += text.replace(/\s/g, '').length)));
}

// A paragraph has up to 20 sentences, and a headline ends one. Those ends are given, and do not count.
const sets = filesIn(process.argv[2], /\.txt$/).map((path) => {
  const tag = basename(path, '.txt');
  const sentences = readLines(path)
    .map((line) => line.trim())
    .filter(Boolean);
  const gapAfter = (text, n) => (/[\p{L}\p{N}]$/u.test(text) || n % 20 === 19 ? '\n' : /zh|ja/.test(tag) ? '' : ' ');
  return {
    tag,
    sentences,
    paragraphs: sentences
      .map((text, n) => text + gapAfter(text, n))
      .join('')
      .split('\n'),
  };
});

const rows = Object.entries(SPLITTERS).map(([name, split]) => {
  const start = process.cpuUsage();
  const found = sets.map(({ tag, paragraphs }) => paragraphs.flatMap((paragraph) => split(paragraph, tag)));
  const { user, system } = process.cpuUsage(start);
  const scores = sets.map(({ sentences, paragraphs }, n) => {
    const given = endsOf(paragraphs);
    return compareSets(endsOf(found[n]).difference(given), endsOf(sentences).difference(given)).f1;
  });
  return [name, ...[...scores, mean(scores)].map((score) => fixed(score, 3)), milliseconds((user + system) / 1000)];
});
table(['F1', ...sets.map(({ tag }) => tag), 'Mean', 'CPU time'], rows);
note(`The time is for all ${count(sets.flatMap(({ sentences }) => sentences).length)} sentences.`);
