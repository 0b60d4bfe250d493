// What leaves the page: reports and the saved study. A report comes from the request that is on the screen, never from the form.
import { post } from './api.js';
import { all, byId } from './dom.js';
import { safeName, save, stemOf } from './files.js';
import { leniently, problemOf } from './problems.js';
import { studyRequest } from './request.js';
import { isTask, study } from './study.js';

const kinds = { fit: 'comparison', compare: 'regressions', instruments: 'instruments', profile: 'precision', plan: 'plan' };

/** @type {StudyRequest | null} */
let shown = null;

/** Counts the changes, so that a download that one has overtaken is dropped. */
let offers = 0;

/** Null withdraws the reports. A study that stopped short of a result can be saved. @param {StudyRequest | null} request */
export function offerDownloads(request, hasStopped = false) {
  [shown, offers] = [request, offers + 1];
  byId('downloads').disabled = !request;
  byId('save').disabled = !(request || hasStopped) || isTask('plan') || study.sources.length === 0;
  byId('unsaved').hidden = !study.isUnsaved;
}

/** The new lot and the study's dates, or today's, tell one month's report from the next. @param {StudyRequest} request */
function nameOf({ task, definition: { report = {} }, files }) {
  const now = new Date();
  const today = [now.getFullYear(), now.getMonth() + 1, now.getDate()].map(part => `${part}`.padStart(2, '0')).join('-');
  return [
    safeName(report.analyte ?? stemOf(files[0] ?? '')) || 'study', kinds[task], safeName(report.yLot ?? ''),
    safeName(report.dates ?? ''), !/\d{4}/.test(report.dates ?? '') && today,
  ].filter(Boolean).join('-');
}

/**
 * Resolves with the file's name, if it was handed to the browser.
 * @param {HTMLElement} source @param {() => StudyRequest | null} requestOf @param {string} route @param {string} extension
 */
async function download(source, requestOf, route, extension) {
  if (source.ariaBusy === 'true') {
    return '';
  }
  source.ariaBusy = 'true';
  try {
    const [request, offer] = [requestOf(), offers];
    const content = request && await (await post(route, request)).blob();
    if (content && offer === offers) {
      save(content, `${nameOf(request)}.${extension}`);
      return `${nameOf(request)}.${extension}`;
    }
    byId('status').append(' The download was dropped because the analysis changed meanwhile.');
  } catch (error) {
    byId('status').append(` Nothing was downloaded. ${problemOf(error).message}`);
  } finally {
    source.ariaBusy = 'false';
  }
  return '';
}

for (const source of all('#downloads button')) {
  source.onclick = () => download(source, () => shown, `report.${source.value}`, source.value);
}

byId('save').onclick = async () => {
  /** @type {string[]} */
  const unread = [];
  const unfinished = () => ({ ...studyRequest(leniently(unread)), origin: undefined, isUnfinished: true });
  const name = await download(byId('save'), () => shown ?? unfinished(), 'save', 'deming');
  if (name) {
    study.isUnsaved = false;
    byId('unsaved').hidden = true;
    const saved = `Saved ${name} among your downloads. It holds the results and their sample ids.`
      + (unread.length > 0 ? ` It leaves out “${unread.join('”, “')}”, which cannot be read.` : '');
    byId('status')[shown ? 'replaceChildren' : 'prepend'](`${saved} `);
  }
};
