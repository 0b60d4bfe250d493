// The grid of each analyte's own unit, levels and limits. It appears where the data give several analyses.
import { label } from './api.js';
import { choiceControl, controlOf } from './controls.js';
import { all, byId, count, element, folded } from './dom.js';
import { fieldOf, fields, keyOf, strictly } from './form.js';
import { isTask, study } from './study.js';

const panel = byId('analytes');
const [table] = all('table', panel);
const mostRows = 300;
const usual = ['Unit', 'Levels', 'AllowableBias', 'AllowableError'];
const ofAnalytes = fields.filter(field => field.isOfAnalytes && !['precision', 'namePairs'].includes(field.kind));
export const columns = [
  ...usual.flatMap(key => ofAnalytes.filter(field => field.key === key)),
  ...ofAnalytes.filter(field => !usual.includes(field.key)),
];

/**
 * `rest` holds what a file or a saved study gives and the grid has no column for; `note` says so. `match` is the
 * cell that says what the row's limits from a source come to.
 * @typedef {{ name: string, controls: Control[], rest: Settings, line: HTMLElement, note: HTMLElement, match: HTMLElement }} Line
 * @type {Map<string, Line>}
 */
export const rows = new Map();

/** @returns {Control<boolean>} */
function yesOrNoControl() {
  const control = choiceControl(() => [['', 'As the study'], ['true', 'Yes'], ['false', 'No']]);
  return {
    ...control,
    read: () => control.text() ? control.read() === 'true' : undefined,
    write: value => control.write(value?.toString()),
  };
}

/** @param {Analysis} analysis */
function addRow({ name, ...rest }) {
  const controls = columns.map(column => {
    /** @type {Control} */
    const control = column.kind === 'tick' ? yesOrNoControl() : controlOf(column);
    control.input.ariaLabel = `${column.label} of ${name}`;
    control.write(rest[keyOf(column.key)]);
    delete rest[keyOf(column.key)];
    return control;
  });
  const [note, match] = [element('small'), element('td', { className: 'match', hidden: true })];
  const line = element('tr', {}, element('th', { scope: 'row' }, name, note),
    ...controls.map(control => element('td', { className: 'cell' }, ...control.nodes)), match);
  rows.get(folded(name))?.line.remove();
  rows.set(folded(name), { name, controls, rest, line, note, match });
  table.tBodies[0].append(line);
}

/** @param {Line} row */
const isSet = row => row.controls.some(control => control.text()) || Object.keys(row.rest).length > 0;

/** @param {Analysis[]} analyses */
export function writeAnalytes(analyses) {
  rows.clear();
  table.tBodies[0].replaceChildren();
  analyses.forEach(addRow);
}

/** @returns {Analysis[]} */
export const readAnalytes = (read = strictly) => [...rows.values()].filter(isSet).map(({ name, controls, rest }) => ({
  name, ...rest,
  ...Object.fromEntries(controls
    .map((control, index) => [keyOf(columns[index].key), read(control, control.input.ariaLabel ?? '')])
    .filter(([, value]) => value !== undefined)),
}));

export const hasAnalytes = () => [...rows.values()].some(isSet);

/** The names by which the settings of each analysis may be given, in the order in which the server tries them. */
export function namesOfAnalyses() {
  const studies = study.preview?.studies ?? [];
  const analyte = studies.length === 1 ? fieldOf('Analyte').text() : '';
  return studies.map(each => [each.name, ...each.aliases, ...analyte ? [analyte] : []]);
}

/** The row that is in force for an analysis. @param {string} name */
export const rowOfAnalysis = name =>
  (namesOfAnalyses().find(names => names[0] === name) ?? [name]).map(each => rows.get(folded(each))).find(Boolean);

/** Each analysis has one row: the one that is in force for it. A row that holds something stays, so that none acts unseen. */
function listRows() {
  const analyses = namesOfAnalyses();
  const names = analyses.slice(0, mostRows).flatMap(own => own.find(name => {
    const row = rows.get(folded(name));
    return row && (isSet(row) || row.line.contains(document.activeElement));
  }) ?? (analyses.length > 1 ? own[0] : []));
  const wanted = new Set(names.map(folded));
  for (const [key, row] of rows) {
    if (!isSet(row) && !wanted.has(key)) {
      row.line.remove();
      rows.delete(key);
    }
    row.note.textContent = [
      analyses.length > 0 && analyses.length <= mostRows && !wanted.has(key) && 'not used for these data',
      ...Object.keys(row.rest).map(each => `has its own ${label(each[0].toUpperCase() + each.slice(1))}`),
    ].filter(Boolean).join('; ');
  }
  names.forEach(name => rows.has(folded(name)) || addRow({ name }));
}

export function showAnalytes() {
  listRows();
  const lines = [...rows.values()];
  const wasHidden = panel.hidden;
  panel.hidden = rows.size === 0 || !isTask('fit compare instruments');
  if (wasHidden) {
    // It opens to be filled in. Where there is nothing to fill in, the verdict and its plot need the room.
    panel.open = !hasAnalytes() && !fieldOf('Chain').text();
  }
  /** @type {string[]} */
  const unusual = [];
  columns.forEach((column, index) => {
    const controls = lines.map(row => row.controls[index]);
    const isGiven = controls.some(control => control.text());
    const isShown = usual.includes(column.key) || isGiven || (byId('more-limits').checked && column.tasks.includes(study.task));
    all(`tr > :nth-child(${index + 2})`, table).forEach(cell => cell.hidden = !isShown);
    unusual.push(...isGiven && !usual.includes(column.key) ? [column.label] : []);
    for (const control of controls) {
      control.arrange?.();
      control.input.setAttribute('placeholder', column.text());
    }
  });
  all('summary', panel)[0].replaceChildren(element('b', {}, label('Analyses')),
    `: ${count(rows.size, 'analyte')}${hasAnalytes() ? `, ${lines.filter(isSet).length} filled in` : ''}`,
    unusual.length > 0 ? `, also ${unusual.join(', ')}` : '');
  all('[data-setting]', table).forEach(input => delete input.dataset.setting);
  table.querySelector('input')?.setAttribute('data-setting', 'Analyses');
}

table.createTHead().append(element('tr', {},
  ...[label('Name'), ...columns.map(column => column.label)].map(words => element('th', { scope: 'col' }, words)),
  element('th', { scope: 'col', className: 'match', hidden: true }, 'Published limit')));
byId('more-limits').oninput = showAnalytes;
