import type { ReactNode } from 'react';
import type { CorpusPreview, GlossaryPreview, Notice } from '../../../shared/commands/transfer.ts';
import { SIDES, type Side, type Sided } from '../../../shared/model.ts';
import { directionOf, languageName } from '../../../shared/text/languages.ts';
import { plural } from '../../../shared/text/plural.ts';
import { TableHead } from '../../ui/TableHead.tsx';
import { Notices, WrongFiles } from './Notices.tsx';

const SIDE_NAMES: Sided<string> = { source: 'Source', target: 'Target' };
/** A longer list starts folded, so that the sentences stay in view. */
const MATCHES_SHOWN = 5;

interface Props<Preview> {
  preview: Preview;
  languages: Sided<string | null>;
}

interface TableProps<Row> {
  label: string;
  rows: Row[];
  languages: Sided<string | null>;
  children: (row: Row, side: Side) => ReactNode;
}

/** Guesses and slips are shown above the preview, beside the controls that settle them. So are wrong files. */
function belowPreview(notices: Notice[]): Notice[] {
  return notices.filter(
    ({ detail }) => detail !== 'table-guess' && detail !== 'needs-pairing' && detail !== 'wrong-files',
  );
}

function PreviewTable<Row>({ label, rows, languages, children }: TableProps<Row>): ReactNode {
  const titles = SIDES.map((side) => SIDE_NAMES[side] + (languages[side] ? `: ${languageName(languages[side])}` : ''));
  return (
    <div className="card preview" role="region" aria-label={label} tabIndex={0}>
      <table>
        <TableHead titles={titles} />
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {SIDES.map((side) => (
                <td
                  key={side}
                  lang={languages[side] ?? undefined}
                  dir={languages[side] ? directionOf(languages[side]) : 'auto'}
                >
                  {children(row, side)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function MatchedFiles({ matched }: { matched: Sided<string>[] }): ReactNode {
  return (
    <details className="matched-files" open={matched.length <= MATCHES_SHOWN}>
      <summary>{plural(matched.length, 'document')} matched by name</summary>
      <PreviewTable label="Matched files" rows={matched} languages={{ source: null, target: null }}>
        {(files, side) => files[side]}
      </PreviewTable>
    </details>
  );
}

export function CorpusTable({ preview, languages, textOnly }: Props<CorpusPreview> & { textOnly: boolean }): ReactNode {
  return (
    <>
      <WrongFiles notices={preview.notices} />
      {preview.matched && <MatchedFiles matched={preview.matched} />}
      {preview.format === 'documents' && (
        <p className="hint">A quick pairing of the beginning. The whole is paired more carefully when you import it.</p>
      )}
      <PreviewTable label="The first sentences" rows={preview.rows} languages={languages}>
        {(row, side) => (
          <>
            <p>{row[side]}</p>
            {!textOnly && row.terms.length > 0 && (
              <ul className="preview-terms">
                {row.terms.map((term, index) => (
                  <li key={index}>{term[side] || '–'}</li>
                ))}
              </ul>
            )}
          </>
        )}
      </PreviewTable>
      <Notices notices={belowPreview(preview.notices)} />
    </>
  );
}

function Remark({ label, text }: { label: string; text: string | undefined }): ReactNode {
  if (!text) return null;
  return (
    <p className="hint" lang="en" dir="ltr">
      {label}: <bdi>{text}</bdi>
    </p>
  );
}

export function GlossaryTable({ preview, languages }: Props<GlossaryPreview>): ReactNode {
  return (
    <>
      <WrongFiles notices={preview.notices} />
      <PreviewTable label="The first entries" rows={preview.rows} languages={languages}>
        {(row, side) => (
          <>
            {row[side]}
            {row.variants[side].length > 0 && <span className="muted"> · {row.variants[side].join(' · ')}</span>}
            <Remark label="Avoid" text={row.deprecated?.[side].join(' · ')} />
            {side === 'source' && <Remark label="Definition" text={row.definition} />}
            {side === 'target' && <Remark label="Note" text={row.note} />}
          </>
        )}
      </PreviewTable>
      <Notices notices={belowPreview(preview.notices)} />
    </>
  );
}
