// Builds the form from its list of fields, and turns it into settings and back.
import { label } from './api.js';
import { attachments, controlOf } from './controls.js';
import { all, byId, element } from './dom.js';
import { groups } from './fields.js';
import { precisionControl } from './precision.js';
import { isTask } from './study.js';

const form = byId('form');
const fields = [];

/** A setting's key in a definition. */
export const keyOf = setting => setting[0].toLowerCase() + setting.slice(1);

function build(field) {
  const id = field.id ?? field.setting;
  const help = element('small', { id: `${id}-help` }, field.help ?? '');
  const control = (field.kind === 'precision' ? precisionControl : controlOf)(field, help);
  control.input.id = id;
  control.input.dataset.setting = field.setting;
  control.input.setAttribute('aria-describedby', help.id);
  const title = element('label', { htmlFor: id }, label(field.setting));
  const root = element('div', { className: `field ${field.kind}` }, title, ...control.nodes, help);
  fields.push({ ...field, ...control, id, root, key: keyOf(field.setting) });
  return root;
}

const folds = element('section', { className: 'folds' });
for (const { heading, fold, fields: listed } of groups) {
  const rows = listed.map(row =>
    Array.isArray(row) ? element('div', { className: 'pair group' }, ...row.map(build)) : build(row));
  if (fold) {
    folds.append(element('details', { className: 'group' }, element('summary', {}, fold), ...rows));
  } else if (heading) {
    form.append(element('section', { className: 'group' }, element('h2', {}, heading), ...rows));
  } else {
    form.firstElementChild.append(...rows);
  }
}
form.append(folds);
form.onsubmit = event => event.preventDefault();

/** Shows the fields that apply. Only those are sent. */
export function arrange() {
  all('[data-tasks]').forEach(part => part.hidden = !isTask(part.dataset.tasks));
  for (const field of fields) {
    field.arrange?.();
    field.root.hidden = !isTask(field.tasks ?? 'fit compare instruments profile plan') || field.when?.() === false;
  }
  for (const group of all('.group', form)) {
    const shown = fields.filter(field => group.contains(field.root) && !field.root.hidden);
    group.hidden = shown.length === 0;
    group.classList.toggle('in-use', shown.some(field => field.isSet()));
  }
}

/**
 * The settings, with those of a plan under `plan`. It throws a Problem for an entry that cannot be sent. Those that only decide
 * how the data are read can be had alone, so that the grid outlives a mistake elsewhere.
 */
export function readSettings(onlyReading = false) {
  const settings = {};
  for (const field of fields.filter(each => !each.root.hidden && (each.reads || !onlyReading))) {
    const value = field.read();
    if (value !== undefined && value.length !== 0) {
      (field.part ? settings[field.part] ??= {} : settings)[field.key] = value;
    }
  }
  return settings;
}

export function writeSettings(settings) {
  fields.forEach(field => field.write((field.part ? settings[field.part] : settings)?.[field.key]));
}

export const fieldOf = id => fields.find(field => field.id === id);

/** Notes what the fields hold now. The function that it returns blanks those that the user has not changed since. */
export function rememberSettings() {
  const textOf = field => JSON.stringify(all('input, select, textarea', field.root).map(input => [input.value, input.checked]));
  const texts = fields.map(textOf);
  return () => fields.filter((field, index) => textOf(field) === texts[index]).forEach(field => field.write(undefined));
}

/** The files that these settings need. A file of limits may name any of the others. */
export function filesOf(settings) {
  const named = [settings, settings.plan ?? {}, ...settings.analyses ?? []]
    .flatMap(each => [each.xProfile?.file, each.yProfile?.file]);
  return [...attachments.values()].filter(file => settings.settingsFile || named.includes(file.name));
}
