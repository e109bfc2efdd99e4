import { observer } from 'mobx-react-lite';
import { useEffect, type ReactNode } from 'react';
import { SIDES, type Sided, type Term } from '../../../../shared/model.ts';
import { plural } from '../../../../shared/text/plural.ts';
import { Button } from '../../../ui/Button.tsx';
import { Dialog } from '../../../ui/Dialog.tsx';
import { Kbd } from '../../../ui/Kbd.tsx';
import { Problem } from '../../../ui/Problem.tsx';
import { Words } from '../../../ui/Text.tsx';
import { TermText, WordingText } from '../../../ui/WordingText.tsx';
import type { Elsewhere } from './Elsewhere.ts';
import { confirm, listenForKeys } from './listKeys.ts';
import { isSure, keyOf, MOST_TICKED_AT_ONCE, type OccurrenceList } from './OccurrenceList.ts';
import { OccurrenceRow } from './OccurrenceRow.tsx';

interface Props {
  elsewhere: Elsewhere;
  list: OccurrenceList;
}

/** What the new marks will take over from the first. */
const Carried = observer(function Carried(props: {
  list: OccurrenceList;
  term: Term;
  languages: Sided<string>;
}): ReactNode {
  const { list, term, languages } = props;
  const variants = SIDES.flatMap((side) => (term[side]?.variants ?? []).map((text) => ({ side, text })));
  return (
    <>
      {term.category && <span className="tag">{term.category}</span>}
      {term.unsure && <span className="tag warn">unsure</span>}
      {variants.length > 0 && (
        <label className="row carried-variants">
          <input type="checkbox" checked={list.withVariants} onChange={list.toggleVariants} />
          <span className="one-line">
            With its variants:
            {variants.map(({ side, text }, n) => (
              <span key={side + text}>
                {n === 0 ? ' ' : ' · '}
                <Words lang={languages[side]}>{text}</Words>
              </span>
            ))}
          </span>
          <Kbd chord="v" />
        </label>
      )}
    </>
  );
});

function standing(list: OccurrenceList): string {
  const { rows, unseen, mayHaveMoreSure, ticked } = list;
  if (list.isTickingAll) return `Looking for all the exact ones: ${rows.length.toLocaleString('en')} so far…`;
  if (ticked.length >= MOST_TICKED_AT_ONCE && (unseen > 0 || mayHaveMoreSure))
    return 'That is the most for one step. The list will have the rest afterwards.';
  if (unseen > 0) {
    const more = `${mayHaveMoreSure ? 'At least ' : ''}${plural(unseen, 'more exact place')}`;
    return `${more} out of sight, and so not ticked`;
  }
  return rows.length > 0 ? `${list.next === null ? '' : 'At least '}${plural(rows.length, 'place')}` : '';
}

const Footer = observer(function Footer({ elsewhere, list }: Props): ReactNode {
  const count = list.ticked.length;
  const { readOnly } = elsewhere.session.project;
  if (list.rows.length === 0) return null;
  return (
    <footer>
      <p className="hint">{readOnly ? 'This project is read-only, so nothing can be marked.' : standing(list)}</p>
      <p className="hint key-hints">
        <Kbd chord="ArrowUp" /> <Kbd chord="ArrowDown" /> move <Kbd chord="Space" /> tick{' '}
        <Kbd chord="Shift+ArrowDown" /> tick and go on <Kbd chord="o" /> open the pair
      </p>
      <div className="row">
        <Button chord="a" disabled={!list.rows.some(isSure)} onClick={list.tickAllSure}>
          Tick all exact
        </Button>
        <Button chord="n" onClick={list.tickNone}>
          Tick none
        </Button>
        <span className="spacer" />
        <Button
          look="primary"
          chord="Enter"
          disabled={count === 0 || readOnly || list.isTickingAll || elsewhere.isSaving}
          onClick={() => confirm(elsewhere)}
        >
          {list.subject.from ? 'Change' : 'Mark'} {plural(count, 'place')}
        </Button>
      </div>
    </footer>
  );
});

/** The other occurrences of a term, or the other marks of its old wording, to be ticked. */
export const OccurrenceDialog = observer(function OccurrenceDialog({ elsewhere, list }: Props): ReactNode {
  const { languages } = elsewhere.session.project;
  const { original, drawn, problem } = list;
  useEffect(() => listenForKeys(elsewhere, list), [elsewhere, list]);
  const isEmpty = list.next === null && list.rows.length === 0;
  return (
    <Dialog
      wide
      title={original?.old ? 'Make the same change elsewhere' : 'Mark it elsewhere'}
      onClose={elsewhere.close}
    >
      <div className="occurrence-list">
        {original && (
          <div className="row subject">
            <h3>
              {original.old && (
                <span className="muted">
                  <WordingText wording={original.old} languages={languages} /> <small>becomes</small>{' '}
                </span>
              )}
              <TermText term={original.term} languages={languages} />
            </h3>
            {original.old ? (
              <Button small look="quiet" chord="d" onClick={elsewhere.listUnmarked}>
                Where it is unmarked
              </Button>
            ) : (
              <Carried list={list} term={original.term} languages={languages} />
            )}
          </div>
        )}
        {/* It takes the focus until there is a row, so that an early Enter or Space presses no button. */}
        <div className="rows" tabIndex={-1} data-autofocus>
          <ul aria-label="Other places">
            {drawn.map((row, index) => (
              <OccurrenceRow key={keyOf(row)} {...{ elsewhere, list, row, index }} isActive={index === list.active} />
            ))}
          </ul>
          {problem && <Problem>{problem}</Problem>}
          {isEmpty && <p className="muted">There is no other place where this term stands unmarked.</p>}
          {list.next !== null && !problem && <p className="muted">Looking…</p>}
        </div>
        <Footer elsewhere={elsewhere} list={list} />
      </div>
    </Dialog>
  );
});
