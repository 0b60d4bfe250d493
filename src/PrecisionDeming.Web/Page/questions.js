// What the data leave open is asked before there is an answer, as a guess could give a verdict that looks right.
import { button, byId, element, sure } from './dom.js';
import { fieldOf } from './form.js';
import { currentRoles, giveRole } from './roles.js';
import { changed, study, tablesOf } from './study.js';

/** @typedef {[words: string, act: () => void]} Reply */

/** @param {Question} question */
const nameOf = ({ kind, file, column }) => `${kind} ${file} ${column}`;

/** @param {Question} question @param {string} role */
function mark(question, role, isFurther = false) {
  const columnIn = (/** @type {Table} */ table) => table.columns.find(column => column.key === question.column);
  const table = sure(tablesOf(question.file).find(each => each.methods.length > 0 && columnIn(each)));
  giveRole(table, sure(columnIn(table)), role, isFurther);
}

/** @param {Question} question */
function settle(question) {
  study.settled.push(nameOf(question));
  changed();
}

/** @param {Question} question @param {string} value */
function keepOnly({ column }, value) {
  const filters = fieldOf('Where');
  const others = (filters.read() ?? []).filter(each => each.column !== column || !each.isEqual);
  filters.write([...others, { column, value, isEqual: true }]);
  changed();
}

/** @type {(question: Question) => [string, ...Reply[]]} */
function wording(question) {
  const values = question.values.join(', ');
  if (question.kind === 'ids') {
    return [
      `Some ids come more than once in “${question.name}”, such as ${values}. Are those rows one sample?`,
      ['Yes, they are replicates', () => mark(question, 'Id')], ['No, they are different samples', () => settle(question)],
    ];
  }
  /** @type {Reply[]} */
  const apart = currentRoles().id ? [['They are different samples of one analyte', () => mark(question, 'Id', true)]] : [];
  return [
    `The rows differ in “${question.name}”${question.values.length > 5 ? ', such as' : ':'} ${values}. `
      + 'Mixed together, they could give a wrong verdict. How should they be used?',
    ['Analyse each on its own', () => mark(question, 'By', Boolean(currentRoles().by))],
    ...question.values.map(/** @returns {Reply} */ value => [`Only ${value}`, () => keepOnly(question, value)]),
    ...apart,
    ['They belong together', () => settle(question)],
  ];
}

/** The first open question, with a button for each answer; null if there is none. */
export function openQuestion() {
  const question = study.preview?.doubts.find(each => !study.settled.includes(nameOf(each)));
  if (!question) {
    return null;
  }
  const [text, ...answers] = wording(question);
  return [
    element('b', {}, 'One question first. '), text,
    element('div', { className: 'row' },
      ...answers.map(([words, act], index) => button(words, () => {
        act();
        byId('output').focus({ preventScroll: true });
      }, { className: index === 0 ? 'primary' : '' }))),
  ];
}
