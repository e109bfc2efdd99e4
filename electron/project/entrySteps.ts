import { bySide, type Side, type Wording } from '../../shared/model.ts';
import type { Stance } from '../nlp/terms/entry.ts';
import type { Annotator } from './Annotators.ts';
import type { Project } from './Project.ts';
import type { Step } from './steps.ts';

/** The step that changes what an annotator has entered on a wording. */
export function stanceStep(
  project: Project,
  annotator: Annotator,
  wording: Wording,
  change: (old: Stance) => Stance,
): Extract<Step, { kind: 'stance' }> {
  const before = project.termbank.stance(annotator.id, wording);
  return { kind: 'stance', annotator, before, after: { ...before, stance: change(before.stance) } };
}

export function withRejected(stance: Stance, rejected: boolean): Stance {
  return { ...stance, rejected: rejected || undefined };
}

export function withVariantsRejected(
  stance: Stance,
  side: Side,
  variants: readonly string[],
  rejected: boolean,
): Stance {
  const lists = bySide((each) => stance.rejectedVariants?.[each] ?? []);
  lists[side] = rejected
    ? [...new Set([...lists[side], ...variants])]
    : lists[side].filter((text) => !variants.includes(text));
  return { ...stance, rejectedVariants: lists.source.length + lists.target.length > 0 ? lists : undefined };
}
