import { pairDocuments } from '../../../electron/features/corpus/documents/pairDocuments.ts';
// Each aligner gives a document's links as `{ source, target, score }`.
import { Language } from '../../../electron/nlp/language/Language.ts';
import { linesOf, save, scratch } from '../support/files.ts';
import { HUNALIGN } from '../support/peers.ts';
import { run } from '../support/programs.ts';

const sided = ([source, target]) => ({ source, target });

/** As `pair --lines` does it. */
export function ours({ languages, texts }, withModel = false, settled = []) {
  const sentences = sided(texts.map((side) => side.map((text) => ({ kind: 'paragraph', text, opens: true }))));
  const context = { options: { dataFolder: scratch(), model: process.env.TERMLOOM_MODEL }, progress() {} };
  return pairDocuments(sentences, context, { languages: sided(languages.map(Language.of)), withModel, settled });
}

export const filesOf = ({ texts }): string[] => texts.map((lines, side) => save(`side${side}.txt`, lines));

/** With no dictionary, and a second pass by the one that it learns. */
export function runHunalign(document) {
  const encoding = document.languages.includes('zh') ? '-onebyteencoding' : '-utf';
  return run(HUNALIGN, [encoding, '-realign', save('empty.dic', []), ...filesOf(document)], { cwd: scratch() });
}

export function hunalign(document) {
  const rungs = linesOf(runHunalign(document).output).map((line) => line.split('\t').map(Number));
  const between = (n, side) =>
    Array.from({ length: rungs[n + 1][side] - rungs[n][side] }, (_, k) => rungs[n][side] + k);
  return rungs.slice(1).map((_, n) => ({ source: between(n, 0), target: between(n, 1), score: 1 }));
}

/** Strict F1 as Vecalign defines it, and each link with whether it is right. */
export async function scored(documents, align) {
  const links = [];
  let wanted = 0;
  for (const document of documents) {
    const gold = new Set(document.links.map((link) => JSON.stringify(link)));
    wanted += document.links.filter((link) => link.every(({ length }) => length > 0)).length;
    for (const { source, target, score } of await align(document)) {
      const isPair = source.length > 0 && target.length > 0;
      links.push({ score, isPair, isRight: gold.has(JSON.stringify([source, target])) });
    }
  }
  const right = links.filter(({ isRight }) => isRight);
  const [precision, recall] = [right.length / links.length, right.filter(({ isPair }) => isPair).length / wanted];
  return { f1: (2 * precision * recall) / (precision + recall || 1), links };
}

/** The pairs in which no sentence translates any on the other side. */
export function mismatched(document, links) {
  const partners = new Map(document.links.flatMap(([source, target]) => source.map((n) => [n, target])));
  return links.filter(
    ({ source, target }) =>
      source.length * target.length > 0 && !source.some((n) => partners.get(n)?.some((m) => target.includes(m))),
  );
}
