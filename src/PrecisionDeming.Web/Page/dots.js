// Pointing at a dot names its sample, and clicking offers to exclude it.
import { all, byId, element } from './dom.js';
import { askToExclude } from './exclusions.js';
import { nameOf, sheetOfStudy } from './preview.js';

/** In pixels. Dots are smaller than a fingertip, so the nearest within reach counts. */
const reach = 14;
const report = byId('report');
const tip = byId('tip');

/** The page's own tip replaces the browser's slow one. */
export function prepareDots() {
  point(null);
  for (const title of all('[data-row] > title', report)) {
    title.parentElement.dataset.name = title.textContent;
    title.remove();
  }
}

function nearest({ target, clientX, clientY }) {
  const figure = target.closest('figure');
  let [best, least] = [null, reach];
  for (const dot of figure ? all('[data-row]', figure) : []) {
    const box = dot.getBoundingClientRect();
    const distance = Math.hypot(box.x + box.width / 2 - clientX, box.y + box.height / 2 - clientY);
    if (distance < least) {
      [best, least] = [dot, distance];
    }
  }
  return best;
}

function point(dot) {
  report.querySelector('.pointed')?.classList.remove('pointed');
  report.classList.toggle('pointing', Boolean(dot));
  tip.hidden = !dot;
  if (dot) {
    dot.classList.add('pointed');
    tip.replaceChildren(dot.dataset.name, element('small', {}, 'Click to exclude'));
    const box = dot.getBoundingClientRect();
    tip.style.left = `${Math.max(8, Math.min(box.x - tip.offsetWidth / 2, innerWidth - tip.offsetWidth - 24))}px`;
    tip.style.top = `${box.y - tip.offsetHeight - 10}px`;
  }
}

/** A report of several studies has a chapter for each, in order. */
function studyOf(dot) {
  const before = all('.chapter', report)
    .filter(chapter => chapter.compareDocumentPosition(dot) & Node.DOCUMENT_POSITION_FOLLOWING);
  return Math.max(0, before.length - 1);
}

report.onpointermove = event => point(nearest(event));
report.onpointerleave = () => point(null);
document.addEventListener('scroll', () => point(null), true);
report.onclick = event => {
  const dot = nearest(event);
  if (dot) {
    const [sheet, row] = [sheetOfStudy(studyOf(dot)), Number(dot.dataset.row)];
    point(null);
    askToExclude(sheet, row, nameOf(sheet, row));
  }
};
