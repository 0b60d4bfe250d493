// Where the data come from: pasted cells, a chosen or dropped file, or an example.
import { offerColumns, presetColumn } from './columns.js';
import { all, byId, element } from './dom.js';
import { examples, loadExample } from './examples.js';
import { makeFile } from './files.js';
import { setValue, valueOf } from './form.js';

const paste = byId('paste');
let file = null;
let presets = [];
let changes = 0;

export const dataFile = () => file;

/** An example's levels and limits must never judge the user's own data. */
function dropPresets() {
  for (const [control, value] of presets.splice(0)) {
    if (control.dataset.choices || String(valueOf(control)) === String(value)) {
      setValue(control, Array.isArray(value) ? [] : control.options?.[0].value ?? '');
    }
  }
}

function use(next, note) {
  changes++;
  dropPresets();
  const stillPasted = !note && !paste.hidden && file && next;
  all(stillPasted ? '#sheet' : '#sheet, #reading [data-option]').forEach(control => control.value = '');
  file = next;
  byId('example').value = '';
  paste.hidden = Boolean(note);
  if (note || !next) {
    paste.value = '';
  }
  byId('source').hidden = !note;
  byId('source').replaceChildren(element('b', {}, next?.name ?? ''), note ?? '');
  byId('clear').hidden = !next;
}

export function watchSource(onChange, onError) {
  const usePasted = () => {
    use(paste.value.trim() ? makeFile(paste.value, 'pasted.txt') : null);
    onChange();
  };
  const useFile = chosen => {
    use(chosen, 'If you change the file, choose it again.');
    onChange();
  };
  const useExample = async example => {
    const turn = ++changes;
    const loaded = await loadExample(example);
    if (turn === changes) {
      byId('form').reset();
      use(loaded.file, 'Simulated data, not from patients.');
      presets = loaded.values.map(([id, value]) => [byId(id), value]);
      presets.forEach(([control, value]) => (control.dataset.choices ? presetColumn : setValue)(control, value));
      onChange();
    }
  };

  paste.oninput = usePasted;
  document.addEventListener('paste', event => {
    const text = event.clipboardData.getData('text/plain');
    const isTable = text.trim().includes('\n');
    if (isTable && event.target === paste) {
      // A corrected table replaces the old one; added to it, each sample would count twice.
      paste.select();
    } else if (isTable && !event.target.closest('input, dialog')) {
      paste.value = text;
      usePasted();
    }
  });
  byId('choose').onclick = () => byId('file').click();
  byId('file').onchange = ({ target }) => {
    if (target.files.length > 0) {
      useFile(target.files[0]);
    }
    target.value = '';
  };
  byId('clear').onclick = () => {
    use(null);
    offerColumns(null);
    paste.focus();
    onChange();
  };

  const choices = examples.map((example, index) => new Option(example.title, index));
  byId('example').append(element('optgroup', { label: 'Simulated data' }, ...choices));
  byId('example').onchange = ({ target }) => {
    const chosen = target.value;
    if (chosen) {
      useExample(examples[chosen]).then(() => target.value = chosen, onError);
    }
  };
  byId('try').onclick = () => useExample(examples[0]).then(() => byId('output').focus({ preventScroll: true }), onError);

  // A file dropped on a file field belongs to that field.
  const isData = event => event.dataTransfer.types.includes('Files') && !event.target.closest('input[type=file]');
  document.ondragover = event => {
    if (document.body.classList.toggle('dropping', isData(event))) {
      event.preventDefault();
    }
  };
  document.ondragleave = () => document.body.classList.remove('dropping');
  document.ondrop = event => {
    document.body.classList.remove('dropping');
    if (isData(event)) {
      event.preventDefault();
      useFile(event.dataTransfer.files[0]);
    }
  };
}
