// The simulated examples, each with the settings that suit it.
import { example } from './api.js';
import { byId, element } from './dom.js';
import { read } from './files.js';
import { writeDefinition } from './request.js';
import { markAsExample, mayDiscard, setSources, setTask } from './source.js';
import { refresh, study } from './study.js';

const judged = { levels: [12, 30], allowableBias: { percent: 10 } };

/** The files' names say that they are simulated, so every report of them does too. @param {string} name */
const named = name => `simulated-${name}`;

/** @type {{ title: string, task?: Task, data: string[], more?: string[], settings: Definition }[]} */
const examples = [
  { title: 'Two methods, 80 samples', data: ['comparison.csv'], settings: judged },
  { title: 'An outlier and unusable results', data: ['outlier.csv'], settings: judged },
  { title: 'Duplicates', data: ['duplicates.csv'], settings: judged },
  {
    title: 'A lot check of ten samples', data: ['lot-check.csv'],
    settings: { method: 'differences', allowableError: { percent: 8 } },
  },
  {
    title: 'Six lots that drift', data: ['lots.csv'],
    settings: { x: 'Old lot', y: 'New lot', by: 'Change', chain: true, levels: [50], allowableBias: { percent: 7 } },
  },
  {
    title: 'With precision studies', data: ['comparison.csv'], more: ['precision-old.csv', 'precision-new.csv'],
    settings: { ...judged, xProfile: { file: named('precision-old.csv') }, yProfile: { file: named('precision-new.csv') } },
  },
  {
    title: 'An export of three analytes', data: ['export.csv'],
    settings: {
      analyses: [
        { name: 'Glucose', unit: 'mmol/L', levels: [3.9, 7], allowableBias: { absolute: 0.2, percent: 4 } },
        { name: 'Creatinine', unit: 'µmol/L', levels: [90, 400], allowableBias: { percent: 5 } },
        { name: 'Ferritin', unit: 'µg/L', levels: [15, 300], allowableBias: { percent: 10 } },
      ],
    },
  },
  {
    title: 'A file from each analyser', data: ['old-analyser.csv', 'new-analyser.csv'],
    settings: {
      levels: [3.9, 7], allowableBias: { percent: 5 }, unit: 'mmol/L', yFactor: 0.0555,
      where: [{ column: 'Type', value: 'Control', isEqual: false }],
    },
  },
  {
    title: 'Four instruments', task: 'instruments', data: ['instruments.csv'],
    settings: { levels: [30], allowableBias: { percent: 5 } },
  },
  { title: 'A precision study', task: 'profile', data: ['precision-old.csv'], settings: {} },
  {
    title: 'A claim of precision', task: 'profile', data: ['five-days.csv'],
    settings: {
      id: 'Level', runColumn: 'Day', value: 'Result',
      precision: { claimedRepeatability: [{ value: 1.6, isCv: true }], claimedWithinLab: [{ value: 2.2, isCv: true }] },
    },
  },
  {
    title: 'A plan', task: 'plan', data: [],
    settings: {
      ...judged,
      plan: {
        range: { min: 5, max: 100 }, xProfile: 'rl:sigma=0.6,kappa=4.5%', yProfile: 'rl:sigma=0.5,kappa=3.5%', runs: 200,
      },
    },
  },
];

/** @param {typeof examples[0]} chosen */
async function use({ task = 'fit', data, more = [], settings }) {
  /** @param {string[]} names */
  const load = names => Promise.all(names.map(async name => read(await example(name), named(name))));
  const [sources, files] = [await load(data), await load(more)];
  if (await mayDiscard('Open the example')) {
    setTask(task);
    setSources(sources);
    writeDefinition(settings, files);
    markAsExample();
    refresh();
  }
}

/** @param {Attempt} attempt */
export function watchExamples(attempt) {
  const select = byId('example');
  select.append(element('optgroup', { label: 'Simulated data' },
    ...examples.map(({ title }, index) => new Option(title, `${index}`))));
  select.onchange = attempt(() => {
    const chosen = examples[Number.parseInt(select.value)];
    select.value = '';
    return chosen && use(chosen);
  });
  byId('try').onclick = attempt(async () => {
    await use(examples.find(each => each.task === study.task) ?? examples[0]);
    byId('output').focus({ preventScroll: true });
  });
}
