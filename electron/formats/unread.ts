import type { Input } from './io/input.ts';
import { firstLines } from './io/lines.ts';
import { isSubtitles } from './subtitles/cues.ts';
import { peekRoot } from './xml/root.ts';

const LINES_JUDGED = 500;
const ONE_LANGUAGE = 'which holds one language';
const AS_TABLE = 'which is not read. Export its terms as a table or as TBX';

const XML_ROOTS: [RegExp, string][] = [
  [/^html$/i, 'a web page (HTML). Copy its table into a spreadsheet, or import it as a corpus, with its translation'],
  [/^XMI$/, `a UIMA annotation file (XMI), ${ONE_LANGUAGE}`],
  [/^tt$/, 'TTML subtitles. Save them as SRT or WebVTT, a file for each language'],
  [/^TS$/, 'a Qt Linguist file. Convert it to XLIFF or PO'],
  [/^(resources|plist)$/, `a program's resources, ${ONE_LANGUAGE}`],
  [/^cesAlign$/, 'an XCES alignment, which holds links and no text. Take the corpus as TMX or Moses files'],
  [/^(TEI|teiCorpus)$/, 'a TEI document, which is not read'],
  [/^Workbook$/, 'an Excel 2003 XML spreadsheet. Save it as XLSX'],
  [/^wordDocument$/, 'a Word document in XML. Save it as DOCX'],
  [/^Ontology$/, `an OWL ontology, ${AS_TABLE}`],
];

/** `O`, `B`, `I-TERM`, `B_LOC` or `PER-B`, in any of the schemes from IO to BILOU. */
const CHUNK_LABEL = /^(?:O|[BIESLUM](?:[-_]\S+)?|[A-Z]+-[BI])$/;
const PLAIN_LABEL = /^(?:[A-Z][A-Z$_-]*|\p{P}+)$/u;

/**
 * What the file is, if it is of a known kind that no reader takes, as words that follow "this seems to be".
 * Most of these would otherwise pass for a table or for plain text.
 */
