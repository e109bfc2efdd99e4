import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { plural } from '../../../shared/text/plural.ts';
import { whole } from '../../../shared/wording/agreement.ts';
import { ScreenStatus } from '../../components/ScreenStatus.tsx';
import type { Screen, ScreenProps } from '../../session/screen.ts';
import { useScreenStore } from '../../session/useScreenStore.ts';
import { Button } from '../../ui/Button.tsx';
import { Empty } from '../../ui/Empty.tsx';
import { FormDialog } from '../../ui/FormDialog.tsx';
import { useKeys } from '../../ui/keys.ts';
import { Options } from '../../ui/Select.tsx';
import { keyHelp, reviewKeys } from './keymap.ts';
import { ReviewBar } from './ReviewBar.tsx';
import { ReviewStore } from './ReviewStore.ts';
import { Rows } from './Rows.tsx';
import './review.css';

const DocumentChoice = observer(function DocumentChoice({ store }: { store: ReviewStore }): ReactNode {
  const { documents } = store.session.pairing;
  const name = store.position.view?.document;
  if (documents.length < 2) return <bdi className="one-line muted">{name}</bdi>;
  return (
    <select
      aria-label="Document"
      value={name}
      onChange={({ target }) => {
        const { first, places } = documents[target.selectedIndex]!;
        void store.go(places > 0 ? 'from' : 'start', { no: first, index: 0 });
        // A focused select would take the keys that correct.
        target.blur();
      }}
    >
      <Options options={documents.map((it) => [it.name, it.places ? `${it.name} (${whole(it.places)})` : it.name])} />
    </select>
  );
});

const Progress = observer(function Progress({ store }: { store: ReviewStore }): ReactNode {
  const { placeNumber, mostPlaces } = store.position;
  const { places } = store.session.pairing;
  if (places === 0) return <output className="tag good">No doubtful place is left</output>;
  return (
    <>
      <label className="row review-progress">
        {placeNumber ? `${whole(placeNumber)} of ${plural(mostPlaces, 'place')}` : `${plural(places, 'place')} left`}
        <progress value={mostPlaces - places} max={mostPlaces} />
      </label>
      <Button title="All that you have settled is saved." onClick={() => store.session.show('annotate')}>
        Leave for later
      </Button>
    </>
  );
});

const View = observer(function Review({ session }: ScreenProps): ReactNode {
  const store = useScreenStore(session, ReviewStore);
  useKeys(reviewKeys(store));
  const { view, isLoaded } = store.position;
  return (
    <div className="review">
      <header className="row">
        <h1>Review</h1>
        {view && <DocumentChoice store={store} />}
        <span className="spacer" />
        {view && <Progress store={store} />}
      </header>
      <ScreenStatus work={store.loader} onRetry={store.reload} filled={view !== null} />
      {view && <Rows store={store} />}
      {view && <ReviewBar store={store} />}
      {isLoaded && !view && (
        <Empty title="No documents were paired">
          <p className="muted">Import a document and its translation, and their doubtful places will show here.</p>
          <Button look="primary" onClick={() => session.openDialog('import-corpus')}>
            Import documents…
          </Button>
        </Empty>
      )}
      {store.question && (
        <FormDialog
          title="This changes more than the one row"
          verb="Correct it all the same"
          onSubmit={store.agree}
          onClose={() => store.set({ question: null })}
        >
          <p>{store.question.warning}</p>
        </FormDialog>
      )}
    </div>
  );
});

export const screen: Screen = { View, keys: keyHelp };
