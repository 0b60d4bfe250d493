// Follows each change with a preview, a first answer and, if that lacks a slow part, the full one.
import { ask, setup } from './api.js';
import { offerColumns, swap } from './columns.js';
import { all, byId, count } from './dom.js';
import { offerDownloads } from './downloads.js';
import { clearExclusions, exclusionOptions, listExclusions, watchExclusions } from './exclusions.js';
import { uploads } from './files.js';
import * as form from './form.js';
import { leadWithPreview, showPreview } from './preview.js';
import { clearProblem, showProblem } from './problems.js';
import { clearReport, hasReport, setState, showAnswer, showFailure } from './results.js';
import { dataFile, watchSource } from './source.js';

/** In milliseconds: long enough to skip the half-typed number. */
const typingPause = 250;

let latest = new AbortController();
let previewed = null;
let remark = '';

async function requestOf(options, files, signal) {
  const request = { command: form.command(), file: files[0].name, options, uploads: await uploads(files) };
  signal.throwIfAborted();
  return request;
}

function dropPreview() {
  previewed = null;
  showPreview(null);
}

/** A preview may clear choices that the data no longer offer, and those of X and Y may depend on the others. */
async function refreshPreview(signal) {
  const reading = () => [...form.readingOptions(), ...exclusionOptions()];
  const key = () => JSON.stringify([byId('layout').value, reading()]);
  for (let round = 0; round < 3 && key() !== previewed; round++) {
    const asked = key();
    const preview = await ask('preview', await requestOf(reading(), [dataFile()], signal), signal).catch(problem => {
      if (!signal.aborted) {
        dropPreview();
      }
      throw problem;
    });
    previewed = asked;
    offerColumns(preview);
    showPreview(preview);
  }
  form.arrange();
}

async function analyse(signal) {
  await refreshPreview(signal);
  const files = [dataFile(), ...form.attachments()];
  const request = await requestOf([...form.options(), ...exclusionOptions()], files, signal);
  let answer = await ask('first', request, signal);
  clearProblem();
  leadWithPreview(false);
  if (answer.pending.length > 0) {
    showAnswer(answer);
    answer = await ask('full', request, signal);
  }
  offerDownloads(request, answer.command, files);
  showAnswer(answer, remark);
}

function fail(problem) {
  showFailure(showProblem(problem));
  leadWithPreview(!hasReport());
}

/** The results go stale at once, and the older request is cancelled, however long the pause before the new one. */
function update(pause = 0) {
  latest.abort();
  const { signal } = latest = new AbortController();
  form.arrange();
  listExclusions();
  if (dataFile()) {
    setState('working', 'Calculating…');
    setTimeout(() => signal.aborted || analyse(signal).catch(problem => signal.aborted || fail(problem)), pause);
  } else {
    clearProblem();
    setState('empty');
  }
}

function changeSettings(pause) {
  remark = '';
  update(pause);
}

function changeData() {
  const typing = document.activeElement === byId('paste');
  const cleared = clearExclusions();
  remark = cleared > 0 ? `The data changed, so the page cleared ${count(cleared, 'exclusion')}.`
    : typing && dataFile() ? remark : '';
  all('dialog').forEach(dialog => dialog.close());
  dropPreview();
  clearReport();
  update(typing ? typingPause : 0);
}

byId('version').textContent = setup.version;
byId('form').onsubmit = event => event.preventDefault();
byId('swap').onclick = () => {
  swap();
  changeSettings();
};
all('[data-close]').forEach(close => close.onclick = () => close.closest('dialog').close());
document.addEventListener('input', ({ target }) => {
  if (target.form === byId('form') && !target.closest('#data-field')) {
    changeSettings(target.type === 'text' ? typingPause : 0);
  }
});
watchSource(changeData, fail);
watchExclusions(changeSettings);
offerColumns(null);
update();
document.body.dataset.ready = '';
