// Data that were typed or pasted. Their cells are the page's own, and go to the server as a text file.
import { aboutFile, ask } from './api.js';
import { encode, uploads } from './files.js';
import { dropRow } from './record.js';
import { renameColumn } from './roles.js';
import { study, tablesOf } from './study.js';

/** @param {string[]} row */
export const isBlank = row => row.every(cell => !cell.trim());

/** @param {string} name */
export const isPasted = name => /^(pasted|typed)(-\d+)?\.txt$/.test(name);

/** @param {string[][]} rows */
export const widthOf = rows => rows.reduce((most, row) => Math.max(most, row.length), 0);

/** @param {Cells} cells */
export const dataRows = ({ rows, headRows }) => rows.slice(headRows).filter(row => !isBlank(row));

/** The reader splits the text, so that the grid holds the cells that it would read. @param {Upload} file */
export const split = file => ask('split', aboutFile(uploads([file])[0]));

/** @param {OwnSource} source */
function withContent(source) {
  const { rows, delimiter } = source.cells;
  /** @param {string} cell */
  const quoted = cell => /["\r\n]/.test(cell) || cell.includes(delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell;
  source.content = encode(rows.map(row => `${isBlank(row) ? '' : row.map(quoted).join(delimiter)}\n`).join(''));
  return source;
}

/** @param {string} name @param {Cells} cells */
export const typedSource = (name, cells) => withContent({ name, cells, content: '' });

/** @param {OwnSource} source */
function edited(source) {
  const { rows } = source.cells;
  while (rows.length > source.cells.headRows && isBlank(rows[rows.length - 1])) {
    rows.pop();
  }
  withContent(source);
  study.origin = null;
}

/**
 * A heading names its column in the roles, and the number stands in while it is blank or repeats another.
 * @type {(source: OwnSource, number: number, index: number) => void}
 */
function keepRole(source, number, index) {
  const table = tablesOf(study.sources.indexOf(source)).at(0);
  const column = table?.headerRow === number && table.columns.find(each => each.index === index);
  if (column) {
    const headings = source.cells.rows[number - 1].map(text => text.trim().toLowerCase());
    const isOwn = headings[index] && headings.filter(text => text === headings[index]).length === 1;
    const key = isOwn ? source.cells.rows[number - 1][index].trim() : `${index + 1}`;
    renameColumn(column.key, key);
    column.key = key;
  }
}

/**
 * Puts a block of cells with its corner in a row, numbered from 1, and a column, from 0. The grid grows to hold it.
 * @type {(source: OwnSource, number: number, index: number, block: string[][]) => void}
 */
export function setCells(source, number, index, block) {
  const { rows } = source.cells;
  /** @param {string[]} row @param {number} width */
  const fill = (row, width) => row.push(...Array(Math.max(0, width - row.length)).fill(''));
  const reach = index + widthOf(block);
  if (reach > widthOf(rows)) {
    rows.filter(row => !isBlank(row)).forEach(row => fill(row, reach));
  }

  // A row with a cell too many must stay the odd one, for the reader to notice it.
  const usual = rows[Math.max(0, source.cells.headRows - 1)]?.length ?? 0;
  block.forEach((cells, down) => {
    while (rows.length < number + down) {
      rows.push([]);
    }
    const row = rows[number + down - 1];
    fill(row, Math.max(usual, reach));
    cells.forEach((text, across) => {
      row[index + across] = text;
      if (number + down <= source.cells.headRows) {
        keepRole(source, number + down, index + across);
      }
    });
  });
  edited(source);
}

/** @param {OwnSource} source @param {string[][]} rows */
export function appendRows(source, rows) {
  source.cells.rows = source.cells.rows.concat(rows);
  edited(source);
}

/** @param {OwnSource} source @param {number} number */
export function deleteRow(source, number) {
  if (source === study.sources[0]) {
    dropRow(number);
  }
  source.cells.rows.splice(number - 1, 1);

  // What the server said of each row moves with it until it answers again.
  for (const table of tablesOf(study.sources.indexOf(source))) {
    table.rows = table.rows.filter(row => row.row !== number).map(row => row.row > number ? { ...row, row: row.row - 1 } : row);
  }
  edited(source);
}
