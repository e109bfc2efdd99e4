import type { Parsed } from '../../../../shared/commands/index.ts';
import { UserError } from '../../../../shared/errors.ts';
import { CLASS_NAMES } from '../../../../shared/evaluation.ts';
import { quote, samePlace } from '../../../../shared/text/spans.ts';
import type { Annotator } from '../../../project/Annotators.ts';
import { sameTexts } from '../../../project/Pairs.ts';
import type { Project } from '../../../project/Project.ts';
import type { Step } from '../../../project/steps.ts';
import type { Handlers } from '../../context.ts';
import { oriented } from '../oriented.ts';
import { placeNow } from './core/carry.ts';

function* steps(project: Project, annotator: Annotator, input: Parsed<'judgement.set'>): Generator<Step> {
  const { subject, class: kind, seen } = input;
  const { texts, place, ...translation } = subject;
  if (
    !project.judgements.isOffered(translation) ||
    !sameTexts(oriented(project.pairs.get(subject.no), subject.into), texts)
  )
    throw new UserError('conflict', 'The sentence or its translation was changed elsewhere meanwhile. Look again.');
  const before = project.judgements.get(annotator, translation);
  const at = before.findIndex((judgement) => samePlace(placeNow(judgement, texts), place));
  if (seen !== undefined && seen !== (before[at]?.class ?? null))
    throw new UserError('conflict', 'This term was judged in another window meanwhile. Look again.');
  const given = kind ? [{ texts, place, class: kind }] : [];
  const after = at < 0 ? [...before, ...given] : before.toSpliced(at, 1, ...given);
  yield { kind: 'judgements', annotator, ...translation, before, after };
}

export const handlers: Handlers<'evaluation/judgement/set'> = {
  'judgement.set'(input, { project, annotator }) {
    const { subject, class: kind } = input;
    const term = `“${quote(subject.texts.source, subject.place.source ?? [])}”`;
    const label = kind ? `Judge ${term}: ${CLASS_NAMES[kind]}` : `Withdraw the judgement of ${term}`;
    project.history.perform(annotator, label, steps(project, annotator, input));
    return project.history.state(annotator);
  },
};
