import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { STATUSES } from '../../../shared/model.ts';
import { NoSentences } from '../../components/NoSentences.tsx';
import { ScreenStatus } from '../../components/ScreenStatus.tsx';
import type { Screen, ScreenProps } from '../../session/screen.ts';
import { useScreenStore } from '../../session/useScreenStore.ts';
import { Button } from '../../ui/Button.tsx';
import { Empty } from '../../ui/Empty.tsx';
import { useKeys } from '../../ui/keys.ts';
import { StatusBar, StatusTag } from '../../ui/StatusBar.tsx';
import { AcceptanceCurves, AcceptanceTable } from './Acceptance.tsx';
import { TermTables, WorkingTime } from './Figures.tsx';
import { ProgressStore } from './ProgressStore.ts';
import './progress.css';

const View = observer(function Progress({ session }: ScreenProps): ReactNode {
  const store = useScreenStore(session, ProgressStore);
  const { report } = store;
  useKeys({ t: store.toggleNumbers });
  const Acceptance = store.showsNumbers ? AcceptanceTable : AcceptanceCurves;
  return (
    <div className="screen" role="region" aria-label="Progress report" tabIndex={0}>
      <header className="row">
        <h1>Progress</h1>
      </header>
      <ScreenStatus work={store.loader} onRetry={store.reload} filled={report !== undefined} />
      {report?.counts.total === 0 && <NoSentences session={session} outlook="your work on it will be counted here" />}
      {report && report.counts.total > 0 && (
        <div className="progress-cards">
          <section className="card progress-statuses" aria-label="Sentence pairs">
            <StatusBar counts={report.counts} />
            <dl>
              {STATUSES.map((status) => (
                <div key={status}>
                  <dt>
                    <StatusTag status={status} />
                  </dt>
                  <dd>{report.counts[status].toLocaleString('en')}</dd>
                </div>
              ))}
            </dl>
          </section>
          <section className="card" aria-label="Terms">
            <h2>Terms</h2>
            <TermTables figures={report.figures} languages={session.project.languages} />
          </section>
          <section className="card progress-acceptance" aria-label="Suggestions accepted">
            <div className="row">
              <h2>Suggestions accepted</h2>
              <span className="spacer" />
              {report.sets.length > 0 && (
                <Button small chord="t" onClick={store.toggleNumbers}>
                  {store.showsNumbers ? 'Show the chart' : 'Show the numbers'}
                </Button>
              )}
            </div>
            {report.sets.length > 0 ? (
              <>
                <p className="muted">
                  The share of the suggestions you answered that you accepted. It tends to rise as the termbank learns
                  from your work.
                </p>
                <Acceptance sets={report.sets} />
              </>
            ) : (
              <Empty title="No suggestions answered yet">
                <p className="muted">
                  Accept, skip or reject suggestions as you annotate, and two curves will show how often they were
                  right.
                </p>
                <Button onClick={() => session.show('annotate')}>Go on annotating</Button>
              </Empty>
            )}
          </section>
          <section className="card" aria-label="Working time">
            <h2>Working time</h2>
            <WorkingTime time={report.time} />
          </section>
        </div>
      )}
    </div>
  );
});

export const screen: Screen = {
  View,
  keys: [{ title: 'Progress', keys: [{ chords: ['t'], does: 'Show the numbers, or the chart again' }] }],
};
