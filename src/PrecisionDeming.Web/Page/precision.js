// The field for one method's known precision: an SD and a CV, a pasted table, a file, the replicates, or a formula.
import { setup } from './api.js';
import { attachments, choiceControl, fileControl, plainText, textControl } from './controls.js';
import { element, folded } from './dom.js';
import { encode } from './files.js';
import { numberKinds } from './numbers.js';
import { Problem } from './problems.js';

/** @type {Choice[]} */
const ways = [
  ['', 'Not given', 'From a precision study or the package insert, if you have one.'],
  ['numbers', 'An SD and a CV', 'The SD near zero and the CV at high levels. Either may be blank.'],
  ['table', 'A pasted table', 'Each level’s mean, SD or CV, and N, with their headings. Raw replicates will do too.'],
  ['file', 'A precision study in a file', 'Such a table as a file, or the JSON download of a precision profile.'],
  ['replicates', 'This study’s replicates', 'Fitted to the replicates in these data.'],
  ['formula', 'A formula', 'As a precision report gives it, such as rl:sigma=0.5,kappa=0.03'],
];

/** @param {string} content */
const decode = content => new TextDecoder().decode(Uint8Array.from(atob(content), each => each.charCodeAt(0)));

/** @type {(field: FieldSpec, help: HTMLElement) => Control<Profile>} */
export function precisionControl({ key: [axis], part }, help) {
  const way = choiceControl(() => ways.filter(([name]) => part !== 'plan' || name !== 'replicates'), help);
  const [sd, cv] = [textControl(numberKinds.number), textControl(numberKinds.percent)];
  const table = element('textarea', { rows: 4, wrap: 'off', ariaLabel: `Precision table of ${axis}`, className: 'pasted' });
  const file = fileControl(`Precision file of ${axis}`);
  const formula = textControl(plainText, element('input', { ariaLabel: `Formula of ${axis}` }));
  const parts = {
    numbers: element('div', { className: 'two' },
      element('label', {}, `SD of ${axis}`, ...sd.nodes), element('label', {}, `CV of ${axis}, %`, ...cv.nodes)),
    table,
    file: file.nodes[0],
    formula: formula.input,
  };
  const pastedName = `pasted-precision-${axis}.txt`;
  /** @type {<T>(value: T | undefined, message: string, control: HTMLElement) => T} */
  const given = (value, message, control) => {
    if (!value) {
      throw new Problem(message, control);
    }
    return value;
  };
  /** @type {Record<string, () => Profile | undefined>} */
  const readers = {
    '': () => undefined,
    replicates: () => 'replicates',
    numbers() {
      given(sd.read() || cv.read(), `Enter an SD, a CV or both for ${axis}.`, sd.input);
      return `rl:sigma=${sd.read() ?? 0},kappa=${cv.read() ?? 0}%`;
    },
    table() {
      const content = encode(given(table.value.trim() && table.value, `Paste the precision table of ${axis}.`, table));
      attachments.set(pastedName, { name: pastedName, content });
      return { file: pastedName };
    },
    file: () => ({ file: given(file.read(), `Choose the precision file of ${axis}.`, file.input) }),
    formula: () => given(setup.profileForms.includes(folded(formula.text().split(':')[0])) && formula.text().includes(':')
      ? formula.read() : '', `Enter the formula of ${axis}, such as rl:sigma=0.5,kappa=0.03`, formula.input),
  };
  return {
    input: way.input,
    nodes: [way.input, element('div', { className: 'within' }, ...Object.values(parts))],
    read: () => readers[way.input.value](),
    write(value) {
      const [text, name] = typeof value === 'object' ? ['', value.file] : [value ?? '', ''];
      const numbers = /^rl:sigma=([\d.e+-]+),kappa=([\d.e+-]+)%$/.exec(text)?.map(Number);
      const isPasted = /^pasted-precision-[XY]\.txt$/.test(name);
      const chosen = !value ? '' : isPasted ? 'table' : name ? 'file' : numbers ? 'numbers'
        : text === 'replicates' ? text : 'formula';
      way.write(chosen);
      sd.write(numbers?.[1]);
      cv.write(numbers?.[2]);
      table.value = isPasted ? decode(attachments.get(name)?.content ?? '') : '';
      file.write(chosen === 'file' ? name : undefined);
      formula.write(chosen === 'formula' ? text : undefined);
    },
    arrange() {
      [way, sd, cv, file].forEach(control => control.arrange?.());
      Object.entries(parts).forEach(([name, node]) => node.hidden = name !== way.input.value);
    },
    text: () => ({
      numbers: `SD ${sd.text() || 0}, CV ${cv.text() || 0}%`, file: file.text(), formula: formula.text(),
    })[way.input.value] || way.text(),
  };
}
