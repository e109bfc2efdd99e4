import type { Choice } from '../../../shared/choices.ts';
import type { PairView } from '../../../shared/commands/annotation.ts';
import { otherSide, type Annotation, type Pair, type Side, type Sided, type Span } from '../../../shared/model.ts';
import { keyOfSpans, quote, sameSpans } from '../../../shared/text/spans.ts';
import { entryFor, isActive, isActiveOrMined, type Entry } from '../../nlp/terms/entry.ts';
import { findMatches, type Match } from '../../nlp/terms/matches.ts';
import type { Context } from '../context.ts';
import { AnnotatorModels, type Ranking, type Who } from './AnnotatorModels.ts';
import { bestPartners, type Partner } from './core/partners.ts';
import { rivalsOf, suggestByModel, type Rival } from './core/suggestByModel.ts';
import { isOpenToSuggestions, suggest } from './core/suggestByTermbank.ts';
import { CorpusVariants } from './CorpusVariants.ts';
import { Habits } from './Habits.ts';

/** The termbank's matches in a pair, and the test that keeps the places of rejected wordings out. */
function matchesIn(who: Who, pair: Pair): { matches: Match[]; isAllowed: (found: Sided<Span>) => boolean } {
  const { project, annotator } = who;
  const { offer } = project.learning.assistance(annotator);
  const termbank = project.termbankOf(annotator);
  // Mined entries are suggested only with the model off: it finds the same pairs for itself, and judges them better.
  const isOffered = offer === 'termbank' ? isActiveOrMined : isActive;
  const isWanted = (entry: Entry): boolean => isOffered(entry) || entry.own.rejected === true;
  const find = (texts: Sided<string>): Match[] => findMatches(texts, termbank, project.settings.tokenizer, isWanted);
  const all = offer === 'termbank' ? find(pair) : AnnotatorModels.of(who).matches(pair, find);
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
): Pick<PairView, 'suggestions' | 'choices' | 'provisional'> {
  const { project, annotator } = who;
  const { offer } = project.learning.assistance(annotator);
  if (offer === 'off') return { suggestions: [], choices: [] };
  const termbank = project.termbankOf(annotator);
  const { matches, isAllowed } = matchesIn(who, pair);
  const models = offer === 'termbank' ? undefined : AnnotatorModels.of(who);
  const ranking = inView ? models?.rankingInView(pair, matches) : models?.ranking(pair, matches);
  // A model that came while the pair was in view brings no suggestions, but pointing may use it at once.
  const latest = ranking && !ranking.provisional ? ranking : models?.ranking(pair, matches);
  const rivalsBy = (one: Ranking | undefined): Rival[] => rivalsOf(one?.proposals.filter(isAllowed) ?? [], matches);
  const rivals = rivalsBy(latest);
  const help = { choices: rivals.map(compact), ...(latest?.provisional && { provisional: true }) };
  if (!isOpenToSuggestions(annotation)) return { suggestions: [], ...help };
  const habits = Habits.of(project, annotator);
  const { nests } = habits;
  const suggestions =
    ranking && offer !== 'termbank'
      ? suggestByModel(pair, annotation, ranking === latest ? rivals : rivalsBy(ranking), {
          termbank,
          amount: offer,
          likelyFrom: ranking.likelyFrom,
          nests,
        })
      : suggest(pair, annotation, matches, { termbank, chanceOf: habits.chancesOfEntries(), nests });
  return { suggestions, ...help };
}

/** The likely counterparts of some selected words: by the model, or failing that by the termbank. */
export function partnersOf(who: Who, pair: Pair, side: Side, spans: Span[]): { best: Partner[]; sure: boolean } {
  const { project, annotator } = who;
  const { offer } = project.learning.assistance(annotator);
  if (offer === 'off') return { best: [], sure: false };
  const other = otherSide(side);
  const matches = matchesIn(who, pair).matches.filter((match) => sameSpans([match[side]], spans));
  const weighed = offer === 'termbank' ? [] : AnnotatorModels.of(who).partners(pair, side, spans, matches);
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
export function nextToTeach(who: Who, except: number): number | undefined {
  const { project, annotator } = who;
  const { offer, order } = project.learning.assistance(annotator);
  if (order !== 'teaching' || offer === 'off' || offer === 'termbank') return undefined;
  return AnnotatorModels.of(who).trained?.stored.teachingOrder.find(
    // It may be from before pairs were merged.
    (no) => no !== except && no <= project.pairs.count() && project.annotations.get(annotator, no).status === 'open',
  );
}

/** Lets the pair in view have what was learnt since it was opened. */
export function forgetView(who: Who): void {
  AnnotatorModels.of(who).forgetView();
  CorpusVariants.of(who).forgetView();
}

/** Has the language model read these pairs, if suggestions use it. It is for commands that may take their time. */
export async function encodeFirst(context: Context, numbers: number[]): Promise<void> {
  const { offer } = context.project.learning.assistance(context.annotator);
  if (offer === 'off' || offer === 'termbank' || numbers.length === 0) return;
  if (AnnotatorModels.of(context).trained?.stored.model) await context.call('learning.encode', { numbers });
}
