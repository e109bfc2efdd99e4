import type { FilterCounts } from '../../../shared/commands/annotation.ts';
import { bySide, SIDES, STATUSES, type Sided, type Status } from '../../../shared/model.ts';
import { remembering } from '../../../shared/remembering.ts';
import { searchedForms, type TypedWord } from '../../nlp/language/typedWords.ts';
import { addCount } from '../../nlp/statistics/addCount.ts';
import { sum } from '../../nlp/statistics/sum.ts';
import type { Annotator } from '../../project/Annotators.ts';
import type { Project } from '../../project/Project.ts';
import { ProjectCache } from '../../project/ProjectCache.ts';
import { asksForRemarks, meets, remarksOf, type Remark, type RemarkFilter } from './core/remarks.ts';

/** The remarks of one pair, without their terms. */
interface Remarked {
  remarks: Remark[];
  /** Their texts as each language folds them, with a space on both sides of each word. Made by the first search. */
  folded?: Sided<string>;
}

export interface PairFilter extends RemarkFilter {
  status?: Status | undefined;
}

const cache = new ProjectCache<PairFinder>();

/**
 * Finds pairs by their words, their document, and one annotator's statuses and remarks. Remarks lie inside the annotations' JSON, so
 * they are read once, and after that only those that have changed.
 */
export class PairFinder {
  readonly #project: Project;
  readonly #annotator: Annotator;
  /** By pair number, each status's index in `STATUSES`. That of an open pair is 0, so an untouched one is open. */
  #statuses = new Uint8Array();
  readonly #remarked = new Map<number, Remarked>();
  #revision = 0;
  /** Prefix searches are slow, and scrolling or another filter repeats the search. */
  #lastSearch: { stamp: string; numbers: Int32Array } | undefined;
  /** By pair number, 1 for the pairs of the document that was last asked for. */
  #lastDocument: { stamp: string; holds: Uint8Array } | undefined;

  /** It is up to date until the project next changes. */
  static of(project: Project, annotator: Annotator): PairFinder {
    const finder = cache.get(project, { key: annotator.id }, () => new PairFinder(project, annotator));
    finder.#catchUp();
    return finder;
  }

  private constructor(project: Project, annotator: Annotator) {
    this.#project = project;
    this.#annotator = annotator;
  }

