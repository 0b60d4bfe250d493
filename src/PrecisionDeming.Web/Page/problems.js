// Shows a refusal beside the field that caused it, in the page's words.
import { all, byId, element } from './dom.js';

export class Problem extends Error {
  /** The place is an option's name or a control; without one, the data are at fault. */
  constructor(message, place = null) {
    super(message);
    this.place = place;
  }
}

function controlOf(option) {
  const controls = all('[data-option]').filter(control => control.dataset.option === option);
  const axis = /^--([xy])-(profile|sd)$/.exec(option)?.[1];
  return controls.find(control => !control.closest('[hidden]')) ?? (axis ? byId(`${axis}-source`) : controls[0]);
}

export const labelOf = control => (control.labels?.[0] ?? control.querySelector('legend')).textContent;

/** Messages name the command's options; here each becomes its field's label. Quoted text is the user's and stays. */
export function inPageWords(message) {
  const mentions = /"[^"]*"| \(--[a-z-]+\)|(?<![\w-])(--[a-z][a-z-]*)( rl\b| always\b)?/g;
  return message.replace('give --instrument and --value', 'change the “Layout”').replace(mentions, (match, option, value) => {
    if (match.startsWith(' (')) {
      return '';
    }
    const control = option && controlOf(option);
    const choice = { ' rl': ': Weighted Deming', ' always': ': Always' }[value] ?? '';
    return control ? `“${labelOf(control)}${choice}”` : match;
  });
}

export function clearProblem() {
  byId('problem')?.remove();
  for (const control of all('[aria-invalid]')) {
    control.removeAttribute('aria-invalid');
    control.removeAttribute('aria-errormessage');
  }
}

/** Returns the message as shown, and the control to go to. */
export function showProblem({ message, place }) {
  clearProblem();
  const named = typeof place === 'string' ? controlOf(place) : place;
  const control = named && !named.closest('[hidden]') ? named : null;
  const field = place === '--exclude' ? byId('exclusions')
    : control?.closest('.pair') ?? control?.closest('.field') ?? byId('data-field');
  const text = inPageWords(message);
  field.append(element('p', { id: 'problem', className: 'problem' }, text));
  field.closest('details')?.setAttribute('open', '');
  control?.setAttribute('aria-invalid', 'true');
  control?.setAttribute('aria-errormessage', 'problem');
  return { text, control };
}
