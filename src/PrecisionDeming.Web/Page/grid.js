// The grid: a page of rows at a time, each cell an input. It is updated in place, so that an answer never interrupts typing.
import { all, button, byId, count, element, offer, sure, unseen } from './dom.js';
import { offerDeletion } from './editing.js';
import { correctionOf, exclude, exclusionOf, nameOf, undo } from './record.js';
import { choicesOf, offerRole, suggestRoles } from './roles.js';
import { changed, isTask, study, tablesOf } from './study.js';
import { columnsOf, rowsOf, views } from './tables.js';
import { setCells, widthOf } from './typed.js';

const [panel, grid] = [byId('data'), byId('grid')];
const body = grid.tBodies[0];
const mostCells = 2000;
let [first, pageSize, openedForProblem] = [0, 100, false];

/** What is on the screen: its view, its columns, and all the rows that pass the search. @type {Shown | null} */
export let shown = null;

function summary() {
  const tables = tablesOf();
  const rows = tables.flatMap(table => table.rows);
  const marked = new Set(study.marks.map(mark => `${mark.study} ${mark.row}`)).size;
  const facts = [
    count(rows.length, 'row') + (tables.length > 1 ? ` in ${tables.length} tables` : ''),
    study.preview?.studies.length && `${rows.filter(row => !row.used).length || 'none'} left out`,
  ];
  return [
    element('b', {}, 'Your data'), study.preview ? `: ${facts.filter(Boolean).join(', ')}` : '',
    marked > 0 ? element('mark', {}, `${marked} marked`) : '', element('span', { className: 'aside' }, 'View, edit or exclude'),
  ];
}

/**
 * Makes a parent have so many children, of which the existing ones stay.
 * @type {(parent: Element, length: number, make: () => Element) => void}
 */
function resize(parent, length, make) {
  [...parent.children].slice(length).forEach(child => child.remove());
  while (parent.children.length < length) {
    parent.append(make());
  }
}

/** @param {(Node | string)[]} content */
const heading = (...content) => element('th', { scope: 'col' }, ...content);

/** @param {Shown} shown */
function drawHead({ view, columns }) {
  const head = grid.createTHead().rows[0];
  if (head.cells.length !== columns.length + 3) {
    body.replaceChildren();
    head.replaceChildren(heading('Row'), heading(unseen('Actions')),
      ...columns.map(() => heading(element('select'), element('span'))), heading('Note'));
  }
  columns.forEach(({ name, column }, index) => {
    const [select] = all('select', head.cells[index + 2]);
    offer(select, choicesOf(view.file, column?.role), column?.role ?? '');
    Object.assign(select, { ariaLabel: `Role of ${name}`, disabled: !column, className: column?.role ? 'given' : '' });
    select.onchange = () => offerRole(sure(view.table), sure(column), select.value).then(showGrid);
    Object.assign(sure(select.nextSibling),
      { textContent: name, className: view.isOwn && view.source.cells.headRows > 0 ? 'unseen' : 'name' });
  });
}

/** @type {(cell: Element, view: View, row: GridRow) => void} */
function drawActions(cell, view, row) {
  const [toggle, remove] = all('button', cell);
  const table = row.isRead ? view.table : undefined;
  const own = table && exclusionOf(table, row);
  const name = nameOf(view.table, row);
  const canExclude = table && row.used && !isTask('profile') && (view.file === 0 || row.id);
  toggle.textContent = own ? 'Include' : 'Exclude';
  Object.assign(toggle, { hidden: !own && !canExclude, ariaLabel: `${toggle.textContent} ${name}` });
  toggle.onclick = () => own ? undo(own) : exclude(sure(table), row);
  Object.assign(remove,
    { hidden: !view.isOwn || row.isHead || row.isNew || (own && study.wasJudged), ariaLabel: `Delete ${name}` });
  remove.onclick = () => view.isOwn && offerDeletion(view.source, view.table, row);
}

/** @type {(line: HTMLTableRowElement, row: GridRow, shown: Shown) => void} */
function drawRow(line, row, { view, columns }) {
  line.className = row.isHead ? 'head' : row.marks.length > 0 ? 'marked' : row.used ? '' : 'excluded';
  line.cells[0].textContent = `${row.row}`;
  drawActions(line.cells[1], view, row);
  let isCorrected = false;
  columns.forEach(({ name, column }, index) => {
    const input = /** @type {HTMLInputElement} */ (line.cells[index + 2].firstChild);
    const correction = !view.isOwn && column && correctionOf(view.table, row.row, column);
    const text = correction ? correction.value : row.cells[index] ?? '';
    const place = `${view.name} ${row.row}`;

    // A correction that is still being typed is not yet in the data.
    if (input.value !== text && (view.isOwn || input.dataset.text !== text || input.dataset.place !== place)) {
      input.value = text;
    }
    Object.assign(input.dataset, { text, place });
    Object.assign(input, { ariaLabel: `${name}, row ${row.row}`, className: correction ? 'corrected' : '' });
    isCorrected ||= Boolean(correction);
  });
  sure(line.lastChild).textContent = [row.reason, ...row.marks, isCorrected && 'corrected'].filter(Boolean).join('; ');
}

