// The one dialog, which asks for a choice or for a reason. Cancelling resolves with null.
import { button, byId, element } from './dom.js';

const dialog = byId('dialog');

function open(title, text, choices, reasonHelp) {
  if (dialog.open) {
    return Promise.resolve(null);
  }
  byId('dialog-title').textContent = title;
  byId('dialog-text').textContent = text;
  byId('reason-field').hidden = byId('reason').disabled = !reasonHelp;
  byId('reason-help').textContent = reasonHelp ?? '';
  byId('reason').value = dialog.returnValue = '';
  byId('dialog-buttons').replaceChildren(
    ...choices.map(([value, words], index) => element('button', { value, className: index === 0 ? 'primary' : '' }, words)),
    button('Cancel', () => dialog.close()));
  dialog.showModal();
  return new Promise(resolve => dialog.onclose = () => {
    byId('dialog-buttons').replaceChildren();
    resolve(dialog.returnValue || null);
  });
}

/** The choices are [value, words] pairs, the likeliest first. */
export const choose = (title, text, choices) => open(title, text, choices);

export const askReason = async (title, text, action, help) =>
  await open(title, text, [['yes', action]], help) && byId('reason').value.trim();
