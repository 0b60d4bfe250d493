// Limits from biological variation. The page asks for the two CVs, and the server works out what they allow.
import { label } from './api.js';
import { fillIn } from './dialogs.js';
import { element } from './dom.js';
import { fieldOf } from './form.js';
import { changed } from './study.js';

/** @param {string} words */
function cvField(words) {
  const input = element('input', {
    required: true, inputMode: 'decimal', pattern: String.raw`\s*(?=.*[1-9])\d{0,3}([.,]\d+)?\s*%?\s*`,
    title: 'A percentage above 0, such as 5.6',
  });
  return { root: element('label', {}, words, input), value: () => Number.parseFloat(input.value.replace(',', '.')) };
}

export async function askForVariation() {
  const cvs = ['CV within a person (CVI), %', 'CV between people (CVG), %'].map(cvField);
  const limits = [fieldOf('AllowableBias'), fieldOf('AllowableError')].filter(field => !field.root.hidden)
    .map((field, index) => ({ field, tick: element('input', { type: 'checkbox', checked: index === 0 || !field.text() }) }));
  if (await fillIn(
    'Limits from biological variation',
    `Look up the two CVs of your analyte, and name where you found them under “${label('LimitSource')}”.`,
    [
      element('div', { className: 'two field' }, ...cvs.map(cv => cv.root)),
      ...limits.map(({ field, tick }) => element('label', { className: 'tick' }, tick, `Set the ${field.label.toLowerCase()}`)),
    ])) {
    const source = `bv:${cvs.map(cv => cv.value()).join(',')}`;
    limits.filter(({ tick }) => tick.checked).forEach(({ field }) => field.write({ source }));
    changed();
  }
}
