import type { Pairing, Row, Sentence } from '../../../../shared/documents.ts';
import { bySide, type Pair, type Side } from '../../../../shared/model.ts';
import { sizeOf } from '../../../../shared/text/joinSentences.ts';
import { Offsets } from '../../../../shared/text/offsets.ts';
import { sentencesOf } from '../../../nlp/language/sentences/split.ts';
import type { Project } from '../../../project/Project.ts';
import { solidOffsets } from './core/Placing.ts';

export interface StoredRow extends Row {
  /** The pair that it is, or that it is kept beside. */
  no: number;
  /** It is that pair, even if one side is empty, as a line of a corpus may be. */
  isStored: boolean;
}

/** As they were paired. Where that is not known, or a correction has changed their length, the text is split anew. */
function sentencesIn({ languages }: Project, pair: Pair, side: Side, pairing: Pairing | undefined): Sentence[] {
  const shapes = pairing?.shapes[side] ?? [];
  const text = pair[side];
  if (shapes.reduce((sum, { size }) => sum + size, 0) !== sizeOf(text)) {
    const { kind = 'paragraph', opens = true } = shapes[0] ?? {};
    const sentences = sentencesOf([{ kind, text: text.trim() }], languages[side]);
    return sentences.map((sentence, n) => (n === 0 ? { ...sentence, opens } : sentence));
  }
  const [solid, offsets] = [solidOffsets(text), new Offsets(text)];
  let end = 0;
  return shapes.map(({ size, ...shape }) => ({
    ...shape,
    text: offsets.slice([solid[end]!, solid[(end += size) - 1]! + 1]),
  }));
}

/** The pairs from `first` to `last` as sentences, with the rows beside them that became no pair. */
export function rowsOf(project: Project, first: number, last: number): StoredRow[] {
  return project.pairs.range(first, last).flatMap((pair) => {
    const pairing = project.pairings.get(pair.no);
    const { score = 1, checked, before = [], after = [] } = pairing ?? {};
    const own = { ...bySide((side) => sentencesIn(project, pair, side, pairing)), score, ...(checked && { checked }) };
    return [...before, own, ...after].map((row) => ({ ...row, no: pair.no, isStored: row === own }));
  });
}
