// How limits reach the grid of analytes: from a file or from pasted cells. What the grid shows is always what is used.
import { columns, hasAnalytes, namesOfAnalyses, readAnalytes, rows, writeAnalytes } from './analytes.js';
import { ask, aboutFile } from './api.js';
import { attachments } from './controls.js';
import { all, byId, count, folded } from './dom.js';
import { baseName, encode } from './files.js';
import { fieldOf, strictly } from './form.js';
import { Problem, leniently, problemOf } from './problems.js';
import { changed, typingPause } from './study.js';

/** The file whose rows the grid shows, and the rows that it held besides. @type {{ file: Upload, own: Analysis[] } | null} */
let filed = null;

/** The file that came with a definition, whose own rows outrank it. @type {Upload | undefined} */
let savedFile;

const chosenFile = () => attachments.get(fieldOf('SettingsFile').read() ?? '');

/** @type {(analyses: Analysis[], name: string) => Analysis | undefined} */
const rowNamed = (analyses, name) => analyses.find(each => folded(each.name) === folded(name));

/** The cells of `upper` replace those of `lower`. @type {(lower: Analysis[], upper: Analysis[]) => Analysis[]} */
const overlay = (lower, upper) => [
  ...lower.map(each => ({ ...each, ...rowNamed(upper, each.name) })), ...upper.filter(each => !rowNamed(lower, each.name)),
];

/** The limits of another study, for which the grid appears anew. @param {Analysis[]} analyses */
export function writeLimits(analyses = []) {
  [filed, savedFile] = [null, chosenFile()];
  writeAnalytes(analyses);
  byId('analytes').hidden = true;
}

/** The rows to send. Those of a file go as the file, so that the record names it. */
export const readLimits = (read = strictly) => filed?.own ?? (byId('analytes').hidden ? [] : readAnalytes(read));

/** Puts the rows of a newly chosen file into the grid, and takes those of a removed one out. @param {AbortSignal} signal */
export async function followLimitsFile(signal) {
  const file = chosenFile();
  if (file === filed?.file || fieldOf('SettingsFile').root.hidden) {
    return;
  }
  if (filed) {
    writeAnalytes(filed.own);
    filed = null;
  }
  if (file) {
    const given = await ask('limits', aboutFile(file), signal).catch(error => {
      throw signal.aborted ? error : new Problem(problemOf(error).message, 'SettingsFile');
    });
    const own = readAnalytes(leniently([])).filter(each => file === savedFile || !rowNamed(given, each.name));
    writeAnalytes(overlay(given, own));
    filed = { file, own };
    byId('analytes').open ||= file !== savedFile;
  }
}

/** Once the grid is changed it no longer says what the file does, so its rows become its own. */
export function leaveFile() {
  const remark = filed ? `The limits are now those of the grid, and no longer those of ${baseName(filed.file.name)}.` : '';
  filed = null;
  fieldOf('SettingsFile').write(undefined);
  return remark;
}

/** @param {(ratio?: number) => number | undefined} inverse */
export function swapLimits(inverse) {
  const given = readAnalytes();
  if (given.some(each => each.lambda ?? each.xFactor ?? each.yFactor ?? each.xProfile ?? each.yProfile)) {
    leaveFile();
    writeAnalytes(given.map(({ xProfile, yProfile, ...each }) => ({
      ...each, lambda: inverse(each.lambda), xFactor: each.yFactor, yFactor: each.xFactor,
      ...yProfile && { xProfile: yProfile }, ...xProfile && { yProfile: xProfile },
    })));
  }
}

/** @param {string} name */
const isAnalyte = name => namesOfAnalyses().some(names => names.some(each => folded(each) === folded(name)));

/** @param {Analysis[]} given */
function fill(given) {
  writeAnalytes(overlay(readAnalytes(leniently([])), given));
  byId('analytes').open = true;
  changed({ remark: `Filled in the limits of ${count(given.length, 'analyte')}. ${leaveFile()}` });
}

/** Resolves with whether what arrived as data is a table of limits for these analytes, and was taken as that. */
export async function takeIfLimits(/** @type {Upload} */ file, isPasted = false) {
  const given = namesOfAnalyses().length === 0 ? [] : await ask('limits', aboutFile(file)).catch(() => []);
  const isOfLimits = given.some(each => isAnalyte(each.name));
  if (isOfLimits && isPasted) {
    fill(given);
  } else if (isOfLimits) {
    attachments.set(file.name, file);
    fieldOf('SettingsFile').write(file.name);
    changed();
  }
  return isOfLimits;
}

/**
 * With headings, a block is read as a file of limits. Without, it goes where it is pasted, as in a spreadsheet; but rows that
 * begin with their analyte's name go to that analyte.
 * @param {string} text @param {Element} target
 */
export async function pasteLimits(text, target) {
  const block = text.replace(/[\r\n]+$/, '').split(/\r?\n/).map(line => line.split('\t').map(cell => cell.trim()));
  const isNamed = block.some(([first]) => isAnalyte(first));
  if (isNamed && !isAnalyte(block[0][0]) && !block[0].some(cell => /^[\d.,]/.test(cell))) {
    return fill(await ask('limits', aboutFile({ name: 'pasted limits', content: encode(text) })));
  }
  const lines = [...rows.values()];
  const top = Math.max(0, lines.findIndex(row => row.line.contains(target)));
  const shown = [...columns.keys()].filter(index => !lines[top].controls[index].input.closest('[hidden]'));
  const headed = block[0].map(cell => columns.findIndex(column => folded(column.label) === folded(cell)));
  const body = headed.includes(-1) ? block : block.slice(1);
  const lacksUnits = isNamed && body.every(cells => /^[\d.,]/.test(cells[1] || '0') && !cells[1]?.includes('/'));
  const left = Math.max(lacksUnits ? 1 : 0, shown.findIndex(index => lines[top].controls[index].input === target));
  const across = body === block ? shown.slice(left) : headed;
  const entries = body.flatMap((cells, down) => {
    const row = isNamed ? rows.get(folded(cells[0])) : lines[top + down];
    return cells.slice(isNamed ? 1 : 0).map((cell, at) => {
      const input = row?.controls[across[at]]?.input;
      if (!(input instanceof HTMLInputElement)) {
        throw new Problem(`The grid has no cell for "${cells.join(' ')}". Paste the block with its names and headings.`);
      }
      return { input, cell };
    });
  });
  entries.forEach(({ input, cell }) => input.value = cell);
  changed({ remark: leaveFile() });
}

export const hasLimits = () => hasAnalytes() && !byId('analytes').hidden;

all('#analytes table')[0].oninput = () => changed({ pause: typingPause, remark: leaveFile() });
