import type { ReactNode } from 'react';
import type { Sided, Wording } from '../../shared/model.ts';
import { Words } from './Text.tsx';

/** A term pair on one line, each side in its own language. A side with no counterpart is a dash. */
export function WordingText({ wording, languages }: { wording: Wording; languages: Sided<string> }): ReactNode {
  return (
    <>
      <Words lang={languages.source}>{wording.source || '—'}</Words>
      <span className="muted"> = </span>
      <Words lang={languages.target}>{wording.target || '—'}</Words>
    </>
  );
}
