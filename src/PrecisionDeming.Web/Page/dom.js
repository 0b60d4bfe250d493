/** For what the page has made itself, and so cannot lack. @type {<T>(value: T) => NonNullable<T>} */
export function sure(value) {
  if (value === null || value === undefined) {
    throw new TypeError('A part of the page is missing.');
  }
  return value;
}

/** @template {string} Id @param {Id} id */
export const byId = id => /** @type {ById<Id>} */ (sure(document.getElementById(id)));

/** @template {string} S @param {S} selector @param {ParentNode} root */
export const all = (selector, root = document) => /** @type {Found<S>[]} */ ([...root.querySelectorAll(selector)]);

/**
 * Strings among the children become text, never markup.
 * @template {Tag} T @param {T} tag @param {Partial<HTMLElementTagNameMap[T]>} properties @param {(Node | string)[]} children
 */
export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  Object.assign(made, properties).append(...children);
  return made;
}

/** @param {string} text @param {(() => unknown) | null} onclick @param {Partial<HTMLButtonElement>} properties */
export const button = (text, onclick, properties = {}) => element('button', { type: 'button', onclick, ...properties }, text);

/** @param {Event} event */
export const targetOf = ({ target }) => target instanceof Element ? target : document.body;

/** @param {number} number @param {string} noun */
export const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

/** A name as it is compared. @param {string | null} [name] */
export const folded = name => (name ?? '').trim().replace(/\s+/g, ' ').toLowerCase();

/** @param {string} text */
export const unseen = text => element('span', { className: 'unseen' }, text);

/** Opens a control's fold, and goes there. @param {HTMLElement} control */
export function goTo(control) {
  control.closest('details')?.setAttribute('open', '');
  control.focus();
}

/**
 * A value that is no longer among the choices stays, so that no setting changes unseen.
 * @param {HTMLSelectElement} select @param {Choice[]} choices
 */
export function offer(select, choices, value = select.value) {
  const listed = choices.some(([each]) => each === value) ? choices : [...choices, [value, value]];
  if (select.dataset.listed !== JSON.stringify(listed)) {
    select.dataset.listed = JSON.stringify(listed);
    select.replaceChildren(...listed.map(([each, text]) => new Option(text, each)));
  }
  select.value = value;
}
