// What the data leave open is asked before there is an answer, as a guess could give a verdict that looks right.
import { button, byId, element, sure } from './dom.js';
import { fieldOf } from './form.js';
import { currentRoles, giveRole } from './roles.js';
import { changed, study, tablesOf } from './study.js';

/** @typedef {[words: string, act: () => void]} Reply */

/** @param {Doubt} doubt */
const nameOf = ({ kind, file, column }) => `${kind} ${file} ${column}`;

/** @param {Doubt} doubt @param {string} role */
function mark(doubt, role, isFurther = false) {
  const columnIn = (/** @type {Table} */ table) => table.columns.find(column => column.key === doubt.column);
  const table = sure(tablesOf(doubt.file).find(each => each.methods.length > 0 && columnIn(each)));
  giveRole(table, sure(columnIn(table)), role, isFurther);
}

/** @param {Doubt} doubt */
function settle(doubt) {
  study.settled.push(nameOf(doubt));
  changed();
}

/** @param {Doubt} doubt @param {string} value */
function keepOnly({ column }, value) {
  const filters = fieldOf('Where');
  const others = (filters.read() ?? []).filter(each => each.column !== column || !each.isEqual);
  filters.write([...others, { column, value, isEqual: true }]);
  changed();
}

/** @type {(doubt: Doubt) => [string, ...Reply[]]} */
function wording(doubt) {
  const values = doubt.values.join(', ');
  if (doubt.kind === 'ids') {
    return [
      `Some ids come more than once in “${doubt.name}”, such as ${values}. Are those rows one sample?`,
      ['Yes, they are replicates', () => mark(doubt, 'Id')], ['No, they are different samples', () => settle(doubt)],
    ];
  }
  /** @type {Reply[]} */
  const apart = currentRoles().id ? [['They are different samples of one analyte', () => mark(doubt, 'Id', true)]] : [];
  return [
    `The rows differ in “${doubt.name}”${doubt.values.length > 5 ? ', such as' : ':'} ${values}. `
      + 'Mixed together, they could give a wrong verdict. How should they be used?',
    ['Analyse each on its own', () => mark(doubt, 'By', Boolean(currentRoles().by))],
    ...doubt.values.map(/** @returns {Reply} */ value => [`Only ${value}`, () => keepOnly(doubt, value)]),
    ...apart,
    ['They belong together', () => settle(doubt)],
  ];
}

/** The first open question, with a button for each answer; null if there is none. */
export function openQuestion() {
  const doubt = study.preview?.doubts.find(each => !study.settled.includes(nameOf(each)));
  if (!doubt) {
    return null;
  }
  const [text, ...answers] = wording(doubt);
  return [
    element('b', {}, 'One question first. '), text,
    element('div', { className: 'row' },
      ...answers.map(([words, act], index) => button(words, () => {
        act();
        byId('output').focus({ preventScroll: true });
      }, { className: index === 0 ? 'primary' : '' }))),
  ];
}
