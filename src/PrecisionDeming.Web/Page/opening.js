// The ways in: a chosen or dropped file, a blank grid, a saved study, the next study, and files handed over at the start.
import { ask } from './api.js';
import { attachments } from './controls.js';
import { choose } from './dialogs.js';
import { byId } from './dom.js';
import { baseName, pick, read, uploads } from './files.js';
import { focusCell, openGrid } from './grid.js';
import { Problem } from './problems.js';
import { studyRequest, writeDefinition } from './request.js';
import { addSource, holdsOwnWork, mayDiscard, requireDistinct, setSources, setTask, useSources } from './source.js';
import { isTask, refresh, study } from './study.js';
import { isPasted, split, typedSource } from './typed.js';

const isStudy = file => /\.deming$/i.test(file.name);

async function openStudy(origin) {
  const saved = await ask('open', { task: 'fit', definition: {}, files: [origin.name], uploads: uploads([origin]) });
  const sources = await Promise.all(saved.files.map(async name => {
    const file = saved.uploads.find(upload => upload.name === name);
    const isOwn = isPasted(name) && !saved.definition.corrections && !saved.definition.cells && !saved.definition.delimiter;
    const cells = isOwn && await split(file);
    return { ...file, cells: cells.isEditable ? cells : undefined };
  }));
  if (await mayDiscard('Open the other study')) {
    setTask(saved.task);
    setSources(sources);
    writeDefinition(saved.definition, saved.uploads.filter(file => !saved.files.includes(file.name)));

    // Nothing is suggested, as that could ask another question than the saved one.
    Object.assign(study, { origin, roles: study.roles ?? {} });
    refresh({ remark: `Opened ${baseName(origin.name)}.` });
  }
}

/** Files come in no useful order, and the sign of the bias depends on which is X. */
async function useFiles(files) {
  requireDistinct(files);
  if (files.length > 1 && isTask('profile')) {
    throw new Problem('A precision profile is fitted to one file. Choose only one.');
  }
  if (files.length > 2) {
    setTask('instruments');
  }
  const first = files.length !== 2 || isTask('instruments') ? '0' : await choose(
    'Which file is from the established method?', 'That one is X, and the other is Y. Their samples are matched by id.',
    files.map((file, index) => [`${index}`, file.name]));
  if (first) {
    useSources(first === '0' ? files : files.toReversed());
  }
}

async function openFiles(files) {
  if (files.some(isStudy) && files.length > 1) {
    throw new Problem('A saved study holds its own data. Open it alone.');
  }
  if (isStudy(files[0])) {
    await openStudy(files[0]);
  } else if (await mayDiscard('Replace the data', holdsOwnWork())) {
    await useFiles(files);
  }
}

const readAll = files => Promise.all(files.map(file => read(file)));

async function startNext() {
  const definition = await ask('next', { ...studyRequest(), origin: undefined });
  if (await mayDiscard('Start the next study')) {
    const files = [...attachments.values()];
    setSources([]);
    writeDefinition(definition, files);
    study.rolesAreInherited = Boolean(study.roles);
    refresh({
      remark: 'The settings are kept, without exclusions, corrections, dates and comments. Give the new data, and check the '
        + 'reagent lots under “Details for the report”.',
    });
    byId('paste').focus();
  }
}

function startTyping() {
  const headings = isTask('profile') ? ['Level', 'Mean', 'SD', 'N']
    : isTask('instruments') ? ['Sample', 'Instrument A', 'Instrument B', 'Instrument C'] : ['Sample', 'Old', 'New'];
  useSources([typedSource('typed.txt', { delimiter: '\t', rows: [headings], headRows: 1 })]);
  openGrid();
  focusCell(1, 0);
}

/** The address holds a token that is good once. */
export async function openHandedFiles() {
  const token = new URLSearchParams(location.search).get('open');
  if (token) {
    history.replaceState(null, '', '/');
    await openFiles(await ask(`handed/${encodeURIComponent(token)}`, {}));
  }
}

export function watchOpening(attempt) {
  byId('choose').onclick = attempt(async () => openFiles(await readAll(await pick({ multiple: !isTask('profile') }))));
  byId('add').onclick = attempt(async () => (await readAll(await pick({ multiple: isTask('instruments') }))).forEach(addSource));
  byId('open').onclick = attempt(async () => openStudy(await read((await pick({ accept: '.deming' }))[0])));
  byId('next').onclick = attempt(startNext);
  byId('type').onclick = startTyping;

  const hasFiles = event => event.dataTransfer.types.includes('Files');
  document.ondragover = event => {
    if (document.body.classList.toggle('dropping', hasFiles(event))) {
      event.preventDefault();
    }
  };
  document.ondragleave = () => document.body.classList.remove('dropping');
  document.ondrop = attempt(async event => {
    document.body.classList.remove('dropping');
    if (hasFiles(event)) {
      event.preventDefault();
      await openFiles(await readAll([...event.dataTransfer.files]));
    }
  });
}
