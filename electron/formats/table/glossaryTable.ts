import { bySide, otherSide, SIDES, type Side, type Sided } from '../../../shared/model.ts';
import type { Batches, ExportedEntry, GlossaryReading, GlossaryRecord } from '../format.ts';
import { isBlank } from '../io/lines.ts';
import type { Header, Role } from './header.ts';
import { isComment, readTable, type Row } from './table.ts';

export async function* glossaryFromTable(batches: Batches<Row>, reading: GlossaryReading): Batches<GlossaryRecord> {
  for await (const { header, rows } of readTable(batches, reading)) {
    // Under a header, "#" can start a term, so only a row with nothing else is a comment there.
    const entries = rows.filter((row) => !isComment(row) || (header && !row.cells.slice(1).every(isBlank)));
    yield entries.map((row) => toRecord(row, header, reading));
  }
}

function toRecord({ at, cells }: Row, header: Header | undefined, reading: GlossaryReading): GlossaryRecord {
  const roles = header?.roles ?? SIDES;
  const inFile = (side: Side): Side => (reading.reverse && !header?.languages ? otherSide(side) : side);
  const under = (role: Role | undefined): string[] =>
    cells.filter((cell, column) => roles[column] === role && !isBlank(cell)).map((cell) => cell.trim());
  const further = reading.alternatives ? under(undefined) : [];
  const terms = bySide((side) => [...under(inFile(side)), ...(inFile(side) === 'target' ? further : [])]);

  const record: GlossaryRecord = {
    at,
    ...bySide((side) => terms[side][0] ?? ''),
    variants: bySide((side) => [...terms[side].slice(1), ...under(`${inFile(side)} variants`).flatMap(splitList)]),
  };
  const deprecated = bySide((side) => under(`${inFile(side)} deprecated`).flatMap(splitList));
  if (deprecated.source.length + deprecated.target.length > 0) record.deprecated = deprecated;
  const definition = under('definition').join('; ');
  if (definition) record.definition = definition;
  const comments = cells.flatMap((cell, column) => {
    if (reading.alternatives || roles[column] || isBlank(cell)) return [];
    return header?.titles[column] ? `${header.titles[column]}: ${cell.trim()}` : cell.trim();
  });
  const note = [...under('note'), ...comments].join('; ');
  if (note) record.note = note;
  return record;
}

/** Items are parted by `|`; a backslash before a bar or a backslash makes it part of the item. */
function splitList(cell: string): string[] {
  return (cell.match(/(?:\\[\\|]|[^|])+/g) ?? []).map((item) => item.trim().replace(/\\([\\|])/g, '$1'));
}

function joinList(items: readonly string[] = []): string {
  return items.map((item) => item.replace(/[\\|]/g, '\\$&')).join(' | ');
}

export function glossaryTitles(languages: Sided<string>): string[] {
  const [source, target] = languages.source === languages.target ? SIDES : [languages.source, languages.target];
  const lists = ['variants', 'deprecated'].flatMap((list) => [`${source} ${list}`, `${target} ${list}`]);
  return [source!, target!, ...lists, 'definition', 'note', 'marks'];
}

export function glossaryCells(entry: ExportedEntry): string[] {
  const lists = [entry.variants, entry.deprecated].flatMap((list) => SIDES.map((side) => joinList(list?.[side])));
  return [entry.source, entry.target, ...lists, entry.definition ?? '', entry.note ?? '', String(entry.marks)];
}
