// The kinds of field, by the names that the catalogue gives them.
import { button, element, offer } from './dom.js';
import { baseName, pick, read } from './files.js';
import { numberKinds, readingOf } from './numbers.js';
import { Problem, problemOf, showProblem } from './problems.js';
import { changed, tablesOf } from './study.js';

/** @type {Kind<string>} */
export const plainText = { read: box => box.value.trim() || undefined, show: text => text };

/** @type {Kind<string[]>} */
const list = { read: box => box.value.split(';').map(text => text.trim()).filter(Boolean), show: texts => texts.join('; ') };

/** @type {Kind<{ x: string, y: string }[]>} */
const namePairs = {
  read: box => list.read(box)?.map(text => {
    const [, x, y] = /^([^=]+?)\s*=\s*(.+)$/.exec(text) ?? [];
    if (!x) {
      throw new Problem(`"${text}" is not a pair of names. Enter the first file’s and the second’s, such as AST=GOT.`, box);
    }
    return { x, y };
  }),
  show: pairs => pairs.map(({ x, y }) => `${x}=${y}`).join('; '),
};

/** @type {Record<string, Kind<unknown> | undefined>} */
const kinds = {
  ...numberKinds, list, namePairs, count: { ...plainText, read: box => numberKinds.positive.read(box)?.toString() },
};

/** @type {<T>(kind: Kind<T>, input?: TextBox) => Control<T, TextBox>} */
export function textControl(kind, input = element('input', { autocomplete: 'off' })) {
  const reading = element('span', { className: 'reading' });
  const isOfNumbers = Object.values(numberKinds).some(each => each === kind);
  return {
    input,
    nodes: [input, reading],
    read: () => kind.read(input),
    write: value => input.value = value === undefined ? '' : kind.show(value),
    arrange: () => reading.textContent = isOfNumbers ? readingOf(input, kind) : '',
    text: () => input.value.trim(),
  };
}

/** @type {(choices: () => Choice[], help?: HTMLElement) => Control<string, HTMLSelectElement>} */
export function choiceControl(choices, help = element('small')) {
  const input = element('select');
  const usualHelp = help.textContent;
  return {
    input,
    nodes: [input],
    read: () => input.value || undefined,
    write: value => offer(input, choices(), value ?? ''),
    arrange() {
      offer(input, choices());
      help.textContent = choices().find(([value]) => value === input.value)?.[2] ?? usualHelp;
    },
    text: () => input.value && input.selectedOptions[0].text,
  };
}

/** @returns {Control<boolean>} */
function tickControl() {
  const input = element('input', { type: 'checkbox' });
  return {
    input, nodes: [input], read: () => input.checked || undefined, write: value => input.checked = Boolean(value),
    text: () => input.checked ? 'Yes' : '',
  };
}

/** The files that the definition may name, beside the data. @type {Map<string, Upload>} */
export const attachments = new Map();

/**
 * Its value is the name of a file among the attachments. More may be chosen with it, for a table that names others.
 * @param {string} words @returns {Control<string>}
 */
export function fileControl(words, takesMore = false) {
  let name = '';
  const shown = element('span', { className: 'chosen' });
  /** @param {boolean} isMore */
  const attach = isMore => async () => {
    try {
      const files = await Promise.all((await pick({ multiple: isMore })).map(file => read(file)));
      files.forEach(file => attachments.set(file.name, file));
      name = isMore ? name : files[0].name;
      changed();
    } catch (error) {
      showProblem({ message: problemOf(error).message, place: input });
    }
  };
  const input = button('Choose…', attach(false), { ariaLabel: `Choose: ${words}` });
  const more = button('Add the precision files that it names…', attach(true), { className: 'quiet' });
  const remove = button('Remove', () => {
    name = '';
    input.focus();
    changed();
  }, { className: 'quiet', ariaLabel: `Remove: ${words}` });
  return {
    input,
    nodes: [element('div', { className: 'row' }, input, shown, remove, more)],
    read: () => name || undefined,
    write: value => name = value ?? '',
    arrange() {
      shown.textContent = baseName(name);
      remove.hidden = !name;
      more.hidden = !name || !takesMore;
    },
    text: () => baseName(name),
  };
}

/** @returns {Control<Filter[]>} */
function filtersControl() {
  const shown = element('div', { className: 'conditions' });
  /** @type {Set<{ column: HTMLSelectElement, test: HTMLSelectElement, text: HTMLInputElement }>} */
  const rows = new Set();
  /** @param {string} key */
  const valuesOf = key => tablesOf().flatMap(table => {
    const index = table.columns.findIndex(column => column.key === key);
    return index < 0 ? [] : table.rows.map(row => row.cells[index]);
  });
  /** @param {Filter} filter */
  const add = filter => {
    const [column, test] = ['Column', 'Condition'].map(ariaLabel => element('select', { ariaLabel }));
    offer(column, [], filter.column);
    offer(test, [['true', 'is'], ['false', 'is not']], `${filter.isEqual}`);
    const known = element('datalist', { id: `values-${crypto.randomUUID()}` });
    const text = element('input', { ariaLabel: 'Value', value: filter.value, placeholder: 'blank' });
    text.setAttribute('list', known.id);
    text.onfocus = () =>
      known.replaceChildren(...[...new Set(valuesOf(column.value))].slice(0, 50).map(each => new Option(each)));
    const row = { column, test, text };
    const line = element('div', {}, column, test, text, known, button('×', () => {
      rows.delete(row);
      line.remove();
      input.focus();
      changed();
    }, { ariaLabel: 'Remove this condition' }));
    rows.add(row);
    shown.append(line);
    return row;
  };
  const input = button('Add a condition', () => {
    add({ column: '', value: '', isEqual: false }).column.focus();
    arrange();
  }, { ariaLabel: 'Add a condition' });
  const arrange = () => {
    const columns = new Map(tablesOf().flatMap(table => table.columns).map(column => [column.key, column.name]));
    rows.forEach(row => offer(row.column, [['', 'Column…'], ...columns]));
  };
  const conditions = () => [...rows].filter(row => row.column.value)
    .map(({ column, test, text }) => ({ column: column.value, value: text.value.trim(), isEqual: test.value === 'true' }));
  return {
    input, nodes: [shown, input], arrange, read: conditions,
    text: () => conditions().map(each => `${each.column} is ${each.isEqual ? '' : 'not '}${each.value || 'blank'}`).join('; '),
    write(filters = []) {
      rows.clear();
      shown.replaceChildren();
      filters.forEach(add);
    },
  };
}

/** The default comes first, and is sent as no value. @type {(field: FieldSpec) => Choice[]} */
function choicesOf(field) {
  const listed = field.offers?.() ?? field.choices.map(/** @returns {Choice} */ each => [each.value, each.label]);
  const usual = listed.find(([value]) => value === field.default);
  const words = usual?.[1] ?? field.default ?? 'not given';
  return [['', words[0].toUpperCase() + words.slice(1)], ...listed.filter(each => each !== usual)];
}

/** @type {(field: FieldSpec, help?: HTMLElement) => Control} */
export function controlOf(field, help) {
  const { kind } = field;
  return kind === 'choice' ? choiceControl(() => choicesOf(field), help)
    : kind === 'tick' ? tickControl()
    : kind === 'files' ? fileControl(field.label, true)
    : kind === 'filters' ? filtersControl()
    : kind === 'lines' ? textControl(plainText, element('textarea', { rows: 2, spellcheck: true }))
    : textControl(kinds[kind] ?? plainText, element('input', { placeholder: field.default ?? '', autocomplete: 'off' }));
}
