import { useMemo, type KeyboardEvent, type ReactNode } from 'react';
import type { Span } from '../../../../shared/model.ts';
import { directionOf, languageName } from '../../../../shared/text/languages.ts';
import { Offsets } from '../../../../shared/text/offsets.ts';
import { cutsIn } from './cuts.ts';

interface Props {
  lang: string;
  text: string;
  sentences: Span[];
  /** Where the second pair would begin. */
  cut: number | null;
  hasFocus: boolean;
  onCut: (cut: number) => void;
  onFocus: () => void;
}

/** One side of a pair, in which a click or the arrows choose the word that begins the second pair. */
export function CutText({ lang, text, sentences, cut, hasFocus, onCut, onFocus }: Props): ReactNode {
  const cuts = useMemo(() => cutsIn(text, sentences), [text, sentences]);
  const offsets = new Offsets(text);
  const direction = directionOf(lang);
  function moveByKey(event: KeyboardEvent): void {
    if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
    event.preventDefault();
    const stops = event.shiftKey ? cuts.filter((at) => sentences.some(([start]) => start === at)) : cuts;
    const isForward = (event.key === 'ArrowRight') === (direction === 'ltr');
    const next = isForward ? stops.find((at) => at > (cut ?? 0)) : stops.findLast((at) => at < (cut ?? Infinity));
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
      aria-valuemax={offsets.length}
      aria-valuenow={cut ?? 0}
      aria-valuetext={cut === null ? 'Nowhere yet' : `Before “${offsets.slice([cut, cut + 30])}”`}
      onKeyDown={moveByKey}
      onFocus={onFocus}
      onClick={({ target }) => {
        const at = Number((target as HTMLElement).dataset['at']);
        if (at > 0) onCut(at);
      }}
    >
      {[0, ...cuts].map((at, n) => (
        <span key={at} data-at={at} data-half={cut === null || at < cut ? undefined : at === cut ? 'begins' : 'second'}>
          {offsets.slice([at, cuts[n] ?? offsets.length])}
        </span>
      ))}
    </div>
  );
}
