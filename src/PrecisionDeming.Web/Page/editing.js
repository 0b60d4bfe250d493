// Changes in the grid. A file's cell changes only on the record, and a typed row that a verdict has used never vanishes.
import { choose } from './dialogs.js';
import { byId, sure, targetOf } from './dom.js';
import { cellOf } from './grid.js';
import { correct, exclude, exclusionOf, nameOf } from './record.js';
import { changed, study, typingPause } from './study.js';
import { deleteRow, isBlank, setCells } from './typed.js';

const body = byId('grid').tBodies[0];

/** The typed row that the keys are in, as it was when they came. @type {GridCell | null} */
let entered = null;

/** Whether a cell of a file was typed over, and is not yet on the record. @param {HTMLInputElement} input */
export const isAltered = input => cellOf(input)?.view.isOwn === false && input.value.trim() !== input.dataset.text;

/** @param {HTMLInputElement} input */
export async function offerCorrection(input) {
  const { view, columns, row, index } = sure(cellOf(input));
  const [was, value] = [input.dataset.text ?? '', input.value.trim()];
  input.value = was;
  await correct(sure(view.table), row, sure(columns[index].column), was, value);
}

/** @type {(source: OwnSource, table: Table | undefined, row: GridRow) => Promise<void>} */
export async function offerDeletion(source, table, row) {
  if (study.wasJudged && !isBlank(row.cells) && table && row.isRead && (table.file === 0 || row.id)) {
    const preface = 'A verdict has been given on these data, so the row stays in the study as excluded, with your reason: ';
    return exclusionOf(table, row) ? undefined : exclude(table, row, { title: 'Leave out this row?', preface });
  }
  const warning = 'Delete a row that was entered by mistake. It cannot be brought back, and the report will not mention it. '
    + 'To leave out a real sample, exclude it.';
  if (isBlank(row.cells) || await choose(`Delete ${nameOf(table, row)}?`, warning, [[true, 'Delete the row']])) {
    deleteRow(source, row.row);
    changed();
  }
}

body.addEventListener('focusin', event => {
  const cell = cellOf(targetOf(event));
  if (cell?.view.source !== entered?.view.source || cell?.row.row !== entered?.row.row || isBlank(entered?.row.cells ?? [])) {
    entered = cell && { ...cell, row: { ...cell.row, cells: [...cell.row.cells] } };
  }
});

body.addEventListener('input', event => {
  const input = targetOf(event);
  const cell = cellOf(input);
  if (cell?.view.isOwn && input instanceof HTMLInputElement) {
    const { source, table } = cell.view;
    const was = entered?.row.row === cell.row.row && entered.row.isRead ? entered.row : null;

    // To clear a row's last cell is to delete it.
    const isDeletion = study.wasJudged && was
      && isBlank(cell.row.cells.map((text, at) => at === cell.index ? input.value : text));
    setCells(source, cell.row.row, isDeletion ? 0 : cell.index, [isDeletion ? was.cells : [input.value]]);
    changed({ pause: typingPause });
    if (isDeletion) {
      offerDeletion(source, entered?.view.table ?? table, was);
    }
  }
});

body.addEventListener('change', ({ target }) =>
  target instanceof HTMLInputElement && isAltered(target) && offerCorrection(target));
