// Data that arrive. They never take the place of a study's data, or its settings, without the user's word.
import { choose } from './dialogs.js';
import { count, folded } from './dom.js';
import { blockFields, sheetFields } from './fields.js';
import { baseName, stemOf } from './files.js';
import { fieldOf, fieldsInUse, wordsOf } from './form.js';
import { shown } from './grid.js';
import { hasLimits } from './limits.js';
import { Problem } from './problems.js';
import {
  addSource, canAddSource, freeName, keepForNextStudy, replaceSources, requireDistinct, setTask, startAnew, useSources,
} from './source.js';
import { changed, isTask, study } from './study.js';
import { appendRows, dataRows, split, typedSource, widthOf } from './typed.js';

/** @typedef {[() => void, string]} Option */
/** @typedef {{ source: Source, given: Source, held?: Cells, rows?: string[][], repeated: number }} Fit */

/** @param {Cells} cells */
const headingsOf = ({ rows, headRows }) => Array.from({ length: widthOf(rows) }, (_, index) =>
  folded(rows.slice(0, headRows).map(row => row[index] ?? '').join(' ')));

/** The given rows in the order of the columns that are there, if they fit under them. @param {Cells} given @param {Cells} own */
function fitted(given, own) {
  const [theirs, ours] = [headingsOf(given), headingsOf(own)];
  if (theirs.length !== ours.length || !given.isEditable) {
    return undefined;
  }
  if (given.headRows === 0 || theirs.join('\t') === ours.join('\t')) {
    return dataRows(given);
  }
  const order = ours.map(heading => theirs.indexOf(heading));
  return new Set(order).size === order.length && !order.includes(-1)
    ? dataRows(given).map(row => order.map(index => row[index] ?? ''))
    : undefined;
}

/** Only a file that is one table, and is read whole and unaided, can be joined to another. @param {Source} source */
async function cellsOf(source) {
  const isAided = [...blockFields, ...sheetFields, 'Encoding', 'Delimiter', 'JoinSheets'].some(id => fieldOf(id).text());
  const cells = source.cells ?? (isAided ? undefined : await split(source).catch(() => undefined));
  return source.cells ?? (cells?.isEditable && cells.tableCount === 1 ? cells : undefined);
}

/** How data stand to a source that is there. @type {(source: Source, given: Source) => Promise<Fit>} */
async function fitOf(source, given) {
  const [held, cells] = [await cellsOf(source), await cellsOf(given)];
  const rows = held && cells && fitted(cells, held);
  const known = new Set(held && dataRows(held).map(row => row.join('\t')));
  return { source, given, held, rows, repeated: rows?.filter(row => known.has(row.join('\t'))).length ?? 0 };
}

/** A file with more rows is named after its parts. It stays a file, whose cells change only on the record. @param {Fit[]} fits */
function addRows(fits) {
  const remark = fits.map(({ held, rows = [] }) =>
    `Added ${count(rows.length, 'row')} below the ${held && dataRows(held).length} that were there.`).join(' ');
  const joined = study.sources.map(source => {
    const { given, held, rows } = fits.find(fit => fit.source === source) ?? {};
    if (!given || !held || !rows) {
      return source;
    }
    if (source.cells) {
      appendRows(/** @type {OwnSource} */ (source), rows);
      return source;
    }
    const name = `${[...new Set([...stemOf(source.name).split(' + '), stemOf(given.name)])].join(' + ')}.txt`;
    return { name, content: typedSource(name, { ...held, rows: [...held.rows, ...rows] }).content };
  });
  return fits.every(fit => fit.source.cells) ? changed({ remark }) : replaceSources(joined, remark);
}

/** The ways in which the data could go with the sources: each way pairs some of them. @param {Source[]} given */
async function waysOf(given) {
  const { sources } = study;
  if (given.length > 1) {
    const isPaired = given.length === sources.length && !isTask('instruments');
    return isPaired ? [await Promise.all(sources.map((source, index) => fitOf(source, given[index])))] : [];
  }
  const namesakes = sources.filter(source => !given[0].cells && source.name === given[0].name);
  const fits = await Promise.all((namesakes.length > 0 ? namesakes : sources).map(source => fitOf(source, given[0])));
  const isShown = (/** @type {Fit} */ fit) => Number(fit.source === shown?.view.source);
  return (fits.some(fit => fit.rows) ? fits.filter(fit => fit.rows) : fits)
    .toSorted((a, b) => b.repeated - a.repeated || isShown(b) - isShown(a)).map(fit => [fit]);
}

/** @param {Fit[]} fits */
function tally(fits) {
  const sum = (/** @type {(fit: Fit) => number} */ part) => fits.reduce((total, fit) => total + part(fit), 0);
  return {
    rows: fits.every(fit => fit.rows) ? sum(fit => fit.rows?.length ?? 0) : 0, repeated: sum(fit => fit.repeated),
    held: sum(fit => fit.held ? dataRows(fit.held).length : 0),
  };
}

