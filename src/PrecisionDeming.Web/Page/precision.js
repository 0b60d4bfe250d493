// The field for one method's known precision: an SD and a CV, a pasted table, a file, the replicates, or a formula.
import { attachments, choiceControl, fileControl, textControl, textKinds } from './controls.js';
import { element } from './dom.js';
import { encode } from './files.js';
import { Problem } from './problems.js';

const ways = [
  ['', 'Not given', 'From a precision study or the package insert, if you have one.'],
  ['numbers', 'An SD and a CV', 'The SD near zero and the CV at high levels. Either may be blank.'],
  ['table', 'A pasted table', 'Each level’s mean, SD or CV, and N, with their headings. Raw replicates will do too.'],
  ['file', 'A precision study in a file', 'Such a table as a file, or the JSON download of a precision profile.'],
  ['replicates', 'This study’s replicates', 'Fitted to the replicates in these data.'],
  ['formula', 'A formula', 'As a precision report gives it, such as rl:sigma=0.5,kappa=0.03'],
];

const decode = content => new TextDecoder().decode(Uint8Array.from(atob(content), each => each.charCodeAt(0)));

export function precisionControl({ axis, part }, help) {
  const way = choiceControl({ choices: () => ways.filter(([name]) => part !== 'plan' || name !== 'replicates') }, help);
  const [sd, cv] = [textControl(textKinds.number), textControl(textKinds.percent)];
  const table = element('textarea', { rows: 4, wrap: 'off', ariaLabel: `Precision table of ${axis}`, className: 'pasted' });
  const file = fileControl(`Precision file of ${axis}`);
  const formula = textControl(textKinds.text, { ariaLabel: `Formula of ${axis}` });
  const parts = {
    numbers: element('div', { className: 'two' },
      element('label', {}, `SD of ${axis}`, ...sd.nodes), element('label', {}, `CV of ${axis}, %`, ...cv.nodes)),
    table,
    file: file.nodes[0],
    formula: formula.input,
  };
  const pastedName = `pasted-precision-${axis}.txt`;
  const given = (value, message, control) => {
    if (!value) {
      throw new Problem(message, control);
    }
    return value;
  };
  const readers = {
    '': () => undefined,
    replicates: () => 'replicates',
    numbers: () => given(sd.read() || cv.read(), `Enter an SD, a CV or both for ${axis}.`, sd.input)
      && `rl:sigma=${sd.read() ?? 0},kappa=${cv.read() ?? 0}%`,
    table() {
      const content = encode(given(table.value.trim() && table.value, `Paste the precision table of ${axis}.`, table));
      attachments.set(pastedName, { name: pastedName, content });
      return { file: pastedName };
    },
    file: () => ({ file: given(file.read(), `Choose the precision file of ${axis}.`, file.input) }),
    formula: () => given(formula.read(), `Enter the formula of ${axis}.`, formula.input),
  };
  return {
    input: way.input,
    nodes: [way.input, element('div', { className: 'within' }, ...Object.values(parts))],
    read: () => readers[way.input.value](),
    write(value) {
      const numbers = /^rl:sigma=([\d.e+-]+),kappa=([\d.e+-]+)%$/.exec(value);
      const isPasted = /^pasted-precision-[XY]\.txt$/.test(value?.file);
      const chosen = !value ? '' : isPasted ? 'table' : value.file ? 'file' : numbers ? 'numbers'
        : value === 'replicates' ? value : 'formula';
      way.write(chosen);
      sd.write(numbers?.[1]);
      cv.write(numbers?.[2]);
      table.value = isPasted ? decode(attachments.get(value.file).content) : '';
      file.write(chosen === 'file' ? value.file : undefined);
      formula.write(chosen === 'formula' ? value : undefined);
    },
    arrange() {
      [way, sd, cv, file].forEach(control => control.arrange());
      Object.entries(parts).forEach(([name, node]) => node.hidden = name !== way.input.value);
    },
    isSet: way.isSet,
  };
}
