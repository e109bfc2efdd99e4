import { UserError } from '../../../shared/errors.ts';
import { bySide, SIDES, type Pair, type Place, type Sided, type Wording } from '../../../shared/model.ts';
import { quote } from '../../../shared/text/spans.ts';
import { carryAnnotation } from '../../nlp/terms/carry.ts';
import type { Annotator } from '../../project/Annotators.ts';
import { entryStep, withRejected, withVariantsRejected } from '../../project/entrySteps.ts';
import { sameTexts } from '../../project/Pairs.ts';
import type { Project } from '../../project/Project.ts';
import { textsAndWork, type Step } from '../../project/steps.ts';
import { applyEdits, type AnyEdit, type Origin } from './core/edits.ts';

function wordingAt(pair: Pair, { source, target }: Place): Wording | undefined {
  return source && target ? { source: quote(pair.source, source), target: quote(pair.target, target) } : undefined;
}

/** The steps that carry out edits of one pair: its annotation, and the rejections that reach the termbank. */
export function* editSteps(
  project: Project,
  annotator: Annotator,
  pair: Pair,
  edits: readonly AnyEdit[],
  origin: Origin,
): Generator<Step> {
  // Marking a rejected term pair by hand is deliberate, so the check-up's finding on it is dismissed in advance.
  const deliberate = edits.flatMap((edit): AnyEdit[] => {
    const place = edit.type === 'mark' ? edit.place : edit.type === 'move' ? edit.to : undefined;
    const wording = place && wordingAt(pair, place);
    const rejected = wording && project.termbank.entry(annotator.id, wording).stance.rejected;
    return rejected ? [{ type: 'dismiss', place, about: 'rejection' }] : [];
  });
  const before = project.annotations.get(annotator, pair.no);
  const after = applyEdits(pair, before, [...edits, ...deliberate], origin);
  yield { kind: 'annotation', annotator, no: pair.no, before, after };

  for (const edit of edits) {
    if (!('verdict' in edit) || edit.verdict !== 'reject') continue;
    // A term with no counterpart has an entry only to hold its rejected variants.
    const wording =
      edit.type === 'decide-pair'
        ? wordingAt(pair, edit.place)
        : bySide((side) => quote(pair[side], edit.place[side] ?? []));
    if (!wording) continue;
    yield entryStep(project, annotator, wording, (old) =>
      edit.type === 'decide-pair' ? withRejected(old, true) : withVariantsRejected(old, edit.side, edit.variants, true),
    );
  }
}

/** The step that corrects a pair's texts, and moves everyone's marks with their words. */
export function correctionStep(project: Project, corrector: Annotator, no: number, texts: Sided<string>): Step {
  if (SIDES.some((side) => texts[side].trim() === '')) throw new UserError('bad-input', 'A sentence cannot be empty.');
  if (SIDES.some((side) => !texts[side].isWellFormed()))
    throw new UserError('bad-input', 'The text holds half a character.');
  const before = textsAndWork(project, no);
  const original = before.texts.original ?? { source: before.texts.source, target: before.texts.target };
  const work = before.work.map(([annotator, old]): (typeof before.work)[number] => {
    const { annotation, lost } = carryAnnotation(old, before.texts, texts);
    if (lost.length === 0) return [annotator, annotation];
    const words = (lost[0]!.source ?? lost[0]!.target)!.text;
    throw new UserError(
      'bad-input',
      annotator.id === corrector.id
        ? `This would delete the words of the term “${words}”. Remove that term first.`
        : 'This would delete words that another annotator has marked. Reject the pair as faulty instead.',
    );
  });
  const after = { texts: { ...texts, original: sameTexts(texts, original) ? undefined : original }, work };
  return { kind: 'texts', no, before, after };
}
