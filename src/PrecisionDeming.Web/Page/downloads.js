// What leaves the page: reports and the saved study. Both come from the request that is on the screen, never from the form.
import { post } from './api.js';
import { all, byId } from './dom.js';
import { baseName, safeName, save } from './files.js';
import { study } from './study.js';

const kinds = { fit: 'comparison', compare: 'regressions', instruments: 'instruments', profile: 'precision', plan: 'plan' };
let shown = null;

/** Null withdraws the offer. */
export function offerDownloads(request) {
  shown = request;
  byId('downloads').disabled = !request;
  byId('save').disabled = !request || request.task === 'plan';
  byId('unsaved').hidden = !study.isUnsaved;
}

function nameOf({ task, definition, files }) {
  const subject = definition.report?.analyte ?? baseName(files[0] ?? 'study').replace(/\.[^.]*$/, '');
  return `${safeName(subject)}-${kinds[task]}`;
}

/** Resolves with whether the file was handed to the browser. */
async function download(source, route, extension) {
  const request = shown;
  if (source.ariaBusy === 'true') {
    return false;
  }
  source.ariaBusy = true;
  try {
    const content = await (await post(route, request)).blob();
    if (request === shown) {
      save(content, `${nameOf(request)}.${extension}`);
      return true;
    }
    byId('status').append(' The download was dropped because the analysis changed meanwhile.');
  } catch (problem) {
    byId('status').append(` Nothing was downloaded. ${problem.message}`);
  } finally {
    source.ariaBusy = false;
  }
  return false;
}

for (const source of all('#downloads [value]')) {
  source.onclick = () => download(source, `report.${source.value}`, source.value);
}

byId('save').onclick = async () => {
  if (await download(byId('save'), 'save', 'deming')) {
    study.isUnsaved = false;
    offerDownloads(shown);
    byId('status').replaceChildren(
      `Saved ${nameOf(shown)}.deming among your downloads. It holds the results and their sample ids.`);
  }
};
