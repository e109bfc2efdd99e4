import { bySide, otherSide, type Side, type Sided, type Term } from '../../../shared/model.ts';
import { remembered } from '../../../shared/remembering.ts';
import { placeKey, placeOf } from '../../../shared/text/spans.ts';
import type { CorpusRecord } from '../../formats/format.ts';
import type { Notices } from '../../formats/notices.ts';
import type { Language } from '../../nlp/language/Language.ts';
import { isListed, isWhole, locateTerms, termPlace, united } from '../../nlp/terms/locate.ts';
import { oriented } from './oriented.ts';
import type { GoldMark, GoldPair } from './terms/core/gold.ts';

const LEFT_OUT: Sided<null> = { source: null, target: null };

/**
 * The terms as an import would store them, so that a file and its project score alike. Each keeps its index. Only a
 * term that is in no term list, and not in its sentence either, differs: it is scored as it is given.
 */
function termsOf(record: CorpusRecord, languages: Sided<Language>, into: Side, notices: Notices): GoldPair['terms'] {
  const given = record.terms ?? [];
  const terms: Sided<GoldMark | null>[] = [];
  const byPlace = new Map<string, number>();
  for (const [n, term] of locateTerms(given, record, languages).entries()) {
    const report = (message: string): void => notices.add(message, termPlace(record.at, given[n]!));
    if (isWhole(term)) {
      const twin = remembered(byPlace, placeKey(placeOf(term)), () => n);
      terms[n] = LEFT_OUT;
      terms[twin] = twin === n ? term : united(terms[twin] as Term, term);
      if (twin !== n) report('Terms that were listed twice at one place count once');
    } else if (isListed(given[n]!)) {
      terms[n] = LEFT_OUT;
      report(
        `Listed terms that the ${term[otherSide(into)] === undefined ? 'source' : 'reference'} lacks were left out`,
      );
    } else {
      terms[n] = bySide((side) => term[side] ?? given[n]![side]);
      report('Terms that are not in their sentences were scored as given. A project would leave them out');
    }
  }
  return terms.map((term) => oriented(term, into));
}

/** The finished pairs of an annotated file, each with its place in the file, for systems that translate into that side. */
export function fileGold(
  records: readonly CorpusRecord[],
  languages: Sided<Language>,
  into: Side,
  notices: Notices,
): (GoldPair & { index: number })[] {
  const repeats = new Map<string, number>();
  return records.flatMap((record, index) => {
    const id = record.id ?? record.preferredId ?? String(index + 1);
    const repeat = (repeats.get(id) ?? 0) + 1;
    repeats.set(id, repeat);
    if ((record.status ?? (record.terms ? 'done' : 'open')) !== 'done') return [];
    const terms = termsOf(record, languages, into, notices);
    return [{ id: repeat > 1 ? `${id}-${repeat}` : id, index, ...oriented(record, into), terms }];
  });
}
