// Says which method is X and which is Y, lets a long table's instruments be chosen, and swaps the two.
import { label } from './api.js';
import { carryExclusions } from './carry.js';
import { button, byId, element, folded, offer } from './dom.js';
import { sheetFields } from './fields.js';
import { stemOf } from './files.js';
import { fieldOf } from './form.js';
import { openGrid } from './grid.js';
import { swapLimits } from './limits.js';
import { currentRoles, isLong, leadingTables, rolesFrom, useRoles } from './roles.js';
import { changed, isTask, setData, study } from './study.js';

const sides = ['X', 'Y'].map(axis => {
  const key = /** @type {'x' | 'y'} */ (axis.toLowerCase());
  const open = () => openGrid(axis === 'X' ? 0 : study.sources.length - 1);
  const columns = button('', open, { className: 'columns', title: 'Change it above the columns of your data' });
  const instrument = element('select');
  instrument.dataset.setting = axis;
  instrument.oninput = () => {
    study.roles = { ...currentRoles(), [key]: instrument.value || undefined };
  };
  const title = element('label', { htmlFor: axis }, label(axis));
  byId(`${key}-field`).append(title, columns, instrument);
  return { axis, key, columns, instrument };
});

/** @param {Table[]} tables */
function foundNames(tables) {
  const [first, last] = [tables[0], tables[tables.length - 1]];
  return { x: first.methods[0], y: last.methods[tables.length === 1 ? 1 : 0] };
}

export function showMethods() {
  const tables = leadingTables();
  byId('methods').hidden = !study.preview || isTask('instruments') || (isTask('profile') && !isLong(tables[0]));
  if (byId('methods').hidden) {
    return;
  }
  const found = foundNames(tables);
  const areAlike = tables.length > 1 && folded(found.x) === folded(found.y);
  for (const { axis, key, columns, instrument } of sides) {
    const table = axis === 'X' ? tables[0] : tables[tables.length - 1];
    const marked = table.columns.filter(column => column.role === axis).map(column => column.name).join(' & ');
    const [shown, other] = isLong(table) ? [instrument, columns] : [columns, instrument];
    Object.assign(other, { hidden: true, id: '' });
    Object.assign(shown, { hidden: false, id: axis });
    columns.textContent = (areAlike && found[key] && stemOf(study.sources[table.file].name))
      || marked || found[key] || 'Choose…';
    columns.ariaLabel = `${label(axis)}: ${columns.textContent}`;
    const given = isLong(table) ? currentRoles()[key] ?? '' : '';
    offer(instrument, [['', !given && found[key] ? `${found[key]} (found)` : 'Automatic'],
      ...table.instruments.map(/** @returns {Choice} */ name => [name, name])], given);
  }
  ['swap', 'y-field', 'methods-help'].forEach(id => byId(id).hidden = isTask('profile'));
  byId('swap').disabled = !found.x || !found.y || Boolean(currentRoles().furtherY?.length);
}

/** A second file without a block of its own takes the first's, so one that is read whole must then say so. */
function swapBlocks() {
  const whole = 'A:XFD';
  const [cells, yCells] = ['Cells', 'YCells'].map(fieldOf);
  if (yCells.text()) {
    const [first, second] = [yCells.text(), cells.text() || whole];
    cells.write(first === whole ? undefined : first);
    yCells.write(second);
  }
}

/** Everything that belongs to a method goes with it, and λ turns over. */
function swap() {
  const tables = leadingTables();
  const { x, y } = foundNames(tables);
  const ids = ['Profile', 'Factor', 'Analyser', 'Serial', 'Lot'].map(name => [`X${name}`, `Y${name}`]);
  const pairs = [...ids, ...tables.length > 1 ? [sheetFields] : []].map(pair => pair.map(fieldOf));

  // Everything is read before anything changes, as an entry may be refused.
  const values = pairs.map(pair => pair.map(field => field.read()));
  const [lambda, same] = [fieldOf('Lambda').read(), fieldOf('Same').read()];
  const inverse = (/** @type {number | undefined} */ ratio) => ratio && Number((1 / ratio).toPrecision(15));
  swapLimits(inverse);
  if (tables.length > 1) {
    carryExclusions(1);
    swapBlocks();
    fieldOf('Same').write(same?.map(pair => ({ x: pair.y, y: pair.x })));
  }
  pairs.forEach((pair, index) => pair.forEach((field, side) => field.write(values[index][1 - side])));
  fieldOf('Lambda').write(inverse(lambda));

  /** @type {Record<string, string>} */
  const opposite = { X: 'Y', Y: 'X', XSd: 'YSd', YSd: 'XSd' };
  tables.flatMap(table => table.columns).forEach(column => column.role = opposite[column.role ?? ''] ?? column.role);
  tables.reverse();
  study.sources = study.sources.toReversed();
  useRoles(rolesFrom(tables, { x: y, y: x }, Boolean(currentRoles().id)), tables);
  if (tables.length > 1) {
    setData({ preview: null, origin: null });
  }
  byId('swap').disabled = true;
  changed();
}

/** @param {Attempt} attempt */
export function watchSwap(attempt) {
  byId('swap').onclick = attempt(swap);
}
