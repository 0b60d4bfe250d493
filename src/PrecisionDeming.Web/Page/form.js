// Builds the form from its list of fields, and turns it into settings and back.
import { attachments, controlOf } from './controls.js';
import { all, button, byId, element, goTo } from './dom.js';
import { groups } from './fields.js';
import { precisionControl } from './precision.js';
import { isTask, study } from './study.js';

const form = byId('form');

/** How the page wants a kind of value to be typed. @type {Record<string, string>} */
const syntax = {
  numbers: 'For example, 3.9; 7.0', limit: 'For example, 0.3; 10%', range: 'For example, 10 to 100',
  ...Object.fromEntries(['list', 'namePairs', 'claims'].map(kind => [kind, 'Put semicolons between several.'])),
};

/** @type {(Field & { slot: HTMLElement })[]} */
export const fields = [];

/** A setting's key in a definition. @param {string} setting */
export const keyOf = setting => setting[0].toLowerCase() + setting.slice(1);

/** @param {FieldSpec} field */
function build(field) {
  const help = element('small', { id: `${field.id}-help` }, [field.help, syntax[field.kind]].filter(Boolean).join(' '));
  const control = (field.kind === 'precision' ? precisionControl : controlOf)(field, help);
  control.input.id = field.id;
  control.input.dataset.setting = field.key;
  control.input.setAttribute('aria-describedby', help.id);
  const title = element('label', { htmlFor: field.id }, field.label);
  const root = element('div', { className: `field ${field.kind}` }, title, ...control.nodes, help);
  const slot = element('div', {}, root);
  fields.push({ ...field, ...control, root, slot });
  return slot;
}

/** Short fields stand in pairs: that of X with that of Y, and neighbours that need no help. @param {FieldSpec[]} listed */
function rowsOf(listed) {
  const left = [...listed];
  /** @param {FieldSpec} [field] */
  const isShort = field => field && !field.home && ['text', 'number', 'positive', 'whole'].includes(field.kind);
  const rows = [];
  for (let field = left.shift(); field; field = left.shift()) {
    const twinKey = field.key.replace(/^X/, 'Y');
    const twin = left.findIndex(other => other.key === twinKey);
    const next = !isShort(field) ? -1 : twin >= 0 ? twin
      : isShort(left[0]) && !field.help && !left[0].help && !left[0].key.startsWith('X') ? 0 : -1;
    rows.push(next < 0 ? build(field)
      : element('div', { className: 'pair group' }, build(field), build(left.splice(next, 1)[0])));
  }
  return rows;
}

const folds = element('section', { className: 'folds' });
for (const { heading, isFolded, fields: listed } of groups) {
  (isFolded ? folds : form).append(element(isFolded ? 'details' : 'section', { className: 'group' },
    element(isFolded ? 'summary' : 'h2', {}, heading), ...rowsOf(listed)));
}
form.append(folds);
form.addEventListener('submit', event => event.preventDefault());

/** The fields that apply. Only those are sent. */
export const fieldsInUse = () => fields.filter(field => !field.root.hidden);

/** A field with its value, in a few words. @param {Field} field */
export const wordsOf = field =>
  field.kind === 'tick' ? field.label : `${field.label}: ${field.text().replace(/^(.{40}).+/su, '$1…')}`;

/** What a closed fold would hide stands above the results too. */
function showFolded() {
  const set = fieldsInUse().filter(field => field.text() && folds.contains(field.root))
    .toSorted((a, b) => Number(a.part === 'report') - Number(b.part === 'report'));
  byId('in-force').hidden = set.length === 0;
  byId('in-force').replaceChildren(element('b', {}, 'In use:'),
    ...set.map(field => button(wordsOf(field), () => goTo(field.input),
      { className: field.part === 'report' ? '' : 'weighty' })));
}

export function arrange() {
  all('[data-tasks]').forEach(part => part.hidden = !isTask(part.dataset.tasks ?? ''));
  const lacksData = isTask('plan') && study.sources.length === 0;
  for (const field of fields) {
    field.arrange?.();
    field.root.hidden = !field.tasks.includes(study.task) || (field.needsData && lacksData) || field.when?.() === false;
    const home = field.home?.() ?? field.slot;
    if (field.root.parentElement !== home) {
      home.append(field.root);
    }
  }
  for (const group of all('.group', form)) {
    const shown = fieldsInUse().filter(field => group.contains(field.root));
    group.hidden = shown.length === 0;
    group.classList.toggle('in-use', shown.some(field => field.text()));
  }
  showFolded();
}

/** It throws a Problem for an entry that cannot be sent. @type {Reader} */
export const strictly = control => control.read();

/** What these fields hold, with the settings that only a plan has under `plan`. @param {Field[]} wanted */
export function readSettings(wanted, read = strictly) {
  /** @type {Definition} */
  const settings = {};
  for (const field of wanted) {
    const value = read(field, field.label);
    if (value !== undefined && !(Array.isArray(value) && value.length === 0)) {
      (field.part ? settings[field.part] ??= {} : settings)[keyOf(field.key)] = value;
    }
  }
  return settings;
}

/** @param {Definition} settings */
export function writeSettings(settings) {
  fields.forEach(field => field.write((field.part ? settings[field.part] : settings)?.[keyOf(field.key)]));
}

/** @param {(field: Field) => boolean} isWanted */
export const clearFields = isWanted => fields.filter(isWanted).forEach(field => field.write(undefined));

/** @template {string} Id @param {Id} id */
export const fieldOf = id => /** @type {Field<Id extends keyof Values ? Values[Id] : unknown>} */ (
  /** @type {Field} */ (fields.find(field => field.id === id)));

/** Notes what the fields hold now. The function that it returns blanks those that the user has not changed since. */
export function rememberSettings() {
  const texts = new Map(fields.map(field => [field.id, field.text()]));
  return () => clearFields(field => field.text() === texts.get(field.id));
}

/** The files that these settings need. A file of limits may name any of the others. @param {Definition} settings */
export function filesOf(settings) {
  const named = [settings, settings.plan ?? {}, ...settings.analyses ?? []]
    .flatMap(each => [each.xProfile, each.yProfile]).map(profile => typeof profile === 'object' && profile.file);
  return [...attachments.values()].filter(file => settings.settingsFile || named.includes(file.name));
}
