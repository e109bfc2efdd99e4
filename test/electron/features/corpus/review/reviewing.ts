import { pairsOfRows } from '../../../../../electron/nlp/alignment/sentences/rows.ts';
import { Project } from '../../../../../electron/project/Project.ts';
import { isDoubtful } from '../../../../../shared/documents.ts';

/** From "One. / Two. = Un deux. ?", where a last word marks a row as doubtful (?), checked (!) or left out (x). */
export function parseRow(line) {
  const [, source, target, flags = ''] = /^(.*?) ?= ?(.*?)(?: ?(?<!\S)([?!x]+))?$/su.exec(line);
  const sentences = (side) => (side ? side.split(' / ').map((text) => ({ kind: 'paragraph', text, opens: true })) : []);
  return {
    source: sentences(source),
    target: sentences(target),
    score: flags.includes('?') ? 0.4 : 0.99,
    ...(flags.includes('!') && { checked: true }),
    ...(flags.includes('x') && { leftOut: true }),
  };
}

export function spellRow(row) {
  if (row.folded) return `${row.folded} folded`;
  const [source, target] = [row.source, row.target].map((side) => side.map(({ text }) => text).join(' / '));
  const flags = `${isDoubtful(row) ? '?' : ''}${row.checked ? '!' : ''}${row.leftOut ? 'x' : ''}`;
  return [source, '=', target, flags].filter(Boolean).join(' ');
}

/** Adds documents whose rows are given, as an import would store them. */
export function addDocuments(path, documents) {
  const project = new Project(path);
  project.transaction(() => {
    for (const [document, lines] of Object.entries(documents)) {
      for (const { pairing, ...texts } of pairsOfRows(lines.map(parseRow))) {
        const id = String(project.pairs.count() + 1);
        project.pairings.put(project.pairs.add({ id, document, ...texts }), pairing);
      }
    }
  });
  project.close();
}

const TOPICS = ['Alder', 'Birke', 'Cedro', 'Dattel', 'Esche', 'Fichte', 'Ginkgo', 'Hasel', 'Ilex', 'Jasmin', 'Kiefer'];

/** The n-th sentence of a made-up text and its translation, which share a name and a number. */
export function madeUp(n) {
  const [name, more] = [TOPICS[n % TOPICS.length], (n * n) % 5];
  return [
    `Plot ${100 + n} of ${name} was measured${' again and'.repeat(more)} today.`,
    `La parcelle ${100 + n} de ${name} fut mesurée${' encore et'.repeat(more)} ce jour.`,
  ];
}

export const madeUpRows = (from, to) => Array.from({ length: to - from }, (_, n) => madeUp(from + n).join(' = '));

/** Rows in which each source sentence stands beside the translation of the one before, as after a missed insertion. */
export function slippedRows(from, to, extra) {
  const rows = Array.from(
    { length: to - from },
    (_, n) => `${madeUp(from + n)[0]} = ${n ? madeUp(from + n - 1)[1] : extra}`,
  );
  return [`${rows[0]} ?`, ...rows.slice(1), `= ${madeUp(to - 1)[1]} ?`];
}
