import { strToU8, Zip, ZipDeflate } from 'fflate';
import { columnLetters } from '../../../shared/text/columns.ts';
import { plural } from '../../../shared/text/plural.ts';
import type { Output } from '../io/output.ts';
import { badInput } from '../notices.ts';
import { looksLikeFormula } from '../table/formulas.ts';
import type { Cell, Sheet } from '../table/sheet.ts';
import { escapeText } from './values.ts';

/** Excel's own limits. */
const MOST_ROWS = 1_048_576;
const LONGEST_CELL = 32_767;

const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const SHEET_PART = 'xl/worksheets/sheet1.xml';

/** Places in the `cellXfs` below. `quoted` keeps a cell from turning into a formula when it is edited. */
const STYLE = { text: 1, quoted: 2, title: 3 };
const WRAPPED = 'applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>';
const STYLES = `<styleSheet xmlns="${MAIN}">
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="4">
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" ${WRAPPED}
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0" quotePrefix="1" ${WRAPPED}
<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/>
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

function relations(targets: Record<string, string>): string {
  const list = Object.entries(targets).map(
    ([type, target], i) => `<Relationship Id="rId${i + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list.join('')}</Relationships>`;
}

function fixedParts(sheetName: string): Record<string, string> {
  const override = (part: string, type: string): string =>
    `<Override PartName="/${part}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  return {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
${override('xl/workbook.xml', 'sheet.main')}${override(SHEET_PART, 'worksheet')}${override('xl/styles.xml', 'styles')}
</Types>`,
    '_rels/.rels': relations({ officeDocument: 'xl/workbook.xml' }),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews>
<sheets><sheet name="${sheetName}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
    'xl/styles.xml': STYLES,
  };
}

function sheetStart({ columns }: Sheet): string {
  const widths = columns.map(({ width }, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`);
  const titles = columns.map(({ title }) => title);
  return `${XML}<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${widths.join('')}</cols><sheetData>${rowXml(titles, 1)}`;
}

function rowXml(cells: Cell[], no: number): string {
  if (no > MOST_ROWS) throw badInput(`Row ${no}`, `Excel holds only ${plural(MOST_ROWS, 'row')}. Export as CSV.`);
  const written = cells.map((cell, column) => {
    if (cell === '' || cell === null || cell === undefined) return '';
    const place = `${columnLetters(column)}${no}`;
    if (typeof cell === 'number') return `<c r="${place}" s="${STYLE.text}"><v>${cell}</v></c>`;
    if (cell.length > LONGEST_CELL) {
      const cause = `Excel holds only ${plural(LONGEST_CELL, 'character')} in a cell. Export as CSV.`;
      throw badInput(`Cell ${place} ("${cell.slice(0, 30)}…")`, cause);
    }
    const style = no === 1 ? STYLE.title : looksLikeFormula(cell) ? STYLE.quoted : STYLE.text;
    return `<c r="${place}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escapeText(cell)}</t></is></c>`;
  });
  return `<row r="${no}">${written.join('')}</row>`;
}

export async function writeWorkbook(sheet: Sheet, output: Output): Promise<void> {
  const write = await output.open();
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    packed.push(bytes);
  });
  const addPart = (name: string): ZipDeflate => {
    const part = new ZipDeflate(name, { level: 3 });
    zip.add(part);
    return part;
  };
  for (const [name, xml] of Object.entries(fixedParts(sheet.name))) addPart(name).push(strToU8(XML + xml), true);

  const cells = addPart(SHEET_PART);
  cells.push(strToU8(sheetStart(sheet)));
  let no = 1;
  for await (const rows of sheet.rows) {
    cells.push(strToU8(rows.map((row) => rowXml(row, ++no)).join('')));
    await write(Buffer.concat(packed.splice(0)));
  }
  cells.push(strToU8('</sheetData></worksheet>'), true);
  zip.end();
  await write(Buffer.concat(packed));
}
