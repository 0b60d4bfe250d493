// What each column holds. The server says so from the definition, and a change here makes the definition from the columns.
import { label, setup } from './api.js';
import { choose } from './dialogs.js';
import { folded } from './dom.js';
import { baseName } from './files.js';
import { keyOf } from './form.js';
import { changed, isTask, setData, study, tablesOf } from './study.js';

const ofPairs = ['X', 'Y', 'Id', 'By', 'RunColumn', 'Instrument', 'Value', 'FurtherY', 'XSd', 'YSd'];
const ofPrecision = ['Mean', 'Sd', 'Cv', 'Variance', 'ReadingCount', 'DegreesOfFreedom', 'Replicates', 'LevelColumns'];
const repeatable = ['X', 'Y', 'FurtherY', 'Value', 'Columns', 'Replicates', 'LevelColumns'];
const [wide, long] = [['X', 'Y', 'FurtherY', 'Columns'], ['Instrument', 'Value']];
const keys = setup.columnKeys.map(keyOf);

/** The roles that several columns can have together, as a patient and a time name one sample. */
const ofKeys = ['Id', 'By', 'Instrument'];

export const currentRoles = () => study.roles ?? study.suggested;

/**
 * Parts a definition into what names columns, and the rest. A count for all levels is a number, and belongs to the rest.
 * @type {(definition: Definition) => [Roles, Definition]}
 */
export function partRoles(definition) {
  /** @type {(object: Settings | undefined, isRole: (key: string, value: unknown) => boolean) => Definition[]} */
  const part = (object, isRole) => [true, false].map(wanted =>
    Object.fromEntries(Object.entries(object ?? {}).filter(entry => isRole(...entry) === wanted)));
  const [roles, rest] = part(definition, key => keys.includes(key));
  [roles.precision, rest.precision] = part(definition.precision, (key, value) =>
    keys.includes(key) && !(['readingCount', 'degreesOfFreedom'].includes(key) && Number(value) > 0));
  return [roles, rest];
}

/** The [role, words] pairs that a column of this file may have. @type {(file: number, own?: string | null) => Choice[]} */
export function choicesOf(file, own) {
  const other = study.sources.length === 1 ? [] : file === 0 ? ['Y', 'FurtherY', 'YSd'] : ['X', 'XSd'];
  const roles = isTask('profile') ? [...ofPrecision, 'Id', 'Value', 'RunColumn', 'By', 'Instrument']
    : isTask('instruments') ? ['Columns', ...file === 0 ? ['Id', 'By', 'RunColumn', ...long] : []]
    : ofPairs.filter(role => !other.includes(role));
  return [['', isTask('profile') ? 'Automatic' : 'Not used'],
    ...[...new Set([...roles, own ?? roles[0]])].map(/** @returns {Choice} */ role => [role, label(role)])];
}

/** The table that stands for each file: the given one, or else the first that is in use. @param {Table} [given] */
export const leadingTables = given => study.sources.map((_, file) => {
  const tables = tablesOf(file);
  return given?.file === file ? given : tables.find(table => table.methods.length > 0) ?? tables[0];
});

/** @type {(table: Table, role: string) => Column[]} */
export const columnsWith = (table, role) =>
  table.columns.filter(column => column.role === role).toSorted((a, b) => ofKeys.includes(role) ? a.part - b.part : 0);

/** @type {(table: Table, role: string) => string[]} */
const having = (table, role) => columnsWith(table, role).map(column => column.key);

/** The settings that name a key: its first column, and the further ones. @type {(setting: string, names: string[]) => Roles} */
const keyed = (setting, [first, ...further]) => ({ [keyOf(setting)]: first, [`further${setting}`]: further });

/** @param {Table} table */
export const isLong = table => having(table, 'Instrument').length > 0;

/**
 * The roles as the tables show them. `names` are the instruments that are X and Y, where a table is long.
 * @type {(tables: Table[], names: Roles, namesId: boolean) => Roles}
 */
export function rolesFrom(tables, names, namesId) {
  const [first, last] = [tables[0], tables[tables.length - 1]];
  /** @type {(table: Table, role: string) => string | undefined} */
  const one = (table, role) => having(table, role)[0];
  const [value, ...furtherValues] = having(first, 'Value');

  // An id that is named joins the rows that share it. One that was only found does not, so it is left to be found again.
  const id = namesId || tables.length > 1 || isLong(first) ? having(first, 'Id') : [];
  const shared = {
    ...keyed('Id', id), ...keyed('By', having(first, 'By')), ...keyed('Instrument', having(first, 'Instrument')),
    value, furtherValues,
  };
  const runColumn = one(first, 'RunColumn') ?? one(last, 'RunColumn');
  if (isTask('profile')) {
    const precision = ofPrecision.map(role => [keyOf(role), (repeatable.includes(role) ? having : one)(first, role)]);
    return { ...shared, runColumn, x: isLong(first) ? names.x : undefined, precision: Object.fromEntries(precision) };
  }
  if (isTask('instruments')) {
    return { ...shared, runColumn, columns: tables.flatMap(table => having(table, 'Columns')) };
  }
  const [x, ...xReplicates] = isLong(first) ? [names.x] : having(first, 'X');
  const [y, ...yReplicates] = isLong(last) ? [names.y] : having(last, 'Y');
  const second = tables.length === 1 ? {} : {
    ...Object.assign({}, ...ofKeys.map(role => keyed(`Y${role}`, having(last, role)))),
    yValue: furtherValues.length === 0 ? one(last, 'Value') : undefined,
  };
  return {
    ...shared, ...second, runColumn, x, xReplicates, y, yReplicates, furtherY: having(last, 'FurtherY'),
    xSd: one(first, 'XSd'), ySd: one(last, 'YSd'),
  };
}

