import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { QuestionView } from '../../../shared/commands/gold.ts';
import { KIND_TITLES } from '../../../shared/gold.ts';
import { colourOf } from '../../components/marking/items.ts';
import { Button } from '../../ui/Button.tsx';
import { TermText } from '../../ui/WordingText.tsx';
import type { AdjudicationStore, QuestionProps } from './AdjudicationStore.ts';
import { listNames, type Choice } from './choices.ts';

function headline({ question, rejections }: QuestionView): string {
  switch (question.kind) {
    case 'unshared':
      return `Only ${listNames(question.versions[0]!.annotators)} marked it`;
    case 'edges':
      return `${KIND_TITLES.edges}: they begin or end the term differently`;
    case 'partner':
      return `${KIND_TITLES.partner}: they pair it with different words`;
    case 'rejected':
      return `${KIND_TITLES.rejected} by ${listNames(rejections.map(({ annotator }) => annotator))}`;
    case 'vanished':
      return question.about === 'variant' ? 'A ruling on variants has lost its term' : KIND_TITLES.vanished;
    case 'variants':
      return 'The variants of a gold term';
  }
}

const Version = observer(function Version(props: {
  store: AdjudicationStore;
  choice: Choice;
  flagged: boolean;
}): ReactNode {
  const { store, choice, flagged } = props;
  const items = store.items.filter(({ number }) => number === choice.number);
  return (
    <li className="version card" aria-current={items.some(({ key }) => key === store.picked) || undefined}>
      <span
        className="number"
        aria-hidden
        data-number={choice.number}
        style={{ color: items[0] ? colourOf(items[0]) : 'var(--muted)' }}
      />
      <div>
        <p className="muted">
          {choice.title}{' '}
          {choice.taken && (
            <span className={flagged ? 'tag warn' : 'tag good'}>{flagged ? 'Taken before' : 'Taken'}</span>
          )}
        </p>
        {items.length === 0 && <p className="version-words">{choice.words}</p>}
        {items.map(({ key, term }) => (
          <div
            key={key}
            className="row"
            onPointerEnter={() => store.set({ pointed: key })}
            onPointerLeave={() => store.set({ pointed: null })}
          >
            <p className="version-words">
              <TermText term={term} languages={store.languages} />
              {term.unsure && <span className="tag warn">unsure</span>}
              {term.note && <small className="muted">{term.note}</small>}
            </p>
            <Button look="quiet" small onClick={() => store.edit(key)}>
              Edit
            </Button>
          </div>
        ))}
      </div>
      <Button
        chord={String(choice.number)}
        aria-label={`Take: ${choice.title}`}
        onClick={() => store.take(choice.number)}
      >
        Take
      </Button>
    </li>
  );
});

/** The question in plain words, and the answers to choose from. */
export const Versions = observer(function Versions({ store, view }: QuestionProps): ReactNode {
  const { about, state } = view.question;
  return (
    <section className="versions" aria-labelledby="difference">
      <h2 id="difference" aria-live="polite">
        {headline(view)}
      </h2>
      {state === 'flagged' && (
        <p className="pair-notice">
          The annotations have changed since this ruling. It is set aside until you rule again or withdraw it.
        </p>
      )}
      {state === 'undisputed' && (
        <p className="muted">
          It has the variants of everyone who marked it. Click one to strike it, or to bring it back.
        </p>
      )}
      {about === 'variant' && state === 'flagged' && (
        <p>{view.variants.map(({ variant, keep }) => `${keep ? 'Added' : 'Struck'} “${variant}”.`).join(' ')}</p>
      )}
      {store.choices.length > 0 && (
        <ul aria-label="Versions">
          {store.choices.map((choice) => (
            <Version key={choice.number} store={store} choice={choice} flagged={state === 'flagged'} />
          ))}
        </ul>
      )}
    </section>
  );
});
