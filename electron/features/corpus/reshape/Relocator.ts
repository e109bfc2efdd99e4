import { bySide, SIDES, type Pair, type Side, type Sided } from '../../../../shared/model.ts';
import { remembered } from '../../../../shared/remembering.ts';
import { sizeOf } from '../../../../shared/text/joinSentences.ts';
import { overlaps } from '../../../../shared/text/spans.ts';
import type { CorpusRecord } from '../../../formats/format.ts';
import { splitParagraph } from '../../../nlp/language/sentences/split.ts';
import type { Project } from '../../../project/Project.ts';
import { findText, sizeFound } from './core/findText.ts';
import { rootOf } from './core/ids.ts';
import { Placing, type Segment } from './core/Placing.ts';

/** Where a file's pair stands in a project that divides its text in another way. */
export interface Relocated {
  record: CorpusRecord;
  /** The record's texts as they were found: its own, or those from before a correction. */
  texts: Sided<string>;
  /** The pairs that `placing` counts. */
  pairs: Pair[];
  placing: Placing;
  /** False if some of its text is in no pair, as when a review has left it out. */
  isWhole: boolean;
}

interface Attempt {
  texts: Sided<string>;
  stored: Sided<string>[];
  segments: Sided<Segment[]>;
  missing: number;
}

/** How many pairs either way are searched. Splits and merges move a text by far fewer. */
const REACH = 40;
const SHORTEST_PAIR = 20;

/** Finds the pairs of one file that were split or merged, in the project or in the copy that the file came from. */
export class Relocator {
  readonly #project: Project;
  readonly #storedCount: number;
  readonly #hasFormer: boolean;
  /** By side and pair number. Text that repeats is found once for each repeat. */
  readonly #taken = new Map<string, Segment[]>();
  readonly #formerTaken = new Set<string>();

  constructor(project: Project) {
    this.#project = project;
    this.#storedCount = project.pairs.count();
    this.#hasFormer = project.layout.stamp() !== '';
  }

  wasId(id: string): boolean {
    return this.#hasFormer && this.#project.former.nearId(id) !== undefined;
  }

  /** Undefined if nothing says that the record is such a pair. `isFree` tells which pairs no other record is. */
  find(record: CorpusRecord, isFree: (no: number) => boolean): Relocated | undefined {
    if (this.#storedCount === 0) return undefined;
    const { former, pairs } = this.#project;
    const versions = this.#hasFormer ? [record, ...(record.original ? [record.original] : [])] : [];
    const was = versions
      .flatMap((texts) => former.withTexts(texts))
      .find(({ id }) => (record.id ?? id) === id && !this.#formerTaken.has(id));
    const root = rootOf(was?.id ?? record.id ?? record.preferredId ?? '');
    const near = was?.near ?? (root === undefined ? root : (pairs.withId(root)?.no ?? former.nearId(root)));
    if (near === undefined || (!was && near > this.#storedCount)) return undefined;
    // The text of a pair that was never changed can have gone only to pairs that were.
    const mayHold = (pair: Pair): boolean => isFree(pair.no) && (root !== undefined || rootOf(pair.id) !== undefined);
    const found = this.#search(record, Math.min(near, this.#storedCount), mayHold);
    if (!was && SIDES.some((side) => found.placing.segments[side].length === 0)) return undefined;
    if (was) this.#formerTaken.add(was.id);
    for (const side of SIDES)
      for (const segment of found.placing.segments[side]) this.#takenOf(side, found.pairs[segment.to]!).push(segment);
    return found;
  }

  #takenOf(side: Side, { no }: Pair): Segment[] {
    return remembered(this.#taken, `${side} ${no}`, () => []);
  }

  #search(record: CorpusRecord, near: number, mayHold: (pair: Pair) => boolean): Relocated {
    const reach = REACH + Math.floor(record.source.length / SHORTEST_PAIR);
    const first = Math.max(1, near - reach);
    const around = this.#project.pairs.range(first, Math.min(near + reach, this.#storedCount));
    const attempt = (texts: Sided<string>, stored: Sided<string>[]): Attempt => {
      const segments = findText(texts, {
        pairs: stored,
        near: near - first,
        isFree: (side, { to, at, size }) =>
          mayHold(around[to]!) &&
          !this.#takenOf(side, around[to]!).some((it) => overlaps([it.at, it.at + it.size], [at, at + size])),
        sentencesOf: (side, text) => splitParagraph(text, this.#project.languages[side]),
      });
      return { texts, stored, segments, missing: sizeOf(texts.source + texts.target) - sizeFound(segments) };
    };
    let best = attempt(record, around);
    if (best.missing > 0) {
      const asImported = attempt(
        record.original ?? record,
        around.map((pair) => pair.original ?? pair),
      );
      if (asImported.missing < best.missing) best = asImported;
    }
    const { texts, stored, segments } = best;
    const holders = [...new Set(SIDES.flatMap((side) => segments[side].map(({ to }) => to)))].toSorted((a, b) => a - b);
    const within = bySide((side) => segments[side].map((it) => ({ ...it, to: holders.indexOf(it.to) })));
    const placing = new Placing(
      [texts],
      holders.map((to) => stored[to]!),
      within,
    );
    return { record, texts, pairs: holders.map((to) => around[to]!), placing, isWhole: best.missing === 0 };
  }
}
