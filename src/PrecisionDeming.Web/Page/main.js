// Follows each change with a preview, a first answer and, if that lacks a slow part, the full one.
import { showAnalytes } from './analytes.js';
import { ask, setup } from './api.js';
import { settle } from './carry.js';
import { button, byId, element, targetOf } from './dom.js';
import { offerDownloads } from './downloads.js';
import { watchExamples } from './examples.js';
import { arrange, fieldOf } from './form.js';
import { leadWithGrid, showGrid } from './grid.js';
import './keys.js';
import { followLimitsFile } from './limits.js';
import { showMethods, watchSwap } from './methods.js';
import { refreshOffers, requireUnits, showOffers } from './offers.js';
import { openHandedFiles, watchOpening } from './opening.js';
import { watchPaste } from './paste.js';
import { Problem, clearProblem, problemOf, showProblem } from './problems.js';
import { openQuestion } from './questions.js';
import { showRecord } from './record.js';
import { previewRequest, requireColumns, studyRequest } from './request.js';
import { clearReport, setState, showAnswer, showFailure } from './results.js';
import { partRoles, rolesFit, suggestRoles, withoutGuesses } from './roles.js';
import { hasUnsavedWork, setTask, showSources } from './source.js';
import { changed, isChain, isTask, refresh, setData, study, typingPause, watch } from './study.js';
import { dataRows } from './typed.js';

let latest = new AbortController();

/**
 * The request that each preview answers, so that a change of limits does not read the data again.
 * @type {WeakMap<Preview, string>}
 */
const previewed = new WeakMap();

function show() {
  [showSources, showAnalytes, arrange, showOffers, showMethods, showGrid, showRecord].forEach(part => part());
  byId('next').disabled = study.sources.length === 0 || study.isExample || isTask('plan') || isChain();
}

/** @type {(signal: AbortSignal) => Promise<void>} */
async function refreshPreview(signal) {
  const request = previewRequest();
  const asked = JSON.stringify(request);
  if (study.preview && previewed.get(study.preview) === asked) {
    return settle() ? refreshPreview(signal) : undefined;
  }
  const { preview, definition } = await ask('preview', request, signal).catch(problem => {
    if (!signal.aborted) {
      setData({ preview: null, offers: [] });
      show();
    }
    throw problem;
  });
  if (study.rolesAreInherited && !rolesFit(preview)) {
    suggestRoles();
    return refreshPreview(signal);
  }
  previewed.set(withoutGuesses(preview), asked);
  setData({ preview, rolesAreInherited: false, suggested: request.suggest ? partRoles(definition)[0] : {} });
  if (settle()) {
    return refreshPreview(signal);
  }
}

/** @param {Definition} definition */
const isJudged = definition => Boolean(definition.settingsFile)
  || [definition, ...definition.analyses ?? []].some(each => each.allowableBias ?? each.allowableError);

/** @param {AbortSignal} signal @param {string} remark */
async function analyse(signal, remark) {
  if (study.sources.length > 0) {
    await (isChain() || refreshPreview(signal));
    signal.throwIfAborted();
    await followLimitsFile(signal).then(() => refreshOffers(signal)).finally(show);
    signal.throwIfAborted();
    requireColumns();
  }
  const question = openQuestion();
  if (question) {
    clearProblem();
    clearReport();
    offerDownloads(null, true);
    return setState('question', ...question);
  }
  const request = studyRequest();
  requireUnits();
  let answer = await ask('first', request, signal);
  clearProblem();
  leadWithGrid(false);
  if (answer.pending.length > 0) {
    showAnswer(answer);
    answer = await ask('full', request, signal);
  }
  study.marks = answer.marks;
  study.wasJudged ||= isJudged(request.definition);
  showGrid();
  showAnswer(isChain() ? { ...answer, steps: undefined } : answer, remark);
  offerDownloads(request);
}

/** @param {unknown} error */
function fail(error) {
  const problem = error instanceof Problem ? error : new Problem(`${error}`);
  offerDownloads(null, true);
  const control = showProblem(problem);
  const table = study.preview?.tables[0];
  const names = table?.instruments.length || table?.columns.filter(column => column.holdsResults).length || 0;
  const mayBeInstruments = ['X', 'Y'].includes(`${problem.place}`) && isTask('fit compare')
    && study.sources.length === 1 && names > 2;
  const compareAll = () => {
    setTask('instruments');
    refresh();
  };
  showFailure(problem.message, control, mayBeInstruments ? button('Compare them all as instruments', compareAll) : '');
  leadWithGrid(!control && !['Exclusions', 'Corrections'].includes(`${problem.place}`));
}

/**
 * The results go stale at once, and the older request is cancelled, however long the pause before the new one.
 * @param {number} pause @param {string} remark
 */
function update(pause, remark) {
  latest.abort();
  const { signal } = latest = new AbortController();
  study.marks = [];
  offerDownloads(null);
  show();
  const isBlank = study.sources.some(source => source.cells && dataRows(source.cells).length === 0);
  if (!isBlank && (study.sources.length > 0 || (isTask('plan') && fieldOf('Levels').text() && fieldOf('Range').text()))) {
    setState('working', 'Calculating…');
    setTimeout(() => signal.aborted || analyse(signal, remark).catch(problem => signal.aborted || fail(problem)), pause);
  } else {
    clearProblem();
    clearReport();
    setState(isBlank ? 'waiting' : 'empty', isBlank ? 'Type each sample’s results. The answer follows as you type.' : remark);
  }
}

/** An action that fails has changed nothing, so the results stay as they are and only the reason is shown. @type {Attempt} */
const attempt = action => async event => {
  try {
    await action(event);
  } catch (error) {
    const problem = problemOf(error);
    showProblem(problem);
    byId('status').replaceChildren(
      element('div', { className: 'refusal' }, element('b', {}, 'Nothing was changed. '), problem.message));
    byId('status').scrollIntoView({ block: 'nearest' });
  }
};

byId('version').textContent = setup.version;
byId('form').oninput = byId('report-options').oninput = event => {
  const target = targetOf(event);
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
