import type { ReactNode } from 'react';
import type { CorpusPreview, GlossaryPreview, Notice } from '../../../shared/commands/transfer.ts';
import { SIDES, type Side, type Sided } from '../../../shared/model.ts';
import { directionOf, languageName } from '../../../shared/text/languages.ts';
import { TableHead } from '../../ui/TableHead.tsx';
import { Notices } from './Notices.tsx';

const SIDE_NAMES: Sided<string> = { source: 'Source', target: 'Target' };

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

/** Guesses are shown above the preview, beside the controls that settle them. */
function withoutGuesses(notices: Notice[]): Notice[] {
  return notices.filter(({ detail }) => detail !== 'table-guess');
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

export function CorpusTable({ preview, languages, textOnly }: Props<CorpusPreview> & { textOnly: boolean }): ReactNode {
  return (
    <>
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
      <Notices notices={withoutGuesses(preview.notices)} />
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
      <Notices notices={withoutGuesses(preview.notices)} />
    </>
  );
}
