import { isDeepStrictEqual } from 'node:util';
import type { Pairing } from '../../shared/documents.ts';
import type { Ruling } from '../../shared/gold.ts';
import { emptyAnnotation, SIDES, type Annotation, type Verdict, type Wording } from '../../shared/model.ts';
import { placeOf, quote, samePlace } from '../../shared/text/spans.ts';
import type { Annotator } from './Annotators.ts';
import type { Judgement, Translation } from './Judgements.ts';
import type { WholePair } from './Layout.ts';
import { digest, type Texts } from './Pairs.ts';
import type { Project } from './Project.ts';
import type { StoredEntry } from './termbankRows.ts';

interface Change<T> {
  before: T;
  after: T;
}

/** One change to a project, as plain data. Swapping `before` and `after` gives its inverse. */
export type Step = Act & {
  /** In the history, the ids of the pairs `no` and `from`, whose numbers a split or a merge may change. */
  ids?: { no: string; from?: string | undefined };
};

type Act =
  /** `from` is the pair that was in view, if the change was made from there. Undo then leads back to that one. */
  | ({
      kind: 'annotation';
      annotator: Annotator;
      no: number;
      from?: number | undefined;
      digest?: number;
    } & Change<Annotation>)
  | ({ kind: 'stance'; annotator: Annotator } & Change<StoredEntry>)
  | ({ kind: 'rulings'; no: number } & Change<Ruling[]>)
  | ({ kind: 'found'; annotator: Annotator; wording: Wording } & Change<Verdict | null>)
  | ({ kind: 'dismissal'; key: string } & Change<boolean>)
  | ({ kind: 'judgements'; annotator: Annotator } & Translation & Change<Judgement[]>)
  /** Texts and marks change together, since spans mean nothing without their text. */
  | ({ kind: 'texts'; no: number } & Change<{ texts: Texts; work: [Annotator, Annotation][] }>)
  | ({ kind: 'pairing'; no: number } & Change<Pairing | null>)
  /** Consecutive pairs make way for others. Either list may be empty, so `follows` is the id of the pair before. */
  | ({ kind: 'reshape'; no: number; follows: string | null } & Change<WholePair[]>);

/** Equality of values as they are stored: key order and undefined fields do not count. */
export function sameData(a: unknown, b: unknown): boolean {
  return isDeepStrictEqual(JSON.parse(JSON.stringify(a)), JSON.parse(JSON.stringify(b)));
}

export function invert(steps: readonly Step[]): Step[] {
  return steps.map((step) => ({ ...step, before: step.after, after: step.before }) as Step).toReversed();
}

/** A pair's texts, with the work of everyone who has marked or decided something in it. */
export function textsAndWork(project: Project, no: number): Extract<Step, { kind: 'texts' }>['before'] {
  const { source, target, original } = project.pairs.get(no);
  const work = project.annotators
    .all()
    .map((annotator): [Annotator, Annotation] => [annotator, project.annotations.get(annotator, no)])
    .filter(([, { terms, decisions }]) => terms.length + decisions.length > 0);
  return { texts: { source, target, original }, work };
}

/** Whether the project is as the step expects to find it. */
export function fits(project: Project, step: Step): boolean {
  switch (step.kind) {
    case 'annotation': {
      const pair = project.pairs.get(step.no);
      const corrected = step.digest !== undefined && step.digest !== digest(pair);
      if (corrected && bringsDecisions(step)) return false;
      return sameData(project.annotations.get(step.annotator, step.no), step.before) && quotesHold(pair, step.after);
    }
    case 'stance':
      return sameData(project.termbank.entry(step.annotator.id, step.before.wording).stance, step.before.stance);
    case 'rulings':
      return sameData(project.rulings.get(step.no), step.before);
    case 'found':
      return project.found.verdict(step.annotator, step.wording) === step.before;
    case 'dismissal':
      return project.outputs.isDismissed(step.key) === step.before;
    case 'judgements':
      return project.judgements.isOffered(step) && sameData(project.judgements.get(step.annotator, step), step.before);
    case 'texts':
      return sameData(textsAndWork(project, step.no), step.before);
    case 'pairing':
      return sameData(project.pairings.get(step.no) ?? null, step.before);
    case 'reshape': {
      const now = project.pairs.range(step.no, step.no + step.before.length - 1);
      const isFree = step.after.every(({ pair }) => !project.pairs.withId(pair.id));
      return (
        isFree &&
        sameData(
          now.map(({ no }) => project.layout.whole(no)),
          step.before,
        )
      );
    }
  }
}

/** A step of the history with today's pair numbers. Undefined if its pair has been split or merged since. */
export function renumbered({ pairs }: Project, step: Step): Step | undefined {
  const numberOf = (id: string | undefined): number | undefined => (id === undefined ? id : pairs.withId(id)?.no);
  if (step.kind === 'reshape') {
    const before = step.follows === null ? 0 : numberOf(step.follows);
    const no = step.before[0] ? numberOf(step.before[0].pair.id) : before === undefined ? undefined : before + 1;
    return no === undefined ? undefined : { ...step, no };
  }
  if (!step.ids || !('no' in step)) return step;
  const no = numberOf(step.ids.no);
  if (no === undefined) return undefined;
  return step.kind === 'annotation' ? { ...step, no, from: numberOf(step.ids.from) } : { ...step, no };
}

/** Adds the pair's id for the history, and a checksum of its texts: decisions hold only spans, which a correction would shift. */
export function forKeeping({ pairs }: Project, step: Step): Step {
  if (!('no' in step) || step.kind === 'reshape') return step;
  const pair = pairs.get(step.no);
  if (step.kind !== 'annotation') return { ...step, ids: { no: pair.id } };
  const ids = { no: pair.id, from: step.from === undefined ? undefined : pairs.get(step.from).id };
  const decides = step.before.decisions.length + step.after.decisions.length > 0;
  return decides ? { ...step, ids, digest: digest(pair) } : { ...step, ids };
}

function bringsDecisions({ before, after }: Change<Annotation>): boolean {
  const known = [...before.terms.map(placeOf), ...before.decisions.map(({ place }) => place)];
  return after.decisions.some(({ place }) => !known.some((other) => samePlace(other, place)));
}

/** Someone else may have corrected the sentence since the step was made. */
function quotesHold(texts: Texts, { terms }: Annotation): boolean {
  return terms.every((term) =>
    SIDES.every((side) => !term[side] || quote(texts[side], term[side].spans) === term[side].text),
  );
}

export function apply(project: Project, step: Step): void {
  const put = (annotator: Annotator, no: number, annotation: Annotation): void =>
    project.annotations.put(annotator, [{ pair: project.pairs.get(no), annotation }]);
  switch (step.kind) {
    case 'annotation':
      return put(step.annotator, step.no, step.after);
    case 'stance':
      return project.termbank.setEntry(step.annotator.id, step.after);
    case 'rulings':
      return project.rulings.put(step.no, step.after);
    case 'found':
      return project.found.setVerdict(step.annotator, step.wording, step.after);
    case 'dismissal':
      return project.outputs.setDismissed(step.key, step.after);
    case 'judgements':
      return project.judgements.put(step.annotator, step, step.after);
    case 'pairing':
      return project.pairings.put(step.no, step.after ?? undefined);
    case 'reshape':
      return project.layout.replace(step.no, step.before.length, step.after);
    case 'texts':
      for (const [annotator] of step.before.work) put(annotator, step.no, emptyAnnotation());
      project.pairs.setTexts(step.no, step.after.texts);
      project.annotations.touch(step.no);
      for (const [annotator, annotation] of step.after.work) put(annotator, step.no, annotation);
  }
}
