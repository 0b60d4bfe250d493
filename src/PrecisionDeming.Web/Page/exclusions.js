// The samples that the user left out, each with its reason.
import { button, byId, element } from './dom.js';

const dialog = byId('exclude');
let exclusions = [];
let changed;

export function watchExclusions(onChange) {
  changed = onChange;
}

/** Those of other sheets wait until their sheet is back in use. */
const inForce = () => exclusions.filter(({ sheet }) => !byId('sheet').value || sheet === byId('sheet').value);

export const exclusionOptions = () =>
  inForce().map(({ sheet, row, reason }) => ({ name: '--exclude', value: `row=${sheet ? `${sheet}!` : ''}${row}:${reason}` }));

export const findExclusion = (sheet, row) => exclusions.find(other => other.sheet === sheet && other.row === row);

/** Returns how many there were. */
export const clearExclusions = () => exclusions.splice(0).length;

export function askToExclude(sheet, row, name) {
  byId('exclude-name').textContent = name;
  byId('reason').value = '';
  dialog.querySelector('form').onsubmit = () => {
    exclusions.push({ sheet, row, name, reason: byId('reason').value.trim() });
    changed();
  };
  dialog.showModal();
}

export function undo(exclusion) {
  exclusions = exclusions.filter(other => other !== exclusion);
  changed();
}

export function listExclusions() {
  const items = inForce().reverse().map(exclusion => element('li', {},
    element('span', {}, element('b', {}, 'Excluded: '), `${exclusion.name} — ${exclusion.reason}`),
    button('Undo', () => {
      undo(exclusion);
      byId('output').focus({ preventScroll: true });
    }, { className: 'quiet', ariaLabel: `Undo the exclusion of ${exclusion.name}` })));
  byId('exclusions').hidden = items.length === 0;
  byId('exclusions').querySelector('ul').replaceChildren(...items);
}
