// Documents whose links are known by construction. A row is a link's two lists of sentences.
import { pairSentences } from '../../../../../electron/nlp/alignment/sentences/pairSentences.ts';
import { Language } from '../../../../../electron/nlp/language/Language.ts';
import { seededRandom } from '../../../../../electron/nlp/statistics/random.ts';

const LETTERS = ['bcdfghklmnprstvz', 'აბგდევზთიკლმნოპჟ'];

/** Word `n` of one of two languages that share no letter. Its length says little of its translation's. */
export function wordOf(side, n, size = 3 + ((n * (side + 2)) % 5)) {
  return Array.from({ length: size }, (_, at) => LETTERS[side][((n >> (4 * (at % 3))) + 5 * at) % 16]).join('');
}

/** `split` is the share of sentences that one side cuts in two. `even` makes all sentences equally long. */
export function story(count, { seed = 1, split = 0.1, even = false } = {}) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => {
    const length = even ? 8 : 4 + Math.floor(random() * 22);
    const words = Array.from({ length }, () => Math.floor(600 * random() ** 3));
    const cut = random() < split ? Math.floor(2 * random()) : -1;
    return [0, 1].map((side) =>
      (side === cut ? [words.slice(0, length >> 1), words.slice(length >> 1)] : [words]).map(
        (part) => `${part.map((n) => wordOf(side, n, even ? 4 : undefined)).join(' ')}.`,
      ),
    );
  });
}

export const only = (side, rows) =>
  rows.flatMap((row) => row[side].map((text) => (side ? [[], [text]] : [[text], []])));

/** A sentence is its text, or an object that also has its `kind` or `opens`. */
export function pair(rows, { tags = ['en', 'ka'], ...options } = {}) {
  const [source, target] = [0, 1].map((side) =>
    rows
      .flatMap((row) => row[side])
      .map((text) => ({ kind: 'paragraph', opens: true, ...(typeof text === 'string' ? { text } : text) })),
  );
  const languages = { source: Language.of(tags[0]), target: Language.of(tags[1]) };
  return pairSentences({ source, target }, { languages, ...options });
}

export const keyOf = ({ source, target }) => `${source}:${target}`;

export function linksOf(rows) {
  const next = [0, 0];
  return rows.map((row) => {
    const [source, target] = row.map((sentences, side) => sentences.map(() => next[side]++));
    return { source, target };
  });
}

/** The rows' links that were not found. */
export function missed(rows, links) {
  const found = new Set(links.map(keyOf));
  return linksOf(rows)
    .map(keyOf)
    .filter((key) => !found.has(key));
}
