import { setImmediate } from 'node:timers/promises';
import type { Parsed } from '../../../../shared/commands/index.ts';
import type { ImportReport, WorkChange } from '../../../../shared/commands/transfer.ts';
import { UserError } from '../../../../shared/errors.ts';
import { isBlank, SIDES, type ProjectSettings } from '../../../../shared/model.ts';
import { languageName } from '../../../../shared/text/languages.ts';
import { badInput, Notices } from '../../../formats/notices.ts';
import type { AnnotationChange } from '../../../project/Annotations.ts';
import type { Annotator } from '../../../project/Annotators.ts';
import type { Project } from '../../../project/Project.ts';
import { sameData } from '../../../project/steps.ts';
import type { Context } from '../../context.ts';
import { carryInto } from '../core/merge.ts';
import { PairMatcher } from '../PairMatcher.ts';
import { RelocatedWork } from '../reshape/RelocatedWork.ts';
import type { Relocated } from '../reshape/Relocator.ts';
import { takeDocument } from '../takeDocument.ts';
import { countChange, noChange } from './core/changes.ts';
import type { Returned } from './returnedProject.ts';

const BATCH = 1000;

function checkLanguages({ name, project }: Returned, ours: ProjectSettings): void {
  const base = ({ languages }: ProjectSettings): string => SIDES.map((side) => languages[side].split('-')[0]).join();
  const named = ({ languages }: ProjectSettings): string =>
    SIDES.map((side) => languageName(languages[side])).join(' to ');
  if (base(project.settings) !== base(ours)) {
    throw badInput(name, `it is from ${named(project.settings)}, but this project is from ${named(ours)}.`);
  }
}

/** Imports an annotator's returned project into the open one. Run it inside a transaction. */
export class ProjectImport {
  readonly #context: Context;
  readonly #project: Project;
  readonly #file: Returned;
  readonly #notices = new Notices();
  /** Maps each pair number in the returned project to the open project's; 0 where the texts differ. */
  readonly #numbers: Uint32Array;
  /** By their number there: those of its pairs that were split or merged, there or here. */
  readonly #relocated = new Map<number, Relocated>();
  #terms = 0;

  constructor(file: Returned, context: Context) {
    this.#context = context;
    this.#project = context.project;
    this.#file = file;
    file.read(() => checkLanguages(file, context.project.settings));
    this.#numbers = new Uint32Array(file.read(() => file.project.pairs.count()) + 1);
  }

  async run({ annotator, importer, textOnly }: Parsed<'corpus.import'>): Promise<ImportReport> {
    const people = textOnly ? [] : this.#choosePeople(annotator, importer);
    const counts = await this.#matchPairs();
    const work: WorkChange[] = [];
    for (const from of people) {
      const to = this.#project.annotators.ensure(annotator ?? from.name);
      const change = noChange(to.name);
      await this.#takeAnnotations(from, to, change);
      await this.#takeEntries(from, to, change);
      work.push(change);
    }
    await this.#pause('Saving', null);
    return {
      format: 'project',
      ...counts,
      annotator: work.map((change) => change.annotator).join(', ') || null,
      annotated: work.reduce((sum, change) => sum + change.new + change.changed, 0),
      terms: this.#terms,
      work,
      notices: this.#notices.list(),
    };
  }

