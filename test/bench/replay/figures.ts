import { lineChart } from '../../../electron/formats/report/lineChart.ts';
import type { Work } from './simulate.ts';

const ACTIONS_BY_HAND = 3;
const STRETCHES = 10;
const BANDS = [0, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

const share = <Item>(items: Item[], holds: (item: Item) => boolean): number | null =>
  items.length > 0 ? items.filter(holds).length / items.length : null;

/** One action if pointing gives the pair first; two if it gives it later, or if selecting its source gives it. */
function actionsFor({ pointed, isFirstPartner }: Work['missed'][number]): number {
  return pointed === 0 ? 1 : pointed > 0 || isFirstPartner ? 2 : ACTIONS_BY_HAND;
}

/** A figure is null where there is nothing to divide by. */
export function summarise(run: Work[]) {
  const suggested = run.flatMap((work) => work.suggested);
  const missed = run.flatMap((work) => work.missed);
  const right = suggested.filter(({ isRight }) => isRight).length;
  const gold = right + missed.length;
  const perGold = (count: number): number | null => (gold > 0 ? count / gold : null);
  // Finishing a pair accepts the likely suggestions and leaves the doubtful ones, so only the others need an answer.
  const answers = suggested.filter(({ isRight, confident }) => isRight !== confident).length;
  return {
    gold,
    actions: perGold(missed.reduce((sum, pair) => sum + actionsFor(pair), answers)),
    precision: share(suggested, ({ isRight }) => isRight),
    recall: perGold(right),
    confident: share(suggested, ({ confident }) => confident),
    confidentPrecision: share(
      suggested.filter(({ confident }) => confident),
      ({ isRight }) => isRight,
    ),
    reachable: perGold(right + missed.filter(({ isChoice }) => isChoice).length),
    pointedFirst: share(missed, ({ pointed }) => pointed === 0),
    pointed: share(missed, ({ pointed }) => pointed >= 0),
    sure: share(missed, ({ sure }) => sure),
    surePrecision: share(
      missed.filter(({ sure }) => sure),
      ({ isFirstPartner }) => isFirstPartner,
    ),
  };
}

/** Actions per gold pair in each tenth of the corpus, by its last sentence. */
export function alongCorpus(run: Work[]): { x: number; y: number | null }[] {
  const size = Math.ceil(run.length / STRETCHES);
  return Array.from({ length: Math.ceil(run.length / size) }, (_, n) => ({
    x: Math.min(run.length, (n + 1) * size),
    y: summarise(run.slice(n * size, (n + 1) * size)).actions,
  }));
}

/** For each band of confidence, what was promised and what was right; and their mean gap over all suggestions. */
export function calibration(run: Work[]) {
  const suggested = run.flatMap((work) => work.suggested);
  const bands = BANDS.flatMap((from, n) => {
    const within = suggested.filter(({ score }) => score >= from && score < (BANDS[n + 1] ?? Infinity));
    if (within.length === 0) return [];
    const promised = within.reduce((sum, { score }) => sum + score, 0) / within.length;
    return { from, count: within.length, promised, right: share(within, ({ isRight }) => isRight)! };
  });
  const gaps = bands.reduce((sum, { count, promised, right }) => sum + count * Math.abs(promised - right), 0);
  return { bands, error: suggested.length > 0 ? gaps / suggested.length : null };
}

/** An SVG file that needs no page round it. */
export function plot(runs: { name: string; run: Work[] }[]): string {
  const lines = runs.map(({ name, run }) => ({ name, points: alongCorpus(run) }));
  const top = Math.ceil(Math.max(...lines.flatMap(({ points }) => points.map(({ y }) => y ?? 0))));
  const colours = { rule: '#d5d9de', 'line-0': '#5b6470', 'line-1': '#1f5fbf' };
  const chart = lineChart('Sentence pairs annotated', lines, top).markup;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 980 324" font-family="sans-serif" font-size="14">
<rect width="980" height="324" fill="#fff"/>
<text x="14" y="24" font-weight="bold">Actions per gold pair, in a simulation (fewer is better)</text>
${chart.replace('<svg ', '<svg x="10" y="36" width="960" height="280" ').replace(/var\(--([\w-]+)\)/g, (_, name) => colours[name])}
</svg>
`;
}
