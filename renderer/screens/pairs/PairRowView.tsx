import { CircleHelp, CircleX, StickyNote, Tag } from 'lucide-react';
import { Fragment, memo, type ReactNode } from 'react';
import type { PairRow, RemarkRow } from '../../../shared/commands/annotation.ts';
import { SIDES, type Sided, type Span } from '../../../shared/model.ts';
import { directionOf } from '../../../shared/text/languages.ts';
import { Offsets } from '../../../shared/text/offsets.ts';
import { plural } from '../../../shared/text/plural.ts';
import { DocumentName } from '../../components/documents/DocumentName.tsx';
import { StatusTag } from '../../ui/StatusBar.tsx';
import { WordingText } from '../../ui/WordingText.tsx';
import { cutAt, outermost, partToShow } from './excerpt.ts';

/** In Latin letters. Most sentences are shown whole, and of a paragraph about as much. */
const ROOM = { sentence: 240, note: 280 };
const MOST_REMARKS = 3;

interface TextProps {
  text: string;
  room: number;
  found: Span[];
  marked?: Span[];
}

/** A text with its terms underlined and what was asked for highlighted. A long one is cut around the first of that. */
function Highlighted({ text, room, found, marked = [] }: TextProps): ReactNode {
  const offsets = new Offsets(text);
  const hits = outermost(found);
  const shown = partToShow(text, room, hits[0]);
  const withHits = (stretch: Span): ReactNode =>
    cutAt(stretch, hits).map(({ span, isInside }) =>
      isInside ? <mark key={span[0]}>{offsets.slice(span)}</mark> : offsets.slice(span),
    );
  return (
    <>
      {shown[0] > 0 && '… '}
      {cutAt(shown, outermost(marked)).map(({ span, isInside }) =>
        isInside ? <u key={span[0]}>{withHits(span)}</u> : <Fragment key={span[0]}>{withHits(span)}</Fragment>,
      )}
      {shown[1] < offsets.length && ' …'}
    </>
  );
}

function Remark({ remark, languages }: { remark: RemarkRow; languages: Sided<string> }): ReactNode {
  const { about, note, category, unsure } = remark;
  const Icon = about === 'rejection' ? CircleX : note ? StickyNote : unsure ? CircleHelp : Tag;
  return (
    <p className="pairs-remark">
      <Icon aria-hidden />
      <span>
        {typeof about === 'object' && (
          <b>
            <WordingText wording={about} languages={languages} />
          </b>
        )}{' '}
        {unsure && <span className="tag warn">Unsure</span>}{' '}
        {category && (
          <bdi className="tag">
            <Highlighted {...category} room={ROOM.note} />
          </bdi>
        )}{' '}
        {note && (
          <>
            <span className="visually-hidden">{about === 'rejection' ? 'Reason: ' : 'Note: '}</span>
            <bdi>
              <Highlighted {...note} room={ROOM.note} />
            </bdi>
          </>
        )}
      </span>
    </p>
  );
}

interface Props {
  row: PairRow;
  languages: Sided<string>;
  isCurrent: boolean;
}

export const PairRowView = memo(function PairRowView({ row, languages, isCurrent }: Props): ReactNode {
  const { remarks } = row;
  return (
    <div className="list-row pairs-columns">
      <div className="pairs-id">
        <span className="muted one-line" title={row.id}>
          {row.id}
        </span>
        {isCurrent && <span className="pairs-current">Current</span>}
        <DocumentName name={row.document} />
      </div>
      {SIDES.map((side) => (
        <p key={side} className="pairs-text" lang={languages[side]} dir={directionOf(languages[side])}>
          <Highlighted text={row[side]} room={ROOM.sentence} found={row.found[side]} marked={row.marked[side]} />
        </p>
      ))}
      <div className="pairs-work">
        <StatusTag status={row.status} />
        {(row.terms > 0 || row.status === 'done') && <span className="muted">{plural(row.terms, 'term')}</span>}
      </div>
      {remarks.length > 0 && (
        <div className="pairs-remarks">
          {remarks.slice(0, MOST_REMARKS).map((remark, n) => (
            <Remark key={n} remark={remark} languages={languages} />
          ))}
          {remarks.length > MOST_REMARKS && <p className="muted">and {remarks.length - MOST_REMARKS} more</p>}
        </div>
      )}
    </div>
  );
});
