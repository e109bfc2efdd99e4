import { bySide, SIDES, type Sided } from '../../../shared/model.ts';
import { alphabetical } from '../../../shared/text/order.ts';
import type { TermRecord } from '../../nlp/terms/locate.ts';
import { keepsLinePair } from '../aligned.ts';
import type { CorpusReader, CorpusRecord } from '../format.ts';
import { isBlank } from '../io/lines.ts';
import type { Notices } from '../notices.ts';
import { pairByKey } from '../pairMarks.ts';
import { exportedStem, LOOSE_STEM, type BratFile, type Collection } from './files.ts';
import { openCollections } from './sides.ts';
import { markLines, parseEntities, type Entity, type MarkedLine } from './standoff.ts';

interface Document {
  txt: BratFile;
  ann?: BratFile | undefined;
}

export const bratReader: CorpusReader = {
  name: 'brat',
  title: 'brat stand-off',
  description: 'Texts (.txt) and their spans (.ann) for each language, in folders or a zip.',
  extensions: ['zip', 'ann'],
  files: 2,
  orFiles: [1, 3, 4],
  recognises: (inputs) =>
    inputs.some(
      ({ kind, extension, members }) =>
        kind === 'folder' || extension === 'ann' || members?.some(({ path }) => /\.ann$/i.test(path)),
    ),
  async *read(inputs, reading) {
    const { notices } = reading;
    const collections = await openCollections(inputs, reading);
    const documents = bySide((side) => documentsOf(collections[side], notices));
    const stems = [...new Set(SIDES.flatMap((side) => [...documents[side].keys()]))];
    const sorted = stems.toSorted(alphabetical({ numeric: true }));
    const areNamed = namesDocuments(sorted);
    for (const stem of sorted) {
      const { source, target } = bySide((side) => documents[side].get(stem));
      if (source && target) {
        const records = await readDocuments({ source, target }, notices);
        yield areNamed ? records.map((record) => ({ ...record, document: stem })) : records;
      } else
        notices.add(
          'Texts with no file of the same name in the other language were left out',
          (source ?? target)!.txt.name,
        );
    }
  },
};

/** Loose files have a name for each language, and our own exports are cut into numbered files at any place. */
function namesDocuments(stems: string[]): boolean {
  return stems.join() !== LOOSE_STEM && !stems.every((stem, n) => stem === exportedStem(n + 1));
}

function documentsOf(files: Collection, notices: Notices): Map<string, Document> {
  const documents = new Map<string, Document>();
  for (const [path, txt] of files) if (/\.txt$/i.test(path)) documents.set(path.slice(0, -4), { txt });
  for (const [path, ann] of files) {
    if (!/\.ann$/i.test(path)) continue;
    const document = documents.get(path.slice(0, -4));
    if (document) document.ann = ann;
    else notices.add('.ann files with no .txt file beside them were left out', ann.name);
  }
  return documents;
}

async function readDocuments(documents: Sided<Document>, notices: Notices): Promise<CorpusRecord[]> {
  const load = async ({ txt, ann }: Document): Promise<{ text: string; entities: Entity[] }> => ({
    text: await txt.text(),
    entities: ann ? parseEntities(await ann.text(), ann.name, notices) : [],
  });
  const loaded = { source: await load(documents.source), target: await load(documents.target) };
  const { name } = documents.source.txt;
  const all = bySide((side) => loaded[side].text.split(/\r\n|[\r\n]/));
  const filled = bySide((side) => all[side].filter((line) => !isBlank(line)).length);
  const inStep = all.source.length === all.target.length;
  const whole = !inStep && filled.source !== filled.target;
  if (whole)
    notices.add('Texts that have more lines in one language than in the other were each kept as one pair', name);
  const lines = bySide((side) =>
    markLines(loaded[side].text, loaded[side].entities, whole, notices)
      .map((line, i) => ({ ...line, no: i + 1 }))
      .filter(({ text }) => inStep || whole || !isBlank(text)),
  );
  const annotated = SIDES.some((side) => documents[side].ann);
  return lines.source.flatMap((source, i) => {
    const pair = { source, target: lines.target[i]! };
    const record = { at: `${name}, line ${source.no}`, ...bySide((side) => pair[side].text) };
    if (isBlank(record.source + record.target) || !keepsLinePair(record, notices)) return [];
    return [annotated ? { ...record, status: 'done', terms: termsOf(pair, record.at, notices) } : record];
  });
}

function keysOf({ concepts, type }: Entity): string[] {
  return concepts.length > 0 ? concepts : [type];
}

function termsOf(lines: Sided<MarkedLine>, at: string, notices: Notices): TermRecord[] {
  const entities = bySide((side) => lines[side].entities);
  const uses = bySide((side) => Map.groupBy(entities[side].flatMap(keysOf), (key) => key));
  return pairByKey(entities, keysOf).map(({ source, target }) => {
    const first = (source ?? target)!;
    const place = `${at}, "${first.mark.text}"`;
    if (!source || !target)
      notices.add('Spans with no partner of their type or concept were kept without a counterpart', place);
    else if (keysOf(source).some((key) => SIDES.some((side) => (uses[side].get(key)?.length ?? 0) > 1))) {
      notices.add('Spans that share a type or concept within a sentence were paired in order. Check them', place);
    }
    const note = [
      ...new Set([source, target].flatMap((entity) => [...(entity?.concepts ?? []), ...(entity?.notes ?? [])])),
    ].join('\n');
    // An export's types only number the pairs.
    const category = /^Term\d*$/i.test(first.type) ? '' : first.type;
    return {
      source: source?.mark ?? null,
      target: target?.mark ?? null,
      ...(note && { note }),
      ...(category && { category }),
    };
  });
}
