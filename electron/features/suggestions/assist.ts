import type { Assistance } from '../../../shared/commands/suggestions.ts';
import { otherSide, type Annotation, type Pair, type Side, type Span, type Suggestion } from '../../../shared/model.ts';
import { sameSpans } from '../../../shared/text/spans.ts';
import { isActive, isActiveOrMined, type TermbankLookup } from '../../nlp/terms/entry.ts';
import { acceptance, choose, takenPlaces, unrejectedMatches } from '../../nlp/terms/matches.ts';
import type { ReadContext } from '../context.ts';
import { AnnotatorModels } from './AnnotatorModels.ts';
import { partnersOf } from './core/proposals.ts';
import { suggestByModel } from './core/suggestByModel.ts';
import { isOpenToSuggestions, suggest } from './core/suggestByTermbank.ts';
import { CorpusVariants } from './CorpusVariants.ts';

type Who = Pick<ReadContext, 'project' | 'annotator'>;

/** Mined entries are suggested only with the model off: it finds the same pairs for itself, and judges them better. */
function entriesFor(offer: Assistance['offer']): typeof isActive {
  return offer === 'termbank' ? isActiveOrMined : isActive;
}

/** What is offered in a pair, by the annotator's setting. `inView` keeps the list steady while they work on it. */
export function suggestionsFor(
  { project, annotator }: Who,
  { pair, annotation, termbank }: { pair: Pair; annotation: Annotation; termbank: TermbankLookup },
  inView: boolean,
): Suggestion[] {
  const { offer } = project.learning.assistance(annotator);
  if (offer === 'off' || !isOpenToSuggestions(annotation)) return [];
  const matches = unrejectedMatches(pair, termbank, project.settings.tokenizer, entriesFor(offer));
  if (offer !== 'termbank') {
    const models = AnnotatorModels.of(project, annotator);
    const proposals = inView ? models.proposalsInView(pair, matches) : models.proposals(pair, matches);
    if (proposals) return suggestByModel(pair, annotation, proposals, { termbank, matches, amount: offer });
  }
  return suggest(pair, annotation, termbank, matches);
}

/** The model's choice, else a known pair's other side, else the alignment's; never one that was answered here already. */
export function partnerOf({ project, annotator }: Who, pair: Pair, side: Side, spans: Span[]): Span | undefined {
  const { offer } = project.learning.assistance(annotator);
  if (offer === 'off') return undefined;
  const other = otherSide(side);
  const answered = takenPlaces(project.annotations.get(annotator, pair.no)).filter((place) =>
    sameSpans(place[side], spans),
  );
  const isNew = (partner: Span): boolean => !answered.some((place) => sameSpans(place[other], [partner]));
  const fits = (found: Record<Side, Span>): boolean => sameSpans([found[side]], spans) && isNew(found[other]);
  const matches = unrejectedMatches(pair, project.termbankOf(annotator), project.settings.tokenizer, entriesFor(offer));
  const known = choose(matches.filter(fits), [], acceptance)[0]?.[other];
  if (offer === 'termbank') return known;
  const models = AnnotatorModels.of(project, annotator);
  const proposed = [...(models.proposals(pair, matches)?.values() ?? [])].filter(fits);
  const likeliest = proposed.toSorted((a, b) => b.chance - a.chance)[0]?.[other];
  const analysed = models.analyse(pair);
  const ranker = models.trained?.ranker;
  return likeliest ?? known ?? (analysed && ranker && partnersOf(analysed, ranker, side, spans).find(isNew));
}

/** The open pair with most to teach, if the annotator wants them in that order and one is known. */
export function nextToTeach({ project, annotator }: Who, except: number): number | undefined {
  const { offer, order } = project.learning.assistance(annotator);
  if (order !== 'teaching' || offer === 'off' || offer === 'termbank') return undefined;
  return AnnotatorModels.of(project, annotator).trained?.stored.teachingOrder.find(
    (no) => no !== except && project.annotations.get(annotator, no).status === 'open',
  );
}

/** Lets the pair in view have what was learnt since it was opened. */
export function forgetView({ project, annotator }: Who): void {
  AnnotatorModels.of(project, annotator).forgetView();
  CorpusVariants.of(project, annotator).forgetView();
}
