import type { PairList, PairRow } from '../../../shared/commands/annotation.ts';
import type { Parsed } from '../../../shared/commands/index.ts';
import { bySide, type Side, type Span, type Term } from '../../../shared/model.ts';
import { findTyped, typedWords } from '../../nlp/language/typedWords.ts';
import type { ReadContext } from '../context.ts';
import { listedRemarks } from './core/remarks.ts';
import { PairFinder } from './PairFinder.ts';

const spansOf = (terms: readonly Term[], side: Side): Span[] => terms.flatMap((term) => term[side]?.spans ?? []);

/** One page of the Sentences screen. */
export function listPairs(
  { search, document, offset, limit, ...filter }: Parsed<'pair.list'>,
  { project, annotator }: Pick<ReadContext, 'project' | 'annotator'>,
): PairList {
  const { languages } = project;
  const typed = typedWords(search, languages);
  const finder = PairFinder.of(project, annotator);
  const hasOnlySigns = typed.length === 0 && search.trim() !== '';
  const found = hasOnlySigns ? new Int32Array() : finder.search(typed);
  const { numbers, choices } = finder.filter(finder.within(found, document), filter);

  function rowOf(no: number): PairRow {
    const pair = project.pairs.get(no);
    const annotation = project.annotations.get(annotator, no);
    const { rows, asked } = listedRemarks(annotation, filter, typed, languages);
    return {
      ...pair,
      status: annotation.status,
      terms: annotation.terms.length,
      marked: bySide((side) => spansOf(annotation.terms, side)),
      found: bySide((side) => [...findTyped(pair[side], typed, side, languages), ...spansOf(asked, side)]),
      remarks: rows,
    };
  }

  const position = project.annotators.position(annotator);
  const index = numbers.indexOf(position ?? 0);
  return {
    total: numbers.length,
    rows: Array.from(numbers.subarray(offset, offset + limit), rowOf),
    counts: project.statuses.counts(annotator),
    choices,
    hasDocuments: project.documents.any(),
    current: position === undefined ? null : { no: position, index: index < 0 ? null : index },
  };
}
