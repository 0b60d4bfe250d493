// Pasted cells: a table of data, a block for the grid, or limits.
import { choose } from './dialogs.js';
import { byId, count, targetOf } from './dom.js';
import { encode } from './files.js';
import { cellOf } from './grid.js';
import { takeData } from './intake.js';
import { pasteLimits, takeIfLimits } from './limits.js';
import { Problem } from './problems.js';
import { changed, study } from './study.js';
import { isBlank, setCells, split, widthOf } from './typed.js';

/** @param {string} text */
async function takeTable(text, isAtEnd = false) {
  const file = { name: 'pasted.txt', content: encode(text) };
  if (!await takeIfLimits(file, true)) {
    const cells = await split(file);
    await takeData([{ ...file, cells: cells.isEditable ? cells : undefined }], { isPasted: true, isAtEnd });
  }
}

/**
 * A block that is pasted on a cell goes there, as in a spreadsheet.
 * @param {string} text @param {OwnSource} source @param {GridCell} cell
 */
async function takeBlock(text, source, { row, index }) {
  const block = text.replace(/\r?\n$/, '').split(/\r?\n/).map(line => line.split('\t'));
  if (row.isNew && index === 0 && block[0].length === widthOf(source.cells.rows)) {
    return takeTable(text, true);
  }
  const under = source.cells.rows.slice(row.row - 1, row.row - 1 + block.length);
  if (study.wasJudged && under.some((cells, down) =>
    !isBlank(cells) && isBlank(cells.map((cell, at) => block[down][at - index] ?? cell)))) {
    throw new Problem('This block would blank a row that a verdict has used. Use its Delete button, and give a reason.');
  }
  const covered = under.flatMap((cells, down) => block[down].filter((_, across) => cells[index + across]?.trim())).length;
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

/** @param {Attempt} attempt */
export function watchPaste(attempt) {
  const box = byId('paste');
  document.addEventListener('paste', attempt(event => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const target = targetOf(event);
    const cell = cellOf(target);
    const isOfLimits = target.closest('#analytes table');
    if (/[\t\n]/.test(text.trim()) && (cell || isOfLimits || target === box || !target.closest('input, textarea, dialog'))) {
      event.preventDefault();
      return isOfLimits ? pasteLimits(text, target)
        : cell && cell.index >= 0 && cell.view.isOwn ? takeBlock(text, cell.view.source, cell) : takeTable(text);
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
