import { UserError } from '../../../shared/errors.ts';
import { bySide, otherSide, SIDES, type Sided } from '../../../shared/model.ts';
import { columnLetters, columnOfLetters } from '../../../shared/text/columns.ts';
import { baseLanguage, languageName } from '../../../shared/text/languages.ts';
import { isInScriptOf } from '../languages/fit.ts';
import { share, type Column } from './contents.ts';
import type { Sides } from './header.ts';
import type { TableReading } from './layout.ts';
import { likeliestPair, translatesBetter } from './likeliest.ts';
import { isProvenance, languageOf, whyNoPair } from './likeness.ts';
import type { Title } from './titles.ts';

/** The two columns that seem to hold the pair. */
export interface Guess {
  columns: Sided<number>;
  /** Their languages, and not their order, told which is the source. */
  isDirected?: boolean;
  /** Why the evidence is too weak to go on without the user. */
  weakness?: string | undefined;
  /** Despite the weakness, these two are likely enough to be suggested. */
  isLikely?: boolean;
}

export function columnTitled(name: string, cells: string[]): number {
  const plain = (text: string): string => text.normalize().trim().toLowerCase();
  return cells.findIndex((cell) => plain(cell) === plain(name));
}

/** Each name is a number from 1, a title or a spreadsheet's letter. */
export function columnsNamed(names: Sided<string>, titles: string[], width: number): Sided<number> {
  const columns = bySide((side) => {
    const name = names[side].trim();
    const titled = columnTitled(name, titles);
    const column = /^\d+$/.test(name) ? Number(name) - 1 : titled >= 0 ? titled : columnOfLetters(name);
    if (column >= 0 && column < width) return column;
    throw new UserError('usage', `There is no column "${name}". The last one is ${columnLetters(width - 1)}.`);
  });
  if (columns.source === columns.target) throw new UserError('usage', 'The two languages need a column each.');
  return columns;
}

function mayHoldSide({ kind = 'text' }: Title = {}): boolean {
  return kind === 'text' || kind === 'term' || kind === 'label';
}

/** Titles that name no language are less sure: "target" may head a class, and "source" the book that a term is from. */
export function checkTitled(
  { columns, languages }: Sides,
  all: Column[],
  titles: Title[],
  reading: TableReading,
): Guess {
  const { source, target } = bySide((side) => titles[columns[side]]!);
  if (languages || source.language) return { columns, isDirected: true };
  const isRival = (column: Column): boolean => {
    const { kind, side, language } = titles[column.index] ?? {};
    if (column.holds !== 'text' || side || language) return false;
    if (kind === 'term') return reading.holds === 'glossary';
    return kind === 'text' && isProvenance(all[columns.source]!, column, all[columns.target]!);
  };
  if (source.side) {
    const rival = source.kind === 'text' ? all.find(isRival) : undefined;
    const isDirected = !!target.language;
    if (!rival) return { columns, isDirected };
    const weakness = `two titles may mean the source ${titles[rival.index]!.kind}`;
    return { columns: { ...columns, source: rival.index }, isDirected, weakness, isLikely: true };
  }
  const mismatch =
    source.kind === 'text' && whyNoPair(all[columns.source]!, all[columns.target]!, reading.languages, false);
  return {
    columns,
    weakness: mismatch ? `the text and its target seem not to be translations: ${mismatch}` : undefined,
  };
}

/** For a table whose header, if it has one, does not name both sides. `titles` is empty without a header. */
export function guessColumns(all: Column[], titles: Title[], reading: TableReading): Guess {
  const used = all.filter(({ cells }) => cells.length > 0);
  if (used.length === 0) return { columns: { source: 0, target: 1 } };
  const fullest = Math.max(...used.map(({ cells }) => cells.length));
  const worded = used.filter(({ holds }) => holds === 'text');
  const full = worded.filter(({ cells }) => cells.length > fullest / 2);
  // A glossary may be only partly translated.
  const pool = full.length < 2 && worded[1] && worded[1].index === used[1]?.index ? worded.slice(0, 2) : full;
  const isForced = used.length === 2 && reading.table?.header === true;
  const texts = pool.filter(({ index }) => isForced || mayHoldSide(titles[index]));
  const [first = 0, second = Number(first === 0)] = [...new Set([...texts, ...worded, ...used])].map(
    ({ index }) => index,
  );
  const fallback = { source: first, target: second };

  if (used.some(({ holds }) => holds === 'token labels')) {
    return {
      columns: fallback,
      weakness: 'this seems to be a list of tokens and their labels (CoNLL), in one language',
    };
  }
  if (texts.length < 2 && pool.length >= 2 && !titles.some(({ language }) => language)) {
    return {
      columns: fallback,
      weakness:
        'the header does not name both languages, and its titles suggest that the table holds only one language',
    };
  }
  if (used.some(({ holds }) => holds === 'records') && texts.length < 2) {
    return {
      columns: fallback,
      weakness:
        'a column holds whole records, as in {"en": …}. Save the data as JSON, or with a column for each language',
    };
  }
  if (texts.length < 2) return { columns: fallback, weakness: whyTooFew(texts, titles) };

  const guess = byTitle(texts, titles, reading) ?? byContents(texts, used, titles, reading);
  const { source, target } = bySide((side) => all[guess.columns[side]]!);
  const letters = `columns ${columnLetters(source.index)} and ${columnLetters(target.index)}`;
  const isLabel = titles[target.index]?.kind === 'label';
  const mismatch = whyNoPair(source, target, reading.languages, isLabel) ?? whyTokens(source, target, used);
  return { ...guess, weakness: guess.weakness ?? (mismatch && `${letters} seem not to be translations: ${mismatch}`) };
}

