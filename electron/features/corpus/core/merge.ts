import { emptyAnnotation, SIDES, type Annotation, type Side, type Sided, type Term } from '../../../../shared/model.ts';
import { placeKey, placeOf } from '../../../../shared/text/spans.ts';
import type { CorpusRecord } from '../../../formats/format.ts';
import type { Notices } from '../../../formats/notices.ts';
import type { Language } from '../../../nlp/language/Language.ts';
import { carryAnnotation } from '../../../nlp/terms/carry.ts';
import { isWhole, locateTerms, termPlace, united, type TermRecord } from '../../../nlp/terms/locate.ts';

/** Our own export writes an untouched pair as open with no terms, which is no annotation either. */
export function hasAnnotation(record: CorpusRecord): boolean {
  return saysMoreThanOpen(record) || Boolean(record.note);
}

function saysMoreThanOpen({ status = 'open', terms = [] }: CorpusRecord): boolean {
  return status !== 'open' || terms.length > 0;
}

/** A record's terms at their places in the stored pair, whose text may have been corrected since. */
export function placeTerms(
  record: CorpusRecord,
  pair: Sided<string>,
  languages: Sided<Language>,
  notices: Notices,
): Term[] {
  const report = (message: string, term: TermRecord): void => notices.add(message, termPlace(record.at, term));
  const given = record.terms ?? [];
  const byPlace = new Map<string, Term>();
  for (const [i, term] of locateTerms(given, record, languages).entries()) {
    if (!isWhole(term)) {
      report('Terms that could not be found in their sentences were left out', given[i]!);
      continue;
    }
    const isOtherForm = (side: Side): boolean =>
      Boolean(given[i]![side] && !given[i]![side].spans) &&
      languages[side].key(given[i]![side]!.text) !== languages[side].key(term[side]!.text);
    if (SIDES.some(isOtherForm)) report('Terms that stand in another form were marked as they stand', given[i]!);
    const key = placeKey(placeOf(term));
    const twin = byPlace.get(key);
    if (twin) report('Terms that were listed twice at one place were made one', term);
    byPlace.set(key, twin ? united(twin, term) : term);
  }
  return carryInto(pair, { ...emptyAnnotation(), terms: [...byPlace.values()] }, record, notices).terms;
}

/** Moves an annotation from a file's texts to the stored pair's, which may have been corrected. Reports lost terms. */
export function carryInto(
  pair: Sided<string>,
  given: Annotation,
  from: Sided<string> & { at: string },
  notices: Notices,
): Annotation {
  if (SIDES.every((side) => from[side] === pair[side])) return given;
  const { annotation, lost } = carryAnnotation(given, from, pair);
  for (const term of lost)
    notices.add('Terms whose words have been corrected away were left out', termPlace(from.at, term));
  return annotation;
}

/** For a lossless format: the record replaces the stored annotation, except for decisions, which no file holds. */
export function replaceAnnotation(stored: Annotation, record: CorpusRecord, terms: Term[]): Annotation {
  if (!record.terms || !saysMoreThanOpen(record)) {
    const status = saysMoreThanOpen(record) ? record.status! : stored.status;
    const reason = record.reason ?? (status === stored.status ? stored.reason : undefined);
    return { ...stored, status, note: record.note ?? stored.note, reason };
  }
  return {
    status: record.status ?? 'done',
    terms,
    decisions: stored.decisions,
    note: record.note,
    reason: record.reason,
  };
}

/**
 * For a format that holds less, what a file lacks is no sign that it was removed. So notes stay, as does the status
 * of a pair whose marks are the same, and a record without terms fills only an untouched pair.
 */
export function updateAnnotation(stored: Annotation, record: CorpusRecord, terms: Term[]): Annotation {
  const note = record.note ?? stored.note;
  const isUntouched = stored.status === 'open' && stored.terms.length === 0;
  if (terms.length === 0) {
    const status = (isUntouched && record.status) || stored.status;
    return { ...stored, note, status, reason: status === stored.status ? stored.reason : record.reason };
  }
  const before = new Map(stored.terms.map((term) => [placeKey(placeOf(term)), term]));
  const kept = terms.map((term) => before.get(placeKey(placeOf(term))));
  const samePlaces = terms.length === before.size && kept.every(Boolean);
  const status = samePlaces ? stored.status : (record.status ?? 'done');
  const reason = status === stored.status ? stored.reason : record.reason;
  const merged = terms.map((term, i) => ({ ...kept[i], ...term }));
  return { status, terms: merged, decisions: stored.decisions, note, reason };
}
