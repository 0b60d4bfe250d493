// The fields that offer the data's own columns, sheets and instruments.
import { all, byId, element } from './dom.js';
import { setValue, valueOf } from './form.js';
import { numbersIn } from './numbers.js';

let found = {};

const plain = names => names.map(name => ({ key: name, name }));

function fill(control, choices) {
  const listed = JSON.stringify(choices.map(({ key, name }) => [key, name]));
  if (control.dataset.listed === listed) {
    return;
  }
  control.dataset.listed = listed;
  const before = valueOf(control);
  const text = ({ key, name }) => key === name ? name : `${name} (column ${key})`;
  if (control.type === 'fieldset') {
    control.querySelector('.checks').replaceChildren(...choices.map(choice =>
      element('label', {}, element('input', { type: 'checkbox', value: choice.key }), text(choice))));
    setValue(control, before);
  } else {
    control.replaceChildren(
      new Option(control.dataset.blank, ''), ...choices.map(choice => new Option(text(choice), choice.key)));
    control.value = choices.some(choice => choice.key === before) ? before : '';
  }
}

/** Offers what the preview holds, or nothing without one. A choice that is no longer among them is cleared. */
export function offerColumns(preview) {
  const tables = preview?.tables ?? [];
  const columns = [...new Map(tables.flatMap(table => table.columns).map(column => [column.key, column])).values()];
  const choices = { columns, methods: byId('layout').value === 'long' ? plain(preview?.instruments ?? []) : columns };
  if (!byId('sheet').value) {
    choices.sheets = plain(tables.map(table => table.sheet).filter(Boolean));
    byId('sheet-field').hidden = choices.sheets.length < 2;
  }
  for (const control of all('[data-choices]').filter(control => choices[control.dataset.choices])) {
    fill(control, choices[control.dataset.choices]);
  }
  found = tables.find(table => table.x) ?? {};
  const sample = found.columns?.find(column => column.role === 'Sample')?.key;
  const taken = [byId('x').value || found.x, byId('y').value || found.y, sample];
  for (const axis of ['x', 'y']) {
    const select = byId(axis);
    select.options[0].text = found[axis] && !select.value ? `${found[axis]} (auto)` : select.dataset.blank;
    all('input', byId(`${axis}-replicate`)).forEach(box => box.parentElement.hidden = !box.checked && taken.includes(box.value));
  }
}

/** Chooses columns of data that have not been previewed yet. */
export function presetColumn(control, value) {
  fill(control, plain([value].flat()));
  setValue(control, value);
}

/** Everything that belongs to a method goes with it, and λ turns over. */
export function swap() {
  for (const axis of ['x', 'y']) {
    byId(axis).value ||= found[axis] ?? '';
  }
  for (const x of all('#x, #form [id^="x-"]')) {
    const y = byId(`y${x.id.slice(1)}`);
    const [ofX, ofY] = [valueOf(x), valueOf(y)];
    setValue(x, ofY);
    setValue(y, ofX);
  }
  try {
    const [lambda] = numbersIn(byId('lambda'));
    if (lambda > 0) {
      byId('lambda').value = Number((1 / lambda).toPrecision(15));
    }
  } catch {
    // The update that follows reports an unreadable λ beside its field.
  }
}
