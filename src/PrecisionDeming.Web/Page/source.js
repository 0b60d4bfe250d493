// Which data are in use, and the task that they are for.
import { writeAnalytes } from './analytes.js';
import { choose } from './dialogs.js';
import { all, button, byId, element } from './dom.js';
import { baseName } from './files.js';
import { fieldOf, rememberSettings } from './form.js';
import { resetGrid } from './grid.js';
import { Problem } from './problems.js';
import { clearReport } from './results.js';
import { suggestRoles } from './roles.js';
import { changed, isTask, noData, refresh, study } from './study.js';

/** A precision study is other data than a comparison, so each waits while the other is in use. */
let waiting = noData();
let waitingFields = [];
const ofFile = ['Sheet', 'YSheet', 'Cells', 'Encoding', 'Delimiter', 'DecimalMark'];
const rolesByTask = new Map();
let dropPresets = null;

export const hasUnsavedWork = () => study.isUnsaved || waiting.isUnsaved;

export const canAddSource = () =>
  study.sources.length > 0 && (isTask('instruments') || (!isTask('profile') && study.sources.length < 2));

export function freeName(stem) {
  const names = Array.from({ length: study.sources.length + 1 }, (_, index) => `${stem}${index ? `-${index + 1}` : ''}.txt`);
  return names.find(name => !study.sources.some(source => source.name === name));
}

/** Resolves with whether the user lets the work go. */
export const mayDiscard = async (action, isAtRisk = hasUnsavedWork()) => !isAtRisk || Boolean(await choose(
  'This study is not saved', 'What you have entered would be lost. To keep it, cancel and use Save study.',
  [['yes', action]]));

/** Whether new data would cost more than choosing the file again. */
export const holdsOwnWork = () =>
  study.isUnsaved && (study.sources.some(source => source.cells) || study.exclusions.length + study.corrections.length > 0);

/** An example's levels and limits must never judge the user's own data. */
function leaveExample() {
  if (dropPresets) {
    dropPresets();
    writeAnalytes();
  }
  dropPresets = null;
}

export function markAsExample() {
  dropPresets = rememberSettings();
  study.isExample = true;
}

export function setSources(sources) {
  leaveExample();
  Object.assign(study, noData(), { sources });
  if (!isTask('profile')) {
    rolesByTask.clear();
  }
  resetGrid();
  clearReport();
}

/** The settings stay, apart from those that describe the former file. The roles stay if these data have their columns. */
export function useSources(sources) {
  const isSameShape = !study.isExample && (study.sources.length === 0 || study.sources.length === sources.length);
  const roles = isSameShape && !study.lack && sources.length > 0 ? study.roles : null;
  if (study.sources.length > 0) {
    ofFile.forEach(id => fieldOf(id).write(undefined));
  }
  setSources(sources);
  Object.assign(study, { roles, rolesAreInherited: Boolean(roles) });
  changed();
}

/** A file is known by its name, and compared with itself it would agree perfectly. */
export function requireDistinct(sources) {
  const twice = sources.find((source, index) => sources.findIndex(other => other.name === source.name) < index);
  if (twice) {
    throw new Problem(`Two of the files are called "${baseName(twice.name)}". Choose another, or rename one.`);
  }
}

export function addSource(source) {
  requireDistinct([...study.sources, source]);
  Object.assign(study, { sources: [...study.sources, source], preview: null, origin: null });
  suggestRoles();
  clearReport();
  changed();
}

async function remove(source) {
  const isFirst = source === study.sources[0];
  if (!await mayDiscard('Remove the data', holdsOwnWork())) {
    return;
  }
  const sources = study.sources.filter(other => other !== source);
  if (isFirst) {
    useSources(sources);
  } else {
    Object.assign(study,
      { sources, preview: null, origin: null, corrections: study.corrections.filter(each => each.file !== source.name) });
    fieldOf('YSheet').write(undefined);
    suggestRoles();
    clearReport();
    changed();
  }
  byId('paste').focus();
}

/** Columns mean other things to each task, apart from those that compare two methods. */
export function setTask(task) {
  const kind = name => ['instruments', 'profile'].includes(name) ? name : 'pairs';
  const [from, to] = [kind(study.task), kind(task)];
  if (from !== to) {
    rolesByTask.set(from, { roles: study.roles, lack: study.lack });
    if (from === 'profile' || to === 'profile') {
      const current = Object.fromEntries(Object.keys(waiting).map(key => [key, study[key]]));
      Object.assign(study, waiting);
      const fields = [...ofFile, 'Where'].map(fieldOf);
      const values = fields.map(field => field.read());
      fields.forEach((field, index) => field.write(waitingFields[index]));
      [waiting, waitingFields] = [current, values];
    }
    Object.assign(study, { roles: null, lack: null, suggested: {}, preview: null }, rolesByTask.get(to));
    resetGrid();
  }
  study.task = task;
  clearReport();
}

export function showSources() {
  const { sources, task } = study;
  const note = (source, index) => [
    sources.length === 2 && !isTask('instruments') && ['X, established.', 'Y, new.'][index], isTask('plan') && 'The pilot study.',
    study.isExample ? 'Simulated data, not from patients.'
      : source.cells ? 'Edit it in the grid.' : 'If the file changes, choose it again.',
  ].filter(Boolean).join(' ');
  byId('sources').replaceChildren(...sources.map((source, index) => element('li', {},
    element('span', {}, element('b', {}, baseName(source.name)), note(source, index)),
    button('Remove', () => remove(source), { className: 'quiet', ariaLabel: `Remove ${baseName(source.name)}` }))));
  byId('paste').placeholder = sources.length > 0 && !study.isExample ? 'Paste more rows, or other data'
    : isTask('plan') ? 'Paste a pilot study, if you have one' : 'Paste cells from a spreadsheet here';
  byId('paste').rows = sources.length > 0 || isTask('plan') ? 1 : 3;
  byId('type').hidden = sources.length > 0;
  byId('add').hidden = !canAddSource() || study.isExample;
  byId('add').textContent = isTask('instruments') ? 'Add a file…' : 'Add Y’s file…';
  all('#tasks input').forEach(input => input.checked = input.value === (task === 'compare' ? 'fit' : task));
  all('#views input').forEach(input => input.checked = input.value === task);
}

all('#tasks input, #views input').forEach(input => input.onchange = () => {
  setTask(input.value);
  refresh();
});
