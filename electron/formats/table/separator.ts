import { UserError } from '../../../shared/errors.ts';
import { SEPARATORS } from '../../../shared/text/columns.ts';
import type { Reading } from '../format.ts';
import type { Input } from '../io/input.ts';
import { firstLines } from '../io/lines.ts';
import { badInput } from '../notices.ts';
import { doubt } from './ambiguity.ts';
import { findHeader } from './findHeader.ts';

const LINES_JUDGED = 1000;
const CANDIDATES = Object.values(SEPARATORS);

/** Excel's hint, on a line of its own. */
export function statedSeparator(input: Input): string | undefined {
  return /^"?sep=([^\r\n])"?[,;\t]*(?:[\r\n]|$)/i.exec(input.head)?.[1];
}

function dataLines(input: Input): string[] {
  return firstLines(input, LINES_JUDGED).filter((line) => !line.startsWith('#'));
}

/** A few stray tabs do not make a table of one language's text. */
export function hasTabs(input: Input): boolean {
  const lines = dataLines(input);
  return lines.filter((line) => line.includes('\t')).length >= lines.length / 4;
}

/** The separator under which one of the first lines is a header. */
export function separatorOfHeader(input: Input, languages: Reading['languages']): string | undefined {
  const lines = firstLines(input, 20);
  return CANDIDATES.find((separator) => {
    const judged = separator === '\t' ? lines : lines.filter((line) => !line.includes('\t'));
    const cellsOf = (line: string): string[] => line.split(separator).map((cell) => cell.replace(/^\s*"|"\s*$/g, ''));
    return findHeader(
      judged.map((line) => ({ at: '', cells: cellsOf(line) })),
      languages,
    );
  });
}

/** `hint` ends the message for a file that is no table. */
export function chooseSeparator(input: Input, reading: Reading, format: 'tsv' | 'csv', hint: string): string {
  const given = reading.table?.separator;
  if (given !== undefined) return separatorNamed(given);
  const certain =
    statedSeparator(input) ??
    separatorOfHeader(input, reading.languages) ??
    (format === 'tsv' && hasTabs(input) ? '\t' : undefined);
  if (certain) return certain;
  if (dataLines(input).length === 0) return ',';

  const [best, next] = fits(input);
  const name = (fit: Fit): string => Object.entries(SEPARATORS).find(([, sign]) => sign === fit.separator)![0];
  // Sentences have commas too, so a file that is not called CSV needs more to show that it is a table.
  if (!best || (format === 'tsv' && (best.isPunctuation || best.evenness < 0.9))) {
    const cause = format === 'tsv' ? 'no tab' : 'no comma, semicolon, tab or bar';
    const advice = 'If another sign parts them, choose the separator.';
    throw badInput(
      input.name,
      `its lines have ${cause} between the two languages.${hint} ${advice}`,
      'Use --separator SIGN.',
      'needs-separator',
    );
  }
  const flag = `--separator ${name(best)}`;
  if (format === 'tsv')
    doubt(reading, input.name, `its lines have no tab, and seem to be parted by ${name(best)}s`, flag);
  else if (next && best.separator !== '\t' && best.score - next.score < 0.1) {
    const cause = `its columns may be parted by ${name(best)}s or by ${name(next)}s`;
    doubt(reading, input.name, cause, `${flag} or --separator ${name(next)}`);
  } else if (best.isPunctuation && best.evenness < 0.9) {
    doubt(reading, input.name, `its ${name(best)}s seem to be punctuation, not the ends of columns`, flag);
  }
  return best.separator;
}

function separatorNamed(name: string): string {
  const separator =
    name === String.raw`\t` ? '\t' : (new Map(Object.entries(SEPARATORS)).get(name.toLowerCase()) ?? name);
  if (/^[^"\r\n]{1,5}$/.test(separator) && !/\p{L}/u.test(separator)) return separator;
  throw new UserError(
    'usage',
    `"${name}" cannot part columns. Give a sign, or one of: ${Object.keys(SEPARATORS).join(', ')}.`,
  );
}

interface Fit {
  separator: string;
  /** The share of rows that have the commonest number of cells, of two or more. */
  evenness: number;
  /** It mostly has a space after it, as in a sentence. */
  isPunctuation: boolean;
  score: number;
}

/** The separators that make a table of the first lines, best first. The score and its thresholds are judgements. */
function fits(input: Input): Fit[] {
  const rows = dataLines(input)
    .join('\n')
    .replace(/(?<=^|[,;\t|] ?)"[^"]*(?:""[^"]*)*"(?=[,;\t|]|$)/gm, '_')
    .split('\n');
  return CANDIDATES.flatMap((separator): Fit[] => {
    const split = rows.map((row) => row.split(separator)).filter((cells) => cells.length > 1);
    if (split.length < rows.length / 4) return [];
    const groups = Map.groupBy(split, (cells) => cells.length).values();
    const evenness = Math.max(...groups.map((group) => group.length)) / rows.length;
    const later = split.flatMap((cells) => cells.slice(1));
    const spaced = later.filter((cell) => /^\s/.test(cell)).length / later.length;
    const score = (evenness + split.length / rows.length) / 2 - spaced / 2;
    return [{ separator, evenness, isPunctuation: spaced > 0.5, score }];
  }).toSorted((a, b) => b.score - a.score);
}
