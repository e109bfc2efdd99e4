import { isPair, type Pairing, type Row } from '../../../../shared/documents.ts';
import { bySide, type Sided } from '../../../../shared/model.ts';
import { joinSentences, sizeOf } from '../../../../shared/text/joinSentences.ts';

export interface PairedTexts extends Sided<string> {
  pairing: Pairing;
}

/** The pairs among a document's rows, which also hold the rows between them. None if no row is a pair. */
export function pairsOfRows(rows: readonly Row[]): PairedTexts[] {
  const pairs: PairedTexts[] = [];
  const between: Row[] = [];
  for (const row of rows) {
    if (!isPair(row)) {
      between.push(row);
      continue;
    }
    const shapes = bySide((side) => row[side].map(({ text, ...shape }) => ({ ...shape, size: sizeOf(text) })));
    const pairing: Pairing = { score: row.score, shapes, ...(row.checked && { checked: true }) };
    if (between.length > 0) pairing.before = between.splice(0);
    pairs.push({ ...bySide((side) => joinSentences(row[side].map(({ text }) => text))), pairing });
  }
  if (between.length > 0 && pairs.length > 0) pairs.at(-1)!.pairing.after = between;
  return pairs;
}
