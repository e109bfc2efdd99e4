import { bySide, SIDES, type Side, type Sided } from '../../../shared/model.ts';
import { baseLanguage } from '../../../shared/text/languages.ts';
import { languageNamed } from './languageNames.ts';

export type Role = Side | 'id' | 'note' | 'definition' | 'marks' | `${Side} ${'variants' | 'deprecated'}`;

export interface Header {
  titles: string[];
  /** What each column holds; undefined where its title is unknown. */
  roles: (Role | undefined)[];
  /** Set if the two sides are titled by language. */
  languages?: Sided<string>;
}

const TITLES: [RegExp, Role][] = [
  [/^((source|src|original)( (text|term|sentence|segment|language))?|term)$/, 'source'],
  [/^((target|tgt|trg)( (text|term|sentence|segment|language))?|translation)$/, 'target'],
  [/^((sentence |segment |pair )?id|key|no\.?|number|#)$/, 'id'],
  [/^(notes?|comments?|remarks?)$/, 'note'],
  [/^(definition|description)$/, 'definition'],
  [/^marks$/, 'marks'],
];

/** A row is a header only if two of its cells are, whole, the project's languages or titles of the two sides. */
export function parseHeader(cells: string[], project: Sided<string> | undefined): Header | undefined {
  const titles = cells.map((cell) => cell.trim());
  if (titles.every((title) => title.length > 40)) return undefined;
  const expected = project ? [project.source, project.target] : [];
  const named = titles.map((title) => languageNamed(title, expected));
  const known = titles.map(roleByTitle);
  // "id" is also the code of Indonesian, and "no" of Norwegian.
  const tags = named.map((tag, i) => (known[i] && !expected.includes(tag ?? '') ? undefined : tag));
  const columns = columnsByLanguage(tags, project);
  if (!columns) return SIDES.every((side) => known.includes(side)) ? { titles, roles: known } : undefined;

  const languages = bySide((side) => tags[columns[side]]!);
  const roles = titles.map((title, i): Role | undefined => {
    const side = SIDES.find((one) => columns[one] === i);
    if (side) return side;
    const [, language, list] = /^(.+) (variants|deprecated)$/i.exec(title) ?? [];
    const owner = SIDES.find((one) => titles[columns[one]]!.toLowerCase() === language?.toLowerCase());
    if (owner) return `${owner} ${list!.toLowerCase()}` as Role;
    return known[i] === 'source' || known[i] === 'target' ? undefined : known[i];
  });
  return { titles, roles, languages };
}

/** Whether a row that is no header of this project looks like one of another. */
export function namesLanguages(cells: string[]): boolean {
  const [first, second] = cells.slice(0, 2).map((cell) => languageNamed(cell, []));
  return first !== undefined && second !== undefined && first !== second;
}

function roleByTitle(title: string): Role | undefined {
  const words = title.toLowerCase().replace(/[\s_-]+/g, ' ');
  if (/^(source|target) (variants|deprecated)$/.test(words)) return words as Role;
  return TITLES.find(([pattern]) => pattern.test(words))?.[1];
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
