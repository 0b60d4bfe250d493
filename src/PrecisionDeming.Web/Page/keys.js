// The grid's keys, as in a spreadsheet. Enter goes down, and back to the column where a run of Tabs began.
import { byId, sure, targetOf } from './dom.js';
import { isAltered, offerCorrection } from './editing.js';
import { cellOf, focusCell } from './grid.js';

const body = byId('grid').tBodies[0];
/** @type {number | null} */
let home = null;

/**
 * A row's buttons lie to the left of its first cell, so that Tab passes over them.
 * @param {Element} control @param {number} step
 */
function moveAlong(control, step) {
  const controls = [...sure(control.closest('tr')).querySelectorAll('button:not([hidden]), input')];
  const next = controls[controls.indexOf(control) + step];
  if (next instanceof HTMLElement) {
    next.focus();
  }
  if (next instanceof HTMLInputElement) {
    next.select();
  }
}

/** @type {(event: KeyboardEvent, target: Element, cell: GridCell) => boolean} */
function move({ key, shiftKey }, target, { place, index, columns, rows }) {
  const isCell = target instanceof HTMLInputElement;
  const isWhole = isCell && target.selectionStart === 0 && target.selectionEnd === target.value.length;
  const back = key === 'Enter' ? home ?? index : index;
  home = key === 'Tab' && !shiftKey && isCell ? home ?? index
    : key.length === 1 || key === 'Backspace' || key === 'Shift' ? home : null;
  if (isCell && isAltered(target) && ['Tab', 'Enter', 'ArrowDown', 'ArrowUp'].includes(key)) {
    offerCorrection(target);
  } else if (key === 'Tab' && !shiftKey && index === columns.length - 1 && rows[place + 1]) {
    home = null;
    focusCell(place + 1, 0);
  } else if ((key === 'Enter' && isCell) || key === 'ArrowDown' || key === 'ArrowUp') {
    focusCell(place + (key === 'ArrowUp' || shiftKey ? -1 : 1), Math.max(0, back));
  } else if (key === 'ArrowLeft' && !shiftKey && (!isCell || isWhole || target.selectionEnd === 0)) {
    moveAlong(target, -1);
  } else if (key === 'ArrowRight' && !shiftKey && (!isCell || isWhole || target.selectionStart === target.value.length)) {
    moveAlong(target, 1);
  } else if (key === 'Escape') {
    if (isCell) {
      target.value = target.dataset.text ?? '';
    }
    byId('grid-help').focus();
  } else {
    return false;
  }
  return true;
}

body.onpointerdown = () => home = null;
body.addEventListener('keydown', event => {
  const cell = cellOf(targetOf(event));
  if (cell && !event.isComposing && !event.altKey && !event.ctrlKey && !event.metaKey && move(event, targetOf(event), cell)) {
    event.preventDefault();
  }
});
