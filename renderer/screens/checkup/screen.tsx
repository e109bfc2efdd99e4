import { CircleCheck } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { NoSentences } from '../../components/NoSentences.tsx';
import { ScreenStatus } from '../../components/ScreenStatus.tsx';
import type { Screen, ScreenProps } from '../../session/screen.ts';
import { useScreenStore } from '../../session/useScreenStore.ts';
import { Button } from '../../ui/Button.tsx';
import { Empty } from '../../ui/Empty.tsx';
import { oncePerPress, useKeys } from '../../ui/keys.ts';
import { Filters } from '../../ui/ListControls.tsx';
import { FILTER_KEY_HELP, LIST_KEY_HELP, twoListKeys } from '../../ui/listKeys.ts';
import { firstListProps, VirtualList } from '../../ui/VirtualList.tsx';
import { WordingText } from '../../ui/WordingText.tsx';
import { CheckupStore } from './CheckupStore.ts';
import { GroupPanel } from './GroupPanel.tsx';
import { KIND_ORDER, KINDS } from './kinds.ts';
import './checkup.css';

const View = observer(function Checkup({ session }: ScreenProps): ReactNode {
  const store = useScreenStore(session, CheckupStore);
  const { lists } = store;
  const { rows } = lists;
  const counts = session.findings;
  const total = counts ? KIND_ORDER.reduce((sum, kind) => sum + counts[kind], 0) : undefined;
  const allClear = rows.total === 0 && (store.kind === undefined || total === 0);
  useKeys({
    ...twoListKeys(lists),
    Enter: store.openActive,
    y: oncePerPress(() => store.resolveActive('apply', 'finding')),
    s: oncePerPress(() => store.resolveActive('dismiss', 'finding')),
    a: oncePerPress(() => store.resolveActive('apply', 'group')),
    'Shift+s': oncePerPress(() => store.resolveActive('dismiss', 'group')),
  });
  return (
    <div className="screen">
      <header className="row">
        <h1>Check-up</h1>
        {!allClear && (
          <Filters
            value={store.kind}
            onChange={store.setKind}
            options={[
              { value: undefined, title: 'All', count: total },
              ...KIND_ORDER.map((value) => ({ value, title: KINDS[value].title, count: counts?.[value] })),
            ]}
          />
        )}
      </header>
      <ScreenStatus work={session.checking} onRetry={session.changed} filled={rows.total !== undefined} />
      {session.project.pairs === 0 && (
        <NoSentences session={session} outlook="the check-up will keep your marks consistent as you annotate it" />
      )}
      {allClear && session.project.pairs > 0 && (
        <div className="checkup-clear">
          <CircleCheck aria-hidden />
          <Empty title="All clear">
            <p className="muted">
              Nothing in your finished sentences disagrees with your termbank. When a new term or variant is missing
              from an earlier sentence, it will be listed here.
            </p>
            <Button look="primary" onClick={() => session.show('annotate')}>
              Go on annotating
            </Button>
          </Empty>
        </div>
      )}
      {!allClear && rows.total === 0 && (
        <Empty title="Nothing of this kind">
          <Button onClick={() => store.setKind(undefined)}>Show all findings</Button>
        </Empty>
      )}

      {!!rows.total && (
        <div className="two-lists checkup-lists">
          <div className="card list-card">
            <VirtualList label="Terms with findings" rowHeight={40} {...firstListProps(lists)}>
              {(group, index) => (
                <>
                  {rows.at(index - 1)?.kind !== group.kind && <p className="checkup-kind">{KINDS[group.kind].title}</p>}
                  <div className="list-row row checkup-group">
                    <span className="one-line spacer">
                      <WordingText wording={group} languages={session.project.languages} />
                    </span>
                    <span className="tag">{group.count.toLocaleString('en')}</span>
                  </div>
                </>
              )}
            </VirtualList>
          </div>
          {rows.current && <GroupPanel session={session} store={store} group={rows.current} />}
        </div>
      )}
    </div>
  );
});

const keys = [
  ...LIST_KEY_HELP,
  { chords: ['ArrowRight', 'ArrowLeft'], does: 'To the findings, or back to the terms' },
  { chords: ['y'], does: 'Apply this finding' },
  { chords: ['s'], does: 'Dismiss this finding' },
  { chords: ['a'], does: 'Apply all the findings of this term' },
  { chords: ['Shift+s'], does: 'Dismiss all the findings of this term' },
  { chords: ['Tab', 'Space'], does: 'Go to a variant, and tick or untick it' },
  ...FILTER_KEY_HELP,
];

export const screen: Screen = { View, keys: [{ title: 'Check-up', keys }] };
