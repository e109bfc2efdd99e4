import type { PairView } from '../../../shared/commands/annotation.ts';
import type { Parsed } from '../../../shared/commands/index.ts';
import { isDoubtful } from '../../../shared/documents.ts';
import { UserError } from '../../../shared/errors.ts';
import { bySide } from '../../../shared/model.ts';
import { variantOffers } from '../../nlp/terms/variantOffers.ts';
import type { Context, Handlers } from '../context.ts';
import { encodeFirst, forgetView, helpWith, nextToTeach } from '../suggestions/assist.ts';
import { CorpusVariants } from '../suggestions/CorpusVariants.ts';
import { labelOf } from './core/editLabels.ts';
import { correctionStep, editSteps } from './editing.ts';
import { neighboursOf } from './neighbours.ts';
import { revisionOf, unchangedPair } from './revision.ts';

/** In characters. Ranking a whole document takes seconds, which would hold up the edits to the pair in view. */
const LONGEST_PREPARED = 3000;

/** Reads in one transaction, so that the view is consistent and its many queries do not each take a lock. */
function view(context: Context, no: number): Promise<PairView> {
  return context.project.snapshot(() => readView(context, no, true));
}

function readView(context: Context, no: number, isShown: boolean): PairView {
  const { project, annotator } = context;
  const pair = project.pairs.get(no);
  const annotation = project.annotations.get(annotator, no);
  const pairing = project.pairings.get(no);
  const termbank = project.termbankOf(annotator);
  const unaided = project.learning.assistance(annotator).offer === 'off';
  const corpus = CorpusVariants.of(context);
  const inView = { no, annotation, termbank };
  const { suggestions, ...help } = helpWith(context, pair, annotation, isShown);
  return {
    pair,
    annotation,
    revision: revisionOf(pair, annotation),
    suggestions: suggestions.map((offered) => ({
      ...offered,
      variantOffers: corpus.after(offered.variantOffers, offered, inView),
    })),
    ...help,
    variantOffers: annotation.terms.map((term) =>
      unaided ? bySide(() => []) : corpus.after(variantOffers(annotation, term, termbank), term, inView),
    ),
    neighbours: neighboursOf(pair, project.pairs),
    inDocument: project.documents.placeOf(pair),
    ...(pairing && isDoubtful(pairing) && { doubtful: true }),
    counts: project.statuses.counts(annotator),
    history: project.history.state(annotator),
  };
}

function nextToDo({ project, annotator }: Context, after: number, except?: number): number | undefined {
  for (const status of ['open', 'skipped'] as const) {
    const no = project.statuses.next(annotator, status, after)[0] ?? project.statuses.next(annotator, status, 0)[0];
    if (no !== undefined && no !== except) return no;
  }
  return undefined;
}

function locate(context: Context, at: Parsed<'pair.open'>['at']): number {
  const { project, annotator } = context;
  if (project.pairs.count() === 0) throw new UserError('not-found', 'The project has no sentences yet.');
  if (at === 'resume') return project.annotators.position(annotator) ?? nextToDo(context, 0) ?? 1;
  if ('nextOpenAfter' in at) {
    return nextToTeach(context, at.nextOpenAfter) ?? nextToDo(context, at.nextOpenAfter) ?? at.nextOpenAfter;
  }
  if ('no' in at) return project.pairs.get(at.no).no;
  const pair = project.pairs.withId(at.id) ?? project.pairs.withId(at.id.trim());
  const no = pair?.no ?? project.former.nearId(at.id.trim());
  if (!no) throw new UserError('not-found', `No sentence pair has the id “${at.id}”.`);
  return Math.min(no, project.pairs.count());
}

export const handlers: Handlers<'annotation/pair'> = {
  'pair.open'({ at, afresh, spent }, context) {
    const { project, annotator } = context;
    const no = locate(context, at);
    if (afresh) forgetView(context);
    project.ifWritable(() => {
      project.annotators.setPosition(annotator, no);
      if (spent) project.annotators.addTime(annotator, spent.no, spent.seconds);
    });
    return view(context, no);
  },

  'pair.edit'({ no, revision, edits, seconds, advance }, context) {
    const { project, annotator } = context;
    const shown = project.transaction(() => {
      const pair = unchangedPair(context, no, revision);
      project.history.perform(annotator, labelOf(edits, pair.id), editSteps(project, annotator, pair, edits, 'screen'));
      project.annotators.addTime(annotator, no, seconds);
      if (!advance) return no;
      const next = locate(context, { nextOpenAfter: no });
      project.annotators.setPosition(annotator, next);
      return next;
    });
    return view(context, shown);
  },

  'pair.prepare': ({ after }, context) =>
    context.project.snapshot(() => {
      const no = nextToTeach(context, after) ?? nextToDo(context, after, after);
      const isQuick = no !== undefined && context.project.pairs.get(no).source.length <= LONGEST_PREPARED;
      const next = isQuick ? readView(context, no, false) : null;
      return next?.provisional ? null : next;
    }),

  'pair.correct'({ no, revision, texts }, context) {
    const { project, annotator } = context;
    project.transaction(() => {
      const { id } = unchangedPair(context, no, revision);
      project.history.perform(annotator, `Correct pair ${id}`, [correctionStep(project, annotator, no, texts)]);
    });
    return view(context, no);
  },

  'history.state': (_, { project, annotator }) => project.history.state(annotator),
  'history.undo': (_, { project, annotator }) => project.history.travel(annotator, 'undo'),
  'history.redo': (_, { project, annotator }) => project.history.travel(annotator, 'redo'),

  async 'suggestions.list'({ after, limit }, context) {
    const { project, annotator } = context;
    const numbers = project.statuses.next(annotator, 'open', after, limit);
    await encodeFirst(context, numbers);
    const pairs = numbers.map((no) => {
      const pair = project.pairs.get(no);
      const { id, source, target, document } = pair;
      const annotation = project.annotations.get(annotator, no);
      const terms = helpWith(context, pair, annotation, false).suggestions.map((offered) => {
        const marks = bySide((side) => ({
          ...offered[side],
          variants: offered.variantOffers[side].filter(({ ticked }) => ticked).map(({ text }) => text),
        }));
        const { score, confident, reason, match } = offered;
        return { ...marks, score, confident, reason, match };
      });
      return { id, source, target, status: annotation.status, terms, document };
    });
    return { pairs, last: numbers.length < limit ? null : (numbers.at(-1) ?? null) };
  },
};
