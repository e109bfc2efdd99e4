import { ChevronLeft, ChevronRight, CornerUpLeft } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { StatusCounts } from '../../../shared/model.ts';
import { whole } from '../../../shared/wording/agreement.ts';
import { DocumentName } from '../../components/documents/DocumentName.tsx';
import { Button, IconButton } from '../../ui/Button.tsx';
import { StatusTag } from '../../ui/StatusBar.tsx';
import type { PairProps } from './AnnotateStore.ts';
import { AssistanceMenu } from './AssistanceMenu.tsx';
import { goBack, turnPage } from './pairActions.ts';

/** The most useful first, since the last ones give way in a narrow window. */
function progressParts({ done, skipped, rejected, open }: StatusCounts): string[] {
  const parts = [`${whole(done)} finished`, `${whole(open)} open`];
  if (skipped > 0) parts.push(`${whole(skipped)} skipped`);
  if (rejected > 0) parts.push(`${whole(rejected)} rejected`);
  return parts;
}

/** Apart from the header, since they need not be drawn again for each pair. */
const PairTools = observer(function PairTools({ app, store }: Omit<PairProps, 'view'>): ReactNode {
  const { showNeighbours } = app.preferences;
  return (
    <>
      <AssistanceMenu store={store} />
      <Button
        small
        look="quiet"
        chord="c"
        aria-pressed={store.showConcordance}
        onClick={() => store.set({ showConcordance: !store.showConcordance })}
      >
        Concordance
      </Button>
      <Button small look="quiet" chord="b" aria-pressed={showNeighbours} onClick={app.toggleNeighbours}>
        Neighbours
      </Button>
      <Button small look="quiet" chord="n" onClick={() => store.drafts.want(store.field('note'))}>
        Note
      </Button>
      <Button small look="quiet" chord="f" onClick={() => store.set({ dialog: 'correct' })}>
        Correct a typo
      </Button>
      <Button small look="quiet" chord="g" onClick={() => store.set({ dialog: 'guidelines' })}>
        Guidelines
      </Button>
    </>
  );
});

export const PairHeader = observer(function PairHeader({ app, store, view }: PairProps): ReactNode {
  const { pair, counts, inDocument } = view;
  return (
    <div className="pair-header row">
      <IconButton
        icon={<ChevronLeft />}
        label="Previous pair"
        title="Previous pair ([)"
        disabled={pair.no === 1}
        onClick={() => turnPage(store, -1)}
      />
      <IconButton
        icon={<ChevronRight />}
        label="Next pair"
        title="Next pair (])"
        disabled={pair.no === counts.total}
        onClick={() => turnPage(store, 1)}
      />
      <h1>
        <Button small look="quiet" title="Go to a pair by its id (/)" onClick={() => store.set({ dialog: 'go' })}>
          Pair {whole(pair.no)} of {whole(counts.total)}
        </Button>
      </h1>
      {pair.id !== String(pair.no) && <span className="muted pair-id">id {pair.id}</span>}
      {pair.document !== undefined && (
        <span className="muted pair-document">
          <DocumentName name={pair.document} />
          {inDocument &&
            inDocument.pairs < counts.total &&
            ` · ${whole(inDocument.position)} of ${whole(inDocument.pairs)}`}
        </span>
      )}
      {view.annotation.status !== 'open' && <StatusTag status={view.annotation.status} />}
      {pair.original && (
        <span className="tag" title={`As imported:\n${pair.original.source}\n${pair.original.target}`}>
          Text corrected
        </span>
      )}
      {store.detour && (
        <Button small chord="Shift+b" onClick={() => goBack(store)}>
          <CornerUpLeft /> Back to pair {whole(store.detour.from)}
        </Button>
      )}
      <span className="spacer muted pair-progress">
        {progressParts(counts).map((part, i) => (
          <span key={i}>{i > 0 ? ` · ${part}` : part}</span>
        ))}
      </span>
      <PairTools app={app} store={store} />
    </div>
  );
});
