// The form's fields are the catalogue's, which the server sends. This is only what the catalogue cannot say of them.
import { setup } from './api.js';
import { byId } from './dom.js';
import { stemOf } from './files.js';
import { isTask, study, tablesOf } from './study.js';

/** @param {string} id */
const chosen = id => /** @type {HTMLSelectElement} */ (byId(id)).value;
const method = () => isTask('compare') ? undefined : setup.methods.find(each => each.name === chosen('Method'));
const describesAssay = () => isTask('plan') && study.sources.length === 0;
const isFile = () => !study.sources.some(source => source.cells);
const profile = { when: () => !isTask('plan') && (method()?.takesProfiles ?? true) };

/** @type {(names: string[]) => Choice[]} */
const named = names => names.map(name => [name, name]);

/** @type {(id: string, file: number) => Partial<FieldSpec>} */
function sheet(id, file) {
  const sheets = () => tablesOf(file).flatMap(table => table.sheet ?? []);
  return {
    kind: 'choice', default: 'every sheet with these columns', offers: () => named(sheets()), home: () => byId('sheets'),
    when: () => sheets().length > 1 || chosen(id) !== '',
  };
}

/** Groups that may be lots or sites bring it onto the main form. @type {(id: string) => Partial<FieldSpec>} */
const ofGroups = id => ({
  when: () => Boolean((study.roles ?? study.suggested).by) || byId(id).matches(':checked'),
  home: () => new Set(study.offers.flatMap(offer => offer.clia?.analyte ?? [])).size > 1 ? null : byId('grouping'),
});

const instrumentNames = () => study.sources.length > 1
  ? study.sources.map(source => stemOf(source.name))
  : [...new Set(tablesOf().flatMap(table => table.methods))];

/** The fields that say what part of a file is read: of the first, and of the second. */
export const sheetFields = ['Sheet', 'YSheet'];
export const blockFields = ['Cells', 'YCells'];

/** @type {Record<string, Partial<FieldSpec>>} */
const special = {
  Sheet: sheet('Sheet', 0),
  YSheet: sheet('YSheet', 1),
  JoinSheets: {
    home: () => byId('sheets'),
    when: () => study.sources.some((_, file) => tablesOf(file).length > 1) || byId('JoinSheets').matches(':checked'),
  },
  Range: { when: describesAssay },
  Analyte: { home: () => byId('naming') },
  Unit: { home: () => byId('naming') },
  AllowableBias: { help: 'How far the methods may differ on average. Of an amount and a percentage, the greater counts.' },
  AllowableError: { help: 'Optional: how far a single result may differ. It needs no decision level.' },
  Chain: ofGroups('Chain'),
  Pooled: ofGroups('Pooled'),
  Reference: { kind: 'choice', offers: () => named(instrumentNames()) },
  Method: {
    tasks: ['fit', 'plan'], default: 'automatic (recommended)',
    help: `${setup.methods[0].title}. ${setup.methods[0].help} Where you give each method’s precision, that is used.`,
    offers: () => setup.methods.filter(each => each.hasLine || !isTask('plan')).map(each => [each.name, each.title, each.help]),
  },
  Lambda: { when: () => method()?.takesLambda ?? true },
  XProfile: profile,
  YProfile: profile,
  SettingsFile: { home: () => byId('analytes').hidden ? null : byId('limits-file') },
  Appendix: { home: () => byId('report-options') },
  Cells: { when: isFile },
  YCells: { when: () => isFile() && study.sources.length > 1, default: 'as the first file' },
  Same: { when: () => study.sources.length > 1 },
  Delimiter: { when: isFile },
  Encoding: { when: isFile },
};

export const groups = setup.groups.map(group => ({
  ...group,
  fields: group.fields.map(/** @returns {FieldSpec} */ field => ({ ...field, id: field.key, ...special[field.key] })),
}));

// The precision that a plan supposes stands beside its range, and is kept apart from that of a study.
groups.find(group => group.fields.some(field => field.key === 'Range'))?.fields.push(
  ...groups.flatMap(group => group.fields).filter(field => field.kind === 'precision')
    .map(/** @returns {FieldSpec} */ field => ({ ...field, id: `Planned${field.key}`, part: 'plan', when: describesAssay })));
