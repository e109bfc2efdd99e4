import type { Batches, Reading } from '../format.ts';
import { LIMITS } from '../io/limits.ts';
import { badInput, type Notices } from '../notices.ts';
import { HEADER_WITHIN } from '../table/findHeader.ts';
import { chooseSheet } from '../table/sheets.ts';
import type { Row } from '../table/table.ts';
import type { Archive } from './Archive.ts';
import { OdsContent, type Run, type Sheet } from './OdsContent.ts';

const ROWS_IN_BATCH = 2000;

/** All the sheets are in one part, so it is read twice: to choose a sheet, and then for that sheet's rows. */
export async function* readOds(archive: Archive, reading: Reading): Batches<Row> {
  const { input } = archive;
  const firstRows = new Map<Sheet, Row[]>();
  const survey = new OdsContent(input.name, ({ sheet, cells }) => {
    const rows = firstRows.get(sheet) ?? [];
    if (rows.length < HEADER_WITHIN) firstRows.set(sheet, [...rows, { at: input.name, cells }]);
  });
  await archive.read('content.xml', survey);
  if (!survey.isSpreadsheet) {
    throw badInput(input.name, 'this is an OpenDocument file, but no spreadsheet. Copy its table into one.');
  }
  const { sheets } = survey;
  const chosen = await chooseSheet(input.name, sheets, (sheet) => firstRows.get(sheet) ?? [], reading);
  const place = sheets.length > 1 ? `${input.name}, sheet "${chosen.name}"` : input.name;

  const runs: Run[] = [];
  const content = new OdsContent(input.name, (run) => run.sheet.index === chosen.index && runs.push(run));
  const weigh = limiter(input.name);
  for await (const fraction of archive.stream('content.xml', content)) {
    input.advanceTo(fraction);
    yield* expand(runs.splice(0), place, weigh, reading.notices);
  }
}

/** A few bytes can repeat a row a million times, so the limit is on the text as it is after that. */
function limiter(file: string): (run: Run) => void {
  let characters = 0;
  return ({ cells, times }) => {
    characters += times * cells.reduce((sum, cell) => sum + cell.length + 1, 0);
    if (characters > LIMITS.workbookText)
      throw badInput(file, 'this workbook holds too much text to be read. Save it as CSV.');
  };
}

function* expand(runs: Run[], place: string, weigh: (run: Run) => void, notices: Notices): Generator<Row[]> {
  const rows: Row[] = [];
  for (const run of runs) {
    weigh(run);
    for (let no = run.no; no < run.no + run.times; no++) {
      const at = `${place}, row ${no}`;
      if (run.hasErrors)
        notices.add('Formulas that give an error, or have no saved value, were read as empty cells', at);
      rows.push({ at, cells: run.cells });
      if (rows.length === ROWS_IN_BATCH) yield rows.splice(0);
    }
  }
  if (rows.length > 0) yield rows;
}
