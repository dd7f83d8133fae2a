import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { escapeHtml } from '../../platform/html.ts';
import { fileWith, readPath } from './files.ts';

export const fixture = (name) =>
  readFileSync(new URL(`../fixtures/import/${name}`, import.meta.url), 'utf8');

export const read = (content, options = {}) => readPath(fileWith(content), options);
export const productsOf = async (content, options = {}) => (await read(content, options)).products;

export function zip(parts) {
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)]))),
  );
}

/** A cell is a text, a number or `{ xml }`. Style 1 is a date, and style 2 has 13 digits. */
export function workbook(...sheets) {
  const strings = [];
  const cellXml = (cell, column, row) => {
    const name = (column > 25 ? 'A' : '') + String.fromCharCode(65 + (column % 26)) + row;
    if (cell === '') return '';
    if (cell.xml) return `<c r="${name}" ${cell.xml}</c>`;
    if (typeof cell === 'number') return `<c r="${name}"><v>${cell}</v></c>`;
    return `<c r="${name}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
  };
  const rowXml = (cells, index) =>
    `<row r="${index + 1}">${cells.map((cell, column) => cellXml(cell, column, index + 1)).join('')}</row>`;
  const each = (show) => sheets.map((_, index) => show(index)).join('');
  const link = (name, type) => `<Relationship Id="${name}" Type="x/${type}" Target="${name}.xml"/>`;
  return zip({
    ...Object.fromEntries(
      sheets.map((rows, index) => [
        `xl/s${index}.xml`,
        `<worksheet><sheetData>${rows.map(rowXml).join('')}</sheetData></worksheet>`,
      ]),
    ),
    'xl/workbook.xml': `<workbook xmlns:r="r"><sheets>${each((n) => `<sheet r:id="s${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((n) => link(`s${n}`, 'worksheet'))}${link('strings', 'sharedStrings')}${link('styles', 'styles')}</Relationships>`,
    'xl/strings.xml': `<sst>${strings.map((text) => `<si><t>${escapeHtml(text)}</t></si>`).join('')}</sst>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0000000000000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>',
  });
}
