import type { Span } from '../../../shared/model.ts';
import { Offsets } from '../../../shared/text/offsets.ts';

export interface Tagging {
  span: Span;
  tags: [open: string, close: string];
  /** Empty elements for its two ends, used if it crosses another span. Without them it is cut where it crosses. */
  milestones?: [start: string, end: string];
}

/** The text with its spans tagged, as well-formed XML however they overlap. */
export function markUp(text: string, taggings: readonly Tagging[], escape: (text: string) => string): string {
  const offsets = new Offsets(text);
  const sorted = taggings.toSorted((a, b) => a.span[0] - b.span[0] || b.span[1] - a.span[1]);
  const edges = [...new Set([0, ...sorted.flatMap(({ span }) => span), offsets.length])].toSorted((a, b) => a - b);
  const open: Tagging[] = [];
  const crossing: Tagging[] = [];
  let xml = '';
  for (const [i, edge] of edges.entries()) {
    const outermostEnding = open.findIndex(({ span }) => span[1] === edge);
    const closed = outermostEnding < 0 ? [] : open.splice(outermostEnding);
    for (const { tags } of closed.toReversed()) xml += tags[1];
    for (const { span, milestones } of crossing) if (span[1] === edge) xml += milestones![1];
    const starting = [...closed.filter(({ span }) => span[1] > edge), ...sorted.filter(({ span }) => span[0] === edge)];
    for (const tagging of starting) {
      const crosses = tagging.milestones && open.some(({ span }) => span[1] < tagging.span[1]);
      (crosses ? crossing : open).push(tagging);
      xml += crosses ? tagging.milestones![0] : tagging.tags[0];
    }
    xml += escape(offsets.slice([edge, edges[i + 1] ?? edge]));
  }
  return xml;
}