  #choosePeople(named: string | undefined, importer: string | undefined): Annotator[] {
    const { name, project: theirs, read } = this.#file;
    const hasWork = (one: Annotator): boolean =>
      theirs.annotations.revision(one) > 0 || theirs.termbankOf(one).revision().own > 0;
    const people = read(() => theirs.annotators.all().filter(hasWork));
    if (people.length === 0) this.#notices.add('Nobody has worked in the file yet', name);
    if (named === undefined) {
      const own = people.find((one) => one.name === importer?.normalize('NFC'));
      const advice = 'To take it, say whose work it is to become';
      if (own) this.#notices.add(`The file's work under your own name, ${own.name}, was left out. ${advice}`, name);
      return people.filter((one) => one !== own);
    }
    if (people.length <= 1) return people;
    const chosen = people.find((one) => one.name === named.normalize('NFC'));
    if (chosen) return [chosen];
    const names = people.map((one) => one.name).join(', ');
    throw new UserError('usage', `${name} holds the work of ${names}. Name one of them, or nobody to take all.`);
  }

  async #matchPairs(): Promise<Pick<ImportReport, 'read' | 'added' | 'known'>> {
    const { name, project: theirs, read } = this.#file;
    const total = this.#numbers.length - 1;
    if (total === 0) throw badInput(name, 'there are no sentence pairs in it.');
    const matcher = new PairMatcher(this.#project, this.#notices);
    let matched = 0;
    for (let first = 1; first <= total; first += BATCH) {
      await this.#pause('Matching the sentences', first / total);
      for (const pair of read(() => theirs.pairs.range(first, first + BATCH - 1))) {
        const record = { ...pair, at: `${name}, pair ${pair.no}` };
        const ours = matcher.match(record);
        if (ours && 'placing' in ours) {
          this.#relocated.set(pair.no, ours);
          matched++;
          continue;
        }
        if (ours) takeDocument(this.#project, ours, record, this.#notices);
        this.#numbers[pair.no] = ours?.no ?? 0;
        if (ours) matched++;
      }
    }
    return { read: total, added: matcher.added, known: matched - matcher.added };
  }

  /** Copies annotations in the order they were made, because the acceptance curves depend on that order. */
  async #takeAnnotations(from: Annotator, to: Annotator, change: WorkChange): Promise<void> {
    const { project: theirs, read } = this.#file;
    const { annotations, annotators, pairs } = this.#project;
    const notBegun = new Set(this.#numbers);
    const relocated = new RelocatedWork(this.#notices);
    const work = theirs.annotations.inWorkingOrder(from);
    const next = (): AnnotationChange[] =>
      Array.from({ length: BATCH }, () => work.next().value)
        .filter((item) => item !== undefined)
        .map(([no, annotation]) => ({ pair: theirs.pairs.get(no), annotation }));
    const take = (given: readonly AnnotationChange[]): void => {
      const changes = given.filter(({ pair, annotation }) => {
        const stored = annotations.get(to, pair.no);
        notBegun.delete(pair.no);
        if (sameData(stored, annotation)) {
          if (!isBlank(stored)) change.unchanged++;
          return false;
        }
        countChange(change, stored, annotation);
        this.#terms += annotation.terms.length;
        return true;
      });
      annotations.put(to, changes);
    };
    const total = read(() => theirs.annotations.count(from));
    for (let done = 0; done < total; done += BATCH) {
      await this.#pause(`Taking the work of ${from.name}`, done / total);
      const matched = read(next).flatMap((given) => {
        const elsewhere = this.#relocated.get(given.pair.no);
        if (elsewhere) relocated.add(elsewhere, given.annotation);
        if (!this.#numbers[given.pair.no]) return [];
        const pair = pairs.get(this.#numbers[given.pair.no]!);
        return {
          pair,
          annotation: carryInto(pair, given.annotation, { ...given.pair, at: `id ${pair.id}` }, this.#notices),
        };
      });
      take(matched);
    }
    take(relocated.finish((no) => annotations.get(to, no)));
    // An annotator may have had several copies that overlap, and one must not wipe what was done in another.
    for (const [no, stored] of annotations.inWorkingOrder(to)) {
      if (!notBegun.has(no) || isBlank(stored)) continue;
      const message = `The file may be an older copy: pairs not begun in it kept the work that ${to.name} has here`;
      this.#notices.add(message, `id ${pairs.get(no).id}`);
    }
    const shares = new Map<number, number>();
    for (const [no, seconds] of read(() => theirs.annotators.times(from))) {
      if (this.#numbers[no]) annotators.setTime(to, this.#numbers[no], seconds);
      const heirs = this.#relocated.get(no)?.pairs ?? [];
      for (const heir of heirs) shares.set(heir.no, (shares.get(heir.no) ?? 0) + seconds / heirs.length);
    }
    for (const [no, seconds] of shares) annotators.setTime(to, no, seconds);
  }

  /** Copies the annotator's termbank entries and rejections. A withdrawn entry arrives as one with no data. */
  async #takeEntries(from: Annotator, to: Annotator, change: WorkChange): Promise<void> {
    const { termbank } = this.#project;
    const batches = this.#file.project.termbank.entries(from.id);
    for (let batch; (batch = this.#file.read(() => batches.next().value));) {
      await this.#pause(`Taking the termbank of ${from.name}`, null);
      for (const entry of batch) {
        if (sameData(termbank.entry(to.id, entry.wording).stance, entry.stance)) continue;
        termbank.setEntry(to.id, entry);
        change.entries++;
      }
    }
  }

  async #pause(label: string, fraction: number | null): Promise<void> {
    await setImmediate();
    this.#context.progress(label, fraction);
  }
}
