import { observer } from 'mobx-react-lite';
import { Fragment, useEffect, useId, useRef, type ReactNode } from 'react';
import type { Doubt, Occurrence } from '../../../../shared/commands/elsewhere.ts';
import { SIDES, type Sided, type Status } from '../../../../shared/model.ts';
import { DocumentName } from '../../../components/documents/DocumentName.tsx';
import { Button } from '../../../ui/Button.tsx';
import { Excerpt } from '../../../ui/Text.tsx';
import { WordingText } from '../../../ui/WordingText.tsx';
import type { Elsewhere } from './Elsewhere.ts';
import type { OccurrenceList } from './OccurrenceList.ts';

const DOUBTS: Record<Doubt['kind'], string> = {
  'other-form': 'Another form of the words',
  skipped: 'You skipped it here',
  rejected: 'You rejected this pair',
  'in-word': 'Part of a longer word',
  apart: 'Other words stand between its parts',
  repeated: 'The words are repeated: check which belong together',
  guessed: 'The partner is only a guess',
  'no-partner': 'It would be marked with no counterpart',
  inside: 'Inside your mark',
  around: 'Holds your mark',
  across: 'Crosses your mark',
  'other-edges': 'Would replace your mark',
};
const STATUSES: Record<Status, string> = { open: 'open', done: 'finished', skipped: 'skipped', rejected: 'rejected' };

function Reasons({ doubts, languages }: { doubts: Doubt[]; languages: Sided<string> }): ReactNode {
  return doubts.map((doubt, n) => (
    <Fragment key={doubt.kind}>
      {n > 0 && ' · '}
      {DOUBTS[doubt.kind]}{' '}
      {'mark' in doubt && (
        <b>
          <WordingText wording={doubt.mark} languages={languages} />
        </b>
      )}
    </Fragment>
  ));
}

/** Calls `onSeen` once the highlighted words of a row have been in view. */
function watch(row: HTMLElement, onSeen: () => void): () => void {
  const unseen = new Set<Element>(row.querySelectorAll('mark'));
  const watcher = new IntersectionObserver(
    (changes) => {
      for (const { target, intersectionRatio } of changes) if (intersectionRatio >= 0.5) unseen.delete(target);
      if (unseen.size > 0) return;
      watcher.disconnect();
      onSeen();
    },
    { threshold: 0.5 },
  );
  for (const mark of unseen) watcher.observe(mark);
  return () => watcher.disconnect();
}

interface Props {
  elsewhere: Elsewhere;
  list: OccurrenceList;
  row: Occurrence;
  index: number;
  isActive: boolean;
}

export const OccurrenceRow = observer(function OccurrenceRow(props: Props): ReactNode {
  const { elsewhere, list, row, index, isActive } = props;
  const { languages } = elsewhere.session.project;
  const element = useRef<HTMLLIElement>(null);
  const id = useId();
  useEffect(() => watch(element.current!, () => list.see(index)), [list, index]);
  useEffect(() => {
    if (!isActive) return;
    element.current!.querySelector('input')!.focus({ preventScroll: true });
    element.current!.scrollIntoView({ block: 'nearest' });
  }, [isActive]);
  const isHere = row.no === list.subject.no;
  return (
    <li ref={element} className="occurrence" aria-current={isActive}>
      <input
        id={id}
        type="checkbox"
        tabIndex={isActive ? 0 : -1}
        checked={list.isTicked(row)}
        onFocus={() => list.goTo(index)}
        onChange={(event) => list.tick(index, event.target.checked)}
      />
      <label htmlFor={id}>
        {SIDES.map((side) => (
          <Excerpt key={side} lang={languages[side]} {...row.snippets[side]} />
        ))}
        {row.doubts.length > 0 && (
          <span className="reasons">
            <Reasons doubts={row.doubts} languages={languages} />
          </span>
        )}
      </label>
      <div className="whereabouts muted">
        {isHere ? (
          <span>This pair</span>
        ) : (
          <>
            <Button small look="quiet" tabIndex={-1} title="Open it (O)" onClick={() => elsewhere.visit(row.no)}>
              <span className="one-line">Pair {row.id}</span>
            </Button>
            <span>{STATUSES[row.status]}</span>
            <DocumentName name={row.document} />
          </>
        )}
      </div>
    </li>
  );
});
