import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { fileName } from '../../../shared/text/fileName.ts';
import './documents.css';

/** Translation tools name a document by its whole path on the translator's computer. */
const WHOLE_PATH = /^([a-z]:)?[\\/]./i;
const SHORT_NAME = 16;
/** The last word or two of a long name stay in view, since names often differ only there: "… part 2.docx". */
const END = /(?:[\s_/-].{5,11}|\P{M}.{7})$/u;
/** Only a name that runs one way, in letters that do not join, can be drawn in two pieces. */
const CAN_BE_CUT = /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Han}\p{sc=Hangul}\p{scx=Kana}\p{sc=Hira}\P{L}]*$/u;

function pieces(name: string): [start: string, end: string] {
  const cut = name.length > SHORT_NAME && CAN_BE_CUT.test(name) ? name.search(END) : -1;
  return cut > 0 ? [name.slice(0, cut), name.slice(cut)] : [name, ''];
}

interface Props {
  name: string | undefined;
  /** Shows a path with its folders. */
  inFull?: boolean;
}

/** Where a pair is from, on one line that gives way to what is beside it. Nothing for a pair without a document. */
export function DocumentName({ name, inFull }: Props): ReactNode {
  if (name === undefined) return null;
  const [start, end] = pieces(!inFull && WHOLE_PATH.test(name) ? fileName(name) || name : name);
  return (
    <span className="document-name" title={name}>
      <FileText role="img" aria-label="Document" />
      <bdi>{start}</bdi>
      {end && <span>{end}</span>}
    </span>
  );
}
