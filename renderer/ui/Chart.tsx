import type * as PlotModule from '@observablehq/plot';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { messageOf } from '../../shared/errors.ts';
import './chart.css';

export type Plot = typeof PlotModule;

interface Props {
  /** What the chart shows, for those who cannot see it. Give its numbers in a table as well. */
  label: string;
  height: number;
  /** Keep it stable (`useCallback`). Colours may be theme tokens, such as `var(--mark-1)`. */
  draw: (plot: Plot) => PlotModule.PlotOptions;
}

/** An Observable Plot chart that fills its width. The library is loaded with the first chart. */
export function Chart({ label, height, draw }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [failure, setFailure] = useState('');
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry!.contentRect.width)));
    observer.observe(frame.current!);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    if (width === 0) return undefined;
    let wanted = true;
    import('@observablehq/plot')
      .then((plot) => {
        if (!wanted) return;
        const chart = plot.plot({ width, height, ...draw(plot) });
        // Plot's own style sheet would break the content security policy; chart.css stands in for it.
        for (const style of chart.querySelectorAll('style')) style.remove();
        chart.setAttribute('aria-hidden', 'true');
        frame.current?.replaceChildren(chart);
      })
      .catch((error: unknown) => setFailure(messageOf(error)));
    return () => void (wanted = false);
  }, [draw, width, height]);
  if (failure) return <p role="alert">The chart could not be drawn. {failure}</p>;
  return <div ref={frame} className="chart" role="img" aria-label={label} style={{ height }} />;
}
