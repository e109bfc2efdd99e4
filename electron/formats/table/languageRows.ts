import { bySide, SIDES, type Side, type Sided } from '../../../shared/model.ts';
import { columnLetters } from '../../../shared/text/columns.ts';
import { baseLanguage } from '../../../shared/text/languages.ts';
import type { Reading } from '../format.ts';
import { directionOf } from '../languages/direction.ts';
import { LanguageMatcher, wrongLanguages } from '../languages/matcher.ts';
import type { Column } from './contents.ts';
import type { Role } from './header.ts';
import { isComment } from './rows.ts';
import type { Row } from './table.ts';
import { languageIn, type Title } from './titles.ts';

/** For tables in which each row names its languages, such as DeepL's `deposit,Kaution,EN,DE`. */
export interface LanguageColumns {
  /** The column that names the language of each side's column. */
  codes: Partial<Sided<number>>;
  weakness?: string;
}

const MOST_TAGS_KEPT = 1000;

export function languageColumns(
  contents: Column[],
  titles: Title[],
  texts: Sided<number>,
  project: Sided<string> | undefined,
  isChosen: boolean,
): LanguageColumns | undefined {
  const expected = Object.values(project ?? {});
  const coded = contents.filter(({ index, holds }) => holds === 'languages' && !Object.values(texts).includes(index));
  // Initials such as "MS" are codes too, so columns that name the project's languages, or are titled so, come first.
  const isOurs = (cell: string): boolean =>
    expected.some((tag) => baseLanguage(tag) === baseLanguage(languageIn(cell, expected) ?? ''));
  const sure = coded.filter(
    ({ index, cells }) => titles[index]?.kind === 'language' || titles[index]?.side || [...new Set(cells)].some(isOurs),
  );
  const found = project && (isChosen || sure.length >= 2) ? sure : coded;
  const [left, right] = SIDES.toSorted((a, b) => texts[a] - texts[b]) as [Side, Side];
  const sideOf = (column: number): Side | undefined => titles[column]?.side;
  /** The side whose text a titled column of codes is about. */
  const owner = ({ index }: Column): Side | undefined => {
    const named = sideOf(index);
    if (!named) return undefined;
    return SIDES.find((side) => sideOf(texts[side]) === named) ?? (named === 'source' ? left : right);
  };
  const [first, second] = found.some(owner) ? found.filter(owner) : found;
  if (!first) return undefined;
  if (second) {
    const side = owner(first) ?? left;
    return { codes: bySide((one) => (one === side ? first : second).index) };
  }
  const titled = owner(first);
  if (titled) return { codes: { [titled]: first.index } };

  const named = new Set(first.cells.map((cell) => baseLanguage(languageIn(cell, expected) ?? '')));
  const sides = SIDES.filter((side) => project && named.has(baseLanguage(project[side])));
  if (sides.length === 2) {
    const weakness = `column ${columnLetters(first.index)} names a language in each row, and nothing says of which column`;
    return { codes: {}, weakness };
  }
  // An untitled column that names neither language may hold comments, such as the articles "el" and "la".
  const side = sides[0] ?? (project && titles[first.index]?.kind === 'language' ? 'target' : undefined);
  return side && { codes: { [side]: first.index } };
}

/** Reads the cells of a column of languages, which repeat a few values. */
export function tagReader(languages: Sided<string> | undefined): (cell: string | undefined) => string | undefined {
  const tags = new Map<string, string>();
  return (cell = '') => {
    const text = cell.trim();
    if (text === '') return undefined;
    const tag = tags.get(text) ?? languageIn(text, Object.values(languages ?? {})) ?? text;
    if (tags.size < MOST_TAGS_KEPT) tags.set(text, tag);
    return tag;
  };
}

/** Keeps the rows that are in the project's languages, and turns those that have them the other way round. */
export class LanguageRows {
  readonly #codes: LanguageColumns['codes'];
  readonly #reading: Reading;
  readonly #tagOf: ReturnType<typeof tagReader>;
  /** For each column, the one that it trades places with in a turned row. */
  readonly #partners: number[];
  readonly #others = new Set<string>();
  #matcher: LanguageMatcher | undefined;
  #bestFit = 0;
  #firstAt: string | undefined;

  constructor({ codes }: LanguageColumns, roles: (Role | undefined)[], reading: Reading) {
    this.#codes = codes;
    this.#reading = reading;
    this.#tagOf = tagReader(reading.languages);
    this.#matcher = reading.languages && new LanguageMatcher(reading.languages);
    this.#partners = Array.from(roles, (role, column) => {
      const opposite = role?.replace(/^(source|target)/, (side) => (side === 'source' ? 'target' : 'source'));
      const partner = opposite === role || roles.indexOf(role) !== column ? -1 : roles.indexOf(opposite as Role);
      return partner < 0 ? column : partner;
    });
  }

  keep(rows: Row[]): Row[] {
    const { notices } = this.#reading;
    const judged = rows.map((row) => ({ row, ...this.#judge(row) }));
    // With rows for both pt-BR and pt-PT, a project in pt-BR takes only its own.
    for (const { fit = 0 } of judged) this.#bestFit = Math.max(this.#bestFit, fit);
    return judged.flatMap(({ row, fit, isTurned }) => {
      if (fit === undefined) return row;
      this.#firstAt ??= row.at;
      if (fit === 0 || fit < this.#bestFit) {
        notices.add("Rows in other languages than the project's were left out", row.at);
        return [];
      }
      if (fit < 3) notices.add("Rows in another region's or script's form of a language were read", row.at);
      if (!isTurned) return row;
      notices.add("Rows that have the project's languages the other way round were swapped", row.at);
      const length = Math.max(row.cells.length, this.#partners.length);
      return {
        ...row,
        cells: Array.from({ length }, (_, column) => row.cells[this.#partners[column] ?? column] ?? ''),
      };
    });
  }

  /** Refuses a table that had no row in the project's languages. */
  finish(): void {
    const { languages } = this.#reading;
    if (languages && this.#firstAt && this.#bestFit === 0)
      throw wrongLanguages(this.#firstAt, [...this.#others], languages);
  }

  /** `fit` is as in `LanguageMatcher`, but 3 at most. It is undefined for a row that names no language. */
  #judge(row: Row): { fit?: number; isTurned?: boolean } {
    const tags = bySide((side) => this.#tagOf(row.cells[this.#codes[side] ?? -1]));
    const { source, target } = tags;
    if (!this.#matcher && source && target && !isComment(row)) {
      this.#matcher = new LanguageMatcher({ source, target });
      this.#reading.declareLanguages?.({ source, target });
    }
    const matcher = this.#matcher;
    if (!matcher || !(source ?? target)) return {};
    const direction = directionOf(tags, matcher);
    if (!direction) {
      for (const tag of [source, target]) if (tag && this.#others.size < MOST_TAGS_KEPT) this.#others.add(tag);
      return { fit: 0 };
    }
    const isTurned = direction === 'reversed';
    const sided = isTurned ? { source: target, target: source } : tags;
    return { fit: Math.min(3, ...SIDES.map((side) => (sided[side] ? matcher.fit(sided[side], side) : 3))), isTurned };
  }
}
