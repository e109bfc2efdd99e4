import { observer } from 'mobx-react-lite';
import type { CSSProperties, ReactNode } from 'react';
import type { DisputedTerm, PairAgreement, Two, Versions } from '../../../shared/commands/agreement.ts';
import { SIDES, type Sided } from '../../../shared/model.ts';
import { plural } from '../../../shared/text/plural.ts';
import { placeKey, placeOf } from '../../../shared/text/spans.ts';
import { disputeNote, whole } from '../../../shared/wording/agreement.ts';
import { DocumentName } from '../../components/documents/DocumentName.tsx';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { TableHead } from '../../ui/TableHead.tsx';
import { Excerpt, Words } from '../../ui/Text.tsx';
import { TermText } from '../../ui/WordingText.tsx';
import type { AgreementStore } from './AgreementStore.ts';

interface Props {
  pair: PairAgreement;
  languages: Sided<string>;
}

export function Disputes({ pair, languages, onOpen }: Props & { onOpen: (term: DisputedTerm) => void }): ReactNode {
  return (
    <section className="card" aria-label="Terms that cause most disagreement">
      <h3>Terms that cause most disagreement</h3>
      <p className="hint">
        {pair.disputed.length > 0
          ? `${plural(pair.disputed.length, 'term')}, worst first. Choose one to see its sentences, as each marked them.`
          : 'None: no term pair is disputed.'}
      </p>
      {pair.disputed.length > 0 && (
        <div className="agreement-disputes" style={{ '--rows': pair.disputed.length } as CSSProperties}>
          <table className="figures-table agreement-table">
            <TableHead titles={['Term', 'Disputed', 'Agreed']} />
            <tbody>
              {pair.disputed.map((term) => (
                <tr key={term.key}>
                  <th scope="row">
                    <button type="button" className="one-line" onClick={() => onOpen(term)}>
                      <Words lang={languages.source}>{term.source}</Words>{' '}
                      <span className="muted">
                        = <Words lang={languages.target}>{term.targets.join(' / ')}</Words>
                      </span>
                    </button>
                  </th>
                  <td>
                    <b>{whole(term.disputed)}</b>
                  </td>
                  <td>{whole(term.agreed)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </section>
  );
}

interface SentenceProps {
  versions: Versions;
  annotators: Two<string>;
  languages: Sided<string>;
  onOpen: (no: number) => void;
}

function Sentence({ versions: { pair, terms }, annotators, languages, onOpen }: SentenceProps): ReactNode {
  return (
    <li>
      <div className="row">
        <h3 className="agreement-pair">Pair {pair.id}</h3>
        <DocumentName name={pair.document} />
        <span className="spacer" />
        <Button small look="quiet" onClick={() => onOpen(pair.no)}>
          Open pair {pair.id}
        </Button>
      </div>
      {terms.map((own, whose) => (
        <div key={annotators[whose]} className="agreement-version" role="group" aria-label={annotators[whose]}>
          <div>
            <b>{annotators[whose]}</b>
            {own.length === 0 && <p className="muted">Not marked</p>}
            {own.map((term) => (
              <p key={placeKey(placeOf(term))}>
                <TermText term={term} languages={languages} />
              </p>
            ))}
          </div>
          {SIDES.map((side) => (
            <Excerpt
              key={side}
              lang={languages[side]}
              text={pair[side]}
              spans={own.flatMap((term) => term[side]?.spans ?? [])}
            />
          ))}
        </div>
      ))}
    </li>
  );
}

export const TermDialog = observer(function TermDialog({
  term,
  pair,
  store,
  languages,
}: Props & { term: DisputedTerm; store: AgreementStore }): ReactNode {
  const unread = term.pairs.length - store.versions.length;
  const next = pair.disputed[pair.disputed.findIndex(({ key }) => key === term.key) + 1];
  return (
    <Dialog wide title={`Where they differ on “${term.source}”`} onClose={() => store.showTerm(null)}>
      <div className="row">
        <p className="muted">{disputeNote(term, pair.annotators)}</p>
        <span className="spacer" />
        {next && (
          <Button small data-autofocus onClick={() => store.showTerm(next)}>
            Next term
          </Button>
        )}
      </div>
      <ol className="agreement-sentences">
        {store.versions.map((versions) => (
          <Sentence
            key={versions.pair.no}
            versions={versions}
            annotators={pair.annotators}
            languages={languages}
            onOpen={store.openSentence}
          />
        ))}
      </ol>
      {unread > 0 && store.versions.length > 0 && (
        <Button onClick={store.readMore}>Show more ({whole(unread)} left)</Button>
      )}
    </Dialog>
  );
});
