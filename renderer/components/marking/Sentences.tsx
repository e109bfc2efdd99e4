import { observer } from 'mobx-react-lite';
import { useEffect, useLayoutEffect, useRef, useState, type ReactNode, type RefObject } from 'react';
import { SIDES, type Side, type Span } from '../../../shared/model.ts';
import { directionOf, languageName } from '../../../shared/text/languages.ts';
import { Offsets } from '../../../shared/text/offsets.ts';
import { useKeys } from '../../ui/keys.ts';
import { Ruler } from './geometry.ts';
import { MarkLayer } from './MarkLayer.tsx';
import { widthsOf } from './rows.ts';
import { cursorKeys } from './selectionKeys.ts';
import type { PointerActions, Surface } from './Surface.ts';
import { useSentencePointer } from './useSentencePointer.ts';

interface Props {
  surface: Surface;
  actions?: PointerActions;
  /** What a screen draws over a sentence, besides the marks. */
  overlay?: (side: Side, ruler: Ruler) => ReactNode;
}

/** A new ruler whenever the text may have been laid out anew. `rows` changes with the text of either side. */
function useRuler(element: RefObject<HTMLElement | null>, rows: Surface['rows']): Ruler | null {
  const [measured, setMeasured] = useState<{ ruler: Ruler; rows: Surface['rows'] }>();
  useLayoutEffect(() => {
    const paragraph = element.current!;
    const sizeNow = (): string => `${paragraph.clientWidth} ${paragraph.clientHeight}`;
    let size = '';
    const measure = (): void => {
      size = sizeNow();
      setMeasured({ ruler: new Ruler(paragraph), rows });
    };
    measure();
    // A change of text size changes the height too, since the line height follows it.
    const resizes = new ResizeObserver(() => sizeNow() !== size && measure());
    resizes.observe(paragraph);
    document.fonts.addEventListener('loadingdone', measure);
    return () => {
      resizes.disconnect();
      document.fonts.removeEventListener('loadingdone', measure);
    };
  }, [element, rows]);
  return measured?.rows === rows ? measured.ruler : null;
}

function inRows(text: string, rows: Span[]): ReactNode {
  const offsets = new Offsets(text);
  return rows.length < 2 ? text : rows.map((row) => <span key={row[0]}>{offsets.slice(row)}</span>);
}

const Sentence = observer(function Sentence({ surface, side, actions, overlay }: Props & { side: Side }): ReactNode {
  const { selection, rows } = surface;
  const lang = surface.languages[side];
  const frame = useRef<HTMLDivElement>(null);
  const paragraph = useRef<HTMLParagraphElement>(null);
  const ruler = useRuler(paragraph, rows);
  const pointer = useSentencePointer(surface, side, ruler, actions);
  const current = selection.side === side;
  const { cursor } = selection;

  useKeys(current && ruler ? cursorKeys(selection, ruler, directionOf(lang)) : {});
  useEffect(() => {
    if (!current) return;
    if (document.activeElement?.matches('.sentence')) frame.current?.focus({ preventScroll: true });
    if (cursor && selection.pending && !pointer.pressed.current) {
      frame.current?.querySelector('.cursor')?.scrollIntoView({ block: 'nearest' });
    }
  }, [current, cursor, selection, pointer.pressed]);

  return (
    <div
      ref={frame}
      className={current && cursor ? 'sentence current' : 'sentence'}
      role="group"
      aria-label={`${side === 'source' ? 'Source' : 'Target'} sentence, ${languageName(lang)}`}
      tabIndex={0}
      onFocus={() => selection.turnTo(side)}
      {...pointer.handlers}
    >
      <div className="sentence-body">
        {ruler && (
          <div className="mark-layer" aria-hidden>
            <MarkLayer surface={surface} side={side} ruler={ruler} />
            {overlay?.(side, ruler)}
          </div>
        )}
        <p ref={paragraph} data-side={side} lang={lang} dir={directionOf(lang)}>
          {inRows(
            selection.texts[side],
            rows.map((row) => row[side]),
          )}
        </p>
      </div>
    </div>
  );
});

/** A sentence and its translation, side by side. In a long pair, each row of sentences starts level with its translation. */
export const Sentences = observer(function Sentences(props: Props): ReactNode {
  const rows = props.surface.rows.length;
  const { source, target } = widthsOf(props.surface.selection.texts);
  const gridTemplate = `repeat(${rows}, auto) / minmax(0, ${source}fr) minmax(0, ${target}fr)`;
  return (
    <div className={rows > 1 ? 'sentences in-rows' : 'sentences'} style={{ gridTemplate }}>
      {SIDES.map((side) => (
        <Sentence key={side} side={side} {...props} />
      ))}
    </div>
  );
});