/** @type {(fits: Fit[]) => { add: Option[], replace: Option }} */
function optionsOf(fits) {
  const { rows } = tally(fits);
  const which = fits.length < study.sources.length ? baseName(fits[0].source.name) : '';
  const replaced = study.sources.map(source => {
    const given = fits.find(fit => fit.source === source)?.given;
    return !given ? source : given.cells && which ? { ...given, name: source.cells ? source.name : freeName('pasted') } : given;
  });
  return {
    add: rows > 0 ? [[() => addRows(fits), `Same study: add ${count(rows, 'row')}${which && ` to ${which}`}`]] : [],
    replace: [() => replaceSources(replaced), `Same study: replace ${which || 'the data'}`],
  };
}

/** Files come in no useful order, and the sign of the bias depends on which is X. @param {Source[]} files */
async function inOrder(files) {
  const known = study.sources.flatMap(source => files.filter(file => file.name === source.name));
  return known.length === files.length ? known : files.length !== 2 || isTask('instruments') ? files : choose(
    'Which file is from the established method?', 'That one is X, and the other is Y. Their samples are matched by id.',
    [[files, files[0].name], [files.toReversed(), files[1].name]]);
}

/** Rows that are pasted below the grid's last need no question. @param {Source[]} arrived */
export async function takeData(arrived, { isPasted = false, isAtEnd = false } = {}) {
  requireDistinct(arrived);
  if (arrived.length > 1 && isTask('profile')) {
    throw new Problem('A precision profile is fitted to one file. Choose only one.');
  }
  const given = await inOrder(arrived);
  if (!given) {
    return;
  }
  const [first] = study.sources;
  const isBlank = study.sources.length === 1 && first.cells && dataRows(first.cells).length === 0
    && given[0].cells?.headRows !== 0;
  const settings = fieldsInUse().filter(field => field.text()).map(wordsOf).concat(hasLimits() ? 'Limits for each analyte' : []);
  const hasRecord = study.exclusions.length + study.corrections.length + study.carried.length > 0;
  const isFresh = study.isExample || isBlank || (!first && !(study.wasRemoved && (settings.length > 0 || hasRecord)));
  const ways = isFresh || !first ? [] : await waysOf(given);
  const options = ways.map(optionsOf);
  const { rows, repeated, held } = tally(ways[0] ?? []);

  const adds = options.flatMap(option => option.add);
  /** @type {Option[]} */
  const replaces = options.map(option => option.replace);
  if (ways.length === 0 || (ways.length > 1 && rows === 0)) {
    replaces.push([() => replaceSources(given), first ? 'Same study: replace the data' : 'Same study: keep everything']);
  }
  /** @type {Option[]} */
  const beside = given.length > 1 || !canAddSource() || (!isPasted && study.sources.some(each => each.name === given[0].name))
    ? [] : [[() => addSource(isPasted ? { ...given[0], name: freeName('pasted') } : given[0]),
      `Same study: use as ${isTask('instruments') ? 'another instrument’s' : 'the new method’s'} table`]];
  /** @type {Option[]} */
  const others = [[() => startAnew(given), 'Another study: clear the settings']];
  if (settings.length > 0) {
    others.push([() => useSources(given, keepForNextStudy()), 'Next study: keep the settings']);
  }
  const isAgain = 2 * repeated > Math.min(rows, held) || (!isPasted && given.every(file => study.sources.some(
    source => source.name === file.name)) && (repeated > 0 || rows === 0));
  const facts = [
    held > 0 && `The study has ${count(held, 'row')}.`,
    first && rows === 0 && 'The new rows cannot be added, as that needs one whole table with the same columns.',
    repeated > 0 && `Of the ${count(rows, 'new row')}, ${repeated} ${repeated === 1 ? 'is' : 'are'} there already, and would `
      + 'count twice if added.',
    hasRecord && 'In the same study, exclusions and corrections stay with their samples.',
    study.isUnsaved && 'The study is not saved, so starting another would lose it.',
    settings.length > 0 && `\nIts settings are: ${settings.join(' · ')}`,
  ];
  const act = isFresh ? () => useSources(given) : isAtEnd && rows > 0 && repeated === 0 ? adds[0][0] : await choose(
    'Are these data of the same study?', facts.filter(Boolean).join(' '),
    isAgain ? [...replaces, ...adds, ...beside, ...others]
      : isPasted && rows > 0 ? [...adds, ...replaces, ...beside, ...others] : [...others, ...adds, ...replaces, ...beside]);
  if (act && given.length > 2) {
    setTask('instruments');
  }
  act?.();
}
