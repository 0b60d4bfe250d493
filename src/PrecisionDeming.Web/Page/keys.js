// The grid's keys, as in a spreadsheet. Enter goes down, and back to the column where a run of Tabs began.
import { all, byId } from './dom.js';
import { cellOf, focusCell, isAltered, offerCorrection, shown } from './grid.js';

const body = byId('grid').tBodies[0];
let home = null;

/** A row's buttons lie to the left of its first cell, so that Tab passes over them. */
function moveAlong(control, step) {
  const controls = all('button:not([hidden]), input', control.closest('tr'));
  const next = controls[controls.indexOf(control) + step];
  next?.focus();
  next?.select?.();
}

function move({ key, shiftKey, target }, { place, index }) {
  const isCell = index >= 0;
  const isWhole = isCell && target.selectionStart === 0 && target.selectionEnd === target.value.length;
  const back = key === 'Enter' ? home ?? index : index;
  home = key === 'Tab' && !shiftKey && isCell ? home ?? index
    : key.length === 1 || key === 'Backspace' || key === 'Shift' ? home : null;
  if (isCell && isAltered(target) && ['Tab', 'Enter', 'ArrowDown', 'ArrowUp'].includes(key)) {
    offerCorrection(target);
  } else if (key === 'Tab' && !shiftKey && index === shown.columns.length - 1 && shown.rows[place + 1]) {
    home = null;
    focusCell(place + 1, 0);
  } else if ((key === 'Enter' && isCell) || key === 'ArrowDown' || key === 'ArrowUp') {
    focusCell(place + (key === 'ArrowUp' || shiftKey ? -1 : 1), Math.max(0, back));
  } else if (key === 'ArrowLeft' && !shiftKey && (!isCell || isWhole || target.selectionEnd === 0)) {
    moveAlong(target, -1);
  } else if (key === 'ArrowRight' && !shiftKey && (!isCell || isWhole || target.selectionStart === target.value.length)) {
    moveAlong(target, 1);
  } else if (key === 'Escape') {
    target.value = isCell ? target.dataset.text : '';
    byId('grid-help').focus();
  } else {
    return false;
  }
  return true;
}

body.onpointerdown = () => home = null;
body.onkeydown = event => {
  const cell = cellOf(event.target);
  if (cell && !event.isComposing && !event.altKey && !event.ctrlKey && !event.metaKey && move(event, cell)) {
    event.preventDefault();
  }
};
