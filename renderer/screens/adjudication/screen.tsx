import { observer } from 'mobx-react-lite';
import { useEffect, useRef, type ReactNode } from 'react';
import type { GoldFilter, GoldSummary } from '../../../shared/commands/gold.ts';
import { DIFFERENCE_KINDS, KIND_TITLES } from '../../../shared/gold.ts';
import { whole } from '../../../shared/wording/agreement.ts';
import { DocumentName } from '../../components/documents/DocumentName.tsx';
import { GuidelinesDialog } from '../../components/GuidelinesDialog.tsx';
import { Sentences } from '../../components/marking/Sentences.tsx';
import { ScreenStatus } from '../../components/ScreenStatus.tsx';
import type { Screen, ScreenProps } from '../../session/screen.ts';
import { useScreenStore } from '../../session/useScreenStore.ts';
import { Button } from '../../ui/Button.tsx';
import { useKeys } from '../../ui/keys.ts';
import { Filters } from '../../ui/ListControls.tsx';
import { Options } from '../../ui/Select.tsx';
import { AdjudicationStore } from './AdjudicationStore.ts';
import { GoldTerms } from './GoldTerms.tsx';
import { adjudicationKeys, keyHelp } from './keymap.ts';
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

const Filter = observer(function Filter({
  store,
  summary,
}: {
  store: AdjudicationStore;
  summary: GoldSummary;
}): ReactNode {
  const { show, kind } = store.filter;
  const lists = Object.keys(LISTS) as GoldFilter['show'][];
  return (
    <>
      <Filters
        value={show}
        onChange={(list) => store.setFilter({ show: list })}
        options={lists.map((value) => ({ value, title: LISTS[value], count: summary.counts[value] }))}
      />
      <select
        aria-label="Class of difference"
        value={kind ?? ''}
        disabled={show === 'variants'}
        onChange={({ target }) => {
          store.setFilter({ show, kind: DIFFERENCE_KINDS.find((each) => each === target.value) });
          // A focused select would take the keys that make rulings.
          target.blur();
        }}
      >
        <option value="">All classes</option>
        <Options
          options={DIFFERENCE_KINDS.map((each) => [each, `${KIND_TITLES[each]} (${whole(summary.kinds[each])})`])}
        />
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

/** The sentences, scrolled to the words in question. */
const Disputed = observer(function Disputed({ store }: { store: AdjudicationStore }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const { view } = store;
  useEffect(() => {
    // The underlines are drawn once the text has been measured.
    const frame = requestAnimationFrame(() => {
      const lines = [...element.current!.querySelectorAll('.sentence')].map((side) => side.querySelector('.underline'));
      const [source, target] = lines;
      if (!source && !target) element.current!.scrollTop = 0;
      (source ?? target)?.scrollIntoView({ block: 'center' });
      target?.scrollIntoView({ block: 'nearest' });
    });
    return () => cancelAnimationFrame(frame);
  }, [view]);
  return (
    <div ref={element} className="reading">
      <Sentences surface={store} />
    </div>
  );
});

const View = observer(function Adjudication({ session }: ScreenProps): ReactNode {
  const store = useScreenStore(session, AdjudicationStore);
  useKeys(adjudicationKeys(store));
  const status = <ScreenStatus work={store.loader} onRetry={store.reload} filled={store.opened !== null} />;
  if (!store.opened) {
    return (
      <div className="screen">
        <header className="row">
          <h1>Adjudication</h1>
        </header>
        {status}
      </div>
    );
  }
  const { summary, position, total, view } = store.opened;
  return (
    <div className="annotate adjudication">
      <header className="row">
        <h1>Adjudication</h1>
        <Filter store={store} summary={summary} />
        <span className="spacer" />
        <Button look="quiet" chord="r" onClick={() => store.set({ choosingRule: true })}>
          Rule: {QUORUM_TITLES[summary.rule.quorum]}
        </Button>
        <Button onClick={() => session.openDialog('export-gold')}>Export the gold set…</Button>
      </header>
      {status}
      <div className="standing row muted">
        <p className="one-line">
          {view && `${LISTS[store.filter.show]}: ${whole(position)} of ${whole(total)} · pair ${view.pair.id}`}
        </p>
        <span className="spacer standing-document">
          <DocumentName name={view?.pair.document} />
        </span>
        <Progress {...summary} />
        <p>{goldSize(summary)}</p>
      </div>
      {view ? (
        <>
          <Disputed store={store} />
          <div className="deliberation">
            <Versions store={store} view={view} />
            <GoldTerms store={store} view={view} />
          </div>
        </>
      ) : (
        <NothingToRule session={session} store={store} summary={summary} />
      )}
      <RepeatOffer store={store} />
      {view && <RulingBar store={store} view={view} />}
      {store.readingGuidelines && (
        <GuidelinesDialog session={session} onClose={() => store.set({ readingGuidelines: false })} />
      )}
      {store.choosingRule && <RuleDialog store={store} summary={summary} />}
    </div>
  );
});

export const screen: Screen = { View, keys: keyHelp };
