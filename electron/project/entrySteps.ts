import { bySide, type Side, type Wording } from '../../shared/model.ts';
import type { EntryData } from '../nlp/terms/entry.ts';
import type { Annotator } from './Annotators.ts';
import type { Project } from './Project.ts';
import type { Step } from './steps.ts';

/** The step that changes what an annotator has entered on a wording. */
export function entryStep(
  project: Project,
  annotator: Annotator,
  wording: Wording,
  change: (old: EntryData) => EntryData,
): Extract<Step, { kind: 'stance' }> {
  const before = project.termbank.entry(annotator.id, wording);
  return { kind: 'stance', annotator, before, after: { ...before, stance: change(before.stance) } };
}

export function withRejected(data: EntryData, rejected: boolean): EntryData {
  return { ...data, rejected: rejected || undefined };
}

export function withVariantsRejected(
  data: EntryData,
  side: Side,
  variants: readonly string[],
  rejected: boolean,
): EntryData {
  const lists = bySide((each) => data.rejectedVariants?.[each] ?? []);
  lists[side] = rejected
    ? [...new Set([...lists[side], ...variants])]
    : lists[side].filter((text) => !variants.includes(text));
  return { ...data, rejectedVariants: lists.source.length + lists.target.length > 0 ? lists : undefined };
}