/** Left unnamed, a method would be found among the very columns that the user marked as not used. @param {Table[]} tables */
function lackOf(tables) {
  const roleOf = (/** @type {number} */ side) => isTask('instruments') ? 'Columns' : 'XY'[side];
  const index = isTask('profile') ? -1 : (isTask('instruments') ? tables : [tables[0], tables[tables.length - 1]])
    .findIndex((table, side) => ![roleOf(side), ...long].some(each => having(table, each).length > 0));
  const where = index >= 0 && tables.length > 1 ? ` of ${baseName(study.sources[index].name)}` : '';
  return index < 0 ? null : `No column${where} is marked as “${label(roleOf(index))}”. Choose that above its results.`;
}

/** While the user has yet to mark a method, the reader's own guess at it is not shown. @param {Preview} preview */
export function withoutGuesses(preview) {
  const named = Object.values(study.roles ?? {}).flat();
  for (const table of study.lack ? preview.tables : []) {
    table.methods = [];
    table.columns.filter(column => wide.includes(column.role ?? '') && !named.includes(column.key))
      .forEach(each => each.role = null);
  }
  return preview;
}

/** @param {Roles} roles @param {Table[]} tables */
export function useRoles(roles, tables) {
  setData({ roles, rolesAreInherited: false, lack: lackOf(tables) });
}

/**
 * With `isFurther`, the column joins those that have the role.
 * @param {Table} table @param {Column} column @param {string} role
 */
export function giveRole(table, column, role, isFurther = false) {
  const before = currentRoles();
  const names = role !== 'Instrument' && leadingTables(table).some(isLong) ? before : {};
  const contrary = isTask('profile') ? [] : wide.includes(role) ? long : long.includes(role) ? wide : [];
  for (const other of table.columns) {
    if (contrary.includes(other.role ?? '') || (other.role === role && !repeatable.includes(role) && !isFurther)) {
      other.role = null;
    }
  }
  const tables = leadingTables(table);

  // Files are joined on the whole of a key, so its further part is that of the other file too.
  const twins = !isFurther || role === 'Instrument' ? [] : tables.filter(other => other !== table)
    .flatMap(other => other.columns.filter(each => !each.role && folded(each.name) === folded(column.name)));
  [column, ...twins].forEach(each => Object.assign(each, { role: role || null, part: table.columns.length }));
  useRoles(rolesFrom(tables, names, role === 'Id' || Boolean(before.id)), tables);
  changed();
}

/**
 * A second column for a key may be meant in place of the first, or beside it.
 * @param {Table} table @param {Column} column @param {string} role
 */
export async function offerRole(table, column, role) {
  const names = ofKeys.includes(role) ? columnsWith(table, role).map(each => each.name).join(' and ') : '';
  const isFurther = names !== '' && await choose(
    `“${label(role)}” is already the role of ${names}`,
    'Several columns can have it together, as when a sample is known by its patient and its time.',
    [[true, `Use ${names} and ${column.name} together`], [false, `Use only ${column.name}`]]);

  // An answer of the server may have replaced the tables meanwhile.
  const now = tablesOf(table.file).find(each => each.sheet === table.sheet);
  const own = now?.columns.find(each => each.index === column.index);
  if (isFurther !== undefined && now && own) {
    giveRole(now, own, role, isFurther);
  }
}

export function suggestRoles() {
  setData({ roles: null, rolesAreInherited: false, lack: null });
}

/** A heading was typed over, and its column keeps its role. @param {string} from @param {string} to */
export function renameColumn(from, to) {
  /** @type {(value: unknown) => unknown} */
  const renamed = value => value === from ? to
    : Array.isArray(value) ? value.map(renamed)
    : value && typeof value === 'object' ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, renamed(each)]))
    : value;
  study.roles = /** @type {Roles | null} */ (renamed(study.roles));
}

/** Whether the data have every column and instrument that the roles name. @param {Preview} preview */
export function rolesFit({ tables }) {
  const known = tables.flatMap(table => [...table.columns.map(column => column.key), ...table.instruments]);
  const { precision = {}, ...others } = study.roles ?? {};
  const names = [...Object.values(others), ...Object.values(precision)].flat().filter(Boolean);
  return names.length > 0 && names.every(name => known.some(each => each.toLowerCase() === `${name}`.toLowerCase()));
}
