// What leaves the page: reports and the command. Both come from the request that is on the screen, never from the form.
import { post } from './api.js';
import { all, button, byId } from './dom.js';
import { isUnsaved, save } from './files.js';

const dialog = byId('command');
let shown = null;

export function offerDownloads(request, command, files) {
  shown = { request, command, files };
}

async function download(source) {
  const { request } = shown;
  source.ariaBusy = true;
  try {
    const report = await (await post(`report.${source.value}`, request)).blob();
    if (request === shown.request && !byId('downloads').disabled) {
      save(report, `${request.file.replace(/\.[^.]*$/, '')}-${request.command === 'fit' ? 'report' : 'methods'}.${source.value}`);
    } else {
      byId('status').append(' The download was dropped because the analysis changed meanwhile.');
    }
  } catch (problem) {
    byId('status').append(` Nothing was downloaded. ${problem.message}`);
  } finally {
    source.ariaBusy = false;
  }
}

for (const source of all('#downloads [value]')) {
  source.onclick = () => source.ariaBusy === 'true' || download(source);
}

byId('show-command').onclick = () => {
  dialog.querySelector('pre').textContent = shown.command;
  byId('copied').textContent = '';
  byId('unsaved').replaceChildren(
    ...shown.files.filter(isUnsaved).map(file => button(`Save ${file.name}`, () => save(file, file.name))));
  dialog.showModal();
};

byId('copy').onclick = async () => {
  byId('copied').textContent = await navigator.clipboard.writeText(shown.command).then(() => 'Copied.', () => {
    getSelection().selectAllChildren(dialog.querySelector('pre'));
    return 'Press Ctrl-C to copy it.';
  });
};
