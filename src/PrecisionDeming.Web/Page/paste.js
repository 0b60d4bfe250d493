// Pasted cells. They never take the place of data that are there without the user's word.
import { choose } from './dialogs.js';
import { byId, count } from './dom.js';
import { encode } from './files.js';
import { cellOf, shown } from './grid.js';
import { addSource, canAddSource, freeName, useSources } from './source.js';
import { changed, isTask, study } from './study.js';
import { appendRows, dataRows, setCells, split, widthOf } from './typed.js';

const headingsOf = ({ rows, headRows }) => Array.from({ length: widthOf({ rows }) }, (_, index) =>
  rows.slice(0, headRows).map(row => row[index] ?? '').join(' ').trim().toLowerCase());

/** The pasted rows in the order of the grid's columns; null if they do not fit under them. */
function fitted(pasted, own) {
  const [theirs, ours] = [headingsOf(pasted), headingsOf(own)];
  if (theirs.length !== ours.length || !pasted.isEditable) {
    return null;
  }
  if (pasted.headRows === 0 || theirs.join('\t') === ours.join('\t')) {
    return dataRows(pasted);
  }
  const order = ours.map(heading => theirs.indexOf(heading));
  return new Set(order).size === order.length && !order.includes(-1)
    ? dataRows(pasted).map(row => order.map(index => row[index] ?? ''))
    : null;
}

async function takeTable(text, isAtEnd = false) {
  const content = encode(text);
  const cells = await split({ name: 'pasted.txt', content });
  const named = name => ({ name, content, cells: cells.isEditable ? cells : undefined });
  const source = shown?.view.source ?? study.sources[0];
  const held = source?.cells ? dataRows(source.cells) : [];
  const replace = () => useSources([named('pasted.txt')]);
  if (!source || study.isExample || (source.cells && held.length === 0 && study.sources.length === 1 && cells.headRows > 0)) {
    return replace();
  }
  const rows = source.cells && fitted(cells, source.cells);
  const known = new Set(held.map(row => row.join('\t')));
  const repeated = rows?.filter(row => known.has(row.join('\t'))).length;
  const [add, swap, beside] = [
    ['add', `Add ${count(rows?.length ?? 0, 'row')} below`], ['replace', 'Replace the data'],
    ['beside', isTask('instruments') ? 'Use as another instrument’s' : 'Use as the new method’s table'],
  ];
  const facts = [
    source.cells ? `The grid has ${count(held.length, 'row')}.` : 'The data come from a file, so no rows can be added to them.',
    source.cells && !rows && 'What you pasted has other columns, so it cannot go below them.',
    repeated > 0 && `Of those you pasted, ${repeated} ${repeated === 1 ? 'is' : 'are'} there already, and would count twice.`,
    study.exclusions.length + study.corrections.length > 0 && 'Replacing the data drops your exclusions and corrections.',
  ];
  const answer = isAtEnd && rows && !repeated ? 'add' : await choose(
    `What should happen to the ${count(dataRows(cells).length, 'pasted row')}?`, facts.filter(Boolean).join(' '),
    [...!rows ? [swap] : 2 * repeated > rows.length ? [swap, add] : [add, swap], ...canAddSource() ? [beside] : []]);
  if (answer === 'add') {
    appendRows(source, rows);
    changed({ remark: `Added ${count(rows.length, 'row')} below the ${held.length} that were there.` });
  } else if (answer === 'replace') {
    replace();
  } else if (answer === 'beside') {
    addSource(named(freeName('pasted')));
  }
}

/** A block that is pasted on a cell goes there, as in a spreadsheet. */
async function takeBlock(text, { row, index }) {
  const { source } = shown.view;
  const block = text.replace(/\r?\n$/, '').split(/\r?\n/).map(line => line.split('\t'));
  if (row.isNew && index === 0 && block[0].length === widthOf(source.cells)) {
    return takeTable(text, true);
  }
  const covered = block.flatMap((cells, down) =>
    cells.filter((_, across) => source.cells.rows[row.row + down - 1]?.[index + across]?.trim())).length;
  const answer = covered === 0 || await choose(
    `Paste over ${count(covered, 'cell')}?`,
      `They lie from row ${row.row} down, and are not blank. Exclusions stay on their rows.`,
    [['over', 'Paste over them'], ['else', 'Add to the data instead…']]);
  if (answer === 'else') {
    await takeTable(text);
  } else if (answer) {
    setCells(source, row.row, index, block);
    changed();
  }
}

export function watchPaste(attempt) {
  const box = byId('paste');
  document.addEventListener('paste', attempt(event => {
    const text = event.clipboardData.getData('text/plain');
    const target = event.target.closest ? event.target : document.body;
    const cell = cellOf(target);
    if (/[\t\n]/.test(text.trim()) && (cell || target === box || !target.closest('input, textarea, dialog'))) {
      event.preventDefault();
      return cell?.index >= 0 && shown.view.isOwn ? takeBlock(text, cell) : takeTable(text);
    }
  }));

  // Text may also be dragged in, or come from a keyboard that raises no paste.
  box.oninput = attempt(() => {
    const text = box.value;
    if (text.trim() && text.includes('\n')) {
      box.value = '';
      return takeTable(text);
    }
  });
}
