import type { Page } from '../../../../shared/commands/declare.ts';
import type { Example, MissingVariant } from '../../../../shared/commands/evaluation.ts';
import type { GoldOrder } from '../../../../shared/commands/gold.ts';
import type { Side } from '../../../../shared/model.ts';
import { remembered } from '../../../../shared/remembering.ts';
import { placeKey } from '../../../../shared/text/spans.ts';
import type { Handlers, ReadContext } from '../../context.ts';
import { oriented } from '../oriented.ts';
import { examplesOf, worstTerms, type ScoredTerm } from './core/judged.ts';
import { missingVariants, type Candidate } from './core/missingVariants.ts';
import { scoringOf, type Scoring } from './scoring.ts';

function pageOf<Row>(rows: readonly Row[], { offset, limit }: { offset: number; limit: number }): Page<Row> {
  return { total: rows.length, rows: rows.slice(offset, offset + limit) };
}

function withDocuments({ total, rows }: Page<Example>, { project }: ReadContext): Page<Example> {
  return { total, rows: rows.map((row) => ({ ...row, document: project.pairs.get(row.no).document })) };
}

async function scoredTermsOf(
  context: ReadContext,
  { into, system }: { into: Side; system?: number | undefined },
): Promise<ScoredTerm[]> {
  const { scoredTerms } = await scoringOf(context, into);
  return scoredTerms.filter((each) => system === undefined || each.system.id === system);
}

const candidates = new WeakMap<Scoring, Candidate[]>();

async function candidatesOf(context: ReadContext, into: Side): Promise<Candidate[]> {
  const { languages, outputs } = context.project;
  const scoring = await scoringOf(context, into);
  return remembered(candidates, scoring, () =>
    missingVariants(scoring.scoredTerms, languages[into]).filter(({ key }) => !outputs.isDismissed(key)),
  );
}

/** A variant depends on its context, so it goes only where a system used it. */
function describe({ scoredTerms, ...candidate }: Candidate, into: Side): MissingVariant {
  const orders = new Map<string, GoldOrder>();
  for (const { gold, term } of scoredTerms) {
    const place = oriented({ source: term.source.spans!, target: term.target.spans! }, into);
    const action = { type: 'variant', place, side: into, variant: candidate.variant, keep: true } as const;
    orders.set(`${gold.no} ${placeKey(place)}`, { no: gold.no, action });
  }
  const { source, target } = scoredTerms[0]!.term;
  return { ...candidate, source: source.text, target: target.text, orders: [...orders.values()] };
}

export const handlers: Handlers<'evaluation/systems/read'> = {
  'evaluation.report': async ({ into }, context) => (await scoringOf(context, into)).report,

  async 'evaluation.terms'(query, context) {
    const languages = Object.values(context.project.languages);
    const wanted = languages.map((language) => language.key(query.search));
    const rows = worstTerms(await scoredTermsOf(context, query), query.class).filter(({ key }) =>
      wanted.some((words) => key.slice(query.into.length).includes(words)),
    );
    return pageOf(rows, query);
  },

  async 'evaluation.examples'(query, context) {
    const scoredTerms = (await scoredTermsOf(context, query)).filter(
      ({ key, outcome }) => key === query.term && (!query.class || outcome.class === query.class),
    );
    return withDocuments(pageOf(examplesOf(scoredTerms), query), context);
  },

  async 'evaluation.variants'(query, context) {
    const { total, rows } = pageOf(await candidatesOf(context, query.into), query);
    return { total, rows: rows.map((candidate) => describe(candidate, query.into)) };
  },

  async 'evaluation.variantExamples'(query, context) {
    const candidate = (await candidatesOf(context, query.into)).find(({ key }) => key === query.key);
    return withDocuments(pageOf(examplesOf(candidate?.scoredTerms ?? []), query), context);
  },
};
