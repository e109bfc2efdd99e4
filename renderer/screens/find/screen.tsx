import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { Review } from '../../../shared/commands/finding.ts';
import type { Screen, ScreenProps } from '../../session/screen.ts';
import { useScreenStore } from '../../session/useScreenStore.ts';
import { Button } from '../../ui/Button.tsx';
import { FindStore } from './FindStore.ts';
import { Reviewing } from './Reviewing.tsx';
import { Sources } from './Sources.tsx';
import './find.css';

function describeCounts(counts: Review['counts']): string {
  return Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([name, count]) => `${count.toLocaleString('en')} ${name === 'known' ? 'in the termbank already' : name}`)
    .join(' · ');
}

const View = observer(function FindTerms({ session }: ScreenProps): ReactNode {
  const store = useScreenStore(session, FindStore);
  const { review, reviewing } = store;
  return (
    <div className="screen">
      <header className="row">
        <h1>Find terms</h1>
        <span className="spacer" />
        {review && reviewing && <span className="muted">{describeCounts(review.counts)}</span>}
        {review && !store.job.running && (
          <Button onClick={() => store.searchAgain(reviewing)}>
            {reviewing ? 'New search' : 'Back to the review'}
          </Button>
        )}
      </header>
      {review && reviewing && <Reviewing session={session} store={store} review={review} />}
      {review !== undefined && !reviewing && <Sources session={session} store={store} />}
    </div>
  );
});

const keys = [
  { chords: ['y'], does: 'Accept the pair into your termbank' },
  { chords: ['s'], does: 'Skip it for now' },
  { chords: ['r'], does: 'Reject it, so that it is never suggested' },
  { chords: ['e'], does: 'Correct the words, then accept' },
];

export const screen: Screen = { View, keys: [{ title: 'Find terms', keys }] };
