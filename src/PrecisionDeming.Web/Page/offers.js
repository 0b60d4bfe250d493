// What the page offers in place of typing: the analyte's CLIA limit, and levels from the range of the samples. Nothing is used
// until the user takes it, and a limit that stands for a source always shows what it comes to.
import { columns, rowOfAnalysis } from './analytes.js';
import { ask, label } from './api.js';
import { all, button, byId, count, element, goTo, sure } from './dom.js';
import { fieldOf } from './form.js';
import { leaveFile } from './limits.js';
import { Problem, leniently } from './problems.js';
import { studyRequest } from './request.js';
import { changed, isTask, study } from './study.js';
import { askForVariation } from './variation.js';

/** @type {WeakMap<HTMLElement, string>} */
const drawn = new WeakMap();
const mostNear = 4;
const fromRange = 'The levels are from the range of the samples, and are not medical decision levels.';

/** @param {string} id */
function placeUnder(id) {
  const place = element('div', { className: 'offer', id: `${id}-offer` });
  fieldOf(id).input.after(place);
  fieldOf(id).input.setAttribute('aria-describedby', `${place.id} ${id}-help`);
  return place;
}

const [underLevels, underBias, underError] = ['Levels', 'AllowableBias', 'AllowableError'].map(placeUnder);

/** @param {AbortSignal} signal */
export async function refreshOffers(signal) {
  const request = { ...studyRequest(leniently([])), origin: undefined };

  // Whatever is refused here is refused again by the analysis, which shows it in its place.
  const offers = isTask('profile plan') ? [] : await ask('offers', request, signal).catch(() => []);
  signal.throwIfAborted();
  study.offers = offers;
}

/** An analysis's own cell of the grid. @type {(offer: Offer, key: string) => Control | undefined} */
const cellOf = (offer, key) => rowOfAnalysis(offer.name)?.controls[columns.findIndex(column => column.key === key)];

/** @param {Offer} offer */
const takesClia = offer => /^clia/i.test(cellOf(offer, 'AllowableError')?.text() || fieldOf('AllowableError').text());

/** One unit for a whole panel would convert the other analytes wrongly, so the refusal points at the analyte's own. */
export function requireUnits() {
  const offer = isPanel() ? study.offers.find(each => each.clia?.trouble && takesClia(each)) : undefined;
  if (offer) {
    throw new Problem(`${offer.clia?.trouble} Check the unit of ${offer.name} under “${label('Analyses')}”, `
      + 'or give its limit in figures there.', cellOf(offer, 'Unit')?.input ?? 'Unit');
  }
}

/** Lots or sites of one analyte have one offer between them. */
const isPanel = () => new Set(study.offers.map(offer => JSON.stringify(offer.clia))).size > 1;

/** @type {(words: string, control: Control, value: unknown, isInGrid?: boolean) => HTMLElement} */
const taking = (words, control, value, isInGrid = false) => button(words, () => {
  control.write(value);
  control.input.focus();
  changed({ remark: isInGrid ? leaveFile() : '' });
});

/** @type {(clia: CliaOffer, control: Control, isInGrid?: boolean) => (Node | string)[]} */
const choicesOf = ({ near }, control, isInGrid) => near.length === 0 || near.length > mostNear ? []
  : [' Is it ', ...near.flatMap((name, index) =>
    [index ? ' or ' : '', taking(name, control, { source: `clia:${name}` }, isInGrid)]), '?'];

/** @type {(percent: number | null | undefined) => string} */
const varied = percent => percent ? `${Number(percent.toPrecision(3))}%, from biological variation` : '';

/** @type {(clia: CliaOffer) => (Node | string)[]} */
function cliaLine(clia) {
  const field = fieldOf('AllowableError');
  const isTaken = /^clia/i.test(field.text());
  if (!clia.analyte) {
    const isAsked = isTaken || (fieldOf('Analyte').text() && !field.text());
    return isAsked ? ['CLIA has no limit under this name.', ...choicesOf(clia, field)] : [];
  }
  const found = `CLIA limit for ${clia.analyte}: ${clia.limit}. `;
  return clia.trouble ? [clia.trouble, ' ', button('Enter the unit', () => goTo(fieldOf('Unit').input))]
    : isTaken ? [element('b', {}, found), clia.caution ?? ''] : [found, taking('Use it', field, { source: 'clia' })];
}

/** The report must not pass such levels off as medical ones. @param {boolean} areOffered */
function noteLevels(areOffered) {
  const field = fieldOf('LimitSource');
  const own = field.text().replace(fromRange, '').trim();
  if (areOffered || own !== field.text()) {
    field.write([own, areOffered && fromRange].filter(Boolean).join(' '));
  }
}

