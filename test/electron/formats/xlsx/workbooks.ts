import { strToU8, zipSync } from 'fflate';

const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export const zipOf = (parts, level = 6) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { level }));

export const inlineRows = (rows) =>
  rows
    .map((cells) => `<row>${cells.map((cell) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`).join('')}</row>`)
    .join('');

/** The parts of a workbook, as ECMA-376 lays them out. `sheets` gives each name the XML of its rows. */
export function workbookParts(sheets, { strings = '', styles = '' } = {}) {
  const names = Object.keys(sheets);
  const relation = (id, type, target) => `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;
  return {
    ...Object.fromEntries(
      names.map((name, i) => [`xl/s${i}.xml`, `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`]),
    ),
    '_rels/.rels': `<Relationships>${relation('a', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<x:workbook xmlns:x="main" xmlns:r="${RELATIONS}"><x:sheets>
      ${names.map((name, i) => `<x:sheet name="${name}" r:id="s${i}"/>`).join('')}</x:sheets></x:workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>
      ${names.map((_, i) => relation(`s${i}`, 'worksheet', `/xl/s${i}.xml`)).join('')}
      ${relation('t', 'sharedStrings', 'strings.xml')}${relation('u', 'styles', 'styles.xml')}</Relationships>`,
    'xl/strings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet>${styles}</styleSheet>`,
  };
}

export const workbook = (sheets, more) => zipOf(workbookParts(sheets, more));
