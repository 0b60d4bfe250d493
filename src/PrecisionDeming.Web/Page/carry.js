// Keeps exclusions and corrections with their samples when the data of a study are replaced, or its files change places.
import { folded } from './dom.js';
import { isCopy, joint, partnerOf, placesIn, resultAmong, shareResult } from './places.js';
import { addressOf, namesId, rowTarget, subjectOf } from './record.js';
import { columnsWith } from './roles.js';
import { setData, study, tablesOf } from './study.js';

/** @type {(table: Table, name: string) => number} */
const columnIn = (table, name) => table.columns.findIndex((column, index) =>
  [column.key, column.name].some(each => folded(each) === folded(name)) || `${column.index + 1}` === name
  || (index < 26 && String.fromCharCode(65 + column.index) === name));

/** The tables as the files have them, before any correction. */
const uncorrected = () => tablesOf().map(table => {
  const own = (study.preview?.corrected ?? []).filter(cell =>
    (!cell.file || cell.file === study.sources[table.file]?.name) && (!cell.sheet || cell.sheet === table.sheet)).toReversed();
  const id = columnsWith(table, 'Id').map(column => table.columns.indexOf(column));
  return {
    ...table,
    rows: table.rows.map(row => own.filter(cell => cell.row === row.row).reduce((was, cell) => {
      const index = columnIn(table, cell.column);
      const cells = index < 0 ? was.cells : was.cells.with(index, cell.was);
      return { ...was, cells, id: id.includes(index) ? id.map(part => cells[part]).join(joint) : was.id };
    }, row)),
  };
});

/** `twin` counts the copies of the row that stand above it. @param {Place[]} places @param {Exclusion | Correction} entry */
function anchor(places, entry, file = 0) {
  const at = 'column' in entry ? entry : addressOf(entry);
  const own = places.filter(each => each.table.file === file && (!at?.sheet || each.table.sheet === at.sheet));
  const place = own.find(each => each.row.row === at?.row);
  const twin = place ? own.filter(each => each.row.row < place.row.row && isCopy(place, each)).length : 0;
  const whose = 'column' in entry ? `the correction of ${place?.row.id ? `${place.row.id}, ` : ''}` : 'the exclusion of ';
  return { place, twin, words: whose + subjectOf(entry) + (entry.reason ? ` (${entry.reason})` : '') };
}

/** Takes the exclusions out of force until `settle` finds their rows. With `file`, they go to their partners there. */
export function carryExclusions(file = 0) {
  const places = placesIn(tablesOf());
  study.carried.forEach(each => delete each.why);
  study.carried.push(...study.exclusions.splice(0).map(exclusion => {
    const found = anchor(places, exclusion);
    return { ...found, exclusion, ...file > 0 && found.place && { place: partnerOf(found.place, file) ?? found.place, twin: 0 } };
  }));
}

/** The same for the corrections too. It must come before the data change. */
export function carryRecord() {
  const places = placesIn(uncorrected());
  carryExclusions();
  study.carried.push(...study.corrections.splice(0).map(correction => {
    const found = anchor(places, correction, study.sources.findIndex(source => source.name === correction.file));
    return { ...found, correction, was: found.place?.row.cells[columnIn(found.place.table, correction.column)] };
  }));
}

/** @type {(entry: Carried & { correction: Correction, was?: string }, places: Place[]) => string | undefined} */
function settleCorrection({ correction, place, twin, was }, places) {
  const named = study.sources.findIndex(source => source.name === correction.file);
  const own = places.filter(each => each.table.file === (named >= 0 ? named : place?.table.file));
  const same = own.filter(each => place && shareResult(place, each) && each.instrument === place.instrument);
  const found = own.filter(each => place && isCopy(place, each))[twin] ?? (same.length === 1 ? same[0] : undefined);
  const now = found?.row.cells[columnIn(found.table, correction.column)];
  if (now === undefined || now !== was) {
    return now === undefined ? 'The data no longer have that cell.' : `The data now have ${now || 'a blank'} there.`;
  }
  const { table, row } = found;
  study.corrections.push({ ...correction, row: row.row, sheet: table.sheet ?? undefined, file: study.sources[table.file].name });
}

/** @type {(entry: Carried & { exclusion: Exclusion }, places: Place[]) => string | undefined} */
function settleExclusion({ exclusion, place, twin }, places) {
  const at = addressOf(exclusion);
  const own = places.filter(each => each.table.file === 0);
  const found = !at ? places.find(each => namesId(exclusion, each.row.id))
    : place && (own.filter(each => isCopy(place, each))[twin] ?? resultAmong(own, place));
  if (!found) {
    return `The data no longer have that ${at ? 'row' : 'sample'}.`;
  }
  study.exclusions.push(
    at ? { target: rowTarget({ sheet: found.table.sheet, row: found.row.row }), reason: at.reason } : exclusion);
}

/**
 * Puts what was carried on the rows of the present preview, and returns whether that must be asked for again. Corrections go
 * first, as one may mend the id of an excluded sample.
 */
export function settle() {
  const waiting = study.carried.filter(each => !each.why);
  const corrections = waiting.filter(each => 'correction' in each);
  const due = corrections.length > 0 ? corrections : waiting;
  const places = due.length > 0 ? placesIn(corrections.length > 0 ? uncorrected() : tablesOf()) : [];
  due.forEach(each => each.why = 'correction' in each ? settleCorrection(each, places) : settleExclusion(each, places));
  setData({ carried: study.carried.filter(each => each.why || !due.includes(each)) });
  return due.length > 0;
}
