import { bySide, SIDES, type Pair, type Sided, type Span } from '../../shared/model.ts';
import type { ExportedPair, Writing } from './format.ts';
import type { Sink } from './io/output.ts';
import type { Notices } from './notices.ts';

/** What tells the two languages' files or columns apart. */
export function sideNames(languages: Sided<string>): Sided<string> {
  return bySide((side) => (languages.source === languages.target ? side : languages[side]));
}

/** A file for each side, such as `PATH.en.conll`. Without an extension, each name ends in its language's tag. */
export async function openSides({ output, languages }: Writing, extension?: string): Promise<Sided<Sink>> {
  const names = sideNames(languages);
  const suffix = bySide((side) => {
    const ending = extension ?? (names[side] === languages[side] ? undefined : languages[side]);
    return `.${names[side]}${ending ? `.${ending}` : ''}`;
  });
  return { source: await output.open(suffix.source), target: await output.open(suffix.target) };
}

/** For formats that mark whole tokens: the pieces of one, cut wherever a mark starts or ends inside it. */
export function cutAtEdges([start, end]: Span, edges: readonly number[]): Span[] {
  const inside = [...new Set(edges.filter((edge) => start < edge && edge < end))].toSorted((a, b) => a - b);
  return [start, ...inside].map((from, i) => [from, inside[i] ?? end]);
}

/** For formats that write a document's name once, before its pairs. */
export class DocumentRuns {
  #last: { document: string | undefined } | undefined;

  get isEmpty(): boolean {
    return this.#last === undefined;
  }

  /** Give it each pair in turn. Undefined where the pair is from the same document as the one before. */
  edgeBefore({ document }: Pair): 'first' | 'next' | undefined {
    const last = this.#last;
    if (last && last.document === document) return undefined;
    this.#last = { document };
    return last ? 'next' : 'first';
  }
}

const EXTRAS = {
  status: ({ annotation }: ExportedPair): boolean => annotation.status !== 'done',
  ids: ({ pair }: ExportedPair): boolean => pair.id !== String(pair.no),
  'the names of documents': ({ pair }: ExportedPair): boolean => pair.document !== undefined,
  'notes, categories or "unsure" flags': ({ annotation }: ExportedPair): boolean =>
    Boolean(annotation.note) || annotation.terms.some((term) => term.note || term.category || term.unsure),
  'variants of source terms': ({ annotation }: ExportedPair): boolean =>
    annotation.terms.some((term) => term.source?.variants.length),
  variants: ({ annotation }: ExportedPair): boolean =>
    annotation.terms.some((term) => SIDES.some((side) => term[side]?.variants.length)),
};

/** For a format with no status and no notes. `lacks` names what else it cannot hold. */
export function reportExtras(item: ExportedPair, lacks: (keyof typeof EXTRAS)[], notices: Notices): void {
  for (const extra of ['status', 'notes, categories or "unsure" flags', ...lacks] as const) {
    if (!EXTRAS[extra](item)) continue;
    const message =
      extra === 'status'
        ? 'This format has no status, so open, skipped and rejected pairs look finished in it'
        : `This format cannot hold ${extra}, so they were left out`;
    notices.add(message, `pair ${item.pair.id}`);
  }
}
