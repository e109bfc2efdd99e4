import type { ReactNode } from 'react';
import type { AgreementReport, GroupAgreement, PairAgreement } from '../../../shared/commands/agreement.ts';
import { plural } from '../../../shared/text/plural.ts';
import {
  certaintyOf,
  countOf,
  decimal,
  groupCoverageOf,
  pairOf,
  SCOPE_NAMES,
  SCOPES,
  whole,
} from '../../../shared/wording/agreement.ts';
import { TableHead } from '../../ui/TableHead.tsx';

export function Headlines({ pair }: { pair: PairAgreement }): ReactNode {
  return (
    <div className="agreement-headlines">
      {pair.measures.map(({ name, figure, basis, meaning }) => (
        <section key={name} className="card" aria-label={name}>
          <h3>{name}</h3>
          <strong className={figure.value === null ? 'muted' : undefined}>
            {figure.value === null ? 'Not defined' : decimal(figure.value)}
          </strong>
          <p>
            {certaintyOf(figure)}
            <br />
            {basis}
          </p>
          <p className="hint">{meaning}</p>
        </section>
      ))}
    </div>
  );
}

export function WordTables({ pair }: { pair: PairAgreement }): ReactNode {
  const [first, second] = pair.annotators;
  return (
    <section className="card" aria-label="Word by word">
      <h3>Word by word</h3>
      <p className="hint">
        Each token (a word or a punctuation mark) is in a term or not. Kappa is how far the agreement observed exceeds
        that expected by chance.
      </p>
      <div className="agreement-words">
        {SCOPES.map((scope) => {
          const kappa = pair.kappa[scope];
          const { both, onlyFirst, onlySecond, neither } = kappa.table;
          return (
            <div key={scope}>
              <table className="figures-table agreement-table">
                <caption>
                  {SCOPE_NAMES[scope]}: kappa {decimal(kappa.value)}
                </caption>
                <TableHead titles={[countOf(kappa), `${second}: term`, `${second}: not`]} />
                <tbody>
                  <tr>
                    <th scope="row">{first}: term</th>
                    <td className="alike">{whole(both)}</td>
                    <td>{whole(onlyFirst)}</td>
                  </tr>
                  <tr>
                    <th scope="row">{first}: not</th>
                    <td>{whole(onlySecond)}</td>
                    <td className="alike">{whole(neither)}</td>
                  </tr>
                </tbody>
              </table>
              <p className="hint">
                Observed {decimal(kappa.observed)}, expected {decimal(kappa.expected)}
                <br />
                {certaintyOf(kappa)}
              </p>
            </div>
          );
        })}
      </div>
    </section>
  );
}

interface MatrixProps {
  report: AgreementReport;
  chosen: PairAgreement;
  onChoose: (pair: PairAgreement) => void;
}

export function Matrix({ report, chosen, onChoose }: MatrixProps): ReactNode {
  const names = report.annotators.map(({ name }) => name);
  const cell = (pair: PairAgreement | undefined): ReactNode =>
    pair && (
      <button type="button" aria-pressed={pair === chosen} onClick={() => onChoose(pair)}>
        <span className="visually-hidden">{pair.annotators.join(' and ')}: </span>
        {pair.sentences > 0 && (
          <b>
            {decimal(pair.kappa.both.value)} / {decimal(pair.f1.value)}{' '}
          </b>
        )}
        <span className="hint">{pair.sentences > 0 ? plural(pair.sentences, 'sentence') : 'none in common'}</span>
      </button>
    );
  return (
    <section className="card" aria-label="Every two annotators">
      <h2>Every two annotators</h2>
      <p className="hint">Choose two to see their figures below.</p>
      <div className="agreement-matrix">
        <table className="figures-table agreement-table">
          <TableHead titles={['Kappa / exact F1', ...names.slice(1)]} />
          <tbody>
            {names.slice(0, -1).map((one, row) => (
              <tr key={one}>
                <th scope="row">{one}</th>
                {names.slice(1).map((other, column) => (
                  <td key={other}>{column >= row && cell(pairOf(report, one, other))}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}

export function GroupFigures({
  group,
  corpus,
  note,
}: {
  group: GroupAgreement;
  corpus: number;
  note: string;
}): ReactNode {
  return (
    <section className="card" aria-label="All annotators">
      <h2>All annotators</h2>
      {note && <p>{note}</p>}
      <table className="figures-table agreement-table">
        <TableHead titles={['Word-level agreement beyond chance', ...SCOPES.map((scope) => SCOPE_NAMES[scope])]} />
        <tbody>
          {group.measures.map((measure) => (
            <tr key={measure.key}>
              <th scope="row">
                <b>{measure.name}</b>
                <p className="hint">
                  {groupCoverageOf(measure, corpus)}{' '}
                  {[...new Set(SCOPES.map((scope) => measure.scopes[scope].reason))].join(' ')}
                </p>
              </th>
              {SCOPES.map((scope) => (
                <td key={scope}>
                  <b>{decimal(measure.scopes[scope].value)}</b>
                  <p className="hint">{countOf(measure.scopes[scope])}</p>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
