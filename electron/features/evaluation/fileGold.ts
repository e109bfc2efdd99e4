import { bySide, otherSide, type Side, type Sided } from '../../../shared/model.ts';
import type { CorpusRecord } from '../../formats/format.ts';
import type { Language } from '../../nlp/language/Language.ts';
import { locateTerms } from '../../nlp/terms/locate.ts';
import { oriented } from './oriented.ts';
import type { GoldMark, GoldPair } from './terms/core/gold.ts';

/** Each side is located by itself, and a mark that is not in its sentence is used as it is. */
function marksOf({ terms = [], ...texts }: CorpusRecord, side: Side, languages: Sided<Language>): (GoldMark | null)[] {
  const alone = terms.map((term) => ({ ...term, [otherSide(side)]: null }));
  return locateTerms(alone, texts, languages).map((located, n) => {
    const [given, found] = [terms[n]![side], located?.[side]];
    if (!given || !found) return given && { text: given.text, variants: given.variants };
    // A term list gives base forms. Where the reference inflects the term, the base form is accepted as a variant.
    const isInflected = !given.spans && languages[side].key(given.text) !== languages[side].key(found.text);
    return isInflected ? { ...found, variants: [given.text, ...found.variants] } : found;
  });
}

/** The finished pairs of an annotated file, each with its place in the file, for systems that translate into that side. */
export function fileGold(
  records: readonly CorpusRecord[],
  languages: Sided<Language>,
  into: Side,
): (GoldPair & { index: number })[] {
  const repeats = new Map<string, number>();
  return records.flatMap((record, index) => {
    const id = record.id ?? record.preferredId ?? String(index + 1);
    const repeat = (repeats.get(id) ?? 0) + 1;
    repeats.set(id, repeat);
    if ((record.status ?? (record.terms ? 'done' : 'open')) !== 'done') return [];
    const marks = bySide((side) => marksOf(record, side, languages));
    const terms = marks.source.map((source, n) => oriented({ source, target: marks.target[n]! }, into));
    return [{ id: repeat > 1 ? `${id}-${repeat}` : id, index, ...oriented(record, into), terms }];
  });
}
