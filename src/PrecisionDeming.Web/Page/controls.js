// The kinds of field. Each gives its `nodes`, `read`s its setting's value and `write`s one; undefined stands for "not given".
import { label } from './api.js';
import { button, element, offer } from './dom.js';
import { baseName, pick, read } from './files.js';
import { numberKinds, readingOf } from './numbers.js';
import { showProblem } from './problems.js';
import { changed, study } from './study.js';

export const textKinds = {
  ...numberKinds,
  text: { read: control => control.value.trim() || undefined, show: text => text },
  list: { read: control => control.value.split(';').map(text => text.trim()).filter(Boolean), show: texts => texts.join('; ') },
  count: { read: control => numberKinds.positive.read(control)?.toString(), show: text => text },
};

export function textControl(kind, properties = {}, tag = 'input') {
  const input = element(tag, properties);
  const reading = element('span', { className: 'reading' });
  return {
    input,
    nodes: [input, reading],
    read: () => kind.read(input),
    write: value => input.value = value === undefined ? '' : kind.show(value),
    arrange: () => reading.textContent = Object.values(numberKinds).includes(kind) ? readingOf(input, kind) : '',
    isSet: () => input.value !== '',
  };
}

/** A choice may bring its own help, as a third item. */
export function choiceControl({ choices }, help) {
  const input = element('select');
  return {
    input,
    nodes: [input],
    read: () => input.value || undefined,
    write: value => offer(input, choices(), value ?? ''),
    arrange() {
      offer(input, choices());
      help.textContent = choices().find(([value]) => value === input.value)?.[2] ?? help.textContent;
    },
    isSet: () => input.value !== '',
  };
}

function tickControl() {
  const input = element('input', { type: 'checkbox' });
  return {
    input, nodes: [input], read: () => input.checked || undefined, write: value => input.checked = Boolean(value),
    isSet: () => input.checked,
  };
}

/** The files that the definition may name, beside the data. */
export const attachments = new Map();

/** Its value is the name of a file among the attachments. More may be chosen with it, for a table that names others. */
export function fileControl(words, takesMore = false) {
  let name;
  const shown = element('span', { className: 'chosen' });
  const attach = (choose, use) => async () => {
    try {
      const files = await Promise.all((await choose()).map(file => read(file)));
      files.forEach(file => attachments.set(file.name, file));
      use(files);
      changed();
    } catch (problem) {
      showProblem({ message: problem.message, place: input });
    }
  };
  const input = button('Choose…', attach(pick, ([file]) => name = file.name), { ariaLabel: `Choose: ${words}` });
  const more = button('Add the precision files that it names…',
    attach(() => pick({ multiple: true }), () => {}), { className: 'quiet' });
  const remove = button('Remove', () => {
    name = undefined;
    input.focus();
    changed();
  }, { className: 'quiet', ariaLabel: `Remove: ${words}` });
  return {
    input,
    nodes: [element('div', { className: 'row' }, input, shown, remove, more)],
    read: () => name,
    write: value => name = value,
    arrange() {
      shown.textContent = baseName(name ?? '');
      remove.hidden = !name;
      more.hidden = !name || !takesMore;
    },
    isSet: () => Boolean(name),
  };
}

function filtersControl() {
  const list = element('div', { className: 'conditions' });
  const tables = () => study.preview?.tables ?? [];
  const valuesOf = key => tables().flatMap(table => {
    const index = table.columns.findIndex(column => column.key === key);
    return index < 0 ? [] : table.rows.map(row => row.cells[index]);
  });
  const add = ({ column, value, isEqual }) => {
    const parts = ['Column', 'Condition'].map(ariaLabel => element('select', { ariaLabel }));
    offer(parts[0], [], column);
    offer(parts[1], [['true', 'is'], ['false', 'is not']], `${isEqual}`);
    const known = element('datalist', { id: `values-${crypto.randomUUID()}` });
    const text = element('input', { ariaLabel: 'Value', value, placeholder: 'blank' });
    text.setAttribute('list', known.id);
    text.onfocus = () =>
      known.replaceChildren(...[...new Set(valuesOf(parts[0].value))].slice(0, 50).map(each => new Option(each)));
    const row = element('div', {}, ...parts, text, known, button('×', () => {
      row.remove();
      input.focus();
      changed();
    }, { ariaLabel: 'Remove this condition' }));
    list.append(row);
    return row;
  };
  const input = button('Add a condition', () => {
    add({ column: '', value: '', isEqual: false }).firstChild.focus();
    arrange();
  }, { ariaLabel: 'Add a condition' });
  const arrange = () => {
    const columns = new Map(tables().flatMap(table => table.columns).map(column => [column.key, column.name]));
    [...list.children].forEach(row => offer(row.firstChild, [['', 'Column…'], ...columns]));
  };
  const conditions = () => [...list.children].map(({ children: [column, test, text] }) =>
    ({ column: column.value, value: text.value.trim(), isEqual: test.value === 'true' })).filter(each => each.column);
  return {
    input, nodes: [list, input], arrange, read: conditions, isSet: () => conditions().length > 0,
    write(filters = []) {
      list.replaceChildren();
      filters.forEach(add);
    },
  };
}

export function controlOf(field, help) {
  const { kind, placeholder = '' } = field;
  return kind === 'choice' ? choiceControl(field, help)
    : kind === 'tick' ? tickControl()
    : kind === 'files' ? fileControl(label(field.setting), true)
    : kind === 'filters' ? filtersControl()
    : kind === 'lines' ? textControl(textKinds.text, { rows: 2, spellcheck: true }, 'textarea')
    : textControl(textKinds[kind], { placeholder });
}