export function describeUnread(input: Input): string | undefined {
  if (input.kind !== 'text' && input.kind !== 'xml') return undefined;
  const lines = firstLines(input, LINES_JUDGED);
  const first = lines[0]?.trim() ?? '';
  if (first.startsWith('#FORMAT=WebAnno')) return `a WebAnno TSV file, ${ONE_LANGUAGE}`;
  if (isSubtitles(input)) return `a subtitle file, ${ONE_LANGUAGE}. Import it as a corpus, with its translation`;
  const data = lines.filter((line) => !/^(#|-DOCSTART-)/.test(line));
  const root = peekRoot(input) ?? '';
  const syntax = rdfSyntax(input.head, data[0] ?? '', root);
  if (syntax) return `${/skos/i.test(input.head) ? 'a SKOS vocabulary' : 'RDF data'} (${syntax}), ${AS_TABLE}`;
  const markedUp = describeMarkedUp(input);
  if (markedUp || input.kind === 'xml' || (root && input.extension === 'xml')) return markedUp;
  if (input.extension === 'conllu' || isTreebank(data)) return `a CoNLL-U treebank, ${ONE_LANGUAGE}`;
  if (/^(conll\d*|iob2?)$/.test(input.extension) || isLabelledTokens(data)) {
    return `a CoNLL file of tokens and their labels (such as IOB), ${ONE_LANGUAGE}`;
  }
  if (/^(strings|properties|arb|ftl)$/.test(input.extension)) return `a program's messages, ${ONE_LANGUAGE}`;
  if (/^ya?ml$/.test(input.extension)) return 'a YAML file, which is not read. Convert it to JSON or a table';
  return undefined;
}

/** The same for the kinds that a file declares itself to be, which no running text is mistaken for. */
export function describeMarkedUp(input: Input): string | undefined {
  const { head, kind, extension } = input;
  if (/^\s*\[Script Info\]/.test(head)) return 'SubStation Alpha subtitles. Save them as SRT, a file for each language';
  if (/^mht(ml)?$/.test(extension) || /^MIME-Version:.*\r?\nContent-Type: multipart\/related/.test(head)) {
    return 'a web archive (MHTML). Save it as HTML or DOCX';
  }
  if (kind !== 'xml' && !/^(xml|ttml|dfxp)$/.test(extension)) return undefined;
  const root = head.includes('<?mso-application progid="Word.Document"') ? 'wordDocument' : (peekRoot(input) ?? '');
  return XML_ROOTS.find(([name]) => name.test(root))?.[1];
}

function rdfSyntax(head: string, firstLine: string, root: string): string | undefined {
  if (root === 'RDF') return 'RDF/XML';
  if (/^\s*(@?prefix\s+[\w.-]*:|@?base)\s*<[^\s>]*>/i.test(firstLine)) return 'Turtle';
  if (/^\s*(<\w+:[^\s>]+>|_:\S+)\s+(<\w+:[^\s>]+>|a\s)/.test(firstLine)) return 'N-Triples';
  return /^\s*[[{]/.test(head) && /[{,]\s*"@(context|graph|id)"\s*:/.test(head) ? 'JSON-LD' : undefined;
}

/** All but a header, a last line that is cut short, and the odd faulty line. */
function nearlyAll<Item>(items: Item[], fits: (item: Item) => boolean): boolean {
  const inner = items.length > 3 ? items.slice(1) : items;
  return inner.length > 0 && inner.filter(fits).length >= 0.95 * inner.length;
}

/** Ten columns or more: the word's number first, the number of its head seventh, and `_` for what is not given. */
function isTreebank(lines: string[]): boolean {
  const rows = lines.map((line) => line.trim().split(line.includes('\t') ? '\t' : / +/));
  const isWord = (cells: string[]): boolean =>
    cells.length >= 10 && /^\d+([-.]\d+)?$/.test(cells[0]!) && /^(\d+|_)$/.test(cells[6]!);
  return nearlyAll(rows, isWord) && rows.some((cells) => cells.includes('_'));
}

function isLabelledTokens(lines: string[]): boolean {
  if (lines.length < 2) return false;
  return [/[\t ]+/, /[,;]/].some((separator) => {
    const rows = lines.map((line) => line.trim().split(separator, 12));
    const width = rows[Math.floor(rows.length / 2)]!.length;
    const column = (n: number): string[] => rows.map((cells) => cells.at(n) ?? '');
    if (width < 2 || !nearlyAll(rows, (cells) => cells.length >= 2)) return false;
    if (width === 2 && nearlyAll(rows, (cells) => cells.length === 2 && !/\s/.test(cells[0]!))) {
      // Parts of speech, or bare names such as PER. A list of abbreviations does not repeat itself so.
      const labels = column(1);
      const repeats = labels.length >= 4 && new Set(labels).size <= labels.length / 2;
      const hasNames = labels.some((label) => /[A-Z]/.test(label));
      if (repeats && hasNames && nearlyAll(labels, (label) => PLAIN_LABEL.test(label))) return true;
    }
    // Counted from the end, since a token may be the separator itself.
    return Array.from({ length: width - 1 }, (_, n) => column(-1 - n)).some(isChunkLabels);
  });
}

/** The symbols of a few elements, or words such as "E-Mail" and "U-Boot", look like labels but do not repeat. */
function isChunkLabels(labels: string[]): boolean {
  if (!nearlyAll(labels, (label) => CHUNK_LABEL.test(label))) return false;
  const outside = labels.filter((label) => label === 'O').length;
  const has = (pattern: RegExp): boolean => labels.some((label) => pattern.test(label));
  const types = labels.flatMap(
    (label) => /^[BIESLUM][-_](.+)/.exec(label)?.[1] ?? /^(.+)-[BI]$/.exec(label)?.[1] ?? [],
  );
  if (types.length > 0) return outside > 0 || (has(/^I[-_]/) && new Set(types).size < types.length);
  return outside > 1 && has(/^[BI]$/);
}
