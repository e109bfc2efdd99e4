import { observer } from 'mobx-react-lite';
import { useState, type ReactNode } from 'react';
import type { LookUp } from '../../../shared/commands/memory.ts';
import type { Sided } from '../../../shared/model.ts';
import { Offsets } from '../../../shared/text/offsets.ts';
import type { Session } from '../../session/Session.ts';
import { Button } from '../../ui/Button.tsx';
import { Empty } from '../../ui/Empty.tsx';
import { Words } from '../../ui/Text.tsx';
import { Forms, Legend, MatchCard } from './MatchCard.tsx';
import { LOWEST_MATCH, type MemoryStore } from './MemoryStore.ts';

const FEW = 3;

/** A termbank may have dozens of variants for a term, which would push the other terms off the screen. */
function Variants({ lang, forms }: { lang: string; forms: string[] }): ReactNode {
  const [all, setAll] = useState(false);
  const folded = !all && forms.length > FEW + 1;
  return (
    <span className="muted">
      {' '}
      · also <Forms lang={lang} forms={folded ? forms.slice(0, FEW) : forms} />{' '}
      {folded && (
        <Button small look="quiet" onClick={() => setAll(true)}>
          {forms.length - FEW} more
        </Button>
      )}
    </span>
  );
}

function Terms({ result, languages }: { result: LookUp; languages: Sided<string> }): ReactNode {
  const offsets = new Offsets(result.sentence);
  return (
    <section className="stack" aria-label="Terms">
      <h2>Terms in your sentence</h2>
      {result.terms.length === 0 && <p className="muted">It has none of the termbank’s terms.</p>}
      {result.terms.map(({ term, spans, translations, deprecated }) => {
        const written = offsets.slice(spans[0]!);
        return (
          <div key={term} className="card memory-term">
            <h3>
              <Words lang={languages.source}>{term}</Words>
              {written.toLowerCase() !== term.toLowerCase() && (
                <span className="hint">
                  {' '}
                  here <Words lang={languages.source}>{written}</Words>
                </span>
              )}
            </h3>
            {translations.map(({ text, variants }) => (
              <p key={text}>
                <Words lang={languages.target}>{text}</Words>
                {variants.length > 0 && <Variants lang={languages.target} forms={variants} />}
              </p>
            ))}
            {deprecated.length > 0 && (
              <p className="muted">
                <span className="tag warn">Avoid</span> <Forms lang={languages.target} forms={deprecated} />
              </p>
            )}
          </div>
        );
      })}
    </section>
  );
}

interface Props {
  session: Session;
  store: MemoryStore;
  result: LookUp;
}

export const Results = observer(function Results({ session, store, result }: Props): ReactNode {
  const { matches, more, sentence } = result;
  const count = `${more ? 'The best ' : ''}${matches.length} ${matches.length === 1 ? 'match' : 'matches'}`;
  return (
    <div className="memory-results">
      <section className="stack" aria-label="Matches">
        {matches.length === 0 ? (
          <Empty title={`No match of ${store.least}% or more`}>
            <p className="muted">Type the whole sentence, or try another memory.</p>
            {store.least > LOWEST_MATCH && (
              <Button onClick={() => store.setLeast(LOWEST_MATCH)}>Show matches down to {LOWEST_MATCH}%</Button>
            )}
          </Empty>
        ) : (
          <>
            <div className="row">
              <h2 aria-live="polite">{count}</h2>
              <span className="spacer" />
              <Legend />
            </div>
            <ol className="stack memory-matches">
              {matches.map((match) => (
                <MatchCard key={match.unit} {...{ session, sentence, match }} />
              ))}
            </ol>
          </>
        )}
      </section>
      <Terms result={result} languages={session.project.languages} />
    </div>
  );
});
