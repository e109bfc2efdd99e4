import type { Question } from '../../../../shared/gold.ts';
import { SIDES, type Place, type Term } from '../../../../shared/model.ts';
import { remembered } from '../../../../shared/remembering.ts';
import { placeKey, placeOf, samePlace } from '../../../../shared/text/spans.ts';
import type { CarriedRuling } from '../../../nlp/terms/carryRuling.ts';
import { differencesOf, placesKey, touch, versionsAt, type Claim, type Finisher } from './differences.ts';

/** What the annotators did in one sentence pair, and what has been ruled on it. */
export interface Evidence {
  finishers: Finisher[];
  rejections: { annotator: string; reason: string | undefined }[];
  claims: Map<string, Claim>;
  rulings: CarriedRuling[];
}

function keyAt(scope: readonly Place[], suffix: string): string {
  const start = Math.min(...scope.map(({ source, target }) => (source ?? target)?.[0]?.[0] ?? 0));
  return `${String(start).padStart(7, '0')} ${placesKey(scope)} ${suffix}`;
}

export function sentenceQuestion({ finishers, rejections, rulings }: Evidence): Question | undefined {
  const disputed = finishers.length > 0 && rejections.length > 0;
  const index = rulings.findIndex(({ about }) => about === 'sentence');
  const ruling = rulings[index];
  const kind = disputed ? 'rejected' : 'vanished';
  const question: Question = { key: '0', about: 'sentence', kind, state: 'open', scope: [], versions: [], rulings: [] };
  if (ruling?.about !== 'sentence') return disputed ? question : undefined;
  const now = [finishers.map(({ name }) => name), rejections.map(({ annotator }) => annotator)];
  const holds = JSON.stringify(now) === JSON.stringify([ruling.finishedBy, ruling.rejectedBy]);
  return { ...question, state: holds ? 'ruled' : 'flagged', rulings: [index] };
}

/** A ruling stays valid while the competing versions are the same, even if other annotators now hold them. */
function holdsFor(ruling: CarriedRuling, { versions }: Question): boolean {
  if (ruling.about !== 'terms' || ruling.broken) return false;
  const now = versions.map(({ terms }) => placesKey(terms.map(placeOf)));
  return now.toSorted().join('/') === ruling.versions.map(placesKey).toSorted().join('/');
}

export function termQuestions({ finishers, claims, rulings }: Evidence): Question[] {
  const ask = (kind: Question['kind'], scope: Place[]): Question => {
    const versions = versionsAt(scope, finishers);
    return { key: keyAt(scope, 'terms'), about: 'terms', kind, state: 'open', scope, versions, rulings: [] };
  };
  const differences = differencesOf(claims.values(), finishers.length).map(({ kind, scope }) => ask(kind, scope));
  const unmatched = [...rulings.entries()].filter(([index, ruling]) => {
    const question = differences.find((each) => holdsFor(ruling, each));
    if (question) Object.assign(question, { state: 'ruled', rulings: [index] });
    return !question;
  });
  const vanished: Question[] = [];
  for (const [index, ruling] of unmatched) {
    if (ruling.about !== 'terms') continue;
    const meets = ({ scope }: Question, test: (a: Place, b: Place) => boolean): boolean =>
      scope.some((a) => ruling.scope.some((b) => test(a, b)));
    const heir =
      differences.find((each) => meets(each, samePlace)) ??
      differences.find((each) => each.state !== 'ruled' && meets(each, touch));
    if (heir) {
      heir.rulings.push(index);
      if (heir.state === 'open') heir.state = 'flagged';
    } else {
      const question = ask('vanished', ruling.scope);
      const state = holdsFor(ruling, question) ? 'ruled' : 'flagged';
      vanished.push({ ...question, key: `${question.key} ${index}`, state, rulings: [index] });
    }
  }
  return [...differences, ...vanished];
}

/** The gold terms that have or had variants, and the rulings on variants whose term nobody has any more. */
export function variantQuestions({ claims, rulings }: Evidence, gold: readonly Term[]): Question[] {
  const questions = new Map<string, Question>();
  const ask = (place: Place, kind: Question['kind'], state: Question['state']): Question => {
    const key = keyAt([place], 'variants');
    const question: Question = { key, about: 'variant', kind, state, scope: [place], versions: [], rulings: [] };
    return remembered(questions, key, () => question);
  };
  for (const term of gold) {
    if (SIDES.some((side) => term[side]?.variants.length)) ask(placeOf(term), 'variants', 'undisputed');
  }
  const taken = rulings.flatMap((ruling) => (ruling.about === 'terms' ? ruling.take : []));
  for (const [index, ruling] of rulings.entries()) {
    if (ruling.about !== 'variant') continue;
    const { place, broken } = ruling;
    if (broken || !(claims.has(placeKey(place)) || taken.some((each) => samePlace(each, place)))) {
      ask(place, 'vanished', 'flagged').rulings.push(index);
    } else if (gold.some((term) => samePlace(placeOf(term), place))) {
      ask(place, 'variants', 'undisputed').rulings.push(index);
    }
  }
  return [...questions.values()];
}
