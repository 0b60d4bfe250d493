// The samples that the user left out and the cells of a file that the user corrected, each with its reason.
import { choose, givenReason } from './dialogs.js';
import { button, byId, element, folded } from './dom.js';
import { sheetFields } from './fields.js';
import { baseName } from './files.js';
import { fieldOf } from './form.js';
import { partnerOf, placeOf, placesIn, shareResult } from './places.js';
import { changed, isTask, setData, study, tablesOf } from './study.js';

/** @typedef {{ sheet?: string | null, row: number }} Address */

/** @param {Address} address */
export const rowTarget = ({ sheet, row }) => `row=${sheet ? `${sheet}!` : ''}${row}`;

/** The row of the first file that an exclusion names; null for one that names an id. @param {Exclusion} exclusion */
export function addressOf({ target, reason }) {
  const [, sheet, row, inTarget] = /^row=(?:([^:]*)!)?(\d+)(?::(.*))?$/s.exec(target) ?? [];
  return row ? { sheet, row: Number(row), reason: reason ?? inTarget } : null;
}

/** A saved study may have the reason after the id. @param {Exclusion} exclusion @param {string | null} [id] */
export const namesId = ({ target, reason }, id) => Boolean(id) && (target === id || (!reason && target.startsWith(`${id}:`)));

/** @param {Address} address */
const idAt = ({ sheet, row }) =>
  tablesOf(0).filter(table => !sheet || table.sheet === sheet).flatMap(table => table.rows).find(each => each.row === row)?.id;

/** @type {(table: Table | undefined, row: Row) => string} */
export function nameOf(table, { row, id }) {
  const place = `row ${row}${table && tablesOf(table.file).length > 1 ? ` of ${table.sheet}` : ''}`;
  return id ? `${id}, ${place}` : place;
}

/** Those of other sheets wait until their sheet is back in use. */
export function recordSettings() {
  /** @param {string} [sheet] */
  const inUse = (sheet, field = 'Sheet') => !sheet || !fieldOf(field).text() || folded(sheet) === folded(fieldOf(field).text());
  const first = study.sources[0]?.name;
  return {
    exclusions: isTask('profile') ? [] : study.exclusions.filter(each => inUse(addressOf(each)?.sheet)),
    corrections: study.corrections.filter(each => inUse(each.sheet, sheetFields[each.file === first ? 0 : 1]))
      .map(each => ({ ...each, file: each.file === first ? undefined : each.file })),
  };
}

/** @type {(table: Table, row: Row) => Exclusion | undefined} */
export const exclusionOf = (table, { row, id }) => study.exclusions.find(each => {
  const at = addressOf(each);
  return at ? table.file === 0 && at.row === row && (!at.sheet || at.sheet === table.sheet) : namesId(each, id);
});

/**
 * An id names the whole sample, and a row of the first file its result for one analyte. The reason says which that is, so that
 * no report can call it the whole sample.
 * @param {Table} table @param {Row} row
 */
export async function exclude(table, row, { title = 'Exclude this sample?', preface = '', verb = 'Exclude' } = {}) {
  const place = placeOf(table, row);
  const isOfMany = isTask('instruments') && study.sources.length > 1;
  const own = !place || isOfMany ? undefined : table.file === 0 ? place : partnerOf(place, 0);
  const others = !own || !row.id ? []
    : placesIn(tablesOf(0)).filter(other => other.row.id === row.id && !shareResult(own, other));
  const analyte = own && [tablesOf(0).length > 1 && own.table.sheet, own.group].filter(Boolean).join(' / ');
  const byRow = own && rowTarget({ sheet: own.table.sheet, row: own.row.row });
  const isPart = byRow && others.length > 0;
  const reach = isPart ? ' It has results for other analytes too.' : byRow ? '' : ' Every result with this id is left out.';
  const target = await choose(title, `${preface}${nameOf(table, row)}.${reach}`,
    isPart ? [[row.id, `${verb} the whole sample`], [byRow, `${verb} only its ${analyte} result`]] : [[byRow ?? row.id, verb]],
    'Such as haemolysed or clotted. The first page of the report names it, and you can undo it.');
  if (target) {
    study.exclusions.push({ target, reason: (isPart && target === byRow ? `${analyte} result only: ` : '') + givenReason() });
    changed();
  }
}

