import { MOST_CHOICES, type Choice } from '../../../shared/choices.ts';
import type { Assistance, Partners } from '../../../shared/commands/suggestions.ts';
import {
  otherSide,
  type Annotation,
  type Pair,
  type Side,
  type Sided,
  type Span,
  type Suggestion,
} from '../../../shared/model.ts';
import { placeKey, sameSpans } from '../../../shared/text/spans.ts';
import { spansInPassage, type Passage } from '../../nlp/phrases/passages.ts';
import { isActive, isActiveOrMined, type TermbankLookup } from '../../nlp/terms/entry.ts';
import {
  acceptance,
  choose,
  findMatches,
  placeOfMatch,
  takenPlaces,
  unrejectedMatches,
  type Match,
} from '../../nlp/terms/matches.ts';
import type { ReadContext } from '../context.ts';
import { AnnotatorModels } from './AnnotatorModels.ts';
import { bestForEachWord } from './core/choices.ts';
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

/** What pointing at a word can mark. */
export function choicesFor(
  { project, annotator }: Who,
  pair: Pair,
  termbank: TermbankLookup,
  inView: boolean,
): Choice[] {
  const { offer } = project.learning.assistance(annotator);
  if (offer === 'off') return [];
  const matches = matchesIn({ project, annotator }, pair, termbank);
  const models = AnnotatorModels.of(project, annotator);
  const proposals =
    offer === 'termbank' ? undefined : inView ? models.proposalsInView(pair, matches) : models.proposals(pair, matches);
  const keyOf = (found: Sided<Span>): string => placeKey(placeOfMatch(found));
  const all = new Map<string, Choice>(
    matches.map((match) => [keyOf(match), { ...match, chance: acceptance(match.entry) - match.distance / 10 }]),
  );
  for (const [key, proposal] of proposals ?? []) all.set(key, proposal);
  for (const match of findMatches(pair, termbank, project.settings.tokenizer, ({ own }) => own.rejected === true)) {
    if (match.exact && !match.synonym) all.delete(keyOf(match));
  }
  return bestForEachWord([...all.values()]);
}

/** The model's choice, else a known pair's other side, else the alignment's; never one that was answered here already. */
export function partnersOf({ project, annotator }: Who, pair: Pair, side: Side, spans: Span[]): Partners {
  const { offer } = project.learning.assistance(annotator);
  if (offer === 'off') return { partners: [], sure: false };
  const other = otherSide(side);
  const answered = takenPlaces(project.annotations.get(annotator, pair.no)).filter((place) =>
    sameSpans(place[side], spans),
  );
  const isNew = (partner: Span): boolean => !answered.some((place) => sameSpans(place[other], [partner]));
  const fits = (found: Record<Side, Span>): boolean => sameSpans([found[side]], spans) && isNew(found[other]);
  const matches = matchesIn({ project, annotator }, pair, project.termbankOf(annotator));
  const known = choose(matches.filter(fits), [], acceptance)[0]?.[other];
  if (offer === 'termbank') return { partners: known ? [known] : [], sure: known !== undefined };
  const models = AnnotatorModels.of(project, annotator);
  const holdsSelection = (passage: Passage): boolean => spansInPassage(passage, side, spans) !== null;
  const proposed = [...(models.proposals(pair, matches, holdsSelection)?.values() ?? [])].filter(fits);
  const likely = proposed.filter(({ chance }) => chance >= 0.1).toSorted((a, b) => b.chance - a.chance);
  const sure = [...likely.map((found) => found[other]), ...(known ? [known] : [])];
  const all = [...sure, ...models.partners(pair, side, spans).filter(isNew)];
  const partners = [...new Map(all.map((span) => [span.join(), span])).values()].slice(0, MOST_CHOICES);
  return { partners, sure: sure.length > 0 };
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
