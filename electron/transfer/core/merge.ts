import { bySide, SIDES, type Annotation, type Pair, type Sided, type Term } from '../../../shared/model.ts';
import { remapper } from '../../../shared/text/remap.ts';
import { markAt, placeKey, placeOf } from '../../../shared/text/spans.ts';
import { tidyVariants } from '../../../shared/text/variants.ts';
import type { CorpusRecord } from '../../formats/format.ts';
import type { Notices } from '../../formats/notices.ts';
import type { Language } from '../../language/Language.ts';
import { locateTerms } from './locate.ts';

/** Our own export writes an untouched pair as open with no terms, which is no annotation either. */
export function hasAnnotation(record: CorpusRecord): boolean {
  return saysMoreThanOpen(record) || Boolean(record.note);
}

function saysMoreThanOpen({ status = 'open', terms = [] }: CorpusRecord): boolean {
  return status !== 'open' || terms.length > 0;
}

/** A record's terms at their places in the stored pair, whose text may have been corrected since. */
export function placeTerms(record: CorpusRecord, pair: Pair, languages: Sided<Language>, notices: Notices): Term[] {
  const remap = bySide((side) => remapper(record[side], pair[side]));
  const byPlace = new Map<string, Term>();
  for (const [i, located] of locateTerms(record.terms ?? [], record, languages).entries()) {
    const given = record.terms![i]!;
    const at = `${record.at}, "${given.source?.text ?? ''}" = "${given.target?.text ?? ''}"`;
    const marks = bySide(
      (side) => located?.[side] && markAt(pair[side], remap[side](located[side].spans), located[side].variants),
    );
    if (!located || SIDES.some((side) => marks[side]?.spans.length === 0)) {
      notices.add('Terms that could not be found in their sentences were left out', at);
      continue;
    }
    const term: Term = { ...located, ...bySide((side) => marks[side] ?? null) };
    const key = placeKey(placeOf(term));
    const twin = byPlace.get(key);
    if (twin) notices.add('Terms that were listed twice at one place were made one', at);
    byPlace.set(key, twin ? united(twin, term) : term);
  }
  return [...byPlace.values()];
}

function united(first: Term, second: Term): Term {
  const marks = bySide((side) => {
    const mark = first[side];
    return mark && { ...mark, variants: tidyVariants([...mark.variants, ...second[side]!.variants], mark.text) };
  });
  return { ...second, ...first, ...marks };
}

/** What a format that holds all of an annotation makes of the stored one. Only decisions are never in a file. */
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
  if (terms.length === 0) return { ...stored, note, status: (isUntouched && record.status) || stored.status };
  const before = new Map(stored.terms.map((term) => [placeKey(placeOf(term)), term]));
  const kept = terms.map((term) => before.get(placeKey(placeOf(term))));
  const samePlaces = terms.length === before.size && kept.every(Boolean);
  const status = samePlaces ? stored.status : (record.status ?? 'done');
  const reason = status === stored.status ? stored.reason : undefined;
  return {
    status,
    terms: terms.map((term, i) => ({ ...kept[i], ...term })),
    decisions: stored.decisions,
    note,
    reason,
  };
}
