// What the user has entered, apart from the fields of the form, and what the server last said of it.

/** @returns {Data} */
export const noData = () => ({
  sources: [], roles: null, rolesAreInherited: false, lack: null, exclusions: [], corrections: [], carried: [], settled: [],
  origin: null, isExample: false, isUnsaved: false, wasJudged: false, wasRemoved: false, suggested: {}, preview: null, marks: [],
  offers: [],
});

/** @type {Data & { task: Task }} */
export const study = { task: 'fit', ...noData() };

/** @param {Partial<Data>} changes */
export const setData = changes => Object.assign(study, changes);

/** @param {string} tasks */
export const isTask = tasks => tasks.split(' ').includes(study.task);

/** @param {Upload} file */
export const isStudy = file => /\.deming$/i.test(file.name);

/** Saved lot checks stand in place of data, and each keeps its own columns and settings. */
export const isChain = () => study.sources.length > 0 && study.sources.every(isStudy);

/** The tables of one file, or of all, as the server last read them. @param {number} [file] */
export const tablesOf = file => (study.preview?.tables ?? []).filter(table => file === undefined || table.file === file);

/** In milliseconds: long enough to skip the half-typed number. */
export const typingPause = 300;

/** @type {(pause: number, remark: string) => void} */
let listener;

/** @param {typeof listener} onChange */
export function watch(onChange) {
  listener = onChange;
}

/** Calculates again. A remark stands above the results until the next change. */
export function refresh({ pause = 0, remark = '' } = {}) {
  listener(pause, remark);
}

/** The same, after a change that would be lost with the page. @type {typeof refresh} */
export function changed(how) {
  study.isUnsaved ||= study.sources.length > 0 && !study.isExample;
  refresh(how);
}
