import { bySide, SIDES, type Side, type Sided } from '../../../shared/model.ts';
import { baseLanguage } from '../../../shared/text/languages.ts';
import { languageIn, parseTitle, type PlainKind, type SidedKind, type Title } from './titles.ts';

export type Role = Side | PlainKind | 'status' | 'language' | 'document' | `${Side} ${Exclude<SidedKind, 'text'>}`;

/** The two columns that hold the pair, from 0. */
export interface Sides {
  columns: Sided<number>;
  /** Set if the two are titled by language. */
  languages?: Sided<string>;
}

export function parseTitles(cells: string[], project: Sided<string> | undefined): Title[] {
  const expected = Object.values(project ?? {});
  return cells.map((cell, column) => {
    const title = parseTitle(cell, expected);
    // memoQ puts "Term_Info" after each term, and has its own names for regions: "Serbian_Latin".
    const language =
      !title.kind && cells[column + 1]?.trim() === 'Term_Info' && languageIn(cell.split('_')[0]!, expected);
    return language ? { kind: 'text', language } : title;
  });
}

/** A row is a header only if two of its cells are, whole, the project's languages or titles of the two sides. */
export function sidesInHeader(
  titles: Title[],
  project: Sided<string> | undefined,
  prefersTerms = false,
): Sides | undefined {
  // Where there are sentences and terms, a corpus takes the sentences and a glossary the terms.
  const passes = [...(prefersTerms ? [['term']] : []), ['text'], ['text', 'term'], ['text', 'term', 'language']];
  for (const kinds of passes) {
    const main = titles.map((title) => (kinds.includes(title.kind ?? '') ? title : {}));
    const tags = main.map(({ language }) => language);
    const byLanguage = columnsByLanguage(tags, project);
    if (byLanguage) return { columns: byLanguage, languages: bySide((side) => tags[byLanguage[side]]!) };
    const sides = main.map(({ kind, side, language }) => {
      if (language && project) return SIDES.find((one) => baseLanguage(project[one]) === baseLanguage(language));
      return side ?? (kind === 'term' && !language ? 'source' : undefined);
    });
    const columns = bySide((side) => sides.indexOf(side));
    if (columns.source < 0)
      columns.source = main.findIndex(({ kind, side, language }) => kind === 'text' && !side && !language);
    // "term" and "English" are as likely to be a term and its translation.
    const isTitled = SIDES.some((side) => main[columns[side]]?.side);
    if (columns.source >= 0 && columns.target >= 0 && isTitled) return { columns };
  }
  return undefined;
}

/** What each column holds, once it is known which two hold the pair; undefined where its title does not say. */
export function rolesOf(titles: Title[], columns: Sided<number>): (Role | undefined)[] {
  const main = bySide((side) => titles[columns[side]] ?? {});
  const ownerOf = ({ language, side }: Title): Side | undefined => {
    if (!language) return SIDES.find((one) => main[one].side === side) ?? side;
    const bases = bySide((one) => baseLanguage(main[one].language ?? ''));
    const exact = SIDES.find((one) => main[one].language === language);
    return exact ?? SIDES.find((one) => bases[one] === baseLanguage(language));
  };
  const width = Math.max(titles.length, columns.source + 1, columns.target + 1);
  return Array.from({ length: width }, (_, column): Role | undefined => {
    const side = SIDES.find((one) => columns[one] === column);
    if (side) return side;
    const title = titles[column] ?? {};
    const { kind } = title;
    const isOwned = title.language !== undefined || title.side !== undefined;
    const owner = isOwned ? ownerOf(title) : undefined;
    if (!kind || kind === 'language' || kind === 'label' || kind === 'detail' || (isOwned && !owner)) return undefined;
    if (kind === 'text' || kind === 'term') {
      // Termbases give a synonym a column with the same title.
      const twin = SIDES.find((one) => JSON.stringify(main[one]) === JSON.stringify(title));
      if (twin) return `${twin} variants`;
      return kind === 'term' && owner ? `${owner} term` : undefined;
    }
    // Where each term has a status of its own, it stands to the right of it.
    if (kind === 'status' && !owner && titles.filter((other) => other.kind === kind).length === 1) return kind;
    if (kind !== 'variants' && kind !== 'deprecated' && kind !== 'position' && kind !== 'status') return kind;
    return `${owner ?? sideBefore(column, columns)} ${kind}`;
  });
}

/** A column such as "Synonyms" belongs to the term on its left. */
function sideBefore(column: number, columns: Sided<number>): Side {
  const [first, second] = SIDES.toSorted((a, b) => columns[a] - columns[b]) as [Side, Side];
  return column > columns[second] ? second : first;
}

/** Tags match exactly first, then by base language. Without a project, the first two languages are the sides. */
function columnsByLanguage(
  tags: (string | undefined)[],
  project: Sided<string> | undefined,
): Sided<number> | undefined {
  const [source, target] = new Set(tags.filter((tag) => tag !== undefined));
  const wanted = project ?? (source && target ? { source, target } : undefined);
  if (!wanted) return undefined;
  const columns = bySide((side) => tags.indexOf(wanted[side]));
  if (columns.target === columns.source) columns.target = -1;
  for (const side of SIDES) {
    if (columns[side] >= 0) continue;
    const taken = Object.values(columns);
    columns[side] = tags.findIndex(
      (tag, i) => tag && baseLanguage(tag) === baseLanguage(wanted[side]) && !taken.includes(i),
    );
  }
  return columns.source >= 0 && columns.target >= 0 ? columns : undefined;
}
