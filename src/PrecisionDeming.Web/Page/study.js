// What the user has entered, apart from the fields of the form, and what the server last said of it.

/** All that belongs to one set of data. */
export const noData = () => ({
  /** Files as files.js makes them. One that was typed or pasted also has its `cells`. */
  sources: [],
  /** The part of the definition that names columns; null while the headings suggest it. */
  roles: null,
  /** The roles came with other data, and hold only if these have the same columns. */
  rolesAreInherited: false,
  /** What the user has yet to say about the columns. */
  lack: null,
  exclusions: [],
  corrections: [],
  /** The questions about the data that the user has answered without changing a setting. */
  settled: [],
  /** The saved study, for as long as the data are its own. */
  origin: null,
  isExample: false,
  isUnsaved: false,
  suggested: {},
  preview: null,
  marks: [],
});

export const study = { task: 'fit', ...noData() };

export const isTask = tasks => tasks.split(' ').includes(study.task);

/** In milliseconds: long enough to skip the half-typed number. */
export const typingPause = 300;

let listener;

export function watch(onChange) {
  listener = onChange;
}

/** Calculates again. A remark stands above the results until the next change. */
export function refresh({ pause = 0, remark = '' } = {}) {
  listener(pause, remark);
}

/** The same, after a change that would be lost with the page. */
export function changed(how) {
  study.isUnsaved ||= study.sources.length > 0 && !study.isExample;
  refresh(how);
}