/** @type {(offers: Offer[], words: string, controlOf: (offer: Offer) => Control | undefined) => HTMLElement} */
const takingLevels = (offers, words, controlOf) => button(words, () => {
  offers.forEach(offer => controlOf(offer)?.write(offer.levels));
  noteLevels(true);
  controlOf(offers[0])?.input.focus();
  changed({ remark: controlOf(offers[0]) === fieldOf('Levels') ? '' : leaveFile() });
});

function showInForm() {
  const [first] = study.offers;
  const lacking = study.offers.filter(offer => offer.levels.length > 0);
  const isShared = lacking.length > 0
    && (study.offers.length === 1 || (!isPanel() && first.clia?.analyte) || fieldOf('Chain').text());
  fill(underLevels, isShared
    ? ['No medical decision level? ', takingLevels([lacking[0]], `Use ${lacking[0].levels.join('; ')}`, () => fieldOf('Levels')),
      ' from the range of your samples.']
    : fieldOf('LimitSource').text().includes(fromRange) && fieldOf('Levels').text() ? [fromRange] : []);

  /** @param {string} key */
  const following = key => study.offers.find(offer => !cellOf(offer, key)?.text());
  fill(underBias, [element('b', {}, varied(following('AllowableBias')?.biasPercent))]);
  const percent = varied(following('AllowableError')?.errorPercent);
  fill(underError, percent ? [element('b', {}, percent)] : first?.clia && !isPanel() ? cliaLine(first.clia) : []);
  return isShared ? [] : lacking;
}

/** @param {Offer} offer */
function matchOf(offer) {
  const { clia } = offer;
  const cell = sure(cellOf(offer, 'AllowableError'));
  const percents = [offer.biasPercent && `Bias ${varied(offer.biasPercent)}. `,
    offer.errorPercent && `Total error ${varied(offer.errorPercent)}. `].filter(Boolean).join('');
  const published = !clia || !isPanel() ? []
    : !clia.analyte ? ['No CLIA limit under this name.', ...choicesOf(clia, cell, true)]
    : [element(takesClia(offer) ? 'b' : 'span', { title: clia.caution ?? '' }, `CLIA ${clia.analyte}: ${clia.limit}`),
      clia.trouble ? element('mark', { title: clia.trouble }, 'check the unit') : ''];
  return [percents, ...published];
}

/** @param {Offer[]} lackingLevels */
function showInPanel(lackingLevels) {
  const listed = study.offers.filter(offer => rowOfAnalysis(offer.name));
  const matched = listed.filter(offer => offer.clia?.analyte);
  const open = matched.filter(offer => !cellOf(offer, 'AllowableError')?.text());
  const cells = new Map(listed.map(offer => [rowOfAnalysis(offer.name)?.match, offer]));
  const hasMatches = (matched.length > 0 && isPanel()) || listed.some(offer => offer.biasPercent ?? offer.errorPercent);
  for (const cell of all('.match', byId('analytes'))) {
    const offer = cells.get(cell);
    cell.hidden = !hasMatches;
    if (cell.matches('td')) {
      fill(cell, offer ? matchOf(offer) : []);
    }
  }
  const clia = !isPanel() || open.length === 0 || /^clia/i.test(fieldOf('AllowableError').text()) ? [] : [
    `CLIA limits the total error of ${matched.length} of these ${count(study.offers.length, 'analyte')}. `,
    taking('Use the CLIA limits', fieldOf('AllowableError'), { source: 'clia' }), ' ',
  ];
  const unlisted = isPanel() ? listed.filter(offer => takesClia(offer) && !offer.clia?.analyte) : [];
  const gaps = unlisted.length === 0 ? [] : ['CLIA has no limit under these names, so give each its own: ',
    ...unlisted.flatMap(offer => [button(offer.name, () => cellOf(offer, 'AllowableError')?.input.focus()), ' '])];
  fill(byId('panel-offers'), [...clia, ...gaps, ...lackingLevels.length === 0 ? [] : [
    `No decision level is given for ${lackingLevels.length} of them. `,
    takingLevels(lackingLevels, 'Use levels from the range of the samples', offer => cellOf(offer, 'Levels')),
  ]]);
}

/**
 * What stays the same is left alone, so that a button keeps the focus and any click that is on its way.
 * @type {(place: HTMLElement, parts: (Node | string)[]) => void}
 */
function fill(place, parts) {
  const next = element('div', {}, ...parts);
  const state = next.innerHTML + JSON.stringify(study.offers.map(offer => offer.levels));
  if (drawn.get(place) !== state) {
    drawn.set(place, state);
    place.replaceChildren(...next.textContent ? next.childNodes : []);
  }
}

export function showOffers() {
  showInPanel(showInForm());
}

fieldOf('Levels').input.addEventListener('input', () => noteLevels(false));
byId('AllowableBias-help').append(' ', button('From biological variation…', askForVariation, { className: 'quiet' }));