/** @param {Exclusion | Correction | Carried} entry */
export function undo(entry) {
  setData({
    exclusions: study.exclusions.filter(other => other !== entry),
    corrections: study.corrections.filter(other => other !== entry),
    carried: study.carried.filter(other => other !== entry),
  });
  changed();
}

/** A typed row was deleted. Its exclusion goes with it, and those below move up with their rows. @param {number} number */
export function dropRow(number) {
  const id = idAt({ row: number });
  const isLast = tablesOf().flatMap(table => table.rows).filter(row => row.id === id).length === 1;
  study.exclusions = study.exclusions.flatMap(each => {
    const at = addressOf(each);
    return (at ? at.row === number : isLast && namesId(each, id)) ? []
      : at && at.row > number ? { target: rowTarget({ row: at.row - 1 }), reason: at.reason } : each;
  });
}

/** @type {(table: Table, row: number, column: Column) => Correction | undefined} */
export const correctionOf = (table, row, column) => study.corrections.find(each =>
  each.file === study.sources[table.file]?.name && each.row === row && (!each.sheet || each.sheet === table.sheet)
  && folded(each.column) === folded(column.key));

/** @type {(table: Table, row: Row, column: Column, was: string, value: string) => Promise<void>} */
export async function correct(table, row, column, was, value) {
  if (await choose(
    'Correct this cell?', `${column.name} of ${nameOf(table, row)}: from ${was || 'blank'} to ${value || 'blank'}.`,
    [[true, 'Correct']],
    'Your file stays as it is. The first page of the report gives the old value, the new one and this reason.')) {
    const earlier = correctionOf(table, row.row, column);
    const file = study.sources[table.file].name;
    study.corrections = study.corrections.filter(each => each !== earlier)
      .concat({ row: row.row, column: column.key, value, reason: givenReason(), sheet: table.sheet ?? undefined, file });
    changed();
  }
}

/** What an entry is about, without its reason. @param {Exclusion | Correction} entry */
export function subjectOf(entry) {
  /** @param {Address} address */
  const rowName = ({ row, sheet }) => `row ${row}${sheet ? ` of ${sheet}` : ''}`;
  if ('column' in entry) {
    const inFile = study.sources.length > 1 ? ` of ${baseName(entry.file ?? '')}` : '';
    return `${entry.column} in ${rowName(entry)}${inFile} to ${entry.value || 'blank'}`;
  }
  const at = addressOf(entry);
  return at ? [idAt(at), rowName(at)].filter(Boolean).join(', ') : `${entry.target}, the whole sample`;
}

export function showRecord() {
  /** @type {(entry: Parameters<typeof undo>[0], heading: string, name: string, more: string, action?: string) => HTMLElement} */
  const item = (entry, heading, name, more, action = 'Undo') => element('li', { className: action === 'Undo' ? '' : 'lapsed' },
    element('span', {}, element('b', {}, `${heading}: `), name + more),
    button(action, () => {
      undo(entry);
      byId('output').focus({ preventScroll: true });
    }, { className: 'quiet', ariaLabel: `${action}: ${name}` }));
  /** @param {string} heading @returns {(entry: Exclusion | Correction) => HTMLElement} */
  const inForce = heading => entry => item(entry, heading, subjectOf(entry), entry.reason ? ` (${entry.reason})` : '');
  const items = [
    ...study.carried.map(each =>
      item(each, each.why ? 'No longer applies' : 'Waits for the data', each.words, `. ${each.why ?? ''}`, 'Dismiss')),
    ...recordSettings().exclusions.map(inForce('Excluded')), ...study.corrections.map(inForce('Corrected')),
  ];
  byId('record').hidden = items.length === 0;
  byId('record').firstElementChild?.replaceChildren(...items);
}
