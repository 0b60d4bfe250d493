export const byId = id => document.getElementById(id);

export const all = (selector, root = document) => [...root.querySelectorAll(selector)];

/** Strings among the children become text, never markup. */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const button = (text, onclick, properties = {}) => element('button', { type: 'button', onclick, ...properties }, text);

export const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

export const unseen = text => element('span', { className: 'unseen' }, text);

/** Offers [value, text] pairs. A value that is no longer among them stays, so that no setting changes unseen. */
export function offer(select, choices, value = select.value) {
  const listed = choices.some(([each]) => each === value) ? choices : [...choices, [value, value]];
  if (select.dataset.listed !== JSON.stringify(listed)) {
    select.dataset.listed = JSON.stringify(listed);
    select.replaceChildren(...listed.map(([each, text]) => new Option(text, each)));
  }
  select.value = value;
}
