import type { ReactNode } from 'react';
import type { Progress, SideFigures, TermFigures } from '../../../shared/commands/termbank.ts';
import { SIDES, type Sided } from '../../../shared/model.ts';
import { languageName } from '../../../shared/text/languages.ts';
import { plural } from '../../../shared/text/plural.ts';

const BY_SIDE: [keyof SideFigures, string][] = [
  ['terms', 'Terms marked'],
  ['termsWithVariants', 'Terms with variants'],
  ['variantsPerTerm', 'Variants per such term (mean)'],
];
const OVERALL: [Exclude<keyof TermFigures, 'source' | 'target'>, string][] = [
  ['sentencesWithTerms', 'Sentence pairs with a term'],
  ['termPairs', 'Term pairs marked'],
  ['distinctPairs', 'Different term pairs'],
  ['nestedPairs', 'Term pairs inside a longer one'],
  ['withoutCounterpart', 'Terms with no counterpart'],
];

const figure = (value: number | null): string => value?.toLocaleString('en', { maximumFractionDigits: 1 }) ?? 'none';

function duration(seconds: number): string {
  if (seconds < 120) return `${figure(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export function TermTables({ figures, languages }: { figures: TermFigures; languages: Sided<string> }): ReactNode {
  if (figures.sentences === 0)
    return <p className="muted">Finish a sentence pair, and its terms will be counted here.</p>;
  return (
    <>
      <p className="muted">In {plural(figures.sentences, 'finished sentence pair')}. Every occurrence counts.</p>
      <table className="figures-table progress-table">
        <thead>
          <tr>
            <td />
            {SIDES.map((side) => (
              <th key={side} scope="col">
                {languageName(languages[side])}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {BY_SIDE.map(([field, title]) => (
            <tr key={field}>
              <th scope="row">{title}</th>
              {SIDES.map((side) => (
                <td key={side}>{figure(figures[side][field])}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <h3 className="progress-subheading">Both languages together</h3>
      <dl className="progress-figures">
        {OVERALL.map(([field, title]) => (
          <div key={field}>
            <dt>{title}</dt>
            <dd>{figure(figures[field])}</dd>
          </div>
        ))}
        {figures.termPairs > 0 && (
          <div>
            <dt>Term pairs that came from a suggestion</dt>
            <dd>
              {figure(figures.suggestedPairs)} ({Math.round((100 * figures.suggestedPairs) / figures.termPairs)}%)
            </dd>
          </div>
        )}
      </dl>
    </>
  );
}

export function WorkingTime({ time }: Pick<Progress, 'time'>): ReactNode {
  if (time.medianSeconds === null) {
    return <p className="muted">Finish a sentence pair in Termloom to see your pace. Imported work is not timed.</p>;
  }
  return (
    <dl className="progress-figures">
      <div>
        <dt>Per sentence pair (median)</dt>
        <dd>{duration(time.medianSeconds)}</dd>
      </div>
      {time.secondsPerTerm !== null && (
        <div>
          <dt>Per term (mean)</dt>
          <dd>{duration(time.secondsPerTerm)}</dd>
        </div>
      )}
      <div>
        <dt>In all, over {plural(time.pairs, 'timed sentence pair')}</dt>
        <dd>{duration(time.totalSeconds)}</dd>
      </div>
    </dl>
  );
}
