import type { RemarkRow } from '../../../../shared/commands/annotation.ts';
import { bySide, SIDES, type Annotation, type Sided, type Span, type Term } from '../../../../shared/model.ts';
import { tidySpans } from '../../../../shared/text/spans.ts';
import type { Language } from '../../../nlp/language/Language.ts';
import { findTyped, type TypedWord } from '../../../nlp/language/typedWords.ts';

/** What an annotator said of a term or, where there is no `term`, of the whole pair. */
export interface Remark extends Pick<Term, 'note' | 'category' | 'unsure'> {
  term?: Term;
  /** Why the pair was rejected as faulty. */
  reason?: string;
}

/** Which remarks are asked for. One remark must meet it all: an unsure term that is a drug, not one beside a drug. */
export interface RemarkFilter {
  noted: boolean;
  unsure: boolean;
  category?: string | undefined;
}

export const asksForRemarks = ({ noted, unsure, category }: RemarkFilter): boolean =>
  noted || unsure || category !== undefined;

export function meets(remark: Remark, { noted, unsure, category }: RemarkFilter): boolean {
  if ((noted && !remark.note) || (unsure && !remark.unsure)) return false;
  return category === undefined || remark.category === category;
}

/** The pair's own first, then those on its terms. */
export function remarksOf({ note, reason, terms }: Annotation): Remark[] {
  const remarks: Remark[] = [
    { reason },
    { note },
    ...terms.map((term) => ({ term, note: term.note, category: term.category, unsure: term.unsure })),
  ];
  return remarks.filter((remark) => remark.note || remark.reason || remark.category || remark.unsure);
}

/**
 * What a list shows of a pair's remarks, with those that were asked for first. A category alone is shown only if it
 * was asked for, since a study may give one to every term. `asked` has the terms of those remarks.
 */
export function listedRemarks(
  annotation: Annotation,
  filter: RemarkFilter,
  typed: readonly TypedWord[],
  languages: Sided<Language>,
): { rows: RemarkRow[]; asked: Term[] } {
  // A note may be in either language.
  const searched = (text: string | undefined): { text: string; found: Span[] } | undefined =>
    text ? { text, found: tidySpans(SIDES.flatMap((side) => findTyped(text, typed, side, languages))) } : undefined;
  const all = remarksOf(annotation).map((remark) => {
    const { term, note, reason, category, unsure } = remark;
    const row: RemarkRow = {
      about: term ? bySide((side) => term[side]?.text ?? '') : reason ? 'rejection' : 'pair',
      note: searched(note ?? reason),
      category: searched(category),
      unsure: unsure ?? false,
    };
    const isAsked =
      (asksForRemarks(filter) && meets(remark, filter)) ||
      [row.note, row.category].some((part) => part && part.found.length > 0);
    return { term, row, isAsked };
  });
  const asked = all.filter(({ isAsked }) => isAsked);
  const others = all.filter(({ isAsked, row }) => !isAsked && (row.note || row.unsure));
  return { rows: [...asked, ...others].map(({ row }) => row), asked: asked.flatMap(({ term }) => term ?? []) };
}
