import { bySide, type Side, type Sided } from '../../../shared/model.ts';
import { markAt } from '../../../shared/text/spans.ts';
import { tidyVariants } from '../../../shared/text/variants.ts';
import { keepsLinePair } from '../aligned.ts';
import { documentNamed } from '../documentNames.ts';
import type { CorpusReader, CorpusRecord } from '../format.ts';
import type { Input } from '../io/input.ts';
import { asSides, isReversed } from '../languages/direction.ts';
import { badInput, type Notices } from '../notices.ts';
import { pairByKey } from '../pairMarks.ts';
import { describeSet, isSgml, readSegments, type Segment } from './sgmlSegments.ts';

const BATCH = 1000;

export const wmt21Reader: CorpusReader = {
  name: 'wmt21',
  title: 'WMT21 SGML',
  description: 'A source file and a reference file, with the terms tagged in the sentences.',
  extensions: ['sgm', 'sgml'],
  files: 2,
  recognises: (inputs) => inputs.some(isSgml),
  async *read(files, reading) {
    const { notices } = reading;
    const declared = files.map((file) => describeSet(file).language);
    const inputs = asSides(files, isReversed(declared, files.map(({ name }) => name).join(' and '), reading));
    const translated =
      describeSet(inputs.target).isSource && !describeSet(inputs.source).isSource ? 'source' : 'target';
    let batch: CorpusRecord[] = [];
    for await (const segments of pairSegments(inputs)) {
      const record = toRecord(segments, translated, notices);
      if (keepsLinePair(record, notices)) batch.push(record);
      if (batch.length < BATCH) continue;
      yield batch;
      batch = [];
    }
    yield batch;
  },
};

/** By document and id. Only segments that come out of order are held in memory. */
async function* pairSegments(inputs: Sided<Input>): AsyncGenerator<Sided<Segment>> {
  const keyOf = ({ document, id }: Segment): string => JSON.stringify([document, id]);
  const unmatched = ({ at, id, document }: Segment, other: Input): Error =>
    badInput(
      at,
      `${other.name} has no segment "${id}"${document && ` in the document "${document}"`} to go with this.`,
    );
  const targets = readSegments(inputs.target);
  const waiting = new Map<string, Segment[]>();
  try {
    for await (const source of readSegments(inputs.source)) {
      const key = keyOf(source);
      while (!waiting.has(key)) {
        const next = await targets.next();
        if (next.done) throw unmatched(source, inputs.target);
        waiting.set(keyOf(next.value), [...(waiting.get(keyOf(next.value)) ?? []), next.value]);
      }
      yield { source, target: waiting.get(key)!.shift()! };
      if (waiting.get(key)!.length === 0) waiting.delete(key);
    }
    const extra: Segment | undefined = waiting.values().next().value?.[0] ?? (await targets.next()).value;
    if (extra) throw unmatched(extra, inputs.source);
  } finally {
    await targets.return(undefined);
  }
}

function toRecord(segments: Sided<Segment>, translated: Side, notices: Notices): CorpusRecord {
  const { at, id, isNamed } = segments.source;
  const document = isNamed && documentNamed(segments.source.document, at, notices);
  const tagged = bySide((side) =>
    segments[side].terms.filter(({ span }) => {
      if (span[0] === span[1]) notices.add('Term tags with no words in them were left out', segments[side].at);
      return span[0] < span[1];
    }),
  );
  const terms = pairByKey(tagged, (term) => [term.id]).map((pair) => {
    if (!pair.source || !pair.target) notices.add('Terms tagged in only one file were kept without a counterpart', at);
    const alternatives = [pair.target, pair.source].flatMap((term) => term?.alternatives ?? []);
    return bySide((side) => {
      if (!pair[side]) return null;
      const mark = markAt(segments[side].text, [pair[side].span]);
      return { ...mark, variants: side === translated ? tidyVariants(alternatives, mark.text) : [] };
    });
  });
  return {
    at,
    ...(id && { id }),
    ...(document && { document }),
    ...bySide((side) => segments[side].text),
    status: 'done',
    terms,
  };
}
