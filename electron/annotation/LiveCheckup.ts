import { bySide } from '../../shared/model.ts';
import type { ReadContext } from '../engine/context.ts';
import type { Annotator } from '../project/Annotators.ts';
import type { Project } from '../project/Project.ts';
import type { TermbankRevision, TermbankView } from '../project/TermbankView.ts';
import { checkPair, type Gap } from './core/checkup.ts';
import { idOf, listingOf } from './core/entry.ts';

/** Past this many changed entries, checking every pair is quicker than looking each entry up. */
const MOST_ENTRIES_FOLLOWED = 300;

const instances = new WeakMap<Project, Map<number, LiveCheckup>>();

/** One annotator's findings, kept up to date by checking only the pairs that a change can have touched. */
export class LiveCheckup {
  readonly #project: Project;
  readonly #annotator: Annotator;
  readonly #gaps = new Map<number, Gap[]>();
  #seen: { annotations: number; termbank: TermbankRevision } | undefined;

  /** The findings as they are now, by pair number, in no order. */
  static gaps({ project, annotator, progress }: ReadContext): ReadonlyMap<number, readonly Gap[]> {
    const ofProject = instances.get(project) ?? new Map<number, LiveCheckup>();
    const checkup = ofProject.get(annotator.id) ?? new LiveCheckup(project, annotator);
    instances.set(project, ofProject.set(annotator.id, checkup));
    checkup.#refresh(progress);
    return checkup.#gaps;
  }

  private constructor(project: Project, annotator: Annotator) {
    this.#project = project;
    this.#annotator = annotator;
  }

  #refresh(progress: ReadContext['progress']): void {
    const { annotations, pairs, settings } = this.#project;
    const termbank = this.#project.termbankOf(this.#annotator);
    const stale = this.#stalePairs(termbank);
    for (const [i, no] of stale.entries()) {
      progress('Checking the finished sentences', i / stale.length);
      const gaps = checkPair(pairs.get(no), annotations.get(this.#annotator, no), termbank, settings.tokenizer);
      if (gaps.length > 0) this.#gaps.set(no, gaps);
      else this.#gaps.delete(no);
    }
    this.#seen = { annotations: annotations.revision(this.#annotator), termbank: termbank.revision() };
  }

  #stalePairs(termbank: TermbankView): number[] {
    const { annotations, index, statuses } = this.#project;
    const changed = this.#seen && termbank.changedSince(this.#seen.termbank);
    if (!changed || changed.length > MOST_ENTRIES_FOLLOWED) return annotations.changedSince(this.#annotator, 0);

    const stale = new Set(annotations.changedSince(this.#annotator, this.#seen!.annotations));
    if (changed.length === 0) return [...stale];
    const finished = new Set(statuses.having(this.#annotator, 'done'));
    for (const key of changed) {
      const entry = termbank.get(key)!;
      const holding = index.mayHold(bySide((side) => [entry[side], ...(listingOf(entry)?.variants[side] ?? [])]));
      for (const no of holding === 'all' ? finished : holding) if (finished.has(no)) stale.add(no);
      for (const no of annotations.marking(this.#annotator, key)) stale.add(no);
    }
    // An entry may have lost the synonym that a finding rested on.
    const ids = new Set(changed.map(idOf));
    for (const [no, gaps] of this.#gaps) if (gaps.some(({ entry }) => ids.has(idOf(entry.key)))) stale.add(no);
    return [...stale];
  }
}
