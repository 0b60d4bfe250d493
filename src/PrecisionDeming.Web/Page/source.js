// Which data are in use, and the task that they are for.
import { carryRecord } from './carry.js';
import { choose } from './dialogs.js';
import { all, button, byId, element, folded } from './dom.js';
import { blockFields, sheetFields } from './fields.js';
import { baseName } from './files.js';
import { clearFields, fieldOf, fields, rememberSettings } from './form.js';
import { resetGrid } from './grid.js';
import { writeLimits } from './limits.js';
import { Problem } from './problems.js';
import { clearReport } from './results.js';
import { suggestRoles } from './roles.js';
import { changed, isChain, isTask, noData, refresh, setData, study } from './study.js';

/** A precision study is other data than a comparison, so each waits while the other is in use. */
let waiting = noData();
/** @type {unknown[]} */
let waitingFields = [];
/** @type {Map<string, Partial<Data>>} */
const rolesByTask = new Map();
/** @type {(() => void) | null} */
let dropPresets = null;

/** The settings that describe one file, and would misread another. @param {Field} field */
const isOfFile = field => field.id === 'Ignore' || (field.changesReading && ['text', 'choice', 'tick'].includes(field.kind));

export const hasUnsavedWork = () => study.isUnsaved || waiting.isUnsaved;

export const canAddSource = () =>
  study.sources.length > 0 && !isChain() && (isTask('instruments') || (!isTask('profile') && study.sources.length < 2));

/** @param {string} stem */
export function freeName(stem) {
  const names = Array.from({ length: study.sources.length + 1 }, (_, index) => `${stem}${index ? `-${index + 1}` : ''}.txt`);
  return names.filter(name => !study.sources.some(source => source.name === name))[0];
}

/** Resolves with whether the user lets the work go. @param {string} action */
export const mayDiscard = async (action, isAtRisk = hasUnsavedWork()) => !isAtRisk || choose(
  'This study is not saved', 'What you have entered would be lost. To keep it, cancel and use Save study.', [[true, action]]);

/** An example's levels and limits must never judge the user's own data. */
function leaveExample() {
  if (dropPresets) {
    dropPresets();
    writeLimits();
  }
  dropPresets = null;
}

export function markAsExample() {
  dropPresets = rememberSettings();
  study.isExample = true;
}

/** @param {Source[]} sources */
export function setSources(sources) {
  leaveExample();
  setData({ ...noData(), sources });
  if (!isTask('profile')) {
    rolesByTask.clear();
  }
  resetGrid();
  clearReport();
}

/** The roles that other data get, if they prove to have their columns. @param {Source[]} sources */
function inheritedBy(sources) {
  const isSameShape = [study.sources.length, sources.length].includes(0) || study.sources.length === sources.length;
  const roles = isSameShape && !study.isExample && !study.lack ? study.roles : null;
  return { roles, rolesAreInherited: Boolean(roles) };
}

/** The data of a new study. The settings stay, apart from those that describe a former file. @param {Source[]} sources */
export function useSources(sources, remark = '') {
  const roles = inheritedBy(sources);
  clearFields(field => study.sources.length > 0 && isOfFile(field));
  setSources(sources);
  setData(roles);
  changed({ remark });
}

/** Other data of the same study, which keeps all that was said about it. @param {Source[]} sources */
export function replaceSources(sources, remark = '') {
  requireDistinct(sources);
  carryRecord();
  clearFields(field => [sheetFields[1], blockFields[1]].includes(field.id) && sources.length === 1);
  setData({ ...inheritedBy(sources), sources, preview: null, offers: [], origin: null, lack: null });
  study.wasRemoved = sources.length === 0;
  study.isUnsaved &&= sources.length > 0 || study.carried.length > 0;
  resetGrid();
  clearReport();
  const block = sources.length > 0 && ['Cells', 'YCells'].map(id => fieldOf(id).text()).filter(Boolean).join(' and ');
  changed({ remark: block ? `Only the cells ${block} are read, as before. If the data have grown, change that.` : remark });
}

/** The data of a study that owes nothing to the last. A comparison that waits keeps its settings. @param {Source[]} sources */
export function startAnew(sources) {
  clearFields(field => !isTask('profile') || field.tasks.includes('profile'));
  if (!isTask('profile')) {
    writeLimits();
  }
  setSources(sources);
  changed();
}

/** Drops what belongs to one study, and says so. A new lot becomes the old one, unless the two are of different instruments. */
export function keepForNextStudy() {
  const differ = (/** @type {string} */ name) => {
    const [x, y] = ['X', 'Y'].map(axis => folded(fieldOf(axis + name).text()));
    return x && y && x !== y;
  };
  const [old, lot] = ['XLot', 'YLot'].map(id => fieldOf(id).text());
  const movesOn = lot && !differ('Analyser') && !differ('Serial');
  clearFields(field => field.isOfOneStudy || field.id === 'YLot');
  fieldOf('XLot').write(movesOn ? lot : undefined);
  return 'The settings are kept, without exclusions, corrections, dates and comments.'
    + (movesOn ? ` Lot ${lot} is now the established one: enter the new lot.`
      : old || lot ? ' Enter the reagent lots again.' : '');
}

/** A file is known by its name, and compared with itself it would agree perfectly. @param {Source[]} sources */
export function requireDistinct(sources) {
  const twice = sources.find((source, index) => sources.findIndex(other => other.name === source.name) < index);
  if (twice) {
    throw new Problem(`Two of the files are called "${baseName(twice.name)}". Choose another, or rename one.`);
  }
}

/** @param {Source} source */
export function addSource(source) {
  replaceSources([...study.sources, source]);
}

/** @param {Source} source */
async function remove(source) {
  if (study.isExample) {
    useSources(study.sources.filter(other => other !== source));
  } else if (await mayDiscard('Remove the data', study.isUnsaved && Boolean(source.cells))) {
    replaceSources(study.sources.filter(other => other !== source));
  }
  byId('paste').focus();
}

/** Columns mean other things to each task, apart from those that compare two methods. @param {Task} task */
export function setTask(task) {
  const [from, to] = [study.task, task].map(name => ['instruments', 'profile'].includes(name) ? name : 'pairs');
  if (from !== to) {
    rolesByTask.set(from, { roles: study.roles, lack: study.lack });
    if (from === 'profile' || to === 'profile') {
      const current = { ...study };
      setData(waiting);
      const own = fields.filter(field => field.changesReading && !field.part);
      const values = own.map(field => field.read());
      own.forEach((field, index) => field.write(waitingFields[index]));
      [waiting, waitingFields] = [current, values];
    }
    suggestRoles();
    setData({ suggested: {}, preview: null, offers: [], ...rolesByTask.get(to) });
    resetGrid();
  }
  study.task = task;
  clearReport();
}

export function showSources() {
  const { sources, task } = study;
  /** @param {Source} source @param {number} index */
  const note = (source, index) => isChain() ? 'To change this lot check, open it alone.' : [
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
  setTask(/** @type {Task} */ (input.value));
  refresh();
});
