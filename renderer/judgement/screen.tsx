import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { CLASS_NAMES, JUDGED_CLASSES } from '../../shared/evaluation.ts';
import { whole } from '../../shared/text/agreement.ts';
import type { Screen, ScreenProps } from '../app/screens.ts';
import { useScreenStore } from '../app/useScreenStore.ts';
import { Button } from '../ui/Button.tsx';
import { useKeys } from '../ui/keys.ts';
import { JudgementStore } from './JudgementStore.ts';
import { Judging } from './Judging.tsx';
import { Report, ReportControls } from './Report.tsx';
import './judgement.css';

const View = observer(function Judgement({ session }: ScreenProps): ReactNode {
  const store = useScreenStore(session, JudgementStore);
  const { opened, showsReport } = store;
  useKeys({ r: store.toggleReport });
  return (
    <div className="screen judgement" role="region" aria-label="Manual judgement" tabIndex={0}>
      <div className="row">
        <h1>Manual judgement</h1>
        <span className="spacer" />
        {showsReport && <ReportControls store={store} />}
        {!showsReport && opened && opened.total > 0 && (
          <label className="row muted">
            {whole(opened.judged)} of {whole(opened.total)} judged by {session.annotator}
            <progress value={opened.judged} max={opened.total} />
          </label>
        )}
        <Button chord="r" onClick={store.toggleReport}>
          {showsReport ? 'Back to judging' : 'Report'}
        </Button>
      </div>
      {showsReport ? <Report store={store} /> : <Judging store={store} languages={session.project.languages} />}
    </div>
  );
});

const keys = [
  ...JUDGED_CLASSES.map((kind, n) => ({ chords: [String(n + 1)], does: `${CLASS_NAMES[kind]} (${kind}), and go on` })),
  { chords: ['[', 'PageUp'], does: 'Previous term' },
  { chords: [']', 'PageDown'], does: 'Next term' },
  { chords: ['Enter'], does: 'Next term that you have not judged' },
  { chords: ['Delete', 'Backspace'], does: 'Withdraw the judgement' },
  { chords: ['r'], does: 'Show the report, or go back to judging' },
];

export const screen: Screen = { View, keys: [{ title: 'Manual judgement', keys }] };
