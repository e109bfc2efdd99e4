// Documents with known links: those that people linked, and damaged copies. A row is a link's two lists of texts.
import { basename, join } from 'node:path';
import { seededRandom } from '../../../electron/nlp/statistics/random.ts';
import { filesIn, readLines } from '../support/files.ts';

/** The sets by name. Their folders are named `name-source-target`. */
export function linkedSets(folder: string) {
  return Object.fromEntries(
    filesIn(folder, /^\w+-\w+-\w+$/).map((set) => {
      const [name, ...languages] = basename(set).split('-');
      const documents = filesIn(set, /\.gold$/).map((gold) => ({
        languages,
        texts: languages.map((tag) => readLines(join(set, basename(gold, 'gold') + tag)).map((line) => line.trim())),
        links: readLines(gold).map((line) => line.split(':', 2).map((side) => JSON.parse(side))),
      }));
      return [name, documents];
    }),
  );
}

export const rowsOf = ({ texts, links }) => links.map((link) => link.map((side, n) => side.map((at) => texts[n][at])));

export function documentOf(languages: string[], rows) {
  const texts = [[], []];
  const links = rows.map((row) => row.map((side, n) => side.map((text) => texts[n].push(text) - 1)));
  return { languages, texts, links };
}

const only = (side: number, rows) =>
  rows.flatMap((row) => row[side].map((text) => (side ? [[], [text]] : [[text], []])));

/** Replaces the rows between two shares of the document. */
function changed(rows, from: number, to: number, change) {
  const [start, end] = [from, to].map((share) => Math.round(share * rows.length));
  return [...rows.slice(0, start), ...change(rows.slice(start, end)), ...rows.slice(end)];
}

const without = (side: number) => (rows) => only(1 - side, rows);

export const DAMAGE = {
  None: (rows) => rows,
  'The first third is missing': (rows) => changed(rows, 0, 1 / 3, without(1)),
  'The middle third': (rows) => changed(rows, 1 / 3, 2 / 3, without(0)),
  'The last third': (rows) => changed(rows, 2 / 3, 1, without(1)),
  'A preface on one side, an appendix on the other': (rows) =>
    changed(changed(rows, 0.85, 1, without(0)), 0, 0.15, without(1)),
  'A fifth is not translated': (rows) =>
    changed(rows, 0.3, 0.5, (part) => part.flatMap(([source]) => source.map((text) => [[text], [text]]))),
  'A tenth of each stands opposite another text': (rows) =>
    changed(rows, 0.6, 0.8, (part) => [
      ...only(0, part.slice(0, part.length >> 1)),
      ...only(1, part.slice(part.length >> 1)),
    ]),
  'A tenth is moved, and counts as unpaired': (rows) => {
    const [start, end, place] = [0.2, 0.3, 0.7].map((share) => Math.round(share * rows.length));
    const moved = rows.slice(start, end);
    return [rows.slice(0, start), only(0, moved), rows.slice(end, place), only(1, moved), rows.slice(place)].flat();
  },
};

/** Of sentence pairs, drops a side of 4% and joins a side of 12% to the next. */
export function roughened(pairs: string[][], seed: number) {
  const random = seededRandom(seed);
  const rows = [];
  for (let n = 0; n < pairs.length; n++) {
    const [draw, side] = [random(), Math.floor(2 * random())];
    const row = pairs[n].map((text) => [text]);
    if (draw < 0.04) row[side] = [];
    else if (draw < 0.16 && n + 1 < pairs.length) {
      const next = pairs[++n];
      row[side] = [`${row[side][0].replace(/\s*[.。]$/, ',')} ${next[side]}`];
      row[1 - side].push(next[1 - side]);
    }
    rows.push(row);
  }
  return rows;
}

/** In every 50 rows, `arrange` gives each side of a run of `size` its own order. Each link names its true partners. */
function rearranged(languages: string[], rows, size: number, arrange) {
  const orders = [0, 1].map((side) => {
    const order = [...rows.keys()];
    for (let first = 20; first + size <= rows.length; first += 50)
      order.splice(first, size, ...arrange(order.slice(first, first + size), side));
    return order;
  });
  const moved = rows.map((_, n) => orders.map((order, side) => rows[order[n]][side]));
  const { texts, links } = documentOf(languages, moved);
  return { languages, texts, links: rows.map((_, n) => orders.map((order, side) => links[order.indexOf(n)][side])) };
}

export function shuffled(languages: string[], rows, size: number) {
  const random = seededRandom(size);
  const draws = rows.map(() => random());
  return rearranged(languages, rows, size, (run, side) => (side ? run.toSorted((a, b) => draws[a] - draws[b]) : run));
}

/** As in a glossary that each language sorts for itself. */
export function sorted(languages: string[], rows, size: number) {
  return rearranged(languages, rows, size, (run, side) => {
    const { compare } = new Intl.Collator(languages[side], { ignorePunctuation: true });
    return run.toSorted((a, b) => compare(rows[a][side].join(), rows[b][side].join()));
  });
}
