// The settings: which fields apply, and the options and files that they stand for.
import { all, button, byId, element } from './dom.js';
import { numbersIn, readingOf } from './numbers.js';
import { Problem, labelOf } from './problems.js';

const form = byId('form');

for (const axis of ['x', 'y']) {
  const fields = byId('profile').innerHTML.replaceAll('@', axis).replaceAll('#', axis.toUpperCase());
  byId('profiles').insertAdjacentHTML('beforeend', fields);
}

all('small').forEach((help, index) => {
  help.id = `help-${index}`;
  all('input, select', help.parentElement).forEach(control => control.setAttribute('aria-describedby', help.id));
});
for (const input of all('[data-kind^=number]')) {
  input.after(element('output', { className: 'reading' }));
}
for (const input of all('input[type=file]:not([hidden])')) {
  input.after(button('Remove', () => {
    setValue(input, []);
    input.focus();
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }, { className: 'quiet remove', ariaLabel: `Remove: ${labelOf(input)}` }));
}

export const command = () => form.elements.command.value;

const applies = control => !control.closest('[hidden]');

/** What data-when tests: a field's value, "default" when it is blank, or "hidden". */
const stateOf = id => id === 'command' ? command() : applies(byId(id)) ? byId(id).value || 'default' : 'hidden';

export function arrange() {
  for (const part of all('[data-when]')) {
    const [id, ...states] = part.dataset.when.split(' ');
    part.hidden = !states.includes(stateOf(id));
  }
  for (const option of all('option[data-help]:checked')) {
    option.closest('.field').querySelector('small').textContent = option.dataset.help;
  }
  all('.reading').forEach(output => output.textContent = readingOf(output.previousElementSibling));
  all('.remove').forEach(remove => remove.hidden = remove.previousElementSibling.files.length === 0);
  for (const group of all('details', form)) {
    group.classList.toggle('in-use', all('input, select', group).some(control => applies(control) && control.value));
  }
}

/** Text, or a list for ticked boxes and for files. */
export function valueOf(control) {
  return control.type === 'fieldset' ? all(':checked', control).map(box => box.value)
    : control.type === 'file' ? [...control.files]
    : control.value;
}

export function setValue(control, value) {
  if (control.type === 'fieldset') {
    all('input', control).forEach(box => box.checked = value.includes(box.value));
  } else if (control.type === 'file') {
    const transfer = new DataTransfer();
    value.forEach(file => transfer.items.add(file));
    control.files = transfer.files;
  } else {
    control.value = value;
  }
}

function textsOf(control) {
  const value = valueOf(control);
  if (control.required && !value) {
    throw new Problem(`Choose the “${labelOf(control)}”.`, control);
  }
  return Array.isArray(value) ? value.map(item => item.name ?? item)
    : control.dataset.kind?.startsWith('number') ? numbersIn(control)
    : (control.dataset.kind === 'list' ? value.split(';') : [value]).map(text => text.trim()).filter(Boolean);
}

function profileOf(axis) {
  const source = stateOf(`${axis}-source`);
  if (source !== 'numbers') {
    return source === 'replicates' ? [source] : [];
  }
  const [[sigma], [cv]] = ['sigma', 'cv'].map(name => numbersIn(byId(`${axis}-${name}`)));
  if (!sigma && !cv) {
    throw new Problem('Enter an SD, a CV or both.', byId(`${axis}-sigma`));
  }
  return [`rl:sigma=${sigma ?? 0},kappa=${(cv ?? '0').replace('%', '')}%`];
}

const named = (name, values) => values.map(value => ({ name, value }));

/** Throws a Problem for an entry that cannot be sent. */
export const options = () => [
  ...all('[data-option]').filter(applies).flatMap(control => named(control.dataset.option, textsOf(control))),
  ...['x', 'y'].flatMap(axis => named(`--${axis}-profile`, profileOf(axis))),
];

/** Those that decide how the data are read. They never throw, so the preview outlives a mistake elsewhere. */
export const readingOptions = () => all('[data-choices], #reading [data-option]').filter(applies)
  .flatMap(control => named(control.dataset.option, [valueOf(control)].flat().filter(Boolean)));

export const attachments = () => all('input[type=file]', form).filter(applies).flatMap(valueOf);
