import type { Choice } from '../../../shared/choices.ts';
import type { PairView } from '../../../shared/commands/annotation.ts';
import { otherSide, type Annotation, type Pair, type Side, type Sided, type Span } from '../../../shared/model.ts';
import { keyOfSpans, quote, sameSpans } from '../../../shared/text/spans.ts';
import { entryFor, isActive, isActiveOrMined, type Entry } from '../../nlp/terms/entry.ts';
import { findMatches, type Match } from '../../nlp/terms/matches.ts';
import type { ReadContext } from '../context.ts';
import { AnnotatorModels } from './AnnotatorModels.ts';
import { bestPartners, type Partner } from './core/partners.ts';
import { rivalsOf, suggestByModel } from './core/suggestByModel.ts';
import { isOpenToSuggestions, suggest } from './core/suggestByTermbank.ts';
import { CorpusVariants } from './CorpusVariants.ts';
import { Habits } from './Habits.ts';

type Who = Pick<ReadContext, 'project' | 'annotator'>;

/** The termbank's matches in a pair, and the test that keeps the places of rejected wordings out. */
function matchesIn(
  { project, annotator }: Who,
  pair: Pair,
): { matches: Match[]; isAllowed: (found: Sided<Span>) => boolean } {
  const { offer } = project.learning.assistance(annotator);
  const termbank = project.termbankOf(annotator);
  // Mined entries are suggested only with the model off: it finds the same pairs for itself, and judges them better.
  const isOffered = offer === 'termbank' ? isActiveOrMined : isActive;
  const isWanted = (entry: Entry): boolean => isOffered(entry) || entry.own.rejected === true;
  const find = (texts: Sided<string>): Match[] => findMatches(texts, termbank, project.settings.tokenizer, isWanted);
  const all = offer === 'termbank' ? find(pair) : AnnotatorModels.of(project, annotator).matches(pair, find);
  const rejected = new Set(
    all.filter(({ entry, exact, synonym }) => entry.own.rejected && exact && !synonym).map(keyOfSpans),
  );
  const isAllowed = (found: Sided<Span>): boolean => rejected.size === 0 || !rejected.has(keyOfSpans(found));
  return { matches: all.filter((match) => !match.entry.own.rejected && isAllowed(match)), isAllowed };
}

/** A view holds many, so each has no more than it needs. */
function compact({ source, target, chance, weak }: Choice): Choice {
  return { source, target, chance: Number(chance.toPrecision(2)), ...(weak && { weak }) };
}

/** What is offered in a pair, by the annotator's setting. `inView` keeps the suggestions steady while they work on it. */
export function helpWith(
  who: Who,
  pair: Pair,
  annotation: Annotation,
  inView: boolean,
): Pick<PairView, 'suggestions' | 'choices'> {
  const { project, annotator } = who;
  const { offer } = project.learning.assistance(annotator);
  if (offer === 'off') return { suggestions: [], choices: [] };
  const termbank = project.termbankOf(annotator);
  const { matches, isAllowed } = matchesIn(who, pair);
  const models = offer === 'termbank' ? undefined : AnnotatorModels.of(project, annotator);
  const ranking = inView ? models?.rankingInView(pair, matches) : models?.ranking(pair, matches);
  // A model that came while the pair was in view brings no suggestions, but pointing may use it at once.
  const proposals = (ranking ?? models?.ranking(pair, matches))?.proposals ?? [];
  const rivals = rivalsOf(proposals.filter(isAllowed), matches);
  const choices = rivals.map(compact);
  if (!isOpenToSuggestions(annotation)) return { suggestions: [], choices };
  const habits = Habits.of(project, annotator);
  const { nests } = habits;
  const suggestions =
    ranking && offer !== 'termbank'
      ? suggestByModel(pair, annotation, rivals, { termbank, amount: offer, likelyFrom: ranking.likelyFrom, nests })
      : suggest(pair, annotation, matches, { termbank, chanceOf: habits.chancesOfEntries(), nests });
  return { suggestions, choices };
}

/** The likely counterparts of some selected words: by the model, or failing that by the termbank. */
export function partnersOf(who: Who, pair: Pair, side: Side, spans: Span[]): { best: Partner[]; sure: boolean } {
  const { project, annotator } = who;
  const { offer } = project.learning.assistance(annotator);
  if (offer === 'off') return { best: [], sure: false };
  const other = otherSide(side);
  const matches = matchesIn(who, pair).matches.filter((match) => sameSpans([match[side]], spans));
  const weighed =
    offer === 'termbank' ? [] : AnnotatorModels.of(project, annotator).partners(pair, side, spans, matches);
  // Of a term's repeats, the termbank alone can only take the nearest.
  const known = rivalsOf([], matches).map(({ [other]: span, chance }, rank) => ({
    span,
    chance,
    share: 4 ** -rank,
    evidence: 1,
  }));
  const termbank = project.termbankOf(annotator);
  const isAllowed = ({ span }: Partner): boolean => {
    const wording = { source: '', target: '', [side]: quote(pair[side], spans), [other]: quote(pair[other], [span]) };
    return !entryFor(wording, termbank)?.own.rejected;
  };
  const partners = (weighed.length > 0 ? weighed : known).filter(isAllowed);
  return bestPartners(partners, project.annotations.get(annotator, pair.no), side, spans);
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
