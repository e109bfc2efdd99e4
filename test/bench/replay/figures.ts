import { lineChart } from '../../../electron/formats/report/lineChart.ts';
import type { Work } from './simulate.ts';

const ACTIONS_BY_HAND = 3;
const STRETCHES = 10;
const BANDS = [0, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

const share = <Item>(items: Item[], holds: (item: Item) => boolean): number | null =>
  items.length > 0 ? items.filter(holds).length / items.length : null;

/** A figure is null where there is nothing to divide by. */
export function summarise(run: Work[]) {
  const answered = run.flatMap((work) => work.answered);
  const byHand = run.flatMap((work) => work.byHand);
  const accepted = answered.filter((answer) => answer.accepted).length;
  const gold = accepted + byHand.length;
  const confident = answered.filter((answer) => answer.confident);
  return {
    gold,
    actions: gold > 0 ? (answered.length + ACTIONS_BY_HAND * byHand.length) / gold : null,
    precision: share(answered, (answer) => answer.accepted),
    recall: gold > 0 ? accepted / gold : null,
    confident: share(answered, (answer) => answer.confident),
    confidentPrecision: share(confident, (answer) => answer.accepted),
    partnerRight: share(byHand, ({ partner }) => partner === 'right'),
    partnerWrong: share(byHand, ({ partner }) => partner === 'wrong'),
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

/** For each band of confidence, what was promised and what was accepted; and their mean gap over all suggestions. */
export function calibration(run: Work[]) {
  const answered = run.flatMap((work) => work.answered);
  const bands = BANDS.flatMap((from, n) => {
    const within = answered.filter(({ score }) => score >= from && score < (BANDS[n + 1] ?? Infinity));
    if (within.length === 0) return [];
    const promised = within.reduce((sum, { score }) => sum + score, 0) / within.length;
    return { from, count: within.length, promised, accepted: share(within, (answer) => answer.accepted)! };
  });
  const gaps = bands.reduce((sum, { count, promised, accepted }) => sum + count * Math.abs(promised - accepted), 0);
  return { bands, error: answered.length > 0 ? gaps / answered.length : null };
}

/** An SVG file that needs no page round it. */
export function plot(runs: { name: string; run: Work[] }[]): string {
  const lines = runs.map(({ name, run }) => ({ name, points: alongCorpus(run) }));
  const top = Math.ceil(Math.max(...lines.flatMap(({ points }) => points.map(({ y }) => y ?? 0))));
  const colours = { rule: '#d5d9de', 'line-0': '#5b6470', 'line-1': '#b3541e', 'line-2': '#1f5fbf' };
  const chart = lineChart('Sentence pairs annotated', lines, top).markup;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 980 324" font-family="sans-serif" font-size="14">
<rect width="980" height="324" fill="#fff"/>
<text x="14" y="24" font-weight="bold">Actions per gold pair, in a simulation (fewer is better)</text>
${chart.replace('<svg ', '<svg x="10" y="36" width="960" height="280" ').replace(/var\(--([\w-]+)\)/g, (_, name) => colours[name])}
</svg>
`;
}
