import { ChevronLeft, ChevronRight, CornerUpLeft } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { PairView } from '../../../shared/commands/annotation.ts';
import type { StatusCounts } from '../../../shared/model.ts';
import { whole } from '../../../shared/wording/agreement.ts';
import type { AppStore } from '../../session/AppStore.ts';
import { Button } from '../../ui/Button.tsx';
import { useKeys } from '../../ui/keys.ts';
import { StatusTag } from '../../ui/StatusBar.tsx';
import type { Desk } from './AnnotateStore.ts';
import { AssistanceMenu } from './AssistanceMenu.tsx';
import { goBack, turnPage } from './pairActions.ts';

/** The most useful first, since the last ones give way in a narrow window. */
function progressParts({ done, skipped, rejected, open }: StatusCounts): string[] {
  const parts = [`${whole(done)} finished`, `${whole(open)} open`];
  if (skipped > 0) parts.push(`${whole(skipped)} skipped`);
  if (rejected > 0) parts.push(`${whole(rejected)} rejected`);
  return parts;
}

export const PairHeader = observer(function PairHeader(props: {
  app: AppStore;
  desk: Desk;
  view: PairView;
}): ReactNode {
  const { app, desk, view } = props;
  const { pair, counts } = view;
  const { showNeighbours } = app.preferences;
  const toggleNeighbours = (): void => app.prefer({ showNeighbours: !app.preferences.showNeighbours });
  useKeys({ b: (event) => event.repeat || toggleNeighbours() });
  return (
    <div className="pair-header row">
      <Button
        small
        look="quiet"
        aria-label="Previous pair"
        title="Previous pair ([)"
        disabled={pair.no === 1}
        onClick={() => turnPage(desk, -1)}
      >
        <ChevronLeft />
      </Button>
      <Button
        small
        look="quiet"
        aria-label="Next pair"
        title="Next pair (])"
        disabled={pair.no === counts.total}
        onClick={() => turnPage(desk, 1)}
      >
        <ChevronRight />
      </Button>
      <h1>
        <Button small look="quiet" title="Go to a pair by its id (/)" onClick={() => desk.set({ dialog: 'go' })}>
          Pair {whole(pair.no)} of {whole(counts.total)}
        </Button>
      </h1>
      {pair.id !== String(pair.no) && <span className="muted pair-id">id {pair.id}</span>}
      {view.annotation.status !== 'open' && <StatusTag status={view.annotation.status} />}
      {pair.original && (
        <span className="tag" title={`As imported:\n${pair.original.source}\n${pair.original.target}`}>
          Text corrected
        </span>
      )}
      {desk.detour && (
        <Button small chord="Shift+b" onClick={() => goBack(desk)}>
          <CornerUpLeft /> Back to pair {whole(desk.detour.from)}
        </Button>
      )}
      <span className="spacer muted pair-progress">
        {progressParts(counts).map((part, i) => (
          <span key={i}>{i > 0 ? ` · ${part}` : part}</span>
        ))}
      </span>
      <AssistanceMenu desk={desk} />
      <Button
        small
        look="quiet"
        chord="c"
        aria-pressed={desk.showConcordance}
        onClick={() => desk.set({ showConcordance: !desk.showConcordance })}
      >
        Concordance
      </Button>
      <Button small look="quiet" chord="b" aria-pressed={showNeighbours} onClick={toggleNeighbours}>
        Neighbours
      </Button>
      <Button small look="quiet" chord="n" onClick={() => desk.drafts.want(desk.field('note'))}>
        Note
      </Button>
      <Button small look="quiet" chord="f" onClick={() => desk.set({ dialog: 'correct' })}>
        Correct a typo
      </Button>
      <Button small look="quiet" chord="g" onClick={() => desk.set({ dialog: 'guidelines' })}>
        Guidelines
      </Button>
    </div>
  );
});
