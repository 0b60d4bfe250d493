// The simulated examples, each with the settings that suit it, by the ids of the fields.
import { example } from './api.js';
import { makeFile } from './files.js';

const judged = { level: '12; 30', allowable: '10%' };

export const examples = [
  { title: 'Two methods, 80 samples', data: 'comparison.csv', fields: judged },
  { title: 'An outlier and unusable results', data: 'outlier.csv', fields: judged },
  {
    title: 'Duplicates',
    data: 'duplicates.csv',
    fields: { ...judged, layout: 'replicates', x: 'Old 1', y: 'New 1', 'x-replicate': ['Old 2'], 'y-replicate': ['New 2'] },
  },
  {
    title: 'With precision studies',
    data: 'comparison.csv',
    fields: { ...judged, method: 'known', 'x-source': 'file', 'y-source': 'file' },
    files: { 'x-file': 'precision-old.csv', 'y-file': 'precision-new.csv' },
  },
  {
    title: 'An export of three analytes',
    data: 'export.csv',
    fields: { layout: 'long', instrument: 'Analyser', value: 'Result', id: 'Sample', by: 'Analyte' },
    files: { settings: 'settings.csv' },
  },
];

/** The files' names say that they are simulated, so every report of them does too. */
export async function loadExample({ data, fields, files = {} }) {
  const load = async name => makeFile(await example(name), `simulated-${name}`);
  const attached = await Promise.all(Object.entries(files).map(async ([id, name]) => [id, [await load(name)]]));
  return { file: await load(data), values: [...Object.entries(fields), ...attached] };
}
