// The report on the screen, and how it stands to the form: empty, waiting, working, draft, current, question or problem.
import { all, button, byId, element, goTo } from './dom.js';
import { prepareDots } from './dots.js';
import { glossaryOf } from './glossary.js';
import { stepsOf } from './steps.js';

const report = byId('report');
const shortcut = byId('to-verdict');
const outstanding = { limits: 'the bootstrap limits and the verdict', calibration: 'the calibrated P of the flagged samples' };
/** @type {Record<string, string>} */
const inBrief = {
  working: 'Calculating…', draft: 'Calculating…', question: 'One question first', problem: 'No result: see why',
};

const verdict = () => report.querySelector('.verdict');

/** @param {string} state @param {(Node | string)[]} status */
export function setState(state, ...status) {
  // A refusal outlasts the answer that was on its way, until the next change.
  const refusals = ['draft', 'current'].includes(state) ? all('.refusal', byId('status')) : [];
  byId('output').dataset.state = state;
  byId('status').replaceChildren(...refusals, ...status);
  report.inert = !['draft', 'current'].includes(state);

  // On a narrow screen the results lie below the form, so the verdict also stands at the foot of the screen.
  const banner = state === 'current' ? verdict() : null;
  shortcut.textContent = banner?.querySelector('strong')?.textContent ?? inBrief[state] ?? 'See the results';
  shortcut.className = banner?.classList[1] ?? '';
  shortcut.hidden = ['empty', 'waiting'].includes(state);
  byId('announcement').textContent =
    banner ? [...banner.children].map(part => part.textContent.replace(/\.?$/, '.')).join(' ') : '';
}

export const hasReport = () => report.hasChildNodes();

export function clearReport() {
  report.replaceChildren();
  report.style.minHeight = '';
}

/** In the summary of several analyses, each name leads to its own chapter, which leads back. */
function linkChapters() {
  const chapters = new Map(all('.chapter > h2', report).map((heading, index) => {
    Object.assign(heading, { id: `chapter-${index + 1}`, tabIndex: -1 });
    return [heading.textContent, heading];
  }));
  /** @type {Set<HTMLElement>} */
  const linked = new Set();
  for (const cell of all('section:first-of-type td:first-child', report)) {
    const heading = chapters.get(cell.textContent);
    if (heading) {
      linked.add(heading);
      cell.replaceChildren(element('a', { href: `#${heading.id}` }, cell.textContent));
    }
  }
  linked.forEach(heading => heading.after(element('a', { href: '#report', className: 'back' }, 'Back to the summary')));
}

/** @param {Answer} answer */
export function showAnswer({ html, pending, steps }, remark = '') {
  // A shorter draft must not lose the reader's place.
  report.style.minHeight = pending.length > 0 ? `${report.offsetHeight}px` : '';
  // The server has escaped all text, and the page's policy would run no script in it.
  report.innerHTML = html;
  if (pending.includes('limits')) {
    all('section:not(:first-of-type, .chapter), ul', report).forEach(part => part.remove());
    all('td.estimate span', report).forEach(limits => limits.textContent = '(calculating…)');
    all('.verdict', report).forEach(banner => banner.replaceWith(element('div', { className: 'verdict' },
      element('strong', {}, 'No verdict yet'), element('p', {}, 'The estimates below are final. Their limits come next.'))));
  }
  verdict()?.after(...pending.length > 0 || !steps ? [] : stepsOf(steps), glossaryOf(report.textContent));

  // A table that is wider than the screen scrolls, also by the keyboard.
  all('.table', report).forEach(table => table.tabIndex = 0);
  linkChapters();
  prepareDots();
  if (pending.length > 0) {
    setState('draft', `Still calculating ${pending.map(part => outstanding[part]).join(', and ')}…`);
  } else {
    setState('current', remark);
  }
}

/** @type {(message: string, control?: HTMLElement | null, ...remedies: (Node | string)[]) => void} */
export function showFailure(message, control, ...remedies) {
  setState('problem', element('b', {}, hasReport() ? 'The results below are out of date. ' : 'No results yet. '), message, ' ',
    control ? button('Go to the field', () => goTo(control), { className: 'quiet' }) : '', ...remedies);
}

shortcut.onclick = () => {
  const target = byId('output').dataset.state === 'current' ? report : byId('status');
  target.scrollIntoView();
  byId('output').focus({ preventScroll: true });
};