  /** The pairs that hold each typed word in a sentence, a note or a category, in order. With none typed, all pairs. */
  search(typed: readonly TypedWord[]): Int32Array {
    const project = this.#project;
    const stamp = JSON.stringify(typed.length === 0 ? project.pairs.count() : [project.stamp(), typed]);
    if (this.#lastSearch?.stamp !== stamp) this.#lastSearch = { stamp, numbers: this.#search(typed) };
    return this.#lastSearch.numbers;
  }

  /** Those of the pairs that are from a document. Null asks for those that have none, and undefined for all. */
  within(pairs: Int32Array, document: string | null | undefined): Int32Array {
    if (document === undefined) return pairs;
    const project = this.#project;
    const stamp = JSON.stringify([project.stamp(), document]);
    if (this.#lastDocument?.stamp !== stamp) {
      // The index has only the pairs with a document, so those without are found as the rest.
      const isRest = document === null;
      this.#lastDocument = { stamp, holds: new Uint8Array(project.pairs.count() + 1).fill(Number(isRest)) };
      for (const no of project.documents.numbersIn(document ?? undefined))
        this.#lastDocument.holds[no] = Number(!isRest);
    }
    const { holds } = this.#lastDocument;
    return pairs.filter((no) => holds[no]);
  }

  /** Those of the pairs that pass, and how many would pass with each choice of a filter, given the other filters. */
  filter(pairs: Int32Array, wanted: PairFilter): { numbers: Int32Array; choices: FilterCounts } {
    const isNarrowed = asksForRemarks(wanted);
    const ofAnyCategory = { ...wanted, category: undefined };
    const byStatus = STATUSES.map(() => 0);
    const categories = new Map<string, number>();
    const numbers = new Int32Array(pairs.length);
    let [total, noted, unsure] = [0, 0, 0];
    for (const no of pairs) {
      const status = this.#statuses[no]!;
      const hasStatus = wanted.status === undefined || STATUSES[status] === wanted.status;
      const remarks = this.#remarked.get(no)?.remarks;
      const meeting = isNarrowed ? remarks?.filter((remark) => meets(remark, wanted)) : remarks;
      if (remarks && hasStatus) {
        const named = remarks.map((remark) => meets(remark, ofAnyCategory) && remark.category);
        for (const [n, name] of named.entries()) if (name && named.indexOf(name) === n) addCount(categories, name, 1);
        if (meeting!.some((remark) => remark.note)) noted++;
        if (meeting!.some((remark) => remark.unsure)) unsure++;
      }
      if (isNarrowed && !meeting?.length) continue;
      byStatus[status]!++;
      if (hasStatus) numbers[total++] = no;
    }
    const statuses = Object.fromEntries(STATUSES.map((status, n) => [status, byStatus[n]])) as Record<Status, number>;
    const names = this.#project.annotations.categories(this.#annotator).toSorted((a, b) => a.localeCompare(b));
    return {
      numbers: numbers.subarray(0, total),
      choices: {
        statuses: { ...statuses, total: sum(byStatus) },
        noted,
        unsure,
        categories: names.map((name) => ({ name, count: categories.get(name) ?? 0 })),
      },
    };
  }

  #catchUp(): void {
    const { annotations, pairs } = this.#project;
    if (this.#statuses.length <= pairs.count()) {
      const known = this.#statuses;
      this.#statuses = new Uint8Array(pairs.count() + 1);
      this.#statuses.set(known);
    }
    for (const { no, revision, status, remarked } of annotations.outlinesSince(this.#annotator, this.#revision)) {
      const remarks = (remarked ? remarksOf(remarked) : []).map(({ note, reason, category, unsure }) => ({
        note,
        reason,
        category,
        unsure,
      }));
      if (remarks.length > 0) this.#remarked.set(no, { remarks });
      else this.#remarked.delete(no);
      this.#statuses[no] = STATUSES.indexOf(status);
      this.#revision = revision;
    }
  }

  #search(typed: readonly TypedWord[]): Int32Array {
    const { index, pairs } = this.#project;
    if (typed.length === 0) return new Int32Array(pairs.count()).map((_, n) => n + 1);
    const inSentences = index.holdingTyped(typed);
    const more = this.#foundWithRemarks(typed);
    if (more.size > 0) for (const no of inSentences) more.delete(no);
    return new Int32Array(inSentences.concat([...more])).toSorted();
  }

  /** The pairs whose remarks hold some of the words, and whose sentences hold the rest. */
  #foundWithRemarks(typed: readonly TypedWord[]): Set<number> {
    const inRemarks = typed.map((word) => this.#remarksHolding(word));
    let found = inRemarks.reduce((all, some) => all.union(some));
    for (const [n, word] of typed.entries()) {
      const lacking = found.difference(inRemarks[n]!);
      if (lacking.size === 0) continue;
      const last = lacking.values().reduce((a, b) => Math.max(a, b));
      for (const no of this.#project.index.holdingTyped([word], last)) lacking.delete(no);
      found = found.difference(lacking);
    }
    return found;
  }

  #remarksHolding({ forms, isUnfinished }: TypedWord): Set<number> {
    const { languages } = this.#project;
    const wanted = bySide((side) => ` ${forms[side].join(' ')}${isUnfinished ? '' : ' '}`);
    // Categories recur in thousands of pairs.
    const fold = bySide((side) => remembering((text: string) => ` ${searchedForms(text, languages[side]).join(' ')} `));
    const found = new Set<number>();
    for (const [no, remarked] of this.#remarked) {
      const folded = (remarked.folded ??= bySide((side) =>
        remarked.remarks
          .map(({ note, reason, category }) => fold[side](note ?? reason ?? '') + fold[side](category ?? ''))
          .join(''),
      ));
      if (SIDES.some((side) => folded[side].includes(wanted[side]))) found.add(no);
    }
    return found;
  }
}
