// The form: every setting with its kind, its help and the tasks that take it. The server gives the labels and the methods.
import { setup } from './api.js';
import { byId } from './dom.js';
import { isTask, study } from './study.js';

const pairs = 'fit compare';
const judged = `${pairs} instruments`;
const studies = `${judged} profile`;

const method = () => isTask('compare') ? undefined : setup.methods.find(each => each.name === byId('Method').value);
const hasData = () => study.sources.length > 0;
const readsData = () => hasData() || !isTask('plan');
const describesAssay = () => isTask('plan') && !hasData();
const takesProfiles = () => isTask(pairs) && (method()?.takesProfiles ?? true);
const isFile = () => readsData() && !study.sources.some(source => source.cells);

const sheetsOf = file =>
  (study.preview?.tables ?? []).filter(table => table.file === file && table.sheet).map(table => table.sheet);
const sheet = (setting, file) => ({
  setting, kind: 'choice', reads: true, when: () => sheetsOf(file).length > 1 || Boolean(byId(setting).value),
  choices: () => [['', 'Every sheet with these columns'], ...sheetsOf(file).map(name => [name, name])],
});
const choice = (setting, choices, more) => ({ setting, kind: 'choice', choices: () => choices, ...more });
const words = (setting, more) => ({ setting, kind: 'text', part: 'report', ...more });
const ofPlan = (setting, kind, more) => ({ setting, kind, part: 'plan', tasks: 'plan', ...more });
const precision = (axis, more) => ({ setting: `${axis}Profile`, kind: 'precision', axis, ...more });
const forAllLevels = (setting, help) => ({ setting, kind: 'count', part: 'precision', tasks: 'profile', reads: true, help });
const usualHelp = `${setup.methods[0].title}. ${setup.methods[0].help}`;

