// The ways in: a chosen or dropped file, a blank grid, a saved study, the next study, and files handed over at the start.
import { aboutFile, ask } from './api.js';
import { choose } from './dialogs.js';
import { byId, sure } from './dom.js';
import { baseName, pick, read, uploads } from './files.js';
import { focusCell, openGrid } from './grid.js';
import { takeData } from './intake.js';
import { takeIfLimits } from './limits.js';
import { Problem } from './problems.js';
import { writeDefinition } from './request.js';
import { addSource, keepForNextStudy, mayDiscard, setSources, setTask, useSources } from './source.js';
import { changed, isStudy, isTask, refresh, setData, study } from './study.js';
import { isPasted, split, typedSource } from './typed.js';

/** @param {Upload} origin */
async function openStudy(origin) {
  const saved = await ask('open', aboutFile(origin));
  const sources = await Promise.all(saved.files.map(async name => {
    const file = sure(saved.uploads.find(upload => upload.name === name));
    const isOwn = isPasted(name) && !saved.definition.corrections && !saved.definition.cells && !saved.definition.delimiter;
    const cells = isOwn ? await split(file) : undefined;
    return { ...file, cells: cells?.isEditable ? cells : undefined };
  }));
  if (await mayDiscard('Open the other study')) {
    setTask(saved.task);
    setSources(sources);
    writeDefinition(saved.definition, saved.uploads.filter(file => !saved.files.includes(file.name)));

    // Nothing is suggested, as that could ask another question than the saved one.
    setData({ origin, roles: study.roles ?? {} });
    refresh({ remark: `Opened ${baseName(origin.name)}.` });
  }
}

/** Saved lot checks come in no useful order. Unless their lots give it, the user does. @param {Upload[]} files */
async function openChain(files) {
  /** @param {Upload[]} ordered */
  const chain = ordered =>
    ask('chain', { ...aboutFile(files[0]), files: ordered.map(file => file.name), uploads: uploads(files) });
  const byName = files.toSorted((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  const first = await chain(byName);
  const order = first.isByLots ? byName : await choose(
    'Are these lot checks in order, the earliest first?',
    `${first.names.map((name, index) => `${index + 1}. ${name}`).join('\n')}\n\nThey do not all name their reagent lots. `
      + 'For another order, cancel and begin the files’ names with numbers.',
    [[byName, 'Yes, follow the drift'], [byName.toReversed(), 'They are in reverse']]);
  const found = order === byName ? first : order && await chain(order);
  if (found && await mayDiscard('Open the lot checks')) {
    setTask('fit');
    setSources(found.study.uploads);
    writeDefinition(found.study.definition, []);
    changed({ remark: 'Each lot check keeps its saved settings. A level or limit that you enter here applies to all of them.' });
  }
}

/** @param {Upload[]} files */
const openStudies = files => files.length > 1 ? openChain(files) : openStudy(files[0]);

/** @param {Upload[]} files */
async function openFiles(files) {
  if (files.some(isStudy) && !files.every(isStudy)) {
    throw new Problem('A saved study holds its own data. Open it alone, or with other saved lot checks.');
  }
  if (isStudy(files[0])) {
    await openStudies(files);
  } else if (files.length > 1 || !await takeIfLimits(files[0])) {
    await takeData(files);
  }
}

/** @param {File[]} files */
const readAll = files => Promise.all(files.map(file => read(file)));

async function startNext() {
  if (await mayDiscard('Start the next study')) {
    const { roles } = study;
    const remark = `${keepForNextStudy()} Give the new data.`;
    setSources([]);
    setData({ roles, rolesAreInherited: Boolean(roles) });
    refresh({ remark });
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

/** @param {Attempt} attempt */
export function watchOpening(attempt) {
  byId('choose').onclick = attempt(async () => openFiles(await readAll(await pick({ multiple: !isTask('profile') }))));
  byId('add').onclick = attempt(async () => (await readAll(await pick({ multiple: isTask('instruments') }))).forEach(addSource));
  byId('open').onclick = attempt(async () => openStudies(await readAll(await pick({ accept: '.deming', multiple: true }))));
  byId('next').onclick = attempt(startNext);
  byId('type').onclick = startTyping;

  const hasFiles = (/** @type {DragEvent} */ event) => Boolean(event.dataTransfer?.types.includes('Files'));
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
      await openFiles(await readAll([...event.dataTransfer?.files ?? []]));
    }
  });
}
