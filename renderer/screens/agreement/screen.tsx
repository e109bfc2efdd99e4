import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { AgreementReport, PairAgreement } from '../../../shared/commands/agreement.ts';
import { plural } from '../../../shared/text/plural.ts';
import { coverageOf, idleNote, termCountsOf } from '../../../shared/wording/agreement.ts';
import { ExportMenu } from '../../components/ExportMenu.tsx';
import { ScreenStatus } from '../../components/ScreenStatus.tsx';
import type { Screen, ScreenProps } from '../../session/screen.ts';
import type { Session } from '../../session/Session.ts';
import { useScreenStore } from '../../session/useScreenStore.ts';
import { Button } from '../../ui/Button.tsx';
import { Empty } from '../../ui/Empty.tsx';
import { useKeys } from '../../ui/keys.ts';
import { AgreementStore } from './AgreementStore.ts';
import { AgreementTrend } from './AgreementTrend.tsx';
import { Disputes, TermDialog } from './Disputes.tsx';
import { GroupFigures, Headlines, Matrix, WordTables } from './Figures.tsx';
import './agreement.css';

function NothingToCompare({ report, session }: { report: AgreementReport; session: Session }): ReactNode {
  const alone = report.annotators.length < 2;
  const finished = report.annotators.map(
    ({ name, finished }) => `${name} has finished ${plural(finished, 'sentence')}.`,
  );
  return (
    <Empty title={alone ? 'Agreement needs a second annotator' : 'No sentence has been finished by two annotators'}>
      <p className="muted">
        {alone
          ? 'On the Team screen, make a copy of the project for a colleague. When they have annotated some of the same sentences, import their file, and this screen will show how far you agree.'
          : `${finished.join(' ')} Finish some of the same sentences, or import newer work. Skipped and rejected sentences do not count.`}
      </p>
      <div className="row">
        <Button look={alone ? undefined : 'primary'} onClick={() => session.openDialog('import-work')}>
          Import an annotator’s work…
        </Button>
        {alone && (
          <Button look="primary" onClick={() => session.show('team')}>
            Go to the team
          </Button>
        )}
      </div>
    </Empty>
  );
}

interface ReportProps {
  report: AgreementReport;
  pair: PairAgreement;
  store: AgreementStore;
  session: Session;
}

const Report = observer(function Report({ report, pair, store, session }: ReportProps): ReactNode {
  const { languages } = session.project;
  const several = report.annotators.length > 2;
  const group = report.group && <GroupFigures group={report.group} corpus={report.sentences} note={idleNote(report)} />;
  return (
    <>
      {several && (
        <div className="agreement-columns">
          <Matrix report={report} chosen={pair} onChoose={store.choose} />
          {group}
        </div>
      )}
      <div>
        <h2>{pair.annotators.join(' and ')}</h2>
        <p className="muted">
          {coverageOf(pair, report.sentences)} {pair.sentences > 0 && termCountsOf(pair)}
        </p>
      </div>
      <Headlines pair={pair} />
      {pair.sentences > 0 && (
        <>
          <div className="agreement-columns">
            <AgreementTrend stretches={pair.along} showsNumbers={store.showsNumbers} onToggle={store.toggleNumbers} />
            <Disputes pair={pair} languages={languages} onOpen={store.showTerm} />
          </div>
          <WordTables pair={pair} />
        </>
      )}
      {!several && group}
      <p className="hint">
        Each interval comes from drawing the sentences afresh {report.settings.resamples.toLocaleString('en')} times (a
        bootstrap). Quote these settings with the figures: <code>{report.signature}</code>
      </p>
      {store.term && (
        <TermDialog key={store.term.key} term={store.term} pair={pair} store={store} languages={languages} />
      )}
    </>
  );
});

const View = observer(function Agreement({ session }: ScreenProps): ReactNode {
  const store = useScreenStore(session, AgreementStore);
  const { report, pair } = store;
  const comparable = report && pair && report.pairs.some(({ sentences }) => sentences > 0);
  useKeys({ t: store.toggleNumbers });
  return (
    <div className="screen agreement" role="region" aria-label="Agreement report" tabIndex={0}>
      <header className="row">
        <h1>Agreement</h1>
        <span className="spacer" />

        {comparable && <ExportMenu session={session} report="agreement" />}
      </header>
      <ScreenStatus work={store.loader} onRetry={store.reload} filled={report !== undefined} />
      {comparable ? (
        <Report report={report} pair={pair} store={store} session={session} />
      ) : (
        report && <NothingToCompare report={report} session={session} />
      )}
    </div>
  );
});

export const screen: Screen = {
  View,
  keys: [{ title: 'Agreement', keys: [{ chords: ['t'], does: 'Show the numbers, or the chart again' }] }],
};
