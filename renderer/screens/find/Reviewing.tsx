import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { Review, SearchedText } from '../../../shared/commands/finding.ts';
import { SIDES } from '../../../shared/model.ts';
import { languageName } from '../../../shared/text/languages.ts';
import { plural } from '../../../shared/text/plural.ts';
import { Notices } from '../../components/transfer/Notices.tsx';
import type { Session } from '../../session/Session.ts';
import { Button } from '../../ui/Button.tsx';
import { Empty } from '../../ui/Empty.tsx';
import { oncePerPress, useKeys } from '../../ui/keys.ts';
import { WordingText } from '../../ui/WordingText.tsx';
import { CorrectionDialog } from './CorrectionDialog.tsx';
import { wordingOf, type FindStore } from './FindStore.ts';
import { PairCard } from './PairCard.tsx';

interface Props {
  session: Session;
  store: FindStore;
  review: Review;
}

/** Nearly every document has parts that are not read, and their list would push the review off the screen. */
function ReadingNotices({ notices }: Pick<SearchedText, 'notices'>): ReactNode {
  const usual = notices.filter(({ detail }) => detail === 'not-running-text');
  return (
    <>
      <Notices notices={notices.filter((notice) => !usual.includes(notice))} hideOne />
      {usual.length > 0 && (
        <details>
          <summary>Some parts of the documents were left out</summary>
          <Notices notices={usual} hideOne />
        </details>
      )}
    </>
  );
}

function describeText({ documents, sentences, of, terms, tagged }: SearchedText, language: string): string {
  const sample = sentences < of ? `an even sample of ${sentences.toLocaleString('en')} of ` : '';
  const read = documents === null ? `${sample}the project’s ${plural(of, 'sentence')}` : plural(documents, 'document');
  const caveat = ` There is no tagger for ${language}, so its terms were cut at common words and are rougher.`;
  return `${language}: ${plural(terms, 'possible term')} from ${read}.${tagged ? '' : caveat}`;
}

function NoneWaiting({ session, store, review: { counts } }: Props): ReactNode {
  if (Object.values(counts).every((count) => count === 0)) {
    return (
      <Empty title="No pairs were found">
        <p className="muted">
          Try more documents of the same field. A glossary or some translated sentences in the project help to pair
          words that do not look alike.
        </p>
        <Button onClick={() => session.openDialog('import-glossary')}>Import a glossary…</Button>
      </Empty>
    );
  }
  return (
    <Empty title="No pairs are waiting">
      <p className="muted">The pairs that you accepted are in your termbank. You can export it, or search again.</p>
      <div className="row">
        <Button look="primary" onClick={() => session.show('termbank')}>
          Go to the termbank
        </Button>
        <Button onClick={() => session.openDialog('export-termbank')}>Export the termbank…</Button>
      </div>
      {counts.skipped > 0 && (
        <Button onClick={store.unskip}>Bring back {plural(counts.skipped, 'skipped pair')}</Button>
      )}
    </Empty>
  );
}

const Reordering = observer(function Reordering({ store }: Pick<Props, 'store'>): ReactNode {
  const { progress, error } = store.loader;
  const isEncoding = typeof progress?.fraction === 'number';
  return (
    <>
      <p className="hint">
        Pairs like those that you accept come sooner, and pairs like those that you reject come later. The ones shown
        here keep their places.
      </p>
      {isEncoding && (
        <p className="hint">
          {progress.label}: {Math.floor(progress.fraction! * 100)}%. You can go on.
        </p>
      )}
      {error && (
        <p className="hint" role="status">
          The pairs could not be reordered. {error}
        </p>
      )}
      {store.modelError && (
        <p className="hint" role="status">
          Your answers are used without the language model. {store.modelError}
        </p>
      )}
    </>
  );
});

export const Reviewing = observer(function Reviewing({ session, store, review }: Props): ReactNode {
  const { languages } = session.project;
  const [pair, ...later] = review.next;
  useKeys({
    y: oncePerPress(() => store.decide('accept')),
    s: oncePerPress(() => store.decide('skip')),
    r: oncePerPress(() => store.decide('reject')),
    e: store.startCorrecting,
  });
  return (
    <>
      <div className="hint find-texts">
        {SIDES.map((side) => (
          <div key={side}>
            <p>{describeText(review.texts[side], languageName(languages[side]))}</p>
            <ReadingNotices notices={review.texts[side].notices} />
          </div>
        ))}
      </div>
      {!pair && <NoneWaiting session={session} store={store} review={review} />}
      {pair && (
        <div className="find-review">
          <PairCard pair={pair} languages={languages}>
            <div className="row find-actions">
              <Button look="primary" chord="y" onClick={() => store.decide('accept')}>
                Accept
              </Button>
              <Button chord="s" title="Set it aside for later" onClick={() => store.decide('skip')}>
                Skip
              </Button>
              <Button look="danger" chord="r" title="Never suggest this pair" onClick={() => store.decide('reject')}>
                Reject
              </Button>
              <span className="spacer" />
              <Button chord="e" onClick={store.startCorrecting}>
                Correct the words…
              </Button>
            </div>
          </PairCard>
          <section className="stack find-next" aria-label="Coming next">
            <h2>Coming next</h2>
            {later.length === 0 && <p className="muted">This is the last pair.</p>}
            <ol>
              {later.map((each, n) => (
                <li key={n}>
                  <WordingText wording={wordingOf(each)} languages={languages} />
                </li>
              ))}
            </ol>
            {review.counts.skipped > 0 && (
              <Button small onClick={store.unskip}>
                Bring back {plural(review.counts.skipped, 'skipped pair')}
              </Button>
            )}
            {review.counts.waiting > review.next.length && <Reordering store={store} />}
          </section>
        </div>
      )}
      {store.correcting && <CorrectionDialog store={store} pair={store.correcting} languages={languages} />}
    </>
  );
});
