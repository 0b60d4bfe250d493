// The data as they were read, a page of rows at a time, with a button on each to exclude it or take it back.
import { button, byId, count, element } from './dom.js';
import { askToExclude, findExclusion, undo } from './exclusions.js';

const pageSize = 10;
const panel = byId('preview');
const sheets = byId('preview-sheet');
let preview = null;
let first = 0;
let openedForProblem = false;

const isSettled = () => preview.studySheets.length > 0;
const isInUse = table => preview.studySheets.includes(table.sheet);

function summary() {
  const tables = isSettled() ? preview.tables.filter(isInUse) : preview.tables;
  const rows = tables.flatMap(table => table.rows);
  const excluded = rows.filter(row => !row.used).length;
  const where = tables.length > 1 ? ` in ${tables.length} sheets` : '';
  return [
    element('b', {}, 'Your data: '),
    count(rows.length, 'row') + where + (isSettled() ? `, ${excluded || 'none'} excluded` : ''),
    element('span', {}, ` · ${preview.readAs}`),
  ];
}

export function showPreview(next) {
  preview = next;
  panel.hidden = !preview;
  if (!preview) {
    [first, byId('find').value, byId('only-excluded').checked] = [0, '', false];
    return;
  }
  panel.querySelector('summary').replaceChildren(...summary());
  const names = preview.tables.map(table => table.sheet ?? '');
  const shown = names.includes(sheets.value) ? sheets.value : preview.studySheets[0] ?? names[0];
  sheets.replaceChildren(...names.map(name => new Option(name, name, false, name === shown)));
  sheets.hidden = names.length < 2;
  draw();
}

/** Opens the preview while there is nothing else to see, and closes it again unless the user opened it. */
export function leadWithPreview(wanted) {
  if (wanted ? !panel.open : openedForProblem) {
    panel.open = openedForProblem = wanted;
  }
}

export const sheetOfStudy = index => preview.studySheets[index];

export function nameOf(sheet, row) {
  const id = preview.tables.find(table => table.sheet === sheet).rows.find(other => other.row === row).id;
  const place = `row ${row}` + (preview.tables.length > 1 ? ` of ${sheet}` : '');
  return id ? `${id}, ${place}` : place;
}

function action(table, { row, used }) {
  const own = findExclusion(table.sheet, row);
  if (!own && !(used && isInUse(table))) {
    return '';
  }
  const name = nameOf(table.sheet, row);
  const properties = { id: `row-${row}`, className: 'quiet' };
  return own
    ? button('Undo', () => undo(own), { ...properties, ariaLabel: `Undo: ${name}` })
    : button('Exclude', () => findExclusion(table.sheet, row) || askToExclude(table.sheet, row, name),
      { ...properties, ariaLabel: `Exclude ${name}` });
}

function draw() {
  const table = preview.tables[sheets.selectedIndex];
  const wanted = byId('find').value.trim().toLowerCase();
  const onlyExcluded = byId('only-excluded').checked;
  const rows = table.rows.filter(row => (!onlyExcluded || row.reason)
    && (!wanted || `${row.row}` === wanted || row.cells.some(cell => cell.toLowerCase().includes(wanted))));
  first = Math.max(0, Math.min(first, Math.floor((rows.length - 1) / pageSize) * pageSize));
  const page = rows.slice(first, first + pageSize);
  byId('range').textContent = rows.length > 0 ? `${first + 1}–${first + page.length} of ${rows.length}` : 'No rows';
  byId('earlier').ariaDisabled = first === 0;
  byId('later').ariaDisabled = first + pageSize >= rows.length;

  const heading = (...content) => element('th', { scope: 'col' }, ...content);
  const head = element('tr', {}, heading('Row'), heading(element('span', { className: 'unseen' }, 'Action')),
    ...table.columns.map(({ name, role }) => heading(name, role && role !== name ? element('mark', {}, role) : '')),
    heading('Note'));
  const body = page.map(row => element('tr', { className: row.used ? '' : 'excluded' },
    element('th', { scope: 'row' }, row.row),
    element('td', {}, action(table, row)),
    ...row.cells.map(cell => element('td', { className: 'cell' }, cell)),
    element('td', { className: 'reason' }, row.reason ?? (isSettled() && !isInUse(table) ? 'sheet not used' : ''))));

  const grid = panel.querySelector('table');
  const focused = grid.contains(document.activeElement) && document.activeElement.id;
  grid.replaceChildren(element('thead', {}, head), element('tbody', {}, ...body));
  if (focused) {
    (byId(focused) ?? byId('find')).focus({ preventScroll: true });
  }
}

function turnTo(row) {
  first = row;
  draw();
}

panel.oninput = () => turnTo(0);
byId('earlier').onclick = () => turnTo(first - pageSize);
byId('later').onclick = () => turnTo(first + pageSize);
