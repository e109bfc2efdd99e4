import type { Assistance } from '../../../shared/commands/suggestions.ts';
import {
  otherSide,
  type Annotation,
  type Pair,
  type Side,
  type Sided,
  type Span,
  type Suggestion,
} from '../../../shared/model.ts';
import { sameSpans } from '../../../shared/text/spans.ts';
import { spansInPassage, type Passage } from '../../nlp/phrases/passages.ts';
import { isActive, isActiveOrMined, type TermbankLookup } from '../../nlp/terms/entry.ts';
import { acceptance, choose, takenPlaces, unrejectedMatches, type Match } from '../../nlp/terms/matches.ts';
import type { ReadContext } from '../context.ts';
import { AnnotatorModels } from './AnnotatorModels.ts';
import { suggestByModel } from './core/suggestByModel.ts';
import { isOpenToSuggestions, suggest } from './core/suggestByTermbank.ts';
import { CorpusVariants } from './CorpusVariants.ts';

type Who = Pick<ReadContext, 'project' | 'annotator'>;

/** Mined entries are suggested only with the model off: it finds the same pairs for itself, and judges them better. */
function entriesFor(offer: Assistance['offer']): typeof isActive {
  return offer === 'termbank' ? isActiveOrMined : isActive;
}

function matchesIn({ project, annotator }: Who, pair: Pair, termbank: TermbankLookup): Match[] {
  const { offer } = project.learning.assistance(annotator);
  const find = (texts: Sided<string>): Match[] =>
    unrejectedMatches(texts, termbank, project.settings.tokenizer, entriesFor(offer));
  return offer === 'termbank' ? find(pair) : AnnotatorModels.of(project, annotator).matches(pair, find);
}

/** What is offered in a pair, by the annotator's setting. `inView` keeps the list steady while they work on it. */
export function suggestionsFor(
  { project, annotator }: Who,
  { pair, annotation, termbank }: { pair: Pair; annotation: Annotation; termbank: TermbankLookup },
  inView: boolean,
): Suggestion[] {
  const { offer } = project.learning.assistance(annotator);
  if (offer === 'off' || !isOpenToSuggestions(annotation)) return [];
  const matches = matchesIn({ project, annotator }, pair, termbank);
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
  const matches = matchesIn({ project, annotator }, pair, project.termbankOf(annotator));
  const known = choose(matches.filter(fits), [], acceptance)[0]?.[other];
  if (offer === 'termbank') return known;
  const models = AnnotatorModels.of(project, annotator);
  const holdsSelection = (passage: Passage): boolean => spansInPassage(passage, side, spans) !== null;
  const proposed = [...(models.proposals(pair, matches, holdsSelection)?.values() ?? [])].filter(fits);
  const likeliest = proposed.toSorted((a, b) => b.chance - a.chance)[0]?.[other];
  return likeliest ?? known ?? models.partners(pair, side, spans).find(isNew);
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
