// Shows a refusal beside the field that caused it.
import { all, element } from './dom.js';

export class Problem extends Error {
  /**
   * The place is a setting's name or a control; without one, the data are at fault.
   * @param {string} message @param {string | HTMLElement | null} place
   */
  constructor(message, place = null) {
    super(message);
    this.place = place;
  }
}

/** Anything else is a fault of the page, and is thrown on. @param {unknown} error */
export function problemOf(error) {
  if (error instanceof Problem) {
    return error;
  }
  throw error;
}

/** Reads what it can, and lists the names of the rest. @type {(unread: string[]) => Reader} */
export const leniently = unread => (control, name) => {
  try {
    return control.read();
  } catch (error) {
    problemOf(error);
    unread.push(name);
  }
};

/** @param {Element} node */
const isShown = node => !node.closest('[hidden]');

/** @type {(control: Element, change: (ids: string[]) => string[]) => void} */
const describe = (control, change) =>
  control.setAttribute('aria-describedby', change(control.getAttribute('aria-describedby')?.split(' ') ?? []).join(' ').trim());

export function clearProblem() {
  document.getElementById('problem')?.remove();
  for (const control of all('[aria-invalid]')) {
    control.removeAttribute('aria-invalid');
    describe(control, ids => ids.filter(id => id !== 'problem'));
  }
}

/**
 * Returns the control at fault. There is none when the data, or the roles of their columns, must change.
 * @param {Pick<Problem, 'message' | 'place'>} problem
 */
export function showProblem({ message, place }) {
  clearProblem();
  const control = typeof place === 'string'
    ? all('[data-setting]').find(each => each.dataset.setting === place && isShown(each))
    : place;
  if (control) {
    const field = control.closest('.pair') ?? control.closest('.field') ?? control.closest('.panel');
    field?.append(element('p', { id: 'problem', className: 'problem' }, message));
    field?.closest('details')?.setAttribute('open', '');
    control.setAttribute('aria-invalid', 'true');
    describe(control, ids => ['problem', ...ids]);
  }
  return control;
}
