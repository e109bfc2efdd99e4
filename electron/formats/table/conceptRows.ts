import { bySide, SIDES, type Sided } from '../../../shared/model.ts';
import { remembered } from '../../../shared/remembering.ts';
import type { Reading } from '../format.ts';
import { LanguageMatcher, wrongLanguages } from '../languages/matcher.ts';
import { badInput } from '../notices.ts';
import { standingOf, type Standing } from '../termbase/fields.ts';
import { share, type Column } from './contents.ts';
import type { Role } from './header.ts';
import { tagReader } from './languageRows.ts';
import type { Layout } from './layout.ts';
import { joinList } from './lists.ts';
import type { Row } from './table.ts';
import type { Title } from './titles.ts';

/** The columns of a table with a row for each term, as IATE exports it. The rows of a concept share an id. */
export interface ConceptColumns {
  id: number;
  language: number;
  term: number;
  status: number | undefined;
  type: number | undefined;
  definition: number | undefined;
  note: number | undefined;
}

interface Term {
  at: string;
  tag: string;
  text: string;
  standing: Standing | undefined;
  isShort: boolean;
  definition: string;
  note: string;
}

const ROWS_IN_BATCH = 2000;
const SHORT_FORM = /^(abbrev|acronym|short form|formula)/i;
const ROLES: Role[] = [
  'id', 'source', 'target', 'source variants', 'target variants', 'source deprecated', 'target deprecated',
  'definition', 'note',
]; // prettier-ignore
/** The table of pairs that the concepts become. */
export const CONCEPT_LAYOUT: Layout = { titles: ROLES, roles: ROLES, width: ROLES.length };

export function conceptColumns(contents: Column[], titles: Title[]): ConceptColumns | undefined {
  const titled = (...kinds: Title['kind'][]): Column[] =>
    contents.filter(({ index }) => kinds.includes(titles[index]?.kind));
  const [language, second] = contents.filter(({ holds }) => holds === 'languages');
  if (!language || second) return undefined;
  const texts = contents.filter(({ index, holds }) => holds === 'text' && !titles[index]?.kind);
  const named = titled('term').length > 0 ? titled('term') : titled('text');
  const [term, rival] = named.length > 0 ? named : texts;
  const ids = [...titled('id'), ...contents.filter(({ holds }) => holds === 'numbers' || holds === 'ids')];
  // A file that is sorted by language may repeat no id in its first rows.
  const repeated = ids.find(({ cells, distinct }) => distinct < cells.length && (distinct > 1 || ids.length === 1));
  const id = named.length > 0 && titled('id').length === 1 ? ids[0] : (repeated ?? titled('id')[0]);
  if (!term || rival || !id) return undefined;
  const mayBePairs = [...texts, ...titled('text')].some((column) => column !== term);
  if (mayBePairs && id.distinct === id.cells.length) return undefined;
  const holding = (test: (cell: string) => unknown): number | undefined =>
    contents.find((column) => column !== term && share(column.cells, test) >= 0.5)?.index;
  return {
    id: id.index,
    language: language.index,
    term: term.index,
    status: titled('status')[0]?.index ?? holding(standingOf),
    type: holding((cell) => /^(term|full form)$/i.test(cell) || SHORT_FORM.test(cell)),
    definition: titled('definition')[0]?.index,
    note: titled('note')[0]?.index,
  };
}

/** Gathers the terms of each concept. The table may be sorted in any way, so those in the two languages are held. */
export class ConceptRows {
  readonly #columns: ConceptColumns;
  readonly #reading: Reading;
  readonly #tagOf: ReturnType<typeof tagReader>;
  readonly #concepts = new Map<string, Term[]>();
  readonly #tags = new Set<string>();
  #matcher: LanguageMatcher | undefined;
  #firstAt = '';

  constructor(columns: ConceptColumns, reading: Reading) {
    this.#columns = columns;
    this.#reading = reading;
    this.#tagOf = tagReader(reading.languages);
    this.#matcher = reading.languages && new LanguageMatcher(reading.languages);
  }

  add(rows: Row[]): void {
    const { notices } = this.#reading;
    for (const { at, cells } of rows) {
      const cell = (name: keyof ConceptColumns): string => cells[this.#columns[name] ?? -1]?.trim() ?? '';
      const tag = this.#tagOf(cell('language'));
      this.#firstAt ||= at;
      if (!tag || !cell('id') || !cell('term')) {
        notices.add('Rows without an id, a language and a term were left out', at);
        continue;
      }
      this.#tags.add(tag);
      if (!this.#matcher && this.#tags.size === 2) this.#takeFirstTwo();
      if (SIDES.every((side) => this.#matcher?.fit(tag, side) === 0)) {
        notices.add("Rows in other languages than the project's were left out", at);
        continue;
      }
      remembered(this.#concepts, cell('id'), (): Term[] => []).push({
        at,
        tag,
        text: cell('term'),
        standing: standingOf(cell('status')),
        isShort: SHORT_FORM.test(cell('type')),
        definition: cell('definition'),
        note: cell('note'),
      });
    }
  }

  /** A row in `CONCEPT_LAYOUT` for each concept. */
  *batches(): Generator<Row[]> {
    const matcher = this.#matcher;
    const { languages } = this.#reading;
    const tags = [...this.#tags];
    if (!matcher || SIDES.some((side) => !tags.some((tag) => matcher.fit(tag, side) > 0))) {
      throw languages
        ? wrongLanguages(this.#firstAt, tags, languages)
        : badInput(this.#firstAt, 'the table holds only one language.');
    }
    let rows: Row[] = [];
    let isEmpty = true;
    for (const [id, terms] of this.#concepts) {
      const row = this.#rowOf(
        id,
        terms[0]!.at,
        matcher.pick(terms, ({ tag }) => tag),
      );
      if (row) rows.push(row);
      isEmpty &&= !row;
      if (rows.length < ROWS_IN_BATCH) continue;
      yield rows;
      rows = [];
    }
    if (isEmpty)
      throw badInput(this.#firstAt, 'each row holds one language, and no id joins rows of the two languages.');
    yield rows;
  }

  #takeFirstTwo(): void {
    const [source, target] = [...this.#tags] as [string, string];
    this.#matcher = new LanguageMatcher({ source, target });
    this.#reading.declareLanguages?.({ source, target });
  }

  #rowOf(id: string, at: string, terms: Sided<Term[]>): Row | undefined {
    const rank = ({ standing, isShort }: Term): number =>
      (standing === 'preferred' ? 0 : standing ? 4 : 2) + Number(isShort);
    const usable = bySide((side) =>
      terms[side].filter(({ standing }) => standing !== 'deprecated').toSorted((a, b) => rank(a) - rank(b)),
    );
    if (SIDES.some((side) => usable[side].length === 0)) {
      this.#reading.notices.add('Concepts without a term to use in both languages were left out', at);
      return undefined;
    }
    const list = (some: Term[]): string => joinList(some.map(({ text }) => text));
    const all = [...terms.source, ...terms.target];
    const joined = (field: 'definition' | 'note'): string =>
      [...new Set(all.map((term) => term[field]))].filter(Boolean).join('; ');
    const cells = [
      id,
      ...SIDES.map((side) => usable[side][0]!.text),
      ...SIDES.map((side) => list(usable[side].slice(1))),
      ...SIDES.map((side) => list(terms[side].filter(({ standing }) => standing === 'deprecated'))),
      joined('definition'),
      joined('note'),
    ];
    return { at, cells };
  }
}
