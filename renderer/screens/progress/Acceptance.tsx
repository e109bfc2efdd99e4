import type { PlotOptions } from '@observablehq/plot';
import { useCallback, type ReactNode } from 'react';
import type { Acceptance, Progress } from '../../../shared/commands/termbank.ts';
import { Chart, type Plot } from '../../ui/Chart.tsx';
import { CurveLegend, curveMarks } from '../../ui/curves.tsx';
import { TableHead } from '../../ui/TableHead.tsx';

type Sets = Progress['sets'];

const CURVES = [
  { of: 'pairs', title: 'Term pairs' },
  { of: 'variants', title: 'Variants' },
] as const;

const rangeOf = ({ first, last }: Sets[number]): string => (first === last ? `${first}` : `${first}–${last}`);

/** With nothing offered there is no share, and the curve has a gap. */
const percentOf = ({ accepted, offered }: Acceptance): number | undefined =>
  offered > 0 ? (100 * accepted) / offered : undefined;

function inWords(acceptance: Acceptance): string {
  const percent = percentOf(acceptance);
  if (percent === undefined) return 'none offered';
  return `${Math.round(percent)}% (${acceptance.accepted.toLocaleString('en')} of ${acceptance.offered.toLocaleString('en')})`;
}

function overall(sets: Sets, of: 'pairs' | 'variants'): Acceptance {
  const sum = (field: keyof Acceptance): number => sets.reduce((total, set) => total + set[of][field], 0);
  return { accepted: sum('accepted'), offered: sum('offered') };
}

export function AcceptanceCurves({ sets }: { sets: Sets }): ReactNode {
  const rangesAreLong = sets.some((set) => rangeOf(set).length > 7);
  const draw = useCallback(
    (plot: Plot): PlotOptions => ({
      marginTop: 30,
      marginLeft: 44,
      marginBottom: rangesAreLong ? 72 : 44,
      x: {
        type: 'point',
        tickRotate: rangesAreLong ? -30 : 0,
        domain: sets.map(rangeOf),
        label: 'Sentence pairs, in the order worked',
        tickSize: 0,
      },
      y: {
        domain: [0, 100],
        grid: true,
        ticks: 5,
        tickSize: 0,
        tickFormat: (n) => `${n}%`,
        label: 'Accepted',
        labelArrow: 'none',
      },
      marks: curveMarks(
        plot,
        sets,
        CURVES.map(({ of, title }) => ({
          x: rangeOf,
          y: (set) => percentOf(set[of]),
          title: (set) => `${title}: ${inWords(set[of])}`,
        })),
      ),
    }),
    [sets, rangesAreLong],
  );
  return (
    <>
      <Chart
        label="The share of suggested term pairs and variants that were accepted, over the course of the work"
        height={400}
        draw={draw}
      />
      <CurveLegend titles={CURVES.map(({ of, title }) => `${title}: ${inWords(overall(sets, of))}`)} />
    </>
  );
}

export function AcceptanceTable({ sets }: { sets: Sets }): ReactNode {
  return (
    <table className="figures-table progress-table">
      <TableHead titles={['Sentence pairs, in the order worked', ...CURVES.map(({ title }) => `${title} accepted`)]} />
      <tbody>
        {sets.map((set) => (
          <tr key={set.first}>
            <th scope="row">{rangeOf(set)}</th>
            {CURVES.map(({ of }) => (
              <td key={of}>{inWords(set[of])}</td>
            ))}
          </tr>
        ))}
        <tr>
          <th scope="row">All</th>
          {CURVES.map(({ of }) => (
            <td key={of}>{inWords(overall(sets, of))}</td>
          ))}
        </tr>
      </tbody>
    </table>
  );
}
