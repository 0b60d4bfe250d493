// Pointing at a dot names its sample, and clicking offers to exclude it.
import { all, byId, element, sure, targetOf } from './dom.js';
import { exclude, exclusionOf } from './record.js';
import { isTask, study, tablesOf } from './study.js';

/** In pixels. Dots are smaller than a fingertip, so the nearest within reach counts. */
const reach = 14;
const report = byId('report');
const tip = byId('tip');

/** The page's own tip replaces the browser's slow one. */
export function prepareDots() {
  point(null);
  for (const title of all('[data-row] > title', report)) {
    sure(title.parentElement).dataset.name = title.textContent;
    title.remove();
  }
}

/** @param {MouseEvent} event */
function nearest(event) {
  const { clientX, clientY } = event;
  const figure = targetOf(event).closest('figure');
  let best = null;
  let least = reach;
  for (const dot of figure ? all('[data-row]', figure) : []) {
    const box = dot.getBoundingClientRect();
    const distance = Math.hypot(box.x + box.width / 2 - clientX, box.y + box.height / 2 - clientY);
    if (distance < least) {
      [best, least] = [dot, distance];
    }
  }
  return best;
}

/** @param {HTMLElement | null} dot */
function point(dot) {
  report.querySelector('.pointed')?.classList.remove('pointed');
  report.classList.toggle('pointing', Boolean(dot));
  tip.hidden = !dot;
  if (dot) {
    dot.classList.add('pointed');
    tip.replaceChildren(dot.dataset.name ?? '', sampleOf(dot) ? element('small', {}, 'Click to exclude') : '');
    const box = dot.getBoundingClientRect();
    tip.style.left = `${Math.max(8, Math.min(box.x - tip.offsetWidth / 2, innerWidth - tip.offsetWidth - 24))}px`;
    tip.style.top = `${box.y - tip.offsetHeight - 10}px`;
  }
}

/** A report of several studies has a chapter for each, in order. @param {Element} dot */
function studyOf(dot) {
  const before = all('.chapter', report)
    .filter(chapter => chapter.compareDocumentPosition(dot) & Node.DOCUMENT_POSITION_FOLLOWING);
  return Math.max(0, before.length - 1);
}

/**
 * The table and row behind a dot, if it can be excluded. Among several instruments' files its row may be of any.
 * @type {(dot: HTMLElement) => [Table, Row] | null}
 */
function sampleOf(dot) {
  const part = study.preview?.studies[studyOf(dot)];
  const table = part && tablesOf(0).find(each => each.sheet === part.sheet);
  const row = table?.rows.find(each => each.row === Number(dot.dataset.row));
  const isPlain = isTask('fit compare') || (isTask('instruments') && study.sources.length === 1);
  return isPlain && table && row && !exclusionOf(table, row) ? [table, row] : null;
}

report.addEventListener('pointermove', event => point(nearest(event)));
report.onpointerleave = () => point(null);
document.addEventListener('scroll', () => point(null), true);
report.addEventListener('click', event => {
  const dot = nearest(event);
  const sample = dot && sampleOf(dot);
  if (sample) {
    point(null);
    exclude(...sample);
  }
});
