// Puts all that the user has entered into a request, and a definition back into the page.
import { readAnalytes, writeAnalytes } from './analytes.js';
import { attachments } from './controls.js';
import { fits, uploads } from './files.js';
import { filesOf, readSettings, writeSettings } from './form.js';
import { Problem } from './problems.js';
import { recordSettings } from './record.js';
import { currentRoles, partRoles } from './roles.js';
import { isTask, study } from './study.js';

/** A column of counts outranks the one count for all levels. */
function withRoles(settings, roles) {
  const given = Object.entries(roles.precision ?? {}).filter(([, value]) => value !== undefined);
  return { ...settings, ...roles, precision: { ...settings.precision, ...Object.fromEntries(given) } };
}

const asking = (definition, files) =>
  ({ task: study.task, definition, files: study.sources.map(source => source.name), uploads: uploads(files) });

export const previewRequest = () => ({
  ...asking(withRoles({ ...readSettings(true), ...recordSettings() }, study.roles ?? {}), study.sources), suggest: !study.roles,
});

/** Throws a Problem for an entry that cannot be sent. */
export function studyRequest() {
  const settings = { ...readSettings(), ...recordSettings(), analyses: readAnalytes() };
  const { plan, ...definition } = withRoles(settings, currentRoles());
  const files = [...study.sources, ...filesOf(settings)];
  if (isTask('plan')) {
    const { levels, allowableBias, method, lambda, seed } = definition;
    return { ...asking(definition, files), plan: { ...plan, levels, allowableBias, method, lambda, seed } };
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

/** `files` are those that the definition may name. */
export function writeDefinition(definition, files) {
  const [roles, settings] = partRoles(definition);
  attachments.clear();
  files.forEach(file => attachments.set(file.name, file));
  writeSettings(settings);
  writeAnalytes(settings.analyses);
  const namesColumns = Object.keys(roles).length + Object.keys(roles.precision).length > 1;
  Object.assign(study, {
    roles: namesColumns ? roles : null,
    exclusions: settings.exclusions ?? [],
    corrections: (settings.corrections ?? []).map(each => ({ ...each, file: each.file ?? study.sources[0].name })),
  });
}
