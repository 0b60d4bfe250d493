// The samples that the user left out and the cells of a file that the user corrected, each with its reason.
import { askReason } from './dialogs.js';
import { button, byId, element } from './dom.js';
import { baseName } from './files.js';
import { Problem } from './problems.js';
import { changed, isTask, study } from './study.js';

const rowTarget = (sheet, row) => `row=${sheet ? `${sheet}!` : ''}${row}`;

/** The row of the first file that an exclusion names; null for one that names an id. */
function placeOf({ target }) {
  const [, sheet, row] = /^row=(?:(.*)!)?(\d+)$/s.exec(target) ?? [];
  return row ? { sheet, row: Number(row) } : null;
}

function rowAt({ sheet, row }) {
  const tables = (study.preview?.tables ?? []).filter(table => table.file === 0 && (!sheet || table.sheet === sheet));
  return tables.flatMap(table => table.rows).find(each => each.row === row);
}

export function nameOf(table, { row, id }) {
  const sheets = study.preview?.tables.filter(each => each.file === table.file).length;
  const place = `row ${row}${sheets > 1 ? ` of ${table.sheet}` : ''}`;
  return id ? `${id}, ${place}` : place;
}

/** Those of other sheets wait until their sheet is back in use. */
export function recordSettings() {
  const inUse = (sheet, field = 'Sheet') =>
    !sheet || !byId(field).value || sheet.toLowerCase() === byId(field).value.toLowerCase();
  const first = study.sources[0]?.name;
  return {
    exclusions: isTask('profile') ? [] : study.exclusions.filter(each => inUse(placeOf(each)?.sheet)),
    corrections: study.corrections.filter(each => inUse(each.sheet, each.file === first ? 'Sheet' : 'YSheet'))
      .map(each => ({ ...each, file: each.file === first ? undefined : each.file })),
  };
}

export const exclusionOf = (table, { row, id }) => study.exclusions.find(each => {
  const place = placeOf(each);
  return place ? table.file === 0 && place.row === row && (!place.sheet || place.sheet === table.sheet) : each.target === id;
});

/** A row names the sample within its analyte. Only the first file's rows can be named, so in another the id does. */
export async function exclude(table, row) {
  const byRow = table.file === 0 && !(isTask('instruments') && study.sources.length > 1);
  const reach = byRow ? '' : '. Every result with this id is left out.';
  const reason = await askReason('Exclude this sample?', nameOf(table, row) + reach, 'Exclude',
    'Such as haemolysed or clotted. The first page of the report names it, and you can undo it.');
  if (reason) {
    study.exclusions.push({ target: byRow ? rowTarget(table.sheet, row.row) : row.id, reason });
    changed();
  }
}

export function undo(entry) {
  study.exclusions = study.exclusions.filter(other => other !== entry);
  study.corrections = study.corrections.filter(other => other !== entry);
  changed();
}

/** A typed row was deleted. Its exclusion goes with it, and those below move up with their rows. */
export function dropRow(number) {
  const id = rowAt({ row: number })?.id;
  const isLast = id && study.preview.tables.flatMap(table => table.rows).filter(row => row.id === id).length === 1;
  study.exclusions = study.exclusions.filter(each => placeOf(each)?.row !== number && !(isLast && each.target === id))
    .map(each => placeOf(each)?.row > number ? { ...each, target: rowTarget(null, placeOf(each).row - 1) } : each);
}

/** The same exclusions for when another file comes first. */
export const exclusionsByIds = () => study.exclusions.map(each => {
  const target = placeOf(each) ? rowAt(placeOf(each))?.id : each.target;
  if (!target || (placeOf(each) && study.preview.studies.length > 1)) {
    throw new Problem('An exclusion names a row of the first file. Undo it before the files change places.', 'Exclusions');
  }
  return { ...each, target };
});

export const correctionOf = (table, row, column) => study.corrections.find(each =>
  each.file === study.sources[table.file]?.name && each.row === row && (!each.sheet || each.sheet === table.sheet)
  && each.column.toLowerCase() === column.key.toLowerCase());

export async function correct(table, row, column, was, value) {
  const reason = await askReason(
    'Correct this cell?', `${column.name} of ${nameOf(table, row)}: from ${was || 'blank'} to ${value || 'blank'}.`, 'Correct',
    'Your file stays as it is. The first page of the report gives the old value, the new one and this reason.');
  if (reason) {
    const earlier = correctionOf(table, row.row, column);
    const file = study.sources[table.file].name;
    study.corrections = study.corrections.filter(each => each !== earlier)
      .concat({ row: row.row, column: column.key, value, reason, sheet: table.sheet ?? undefined, file });
    changed();
  }
}

export function showRecord() {
  const item = (entry, verb, name) => element('li', {},
    element('span', {}, element('b', {}, `${verb}: `), entry.reason ? `${name} (${entry.reason})` : name),
    button('Undo', () => {
      undo(entry);
      byId('output').focus({ preventScroll: true });
    }, { className: 'quiet', ariaLabel: `Undo: ${name}` }));
  const sample = (place, id) => [id, `row ${place.row}${place.sheet ? ` of ${place.sheet}` : ''}`].filter(Boolean).join(', ');
  const inFile = ({ file }) => study.sources.length > 1 ? ` of ${baseName(file)}` : '';
  const items = [
    ...recordSettings().exclusions.map(each =>
      item(each, 'Excluded', placeOf(each) ? sample(placeOf(each), rowAt(placeOf(each))?.id) : each.target)),
    ...study.corrections.map(each =>
      item(each, 'Corrected', `${each.column} in ${sample(each)}${inFile(each)} to ${each.value || 'blank'}`)),
  ];
  byId('record').hidden = items.length === 0;
  byId('record').firstChild.replaceChildren(...items);
}
