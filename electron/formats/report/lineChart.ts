import { html, type Html } from './html.ts';

export interface Line {
  name: string;
  /** In order of x. A null leaves a gap. */
  points: { x: number; y: number | null }[];
}

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [960, 280, 44, 930, 34, 236];
const DASHES = ['none', '7 4', '2 4', '10 4 2 4'];

/** Up to four lines of scores that are at most `top`, against whole numbers, as inline SVG. It needs two values of x. */
export function lineChart(xLabel: string, lines: readonly Line[], top = 1): Html {
  const points = lines.flatMap((line) => line.points);
  const [first, last] = [Math.min(...points.map(({ x }) => x)), Math.max(...points.map(({ x }) => x))];
  const lowest = Math.min(0.8, ...points.map(({ y }) => (y ?? top) / top));
  const steps = lowest < 0.6 ? 4 : 20;
  const floor = Math.floor(steps * lowest) / steps;
  const across = (x: number): string => (LEFT + ((x - first) / (last - first)) * (RIGHT - LEFT)).toFixed(1);
  const down = (y: number): string => (TOP + ((1 - y) / (1 - floor)) * (BOTTOM - TOP)).toFixed(1);

  const levels = Array.from({ length: Math.round(steps * (1 - floor)) + 1 }, (_, i) => 1 - i / steps).map(
    (y) =>
      html`<path d="M${LEFT} ${down(y)}H${RIGHT}" stroke="var(--rule)" /><text
          x="${LEFT - 8}"
          y="${down(y)}"
          dy="4"
          text-anchor="end"
          >${(y * top).toFixed(2)}</text
        >`,
  );
  const ticks = roundValues(first, last).map(
    (x) => html`<text x="${across(x)}" y="${BOTTOM + 18}" text-anchor="middle">${x.toLocaleString('en')}</text>`,
  );
  const drawn = lines.map(({ name, points: own }, i) => {
    const path = own.map(({ x, y }, at) =>
      y === null ? '' : `${own[at - 1]?.y == null ? 'M' : 'L'}${across(x)} ${down(y / top)}`,
    );
    const dots = own.map(({ x, y }) => y !== null && html`<circle cx="${across(x)}" cy="${down(y / top)}" r="3" />`);
    const key = LEFT + 190 * i;
    return html`<g fill="var(--line-${i})"
      ><path
        d="M${key} 12h28${path}"
        fill="none"
        stroke="var(--line-${i})"
        stroke-width="2"
        stroke-dasharray="${DASHES[i]}"
      />${dots}<text x="${key + 36}" y="16">${name}</text></g
    >`;
  });
  const label = `${lines.map(({ name }) => name).join(' and ')}, by ${xLabel.toLowerCase()}`;
  return html`<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${label}">
    ${levels}${ticks}${drawn}
    <text x="${WIDTH / 2}" y="${HEIGHT - 4}" text-anchor="middle">${xLabel}</text>
  </svg>`;
}

function roundValues(first: number, last: number): number[] {
  const power = 10 ** Math.max(0, Math.floor(Math.log10((last - first) / 8)));
  const step = power * [1, 2, 5, 10].find((factor) => (last - first) / (factor * power) <= 8)!;
  const start = Math.ceil(first / step);
  return Array.from({ length: Math.floor(last / step) - start + 1 }, (_, i) => (start + i) * step);
}
