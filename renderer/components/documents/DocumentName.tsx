import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { fileName } from '../../../shared/text/fileName.ts';
import './documents.css';

/** Translation tools name a document by its whole path on the translator's computer. */
const WHOLE_PATH = /^([a-z]:)?[\\/]./i;
/** The end of a long name stays in view, since names often differ only there: "… part 2.docx". */
const END_KEPT = 10;
const graphemes = new Intl.Segmenter('en');

/** Only a name that runs one way, in letters that do not join, can be drawn in two pieces. */
function pieces(name: string): [start: string, end: string] {
  const canBeCut = /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Han}\p{sc=Hangul}\p{sc=Kana}\p{sc=Hira}\P{L}]*$/u;
  if (name.length <= END_KEPT + 4 || !canBeCut.test(name)) return [name, ''];
  const cut = graphemes.segment(name).containing(name.length - END_KEPT)!.index;
  return [name.slice(0, cut), name.slice(cut)];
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
