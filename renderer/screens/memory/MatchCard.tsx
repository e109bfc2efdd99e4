import { Copy, TriangleAlert } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import type { CheckedMatch, TermWarning } from '../../../shared/commands/memory.ts';
import type { Sided, Span } from '../../../shared/model.ts';
import { directionOf } from '../../../shared/text/languages.ts';
import { Offsets } from '../../../shared/text/offsets.ts';
import type { Session } from '../../session/Session.ts';
import { Button } from '../../ui/Button.tsx';
import { Words } from '../../ui/Text.tsx';

const LOOKS = {
  keep: 'Keep',
  change: 'Change',
  unknown: 'Cannot tell',
  old: 'Only in the match',
  new: 'Only in yours',
};
type Look = keyof typeof LOOKS;

interface Run {
  span: Span;
  look: Look;
}

/** Neighbouring words of one look are drawn, and read out, as one. */
function joined(runs: Run[], offsets: Offsets): Run[] {
  const all: Run[] = [];
  for (const { span, look } of runs) {
    const last = all.at(-1);
    if (last?.look === look && offsets.slice([last.span[1], span[0]]).trim() === '') last.span[1] = span[1];
    else all.push({ span: [...span], look });
  }
  return all;
}

function Line({ label, lang, text, runs }: { label: string; lang: string; text: string; runs: Run[] }): ReactNode {
  const offsets = new Offsets(text);
  const parts = joined(runs, offsets);
  return (
    <>
      <dt>{label}</dt>
      <dd lang={lang} dir={directionOf(lang)}>
        {parts.map(({ span, look }, n) => (
          <Fragment key={span[0]}>
            {offsets.slice([parts[n - 1]?.span[1] ?? 0, span[0]])}
            <span className="visually-hidden" lang="en">{` (${LOOKS[look]}:) `}</span>
            <span className={`memory-${look}`} title={LOOKS[look]}>
              {offsets.slice(span)}
            </span>
          </Fragment>
        ))}
        {offsets.slice([parts.at(-1)?.span[1] ?? 0, offsets.length])}
      </dd>
    </>
  );
}

export function Legend(): ReactNode {
  return (
    <ul className="memory-legend" aria-label="Legend">
      {Object.entries(LOOKS).map(([look, title]) => (
        <li key={look}>
          <span className={`memory-${look}`}>{title}</span>
        </li>
      ))}
    </ul>
  );
}

export function Forms({ lang, forms }: { lang: string; forms: string[] }): ReactNode {
  return forms.map((form, n) => (
    <Fragment key={form}>
      {n > 0 && ', '}
      <Words lang={lang}>{form}</Words>
    </Fragment>
  ));
}

function Warning({ warning, languages }: { warning: TermWarning; languages: Sided<string> }): ReactNode {
  const { term, wanted, deprecated } = warning;
  return (
    <p className="memory-warning">
      <TriangleAlert aria-hidden />
      <span>
        The termbank translates “<Words lang={languages.source}>{term}</Words>” as “
        <Forms lang={languages.target} forms={wanted} />
        ”.{' '}
        {deprecated ? (
          <>
            This match has “<Words lang={languages.target}>{deprecated}</Words>”, a form to avoid.
          </>
        ) : (
          'This match does not.'
        )}
      </span>
    </p>
  );
}

/** The desktop window grants no permissions, so `navigator.clipboard` would be refused there. */
function copyText(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  return copied;
}

export function copyTranslation({ target }: CheckedMatch, { messages }: Session): void {
  messages.say(copyText(target) ? 'Translation copied' : 'It could not be copied. Select the text and copy it.');
}

interface Props {
  session: Session;
  sentence: string;
  match: CheckedMatch;
}

export function MatchCard({ session, sentence, match }: Props): ReactNode {
  const { languages } = session.project;
  const { source: old, sentence: wanted } = match.differences;
  const runs = (spans: Span[], look: Look): Run[] => spans.map((span) => ({ span, look }));
  const hints = match.words.map(({ span, hint }): Run => ({ span, look: hint ?? 'unknown' }));
  return (
    <li className="card memory-match">
      {/* Rounded down, so that only the same sentence shows 100%. */}
      <strong className="memory-score">{Math.floor(match.score * 100 + 1e-9)}%</strong>
      <dl>
        {wanted.length > 0 && <Line label="Yours" lang={languages.source} text={sentence} runs={runs(wanted, 'new')} />}
        <Line label="Match" lang={languages.source} text={match.source} runs={runs(old, 'old')} />
        <Line label="Translation" lang={languages.target} text={match.target} runs={hints} />
      </dl>
      <Button small aria-label="Copy the translation" onClick={() => copyTranslation(match, session)}>
        <Copy aria-hidden /> Copy
      </Button>
      {match.warnings.map((warning) => (
        <Warning key={warning.term} warning={warning} languages={languages} />
      ))}
    </li>
  );
}
