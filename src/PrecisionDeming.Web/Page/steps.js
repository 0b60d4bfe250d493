// The one step that settles a verdict which is not robust, as a click beside that verdict.
import { button, byId, element } from './dom.js';
import { fieldOf } from './form.js';
import { currentRoles, giveRole } from './roles.js';
import { changed, tablesOf } from './study.js';

/** @type {<K extends 'Same' | 'Where' | 'Missing' | 'Below' | 'Ignore'>(key: K, values: Values[K]) => void} */
function add(key, values) {
  const field = /** @type {Control<unknown[]>} */ (fieldOf(key));
  field.write([...field.read() ?? [], ...values]);
  changed();
  byId('output').focus({ preventScroll: true });
}

/** @param {string} word */
const meaningOf = word => element('p', {}, `What does “${word}” mean? `,
  button('No result was obtained', () => add('Missing', [word])), ' ',
  button('Below the measuring range', () => add('Below', [word])));

/** @param {Steps['columns'][number]} step */
function roleFor({ name, role }) {
  const columnIn = (/** @type {Table} */ table) => table.columns.find(column => column.name === name);
  const table = tablesOf().find(each => each.methods.length > 0 && columnIn(each));
  const column = table && columnIn(table);
  const words = role === 'By' ? `Judge each ${name} by itself` : `Allow for the shifts with ${name}`;
  return !column ? [] : [button(words, () => {
    giveRole(table, column, role, role === 'By' && Boolean(currentRoles().by));
    byId('output').focus({ preventScroll: true });
  }), ' '];
}

/** One line for each column. Only the user's word takes it from the checks. @param {Steps['columns']} steps */
const columnLines = steps => [...new Set(steps.map(step => step.name))].map(name => {
  const own = steps.filter(step => step.name === name);
  const roles = own.filter(step => step.role !== 'Ignore').flatMap(roleFor);
  const ignoring = [
    roles.length > 0 ? 'or ' : '', button(`Ignore ${name}`, () => add('Ignore', [name])),
    ' if it is worked out from the results, or means nothing.',
  ];
  return element('p', {}, ...roles, ...own.some(step => step.role === 'Ignore') ? ignoring : []);
});

/** @param {string[]} sheets */
const sheetLines = sheets => sheets.length === 0 ? [] : [element('p', {},
  button(`Ignore ${sheets.length === 1 ? 'sheet' : 'sheets'} ${sheets.join(', ')}`, () => add('Ignore', sheets)),
  ' if that is no part of this study.')];

/** A name can be left out only where one column of its file holds it. @param {Steps['names'][number]} lone */
function filterFor({ name, file }) {
  const columns = tablesOf(file)[0]?.columns.filter(column => column.role === 'By') ?? [];
  return columns.length === 1 && tablesOf(file).length === 1 ? [{ column: columns[0].key, value: name, isEqual: false }] : [];
}

/** @param {Steps['names']} names */
function pairing(names) {
  const [first, others] = [names.filter(each => each.file === 0), names.filter(each => each.file > 0)];
  const rows = others.length === 0 ? [] : first.map(({ name }) => {
    const select = element('select', { onchange: () => add('Same', [{ x: name, y: select.value }]) },
      new Option('Choose its other name…', ''), ...others.map(other => new Option(other.name, other.name)));
    return element('p', {}, element('label', {}, `${name} is the same test as `, select));
  });
  const filters = names.flatMap(filterFor);
  return filters.length === 0 || filters.length < names.length
    ? rows
    : [...rows, element('p', {}, button(`Leave out ${names.map(each => each.name).join(', ')}`, () => add('Where', filters)))];
}

/** Nothing where there is no step. @param {Steps} steps */
export function stepsOf({ words, names, columns, sheets }) {
  const parts = [...pairing(names), ...sheetLines(sheets), ...columnLines(columns), ...words.map(meaningOf)];
  return parts.length === 0 ? [] : [element('div', { id: 'steps', className: 'offer' }, ...parts)];
}
