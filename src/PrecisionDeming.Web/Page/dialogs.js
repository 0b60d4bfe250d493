// The one dialog, which asks for a choice and perhaps a reason. Cancelling resolves with undefined.
import { button, byId, element } from './dom.js';

const dialog = byId('dialog');

/**
 * The choices are pairs of a value and its words, the likeliest first.
 * @template T @param {string} title @param {string} text @param {[T, string][]} choices @returns {Promise<T | undefined>}
 */
export function choose(title, text, choices, reasonHelp = '') {
  if (dialog.open) {
    return Promise.resolve(undefined);
  }
  byId('dialog-title').textContent = title;
  byId('dialog-text').textContent = text;
  byId('reason-field').hidden = byId('reason').disabled = !reasonHelp;
  byId('reason-help').textContent = reasonHelp;
  byId('reason').value = dialog.returnValue = '';
  byId('dialog-buttons').replaceChildren(
    ...choices.map(([, words], index) => element('button', { value: `${index}`, className: index ? '' : 'primary' }, words)),
    button('Cancel', () => dialog.close()));
  dialog.showModal();
  return new Promise(resolve => dialog.onclose = () => {
    ['dialog-buttons', 'dialog-fields'].forEach(id => byId(id).replaceChildren());
    resolve(choices[Number.parseInt(dialog.returnValue)]?.[0]);
  });
}

/**
 * The same with fields, which must be valid before it closes.
 * @param {string} title @param {string} text @param {Node[]} fields
 */
export function fillIn(title, text, fields, action = 'Use them') {
  byId('dialog-fields').replaceChildren(...fields);
  return choose(title, text, [[true, action]]);
}

/** What was typed when `choose` last asked for a reason. */
export const givenReason = () => byId('reason').value.trim();
