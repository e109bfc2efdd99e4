import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { CLASS_NAMES, JUDGED_CLASSES } from '../../../shared/evaluation.ts';
import { whole } from '../../../shared/wording/agreement.ts';
import { ExportMenu } from '../../components/ExportMenu.tsx';
import { ScreenStatus } from '../../components/ScreenStatus.tsx';
import type { Screen, ScreenProps } from '../../session/screen.ts';
import { useScreenStore } from '../../session/useScreenStore.ts';
import { Filters } from '../../ui/ListControls.tsx';
import { JudgementStore } from './JudgementStore.ts';
import { Judging } from './Judging.tsx';
import { Report } from './Report.tsx';
import './judgement.css';

const VIEWS = [
  { value: false, title: 'Judging' },
  { value: true, title: 'Report' },
];

const View = observer(function Judgement({ session }: ScreenProps): ReactNode {
  const store = useScreenStore(session, JudgementStore);
  const { opened, report, showsReport } = store;
  return (
    <div className="screen judgement" role="region" aria-label="Manual judgement" tabIndex={0}>
      <header className="row">
        <h1>Manual judgement</h1>
        <Filters value={showsReport} onChange={store.show} options={VIEWS} />
        <span className="spacer" />
        {!!report?.automatic.length && <ExportMenu session={session} report="judgement" />}
        {!showsReport && opened && opened.total > 0 && (
          <label className="row muted">
            {whole(opened.judged)} of {whole(opened.total)} judged by {session.annotator}
            <progress value={opened.judged} max={opened.total} />
          </label>
        )}
      </header>
      <ScreenStatus work={store.loader} onRetry={store.reload} filled={(showsReport ? report : opened) !== null} />
      {showsReport ? report && <Report report={report} /> : <Judging store={store} session={session} />}
    </div>
  );
});

const keys = [
  ...JUDGED_CLASSES.map((kind, n) => ({ chords: [String(n + 1)], does: `${CLASS_NAMES[kind]} (${kind}), and go on` })),
  { chords: ['[', 'PageUp'], does: 'Previous term' },
  { chords: [']', 'PageDown'], does: 'Next term' },
  { chords: ['Enter'], does: 'Next term that you have not judged' },
  { chords: ['Delete', 'Backspace'], does: 'Withdraw the judgement' },
  { chords: ['f'], does: 'Between judging and the report' },
];

export const screen: Screen = { View, keys: [{ title: 'Manual judgement', keys }] };
