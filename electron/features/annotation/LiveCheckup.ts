import { FINDING_KINDS, type FindingCounts } from '../../../shared/commands/checkup.ts';
import { bySide } from '../../../shared/model.ts';
import { listingOf, type WordingKey } from '../../nlp/terms/entry.ts';
import type { Annotator } from '../../project/Annotators.ts';
import type { Project } from '../../project/Project.ts';
import { ProjectCache } from '../../project/ProjectCache.ts';
import type { TermbankRevision, TermbankView } from '../../project/TermbankView.ts';
import type { ReadContext } from '../context.ts';
import { checkPair, type PairFinding } from './core/checkup.ts';
import { CompactFinding } from './core/CompactFinding.ts';

/** Past this many changed entries, checking every pair is quicker than looking each entry up. */
const MOST_ENTRIES_FOLLOWED = 300;

const cache = new ProjectCache<LiveCheckup>();

/** One annotator's findings, kept up to date by checking only the pairs that a change can have touched. */
export class LiveCheckup {
  /** By pair number, in no order. */
  readonly findings = new Map<number, readonly PairFinding[]>();
  readonly counts = Object.fromEntries(FINDING_KINDS.map((kind) => [kind, 0])) as FindingCounts;
  readonly #project: Project;
  readonly #annotator: Annotator;
  readonly #finished = new Set<number>();
  /** Pairs with a finding on an entry that has synonyms. Once a synonym is removed, the index cannot lead to them. */
  readonly #onSynonyms = new Set<number>();
  #termbank: TermbankView;
  #seen: { annotations: number; termbank: TermbankRevision } | undefined;

  /** The findings as they are now. */
  static of({ project, annotator, progress }: ReadContext): LiveCheckup {
    const checkup = cache.get(project, { key: annotator.id }, () => new LiveCheckup(project, annotator));
    checkup.#refresh(progress);
    return checkup;
  }

  private constructor(project: Project, annotator: Annotator) {
    this.#project = project;
    this.#annotator = annotator;
    this.#termbank = project.termbankOf(annotator);
  }

  #refresh(progress: ReadContext['progress']): void {
    const { annotations } = this.#project;
    const changed = this.#seen && this.#termbank.changedSince(this.#seen.termbank);
    const follows = changed && changed.length <= MOST_ENTRIES_FOLLOWED;
    if (follows) this.#termbank.forget(changed);
    else this.#termbank = this.#project.termbankOf(this.#annotator);
    const edited = annotations.changedSince(this.#annotator, follows ? this.#seen!.annotations : 0);
    const stale = follows ? [...new Set([...edited, ...this.#touchedBy(changed)])] : edited;
    for (const [i, no] of stale.entries()) {
      progress('Checking the finished sentences', i / stale.length);
      this.#check(no);
    }
    this.#seen = { annotations: annotations.revision(this.#annotator), termbank: this.#termbank.revision() };
  }

  #check(no: number): void {
    const { annotations, pairs, settings } = this.#project;
    const annotation = annotations.get(this.#annotator, no);
    const findings = checkPair(pairs.get(no), annotation, this.#termbank, settings.tokenizer);
    for (const { kind } of this.findings.get(no) ?? []) this.counts[kind]--;
    for (const { kind } of findings) this.counts[kind]++;
    const compact = findings.map((finding) => new CompactFinding(finding));
    if (compact.length > 0) this.findings.set(no, compact);
    else this.findings.delete(no);
    setMember(this.#finished, no, annotation.status === 'done');
    setMember(this.#onSynonyms, no, findings.some(hasSynonyms));
  }

  *#touchedBy(changed: readonly WordingKey[]): Generator<number> {
    const { annotations, index } = this.#project;
    const last = annotations.lastPair(this.#annotator);
    for (const key of changed) {
      const entry = this.#termbank.get(key)!;
      const terms = bySide((side) => [entry[side], ...(listingOf(entry)?.variants[side] ?? [])]);
      const holding = index.mayHold(terms, last);
      yield* holding === 'all' ? this.#finished : holding.filter((no) => this.#finished.has(no));
      yield* annotations.marking(this.#annotator, key);
    }
    const sources = new Set(changed.map(({ source }) => source));
    for (const no of sources.size > 0 ? this.#onSynonyms : []) {
      if (this.findings.get(no)!.some(({ entry }) => sources.has(entry.key.source))) yield no;
    }
  }
}

function hasSynonyms({ entry }: PairFinding): boolean {
  const variants = listingOf(entry)?.variants;
  return variants !== undefined && variants.source.length + variants.target.length > 0;
}

function setMember(set: Set<number>, no: number, isMember: boolean): void {
  if (isMember) set.add(no);
  else set.delete(no);
}