/** A group with a `fold` is closed until it is needed. A list of two fields stands side by side. */
export const groups = [
  { fields: [sheet('Sheet', 0), sheet('YSheet', 1)] },
  {
    heading: 'The assay',
    fields: [
      ofPlan('Range', 'range', { when: describesAssay, help: 'The lowest and highest concentration, such as 8 to 80' }),
      ...['X', 'Y'].map(axis => precision(axis, { part: 'plan', when: describesAssay, id: `Planned${axis}` })),
    ],
  },
  {
    heading: 'What is acceptable',
    fields: [
      {
        setting: 'Levels', kind: 'numbers', tasks: `${judged} plan`,
        help: 'The concentrations where a result changes care, such as 3.9; 7.0',
      },
      {
        setting: 'AllowableBias', kind: 'limit', tasks: `${judged} plan`,
        help: 'How far the methods may differ on average: 10%, an amount, or the greater of both: 0.3; 10%',
      },
      {
        setting: 'Reference', kind: 'choice', tasks: 'instruments',
        choices: () => [['', 'None: judge every pair'], ...instrumentNames().map(name => [name, name])],
        help: 'Choose one to judge the others against it alone.',
      },
    ],
  },
  {
    heading: 'The precision study',
    fields: [
      forAllLevels('ReadingCount', 'At each level, if no column gives it.'),
      forAllLevels('DegreesOfFreedom', 'At each level, if the study states them in place of that.'),
      choice('Model', [['', 'The one that fits best'], ...setup.profileForms.map(name => [name, name])],
        { part: 'precision', tasks: 'profile', help: 'The report gives the formula of each.' }),
    ],
  },
  {
    fold: 'Single results, as in a lot check',
    fields: [
      {
        setting: 'AllowableError', kind: 'limit', tasks: judged,
        help: 'How far one patient’s result may differ, such as 15% or 0.3; 15%. It needs no decision level.',
      },
      {
        setting: 'WithinPercent', kind: 'percent', tasks: judged, placeholder: '95',
        help: 'The share of results that must meet it.',
      },
    ],
  },
  {
    fold: 'Goal and assumptions',
    fields: [
      ofPlan('ChancePercent', 'percent', { placeholder: '90', help: 'How often such a study should end as acceptable.' }),
      ofPlan('HalfWidth', 'limit', { help: 'Another goal: know the bias to within this, such as 0.5 or 3%.' }),
      [
        ofPlan('Intercept', 'number', { placeholder: '0, or the pilot’s' }),
        ofPlan('Slope', 'number', { placeholder: '1, or the pilot’s' }),
      ],
      ofPlan('Runs', 'whole', { placeholder: '1000', help: 'More give a steadier answer, and take longer.' }),
    ],
  },
  {
    fold: 'Details for the report',
    fields: [
      [words('Analyte', { tasks: studies }), { setting: 'Unit', kind: 'text', tasks: studies }],
      [words('Laboratory'), words('Analyst')],
      [words('Specimen', { tasks: judged }), words('Dates', { tasks: judged })],
      ...['Analyser', 'Serial', 'Lot'].map(detail => ['X', 'Y'].map(axis => words(axis + detail, { tasks: pairs }))),
      words('LimitSource', { tasks: judged, help: 'Such as a regulation, biological variation or your own procedure.' }),
      words('Comments', { kind: 'lines' }),
      words('Title'),
      words('Signatures', { kind: 'list', placeholder: 'Analyst; Reviewer', help: 'Who signs, with semicolons between them.' }),
      words('Appendix', { kind: 'tick', tasks: pairs, help: 'Each sample’s influence, and the search for outliers.' }),
    ],
  },
  {
    fold: 'Method and precision',
    fields: [
      choice('Method', [
        ['', 'Automatic (recommended)', `${usualHelp} Where you give each method’s precision, that is used.`],
        ...setup.methods.map(({ name, title, help }) => [name, title, help]),
      ], { tasks: 'fit plan' }),
      {
        setting: 'Lambda', kind: 'positive', tasks: `${pairs} plan`, when: () => method()?.takesLambda ?? true,
        placeholder: '1, or from replicates', help: 'How the methods’ imprecision compares: 4 if X has twice the SD of Y.',
      },
      ...['X', 'Y'].map(axis => precision(axis, { when: takesProfiles })),
      {
        setting: 'Log', kind: 'tick', tasks: `${pairs} plan`, when: readsData,
        help: 'For viral loads and titres. Levels stay in their unit; an allowable amount is then in log₁₀.',
      },
    ],
  },
  {
    fold: 'Which results to use',
    fields: [
      { setting: 'Where', kind: 'filters', reads: true, when: readsData, help: 'To leave out controls, for example.' },
      {
        setting: 'Between', kind: 'range', tasks: `${pairs} plan`, when: readsData,
        help: 'Only samples whose mean of X and Y lies here, such as 10 to 100',
      },
      ['X', 'Y'].map(axis => ({
        setting: `${axis}Factor`, kind: 'positive', tasks: `${pairs} plan`, when: readsData, placeholder: '1',
        help: axis === 'X' ? 'To convert its unit.' : 'Levels are in the new unit.',
      })),
      {
        setting: 'SettingsFile', kind: 'files', tasks: judged,
        help: 'A table with each analyte’s name, unit, levels and limits.',
      },
    ],
  },
  {
    fold: 'Confidence limits and outliers',
    fields: [
      {
        setting: 'ConfidencePercent', kind: 'percent', tasks: `${judged} plan`, placeholder: '95',
        help: 'How sure the limits are to hold the true bias.',
      },
      choice('IntervalMethod', [
        ['', 'The method’s usual means'], ['jackknife', 'Jackknife'], ['bootstrap', 'Bootstrap'], ['bca', 'BCa bootstrap'],
        ['analytic', 'Formula or ranks'],
      ], { tasks: pairs, help: 'A bootstrap takes longer, and its limits arrive last.' }),
      [
        { setting: 'Resamples', kind: 'whole', tasks: pairs, placeholder: '1999' },
        { setting: 'Seed', kind: 'whole', tasks: `${pairs} plan`, placeholder: '1' },
      ],
      choice('OutlierTest', [
        ['', 'The method’s usual one'], ['screen', 'Screen of the residuals'], ['esd', 'ESD test of the differences'],
        ['none', 'None'],
      ], { tasks: 'fit', help: 'Outliers are marked, and never removed for you.' }),
      [
        { setting: 'MaxOutliers', kind: 'whole', tasks: 'fit', placeholder: '5% of the samples' },
        { setting: 'OutlierThreshold', kind: 'positive', tasks: 'fit', placeholder: '0.01' },
      ],
      choice('Calibration', [['', 'Unless the study is too large'], ['always', 'Always'], ['never', 'Never']],
        { tasks: 'fit', help: 'Checks by simulation whether an outlier could be chance.' }),
      choice('EsdOn', [['', 'The steadier differences'], ['absolute', 'Differences'], ['percent', 'Percent differences']],
        { tasks: 'fit' }),
    ],
  },
  {
    fold: 'If the data are misread',
    fields: [
      choice('DecimalMark', [['', 'Automatic'], ['.', 'Point: 1.5'], [',', 'Comma: 1,5']], { reads: true, when: readsData }),
      {
        setting: 'Cells', kind: 'text', reads: true, when: isFile,
        help: 'Read only this block, with its headings, such as A1:E41',
      },
      choice('Delimiter', [['', 'Automatic'], ['\t', 'Tab'], [',', 'Comma'], [';', 'Semicolon'], ['|', 'Bar'], [' ', 'Space']],
        { reads: true, when: isFile }),
      {
        setting: 'Encoding', kind: 'text', reads: true, when: isFile, placeholder: 'Automatic',
        help: 'If letters look wrong, try windows-1250 or the like.',
      },
    ],
  },
];

function instrumentNames() {
  return study.sources.length > 1
    ? study.sources.map(source => source.name.replace(/^.*[\\/]|\.[^.]*$/g, ''))
    : [...new Set((study.preview?.tables ?? []).flatMap(table => table.methods))];
}