function whyTooFew([text]: Column[], titles: Title[]): string {
  if (!text) return 'no column seems to hold terms or sentences';
  const language = titles[text.index]?.language;
  const one = `the table seems to hold only one language${language ? `, ${languageName(language)}` : ''}`;
  return titles.length > 0 ? `the header does not name both languages, and ${one}` : one;
}

/** A treebank has a word and its lemma side by side. */
function whyTokens(first: Column, second: Column, used: Column[]): string | undefined {
  if (!used.some(({ holds }) => holds === 'parts of speech') || first.cells.length < 3) return undefined;
  const lemmas = new Set(second.cells.map((cell) => cell.toLowerCase()));
  const isAlike = share(first.cells, (cell) => lemmas.has(cell.toLowerCase())) >= 0.5;
  return isAlike && share(first.cells, /\s/) === 0
    ? 'they look like words and their lemmas, in one language'
    : undefined;
}

/** One title names a side, and one other column is left for the other side. */
function byTitle(texts: Column[], titles: Title[], { languages }: TableReading): Guess | undefined {
  for (const side of SIDES) {
    const own = texts.filter(({ index }) => {
      const { language, side: named } = titles[index] ?? {};
      return language && languages ? baseLanguage(language) === baseLanguage(languages[side]) : named === side;
    });
    if (own.length === 0) continue;
    const rest = texts.filter((column) => !own.includes(column));
    const other = rest.find(({ index }) => !titles[index]?.language) ?? rest[0] ?? own[1]!;
    const columns = bySide((one) => (one === side ? own[0]! : other).index);
    const isDirected = titles[columns[side]]?.language !== undefined;
    if (rest.length === 1 && !(isDirected && titles[other.index]?.language)) return { columns, isDirected };
    const missing = languages ? languageName(languages[otherSide(side)]) : `the ${otherSide(side)}`;
    return { columns, isDirected, weakness: `the header does not name both languages: no title says ${missing}` };
  }
  return undefined;
}

function byContents(texts: Column[], used: Column[], titles: Title[], reading: TableReading): Guess {
  const { languages, holds } = reading;
  const [first, second] = texts as [Column, Column];
  const columns = { source: first.index, target: second.index };
  if (texts.length === 2) return { columns };

  // Without a header, a glossary's further columns are comments, as in OmegaT, unless the cells speak against it.
  const leading = used.filter(({ index, holds: kind }) => index < second.index && kind !== 'text');
  const isPlain = leading.every(({ index, holds: kind }) => index < first.index && kind !== 'repeated labels');
  if (holds === 'glossary' && titles.length === 0 && isPlain) {
    const isCategory = second.distinct >= 3 && first.distinct * 2 < second.distinct && !texts[3];
    const lacksScript = Object.values(languages ?? {}).some(
      (language) =>
        !isInScriptOf(first, language) &&
        !isInScriptOf(second, language) &&
        texts.some((column) => isInScriptOf(column, language)),
    );
    // Comments are few or repeat. Several columns that are as varied as the terms are likelier to be more languages.
    const varied = texts.slice(2).filter(({ distinct }) => distinct >= Math.max(5, 0.9 * first.distinct));
    const isMultilingual = varied.length > 1 && !reading.alternatives;
    const wanted = languages?.[reading.reverse ? 'source' : 'target'];
    const isOutdone =
      wanted && !reading.alternatives && texts.slice(2).some((later) => translatesBetter(later, first, second, wanted));
    if (isOutdone) return undecided(texts, reading);
    if (!isCategory && !lacksScript && !isMultilingual) return { columns };
  }
  for (const reads of [(column: Column, tag: string) => languageOf(column) === baseLanguage(tag), isInScriptOf]) {
    const found = bySide((side) => texts.filter((column) => languages && reads(column, languages[side])));
    if (SIDES.every((side) => found[side].length === 1) && found.source[0] !== found.target[0]) {
      return { columns: bySide((side) => found[side][0]!.index), isDirected: true };
    }
  }
  return undecided(texts, reading);
}

function undecided(texts: Column[], { languages }: TableReading): Guess {
  const { columns, isDirected, isClear } = likeliestPair(texts, languages);
  const weakness = `there are ${texts.length} columns of text, and no header says which two are the pair`;
  return { columns, isDirected, weakness, isLikely: isClear };
}
