import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { GoldFilter, GoldSummary } from '../../../shared/commands/gold.ts';
import { DIFFERENCE_KINDS, KIND_TITLES } from '../../../shared/gold.ts';
import { whole } from '../../../shared/wording/agreement.ts';
import { GuidelinesDialog } from '../../components/GuidelinesDialog.tsx';
import { Sentence } from '../../components/marking/Sentence.tsx';
import { ScreenStatus } from '../../components/ScreenStatus.tsx';
import type { Screen, ScreenProps } from '../../session/screen.ts';
import { useScreenStore } from '../../session/useScreenStore.ts';
import { Button } from '../../ui/Button.tsx';
import { useKeys } from '../../ui/keys.ts';
import { Filters } from '../../ui/ListControls.tsx';
import { Bench } from './AdjudicationStore.ts';
import { GoldTerms } from './GoldTerms.tsx';
import { benchKeys, keyHelp } from './keymap.ts';
import { NothingToRule } from './NothingToRule.tsx';
import { goldSize, QUORUM_TITLES, RuleDialog } from './RuleDialog.tsx';
import { RepeatOffer, RulingBar } from './RulingBar.tsx';
import { Versions } from './Versions.tsx';
import '../../components/marking/pairLayout.css';
import '../../components/marking/sentence.css';
import './adjudication.css';

const LISTS: Record<GoldFilter['show'], string> = {
  open: 'Open',
  flagged: 'Flagged',
  ruled: 'Ruled',
  variants: 'Variants',
};

const Filter = observer(function Filter({ bench, summary }: { bench: Bench; summary: GoldSummary }): ReactNode {
  const { show, kind } = bench.filter;
  const lists = Object.keys(LISTS) as GoldFilter['show'][];
  return (
    <>
      <Filters
        value={show}
        onChange={(list) => bench.setFilter({ show: list })}
        options={lists.map((value) => ({ value, title: LISTS[value], count: summary.counts[value] }))}
      />
      <select
        aria-label="Class of difference"
        value={kind ?? ''}
        disabled={show === 'variants'}
        onChange={({ target }) => {
          bench.setFilter({ show, kind: DIFFERENCE_KINDS.find((each) => each === target.value) });
          // Left with the focus, it would keep the keys from the rulings.
          target.blur();
        }}
      >
        <option value="">All classes</option>
        {DIFFERENCE_KINDS.map((each) => (
          <option key={each} value={each}>
            {KIND_TITLES[each]} ({whole(summary.kinds[each])})
          </option>
        ))}
      </select>
    </>
  );
});

function Progress({ counts }: GoldSummary): ReactNode {
  const all = counts.open + counts.flagged + counts.ruled;
  if (all === 0) return null;
  return (
    <label className="row">
      {whole(counts.ruled)} of {whole(all)} ruled
      <progress value={counts.ruled} max={all} />
    </label>
  );
}

const View = observer(function Adjudication({ session }: ScreenProps): ReactNode {
  const bench = useScreenStore(session, Bench);
  useKeys(benchKeys(bench));
  const status = <ScreenStatus work={bench.loader} onRetry={bench.reload} filled={bench.opened !== null} />;
  if (!bench.opened) {
    return (
      <div className="screen">
        <header className="row">
          <h1>Adjudication</h1>
        </header>
        {status}
      </div>
    );
  }
  const { summary, position, total, view } = bench.opened;
  return (
    <div className="annotate adjudication">
      <header className="row">
        <h1>Adjudication</h1>
        <Filter bench={bench} summary={summary} />
        <span className="spacer" />
        <Button look="quiet" chord="r" onClick={() => bench.set({ choosingRule: true })}>
          Rule: {QUORUM_TITLES[summary.rule.quorum]}
        </Button>
        <Button onClick={() => session.openDialog('export-gold')}>Export the gold set…</Button>
      </header>
      {status}
      <div className="standing row muted">
        <p className="one-line spacer">
          {view && `${LISTS[bench.filter.show]}: ${whole(position)} of ${whole(total)} · pair ${view.pair.id}`}
        </p>
        <Progress {...summary} />
        <p>{goldSize(summary)}</p>
      </div>
      {view ? (
        <>
          <div className="reading">
            <div className="sentences">
              <Sentence desk={bench} side="source" />
              <Sentence desk={bench} side="target" />
            </div>
          </div>
          <div className="deliberation">
            <Versions bench={bench} view={view} />
            <GoldTerms bench={bench} view={view} />
          </div>
        </>
      ) : (
        <NothingToRule session={session} bench={bench} summary={summary} />
      )}
      <RepeatOffer bench={bench} />
      {view && <RulingBar bench={bench} view={view} />}
      {bench.readingGuidelines && (
        <GuidelinesDialog session={session} onClose={() => bench.set({ readingGuidelines: false })} />
      )}
      {bench.choosingRule && <RuleDialog bench={bench} summary={summary} />}
    </div>
  );
});

export const screen: Screen = { View, keys: keyHelp };
