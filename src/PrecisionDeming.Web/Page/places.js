// Rows by what they hold, as their numbers change when a file grows or the files change places.
import { folded } from './dom.js';
import { columnsWith, currentRoles } from './roles.js';
import { tablesOf } from './study.js';

/** What stands between the parts of a key, as the server writes it. */
export const joint = ' / ';

/** A blank group or instrument is that of the row above. @type {(tables: Table[]) => Place[]} */
export const placesIn = tables => tables.flatMap(table => {
  const [group, instrument] = ['By', 'Instrument'].map(role => {
    const parts = columnsWith(table, role).map(column => ({ index: table.columns.indexOf(column), above: '' }));
    return (/** @type {Row} */ row) => parts.map(part => part.above = row.cells[part.index] || part.above).join(joint);
  });
  return table.rows.map(row => ({ table, row, group: group(row), instrument: instrument(row) }));
});

/** @type {(table: Table, row: Row) => Place | undefined} */
export const placeOf = (table, row) => placesIn([table]).find(place => place.row.row === row.row);

/** Sheets count only where both files have several. @type {(a: Place, b: Place) => boolean} */
const shareSheet = (a, b) => a.table.sheet === b.table.sheet || !a.table.sheet || tablesOf(b.table.file).length === 1;

/** Whether two rows hold the same sample's results for the same analyte. @type {(a: Place, b: Place) => boolean} */
export const shareResult = (a, b) =>
  Boolean(a.row.id) && a.row.id === b.row.id && folded(a.group) === folded(b.group) && shareSheet(a, b);

/** Whether the second row has every cell of the first, under the same heading. @type {(a: Place, b: Place) => boolean} */
export const isCopy = (a, b) => shareSheet(a, b) && a.table.columns.every((column, index) =>
  a.row.cells[index] === (b.row.cells[b.table.columns.findIndex(other => other.key === column.key)] ?? ''));

/** The row among these that stands for a sample's result. Rows that share an id are one sample only if the id is named. */
export function resultAmong(/** @type {Place[]} */ places, /** @type {Place} */ place) {
  const same = places.filter(other => shareResult(place, other));
  return same.length === 1 || currentRoles().id ? same[0] : undefined;
}

/** Where the files spell an analyte differently, the partner of an excluded row is the one that fell with it. */
export function partnerOf(/** @type {Place} */ place, /** @type {number} */ file) {
  const others = placesIn(tablesOf(file)).filter(other => other.row.id === place.row.id);
  const fallen = others.filter(other => !other.row.used && !place.row.used && other.row.reason === place.row.reason);
  return resultAmong(others, place) ?? (fallen.length === 1 ? fallen[0] : undefined);
}
