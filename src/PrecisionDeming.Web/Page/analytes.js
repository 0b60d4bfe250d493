// The grid of each analyte's own unit, levels and limits. It appears where the data give several analyses.
import { label } from './api.js';
import { choiceControl, textControl, textKinds } from './controls.js';
import { all, byId, count, element } from './dom.js';
import { keyOf } from './form.js';
import { changed, isTask, study, typingPause } from './study.js';

const panel = byId('analytes');
const table = panel.querySelector('table');
const mostRows = 300;
const columns = [
  ['Unit', 'text'], ['Levels', 'numbers'], ['AllowableBias', 'limit'], ['AllowableError', 'limit'],
  ['WithinPercent', 'percent', 'more'], ['Between', 'range', 'pairs'], ['Lambda', 'positive', 'pairs'],
  ['XFactor', 'positive', 'pairs'], ['YFactor', 'positive', 'pairs'], ['Log', null, 'pairs'],
].map(([setting, kind, when]) => ({ setting, kind, when, key: keyOf(setting) }));

/** By name in lower case. `rest` holds what a saved study gives and the grid has no column for. */
const rows = new Map();

function scaleControl() {
  const control = choiceControl({ choices: () => [['', 'As the study'], ['true', 'Yes'], ['false', 'No']] }, element('span'));
  return {
    ...control,
    read: () => control.isSet() ? control.read() === 'true' : undefined,
    write: value => control.write(value?.toString()),
  };
}

function addRow({ name, ...settings }) {
  const controls = columns.map(({ kind }) => kind ? textControl(textKinds[kind], { autocomplete: 'off' }) : scaleControl());
  controls.forEach((control, index) => {
    control.input.ariaLabel = `${label(columns[index].setting)} of ${name}`;
    control.write(settings[columns[index].key]);
    delete settings[columns[index].key];
  });
  const line = element('tr', {},
    element('th', { scope: 'row' }, name), ...controls.map(control => element('td', { className: 'cell' }, ...control.nodes)));
  rows.set(name.toLowerCase(), { name, controls, rest: settings, line });
  table.tBodies[0].append(line);
}

const isSet = row => row.controls.some(control => control.isSet()) || Object.keys(row.rest).length > 0;

export function writeAnalytes(analyses = []) {
  rows.clear();
  table.tBodies[0].replaceChildren();
  analyses.forEach(addRow);
}

export const readAnalytes = () => panel.hidden ? [] : [...rows.values()].filter(isSet).map(({ name, controls, rest }) =>
  ({ name, ...rest, ...Object.fromEntries(controls.map((control, index) => [columns[index].key, control.read()])) }));

export function swapAnalytes(inverse) {
  const swapped = readAnalytes().map(each => ({
    ...each, lambda: inverse(each.lambda), xFactor: each.yFactor, yFactor: each.xFactor,
    ...each.xProfile || each.yProfile ? { xProfile: each.yProfile, yProfile: each.xProfile } : {},
  }));
  if (swapped.length > 0) {
    writeAnalytes(swapped);
  }
}

export function showAnalytes() {
  const studies = study.preview?.studies ?? [];
  const names = studies.length > 1 ? studies.slice(0, mostRows).map(each => each.name) : [];

  // A row that holds something stays, even if the data lack its analyte, so that no limit is in force unseen.
  for (const [key, row] of rows) {
    if (!isSet(row) && !names.some(name => name.toLowerCase() === key)) {
      row.line.remove();
      rows.delete(key);
    }
  }
  names.filter(name => !rows.has(name.toLowerCase())).forEach(name => addRow({ name }));
  const wasHidden = panel.hidden;
  panel.hidden = rows.size === 0 || !isTask('fit compare instruments');
  panel.open ||= wasHidden && ![...rows.values()].some(isSet);
  const given = [...rows.values()].filter(isSet).length;
  panel.firstChild.replaceChildren(element('b', {}, label('Analyses')), `: given for ${given} of ${count(rows.size, 'analyte')}`);
  columns.forEach(({ setting, when }, index) => {
    const controls = [...rows.values()].map(row => row.controls[index]);
    const isShown = !when || controls.some(control => control.isSet())
      || (byId('more-limits').checked && (when === 'more' || !isTask('instruments')));
    all(`tr > :nth-child(${index + 2})`, table).forEach(cell => cell.hidden = !isShown);
    for (const control of controls) {
      control.arrange();
      control.input.placeholder = byId(setting).value;
    }
  });
  all('[data-setting]', panel).forEach(input => delete input.dataset.setting);
  table.querySelector('input')?.setAttribute('data-setting', 'Analyses');
}

table.tHead.append(element('tr', {},
  ...['Name', ...columns.map(column => column.setting)].map(setting => element('th', { scope: 'col' }, label(setting)))));
table.oninput = () => changed({ pause: typingPause });
byId('more-limits').oninput = showAnalytes;
