import type { KeyboardEvent, ReactNode } from 'react';
import { gapAfter } from '../../../../shared/text/joinSentences.ts';
import { directionOf, languageName } from '../../../../shared/text/languages.ts';
import type { Piece } from '../../../components/cuts.ts';

interface Props {
  lang: string;
  /** The last is the empty one at the end. */
  pieces: Piece[];
  /** The piece with which the second pair would begin. */
  cut: number | undefined;
  hasFocus: boolean;
  onCut: (cut: number) => void;
  onFocus: () => void;
}

/** One side of a pair, in which a click or the arrows choose the word that begins the second pair. */
export function CutText({ lang, pieces, cut, hasFocus, onCut, onFocus }: Props): ReactNode {
  const direction = directionOf(lang);
  const shown = pieces.slice(0, -1);
  function moveByKey(event: KeyboardEvent): void {
    if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
    event.preventDefault();
    const stops = [...shown.keys()].filter((n) => n > 0 && (!event.shiftKey || shown[n]!.after !== 'word'));
    const isForward = (event.key === 'ArrowRight') === (direction === 'ltr');
    const next = isForward ? stops.find((n) => n > (cut ?? 0)) : stops.findLast((n) => n < (cut ?? Infinity));
    if (next !== undefined) onCut(next);
  }
  return (
    <div
      className="cut-text"
      lang={lang}
      dir={direction}
      role="slider"
      tabIndex={0}
      data-autofocus={hasFocus || undefined}
      aria-label={`Where to split the ${languageName(lang)}`}
      aria-valuemin={0}
      aria-valuemax={shown.length}
      aria-valuenow={cut ?? 0}
      aria-valuetext={cut === undefined ? 'Nowhere yet' : `Before “${shown[cut]!.text.trim()}”`}
      onKeyDown={moveByKey}
      onFocus={onFocus}
      onClick={({ target }) => {
        const n = Number((target as HTMLElement).dataset['piece']);
        if (n > 0) onCut(n);
      }}
    >
      {shown.map(({ text }, n) => (
        <span
          key={n}
          data-piece={n}
          data-half={cut === undefined || n < cut ? undefined : n === cut ? 'begins' : 'second'}
        >
          {text}
          {pieces[n + 1]!.after === 'sentence' && gapAfter(text)}
        </span>
      ))}
    </div>
  );
}
