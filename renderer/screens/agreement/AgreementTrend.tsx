import type { PlotOptions } from '@observablehq/plot';
import { useCallback, type ReactNode } from 'react';
import type { Stretch } from '../../../shared/commands/agreement.ts';
import { decimal, stretchNote, whole } from '../../../shared/wording/agreement.ts';
import { Button } from '../../ui/Button.tsx';
import { Chart, type Plot } from '../../ui/Chart.tsx';
import { CurveLegend, curveMarks } from '../../ui/curves.tsx';
import { TableHead } from '../../ui/TableHead.tsx';

const CURVES = [
  { of: 'kappa', title: 'Cohen’s kappa' },
  { of: 'f1', title: 'F1, exact pairs' },
] as const;

const rangeOf = ({ first, last }: Stretch): string => `${whole(first)}–${whole(last)}`;

function Curves({ stretches }: { stretches: Stretch[] }): ReactNode {
  const draw = useCallback(
    (plot: Plot): PlotOptions => ({
      marginTop: 12,
      marginBottom: 38,
      x: {
        domain: [stretches[0]!.first, stretches.at(-1)!.last],
        label: 'Sentence number',
        labelAnchor: 'center',
        labelArrow: 'none',
        tickSize: 0,
        ticks: 6,
        tickFormat: whole,
      },
      y: {
        domain: [Math.min(0.8, ...stretches.flatMap(({ kappa, f1 }) => [kappa ?? 1, f1 ?? 1])), 1],
        nice: true,
        grid: true,
        ticks: 5,
        tickSize: 0,
        label: null,
      },
      marks: curveMarks(
        plot,
        stretches,
        CURVES.map(({ of, title }) => ({
          x: ({ first, last }) => (first + last) / 2,
          y: (stretch) => stretch[of],
          title: (stretch) => `${title}, sentences ${rangeOf(stretch)}: ${decimal(stretch[of])}`,
        })),
      ),
    }),
    [stretches],
  );
  return (
    <>
      <Chart label="Kappa and exact F1 along the corpus" height={250} draw={draw} />
      <CurveLegend titles={CURVES.map(({ title }) => title)} />
    </>
  );
}

function Numbers({ stretches }: { stretches: Stretch[] }): ReactNode {
  return (
    <table className="figures-table agreement-table">
      <TableHead titles={['Sentences', 'Finished by both', ...CURVES.map(({ title }) => title)]} />
      <tbody>
        {stretches.map((stretch) => (
          <tr key={stretch.first}>
            <th scope="row">{rangeOf(stretch)}</th>
            <td>{whole(stretch.sentences)}</td>
            {CURVES.map(({ of }) => (
              <td key={of}>{decimal(stretch[of])}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface Props {
  stretches: Stretch[];
  showsNumbers: boolean;
  onToggle: () => void;
}

export function AgreementTrend({ stretches, showsNumbers, onToggle }: Props): ReactNode {
  const enough = stretches.length > 1;
  const Shown = showsNumbers ? Numbers : Curves;
  return (
    <section className="card" aria-label="Along the corpus">
      <div className="row">
        <h3>Along the corpus</h3>
        <span className="spacer" />
        {enough && (
          <Button small chord="t" onClick={onToggle}>
            {showsNumbers ? 'Show the chart' : 'Show the numbers'}
          </Button>
        )}
      </div>
      <p className="hint">
        {enough ? stretchNote(stretches) : 'The chart appears once both have finished 20 of the same sentences.'}
      </p>
      {enough && <Shown stretches={stretches} />}
    </section>
  );
}
