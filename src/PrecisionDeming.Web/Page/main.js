// Follows each change with a preview, a first answer and, if that lacks a slow part, the full one.
import { showAnalytes } from './analytes.js';
import { ask, setup } from './api.js';
import { button, byId, element } from './dom.js';
import { offerDownloads } from './downloads.js';
import { watchExamples } from './examples.js';
import { arrange } from './form.js';
import { leadWithGrid, showGrid } from './grid.js';
import './keys.js';
import { showMethods, watchSwap } from './methods.js';
import { openHandedFiles, watchOpening } from './opening.js';
import { watchPaste } from './paste.js';
import { Problem, clearProblem, showProblem } from './problems.js';
import { openQuestion } from './questions.js';
import { showRecord } from './record.js';
import { previewRequest, requireColumns, studyRequest } from './request.js';
import { clearReport, setState, showAnswer, showFailure } from './results.js';
import { partRoles, rolesFit, suggestRoles, withoutGuesses } from './roles.js';
import { hasUnsavedWork, setTask, showSources } from './source.js';
import { changed, isTask, refresh, study, typingPause, watch } from './study.js';
import { dataRows } from './typed.js';

let latest = new AbortController();

/** The request that each preview answers, so that a change of limits does not read the data again. */
const previewed = new WeakMap();

function show() {
  [showSources, arrange, showMethods, showGrid, showRecord, showAnalytes].forEach(part => part());
  byId('next').disabled = study.sources.length === 0 || study.isExample || isTask('plan');
}

async function refreshPreview(signal) {
  const request = previewRequest();
  const asked = JSON.stringify(request);
  if (previewed.get(study.preview) === asked) {
    return;
  }
  const { preview, definition } = await ask('preview', request, signal).catch(problem => {
    if (!signal.aborted) {
      study.preview = null;
      show();
    }
    throw problem;
  });
  if (study.rolesAreInherited && !rolesFit(preview)) {
    suggestRoles();
    return refreshPreview(signal);
  }
  previewed.set(withoutGuesses(preview), asked);
  Object.assign(study, { preview, rolesAreInherited: false, suggested: request.suggest ? partRoles(definition)[0] : {} });
  show();
}

async function analyse(signal, remark) {
  if (study.sources.length > 0) {
    await refreshPreview(signal);
    signal.throwIfAborted();
    requireColumns();
  }
  const question = openQuestion();
  if (question) {
    clearProblem();
    clearReport();
    return setState('question', ...question);
  }
  const request = studyRequest();
  let answer = await ask('first', request, signal);
  clearProblem();
  leadWithGrid(false);
  if (answer.pending.length > 0) {
    showAnswer(answer);
    answer = await ask('full', request, signal);
  }
  study.marks = answer.marks;
  showGrid();
  showAnswer(answer, remark);
  offerDownloads(request);
}

function fail(problem) {
  const control = showProblem(problem);
  const table = study.preview?.tables[0];
  const names = table?.instruments.length || table?.columns.filter(column => column.holdsResults).length;
  const mayBeInstruments = ['X', 'Y'].includes(problem.place) && isTask('fit compare') && study.sources.length === 1 && names > 2;
  const compareAll = () => {
    setTask('instruments');
    refresh();
  };
  showFailure(problem.message, control, mayBeInstruments ? button('Compare them all as instruments', compareAll) : '');
  leadWithGrid(!control && !['Exclusions', 'Corrections'].includes(problem.place));
}

/** The results go stale at once, and the older request is cancelled, however long the pause before the new one. */
function update(pause, remark) {
  latest.abort();
  const { signal } = latest = new AbortController();
  study.marks = [];
  offerDownloads(null);
  show();
  const isBlank = study.sources.some(source => source.cells && dataRows(source.cells).length === 0);
  if (!isBlank && (study.sources.length > 0 || (isTask('plan') && byId('Levels').value && byId('Range').value))) {
    setState('working', 'Calculating…');
    setTimeout(() => signal.aborted || analyse(signal, remark).catch(problem => signal.aborted || fail(problem)), pause);
  } else {
    clearProblem();
    clearReport();
    setState(isBlank ? 'waiting' : 'empty', isBlank ? 'Type each sample’s results. The answer follows as you type.' : remark);
  }
}

/** An action that fails has changed nothing, so the results stay as they are and only the reason is shown. */
const attempt = action => async event => {
  try {
    await action(event);
  } catch (problem) {
    if (!(problem instanceof Problem)) {
      throw problem;
    }
    showProblem(problem);
    byId('status').replaceChildren(element('b', { className: 'refusal' }, 'Nothing was changed. '), problem.message);
    byId('status').scrollIntoView({ block: 'nearest' });
  }
};

byId('version').textContent = setup.version;
byId('form').oninput = ({ target }) => {
  if (!target.closest('#data-field')) {
    changed({ pause: target.matches('select, [type=checkbox]') ? 0 : typingPause });
  }
};
addEventListener('beforeunload', event => hasUnsavedWork() && event.preventDefault());
watch(update);
[watchOpening, watchPaste, watchExamples, watchSwap].forEach(start => start(attempt));
refresh();
await attempt(openHandedFiles)();
document.body.dataset.ready = '';