/** @param {GridColumn[]} columns */
const newRow = columns => element('tr', {},
  element('th', { scope: 'row' }),
  element('td', { className: 'actions' },
    ...['', 'Delete'].map(text => button(text, null, { className: 'quiet', tabIndex: -1 }))),
  ...columns.map(() => element('td', { className: 'cell' }, element('input', { autocomplete: 'off', spellcheck: false }))),
  element('td', { className: 'note' }));

export function showGrid() {
  const listed = views();
  panel.hidden = listed.length === 0;
  if (panel.hidden) {
    shown = null;
    return;
  }
  all('summary', panel)[0].replaceChildren(...summary());
  const chosen = listed[Number.parseInt(byId('table').value)] ? byId('table').value : '0';
  offer(byId('table'), listed.map((view, index) => [`${index}`, view.name]), chosen);
  byId('table').hidden = listed.length < 2;
  const view = listed[Number(chosen)];
  const wanted = byId('find').value.trim().toLowerCase();
  const isWanted = (/** @type {GridRow} */ row) => (!byId('only-marked').checked || row.reason || row.marks.length > 0)
    && (!wanted || `${row.row}` === wanted || row.cells.some(cell => cell.toLowerCase().includes(wanted)));

  // While a cell is being typed in, the search finds the same rows, so that no other slides under the keys.
  const isSearching = wanted || byId('only-marked').checked;
  const found = isSearching && document.activeElement?.matches('#grid input') && new Set(shown?.rows.map(row => row.row));
  const columns = columnsOf(view);
  const rows = rowsOf(view).filter(row => row.isHead || (found ? found.has(row.row) : isWanted(row)));
  shown = { view, columns, rows };
  pageSize = Math.max(10, Math.min(100, Math.floor(mostCells / columns.length)));
  first = Math.max(0, Math.min(Math.floor(first / pageSize), Math.ceil(rows.length / pageSize) - 1)) * pageSize;
  const page = rows.slice(first, first + pageSize);
  byId('pager').hidden = rows.length <= pageSize;
  byId('range').textContent = `${first + 1}–${first + page.length} of ${rows.length}`;
  byId('earlier').ariaDisabled = `${first === 0}`;
  byId('later').ariaDisabled = `${first + pageSize >= rows.length}`;
  byId('add-column').hidden = !view.isOwn;
  byId('suggest').hidden = !study.roles;
  byId('grid-help').textContent = 'Above each column, say what it holds; replicates get the same role. '
    + (view.isOwn ? 'Tab and Enter move on; Escape leaves the grid.'
      : `Type over a cell to correct it, on the record. Read as ${study.preview?.readAs[view.file]}.`);
  drawHead(shown);
  resize(body, page.length, () => newRow(columns));
  page.forEach((row, index) => drawRow(body.rows[index], row, { view, columns, rows }));
}

/**
 * The row that holds a control, its place among the rows shown, and its column; -1 for a button.
 * @type {(control: Element) => GridCell | null}
 */
export function cellOf(control) {
  const line = body.contains(control) ? control.closest('tr') : null;
  const place = first + (line?.sectionRowIndex ?? 0);
  const row = line && shown?.rows[place];
  return shown && row ? { ...shown, row, place, index: (control.closest('td')?.cellIndex ?? 0) - 2 } : null;
}

/** Turns the page if it must. @param {number} place @param {number} index */
export function focusCell(place, index) {
  if (shown?.rows[place]) {
    first = place;
    showGrid();
    const input = all('input', body.rows[place - first])[index];
    input.focus();
    input.select();
  }
}

/** @param {(view: View) => boolean} isWanted */
function showFirst(isWanted) {
  const index = views().findIndex(isWanted);
  if (index >= 0 && `${index}` !== byId('table').value) {
    byId('table').value = `${index}`;
    turnTo(0);
  }
}

/** @param {number} [file] */
export function openGrid(file) {
  showFirst(view => view.file === file && shown?.view.file !== file);
  panel.open = true;
  openedForProblem = false;
  panel.scrollIntoView({ block: 'nearest' });
  all('select', grid).find(select => !select.disabled)?.focus();
}

export function resetGrid() {
  [first, byId('find').value, byId('only-marked').checked, byId('table').value] = [0, '', false, '0'];
  body.replaceChildren();
  grid.parentElement?.scrollTo(0, 0);
}

/**
 * Opens the grid while the data need attention, and closes it again unless the user has been working in it.
 * @param {boolean} wanted
 */
export function leadWithGrid(wanted) {
  if (wanted ? !panel.open : openedForProblem) {
    panel.open = openedForProblem = wanted;
    showFirst(view => wanted && tablesOf(view.file).every(table => table.methods.length === 0));
  }
}

/** @param {number} row */
function turnTo(row) {
  first = Math.max(0, row);
  showGrid();
  grid.parentElement?.scrollTo({ top: 0 });
}

panel.addEventListener('input', () => openedForProblem = false);
['table', 'find', 'only-marked'].forEach(id => byId(id).oninput = () => turnTo(0));
byId('earlier').onclick = () => turnTo(first - pageSize);
byId('later').onclick = () => turnTo(first + pageSize);
byId('suggest').onclick = () => {
  suggestRoles();
  changed();
};
byId('add-column').onclick = () => {
  const source = /** @type {OwnSource} */ (sure(shown).view.source);
  const [width, headRows] = [widthOf(source.cells.rows), source.cells.headRows];
  setCells(source, headRows || 1, width, [[headRows ? `Column ${width + 1}` : '']]);
  changed();
  focusCell(Math.max(0, headRows - 1), width);
};
