// The data as the grid shows them: the page's own cells or a file's, with what the server says of each column and row.
import { baseName } from './files.js';
import { study, tablesOf } from './study.js';
import { widthOf } from './typed.js';

/** Each has its source, and the server's table if there is one yet. `isOwn` means that its cells can be edited freely. */
export const views = () => study.sources.flatMap(/** @returns {View[]} */ (source, file) => {
  const tables = tablesOf(file);
  const nameOf = (/** @type {Table | undefined} */ table) =>
    [study.sources.length > 1 || !table?.sheet ? baseName(source.name) : '', table?.sheet].filter(Boolean).join(': ');
  return source.cells && !tables[0]?.isTurned
    ? [{ source: /** @type {OwnSource} */ (source), file, table: tables[0], isOwn: true, name: nameOf(tables[0]) }]
    : tables.map(table => ({ source, file, table, isOwn: false, name: nameOf(table) }));
});

/**
 * A column of the page's own cells has a `column` of the server's only once it holds something.
 * @type {(view: View) => GridColumn[]}
 */
export function columnsOf({ source, table, isOwn }) {
  if (!isOwn) {
    return table.columns.map(column => ({ name: column.name, column }));
  }
  return Array.from({ length: widthOf(source.cells.rows) }, (_, index) => {
    const column = table?.columns.find(each => each.index === index);
    return { name: column?.name ?? source.cells.rows[source.cells.headRows - 1]?.[index] ?? `Column ${index + 1}`, column };
  });
}

/** @type {(view: View) => (row: Row) => string[]} */
function marksOf({ file, table }) {
  /** @type {Map<number, Mark[]>} */
  const marks = new Map();
  const isHere = (/** @type {Mark} */ mark) =>
    file === 0 && (study.preview?.studies[mark.study]?.sheet ?? null) === table?.sheet;
  for (const mark of study.marks.filter(isHere)) {
    marks.set(mark.row, [...marks.get(mark.row) ?? [], mark]);
  }

  // Of several files, a sample that the first lacks has the row of another.
  return row => [...new Set((marks.get(row.row) ?? []).filter(mark => study.sources.length === 1 || mark.id === row.id)
    .map(mark => mark.text))];
}

/** The page's own cells end in a blank row, to type in. @type {(view: View) => GridRow[]} */
export function rowsOf(view) {
  const { source, table, isOwn } = view;
  const marks = marksOf(view);
  const described = (/** @type {Row} */ row) => ({ ...row, isRead: true, marks: marks(row) });
  if (!isOwn) {
    return table.rows.map(described);
  }
  const read = new Map(table?.rows.map(row => [row.row, described(row)]));
  return [...source.cells.rows, []].map((cells, index) => ({
    used: true, marks: [], ...read.get(index + 1),
    row: index + 1, cells, isHead: index < source.cells.headRows, isNew: index === source.cells.rows.length,
  }));
}
