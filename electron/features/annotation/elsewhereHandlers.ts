import type { Parsed } from '../../../shared/commands/index.ts';
import { bySide, type Term } from '../../../shared/model.ts';
import { plural } from '../../../shared/text/plural.ts';
import type { Step } from '../../project/steps.ts';
import type { Context, Handlers } from '../context.ts';
import type { AnyEdit } from './core/edits.ts';
import { markingLike } from './core/elsewhere/markingLike.ts';
import { editSteps } from './editing.ts';
import { markedAt, OccurrenceSearch } from './OccurrenceSearch.ts';
import { unchangedPair } from './revision.ts';

function* stepsFor(context: Context, term: Term, { no: from, chosen }: Parsed<'elsewhere.apply'>): Generator<Step> {
  const { project, annotator } = context;
  for (const [no, places] of Map.groupBy(chosen, (each) => each.no)) {
    const [pair] = [...new Set(places.map(({ revision }) => revision))].map((seen) => unchangedPair(context, no, seen));
    const edits = places.flatMap(({ place, current }): AnyEdit[] =>
      current ? [{ type: 'move', place: current, to: place }] : markingLike(term, pair!, place, project.languages),
    );
    for (const step of editSteps(project, annotator, pair!, edits, 'elsewhere')) {
      yield step.kind === 'annotation' ? { ...step, from } : step;
    }
  }
}

export const handlers: Handlers<'annotation/elsewhere'> = {
  'elsewhere.list': ({ no, place, from, at }, context) =>
    context.project.snapshot(() => new OccurrenceSearch(context, no, place, from).page(at)),

  'elsewhere.apply'(input, context) {
    const { project, annotator } = context;
    const { no, revision, place, withVariants, chosen } = input;
    return project.transaction(() => {
      unchangedPair(context, no, revision);
      const term = markedAt(project.annotations.get(annotator, no), place);
      const like = withVariants
        ? term
        : { ...term, ...bySide((side) => term[side] && { ...term[side], variants: [] }) };
      const verb = chosen.every(({ current }) => current) ? 'Change' : 'Mark';
      const label = `${verb} “${(term.source ?? term.target)!.text}” in ${plural(chosen.length, 'other place')}`;
      project.history.perform(annotator, label, stepsFor(context, like, input));
      return { history: project.history.state(annotator) };
    });
  },
};
