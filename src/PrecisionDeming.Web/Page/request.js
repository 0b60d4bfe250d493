// Puts all that the user has entered into a request, and a definition back into the page.
import { attachments } from './controls.js';
import { fits, uploads } from './files.js';
import { fieldsInUse, filesOf, readSettings, strictly, writeSettings } from './form.js';
import { readLimits, writeLimits } from './limits.js';
import { Problem } from './problems.js';
import { recordSettings } from './record.js';
import { currentRoles, partRoles } from './roles.js';
import { isTask, setData, study } from './study.js';

/** A column of counts outranks the one count for all levels. @type {(settings: Definition, roles: Roles) => Definition} */
function withRoles(settings, roles) {
  const given = Object.entries(roles.precision ?? {}).filter(([, value]) => value !== undefined);
  return { ...settings, ...roles, precision: { ...settings.precision, ...Object.fromEntries(given) } };
}

/** @type {(definition: Definition, files: Upload[]) => StudyRequest} */
const asking = (definition, files) =>
  ({ task: study.task, definition, files: study.sources.map(source => source.name), uploads: uploads(files) });

/** It has only the settings that decide how the data are read, so that the grid outlives a mistake elsewhere. */
export function previewRequest() {
  const settings = { ...readSettings(fieldsInUse().filter(field => field.changesReading)), ...recordSettings() };
  return { ...asking(withRoles(settings, study.roles ?? {}), study.sources), suggest: !study.roles };
}

/** @returns {StudyRequest} */
export function studyRequest(read = strictly) {
  const analyses = isTask('plan profile') ? [] : readLimits(read);
  const settings = { ...readSettings(fieldsInUse(), read), ...recordSettings(), analyses };
  const { plan = {}, ...definition } = withRoles(settings, currentRoles());
  const files = [...study.sources, ...filesOf(settings)];
  if (isTask('plan')) {
    return { ...asking(definition, files), plan };
  }

  // With the saved study, the server can say whether today's answer differs from the one that was saved.
  return study.origin && fits([...files, study.origin])
    ? { ...asking(definition, [...files, study.origin]), origin: study.origin.name }
    : asking(definition, files);
}

export function requireColumns() {
  if (study.lack) {
    throw new Problem(study.lack);
  }
}

/** `files` are those that the definition may name. @param {Definition} definition @param {Upload[]} files */
export function writeDefinition(definition, files) {
  const [roles, settings] = partRoles(definition);
  attachments.clear();
  files.forEach(file => attachments.set(file.name, file));
  writeSettings(settings);
  writeLimits(settings.analyses);
  const namesColumns = Object.keys(roles).length + Object.keys(roles.precision ?? {}).length > 1;
  setData({
    roles: namesColumns ? roles : null,
    exclusions: settings.exclusions ?? [],
    corrections: (settings.corrections ?? []).map(each => ({ ...each, file: each.file ?? study.sources[0].name })),
  });
}
