// The report on the screen, and how it stands to the form: empty, working, draft, current or problem.
import { all, button, byId, element } from './dom.js';
import { prepareDots } from './dots.js';
import { inPageWords } from './problems.js';

const report = byId('report');
const outstanding = { limits: 'the bootstrap limits and the verdict', calibration: 'the calibrated P of the flagged samples' };

export function setState(state, ...status) {
  byId('output').dataset.state = state;
  byId('downloads').disabled = state !== 'current';
  byId('status').replaceChildren(...status);
  report.inert = state === 'working' || state === 'problem';
}

export const hasReport = () => report.hasChildNodes();

export function clearReport() {
  report.replaceChildren();
  report.style.minHeight = '';
}

export function showAnswer({ html, pending }, remark) {
  // A shorter draft must not lose the reader's place.
  report.style.minHeight = pending.length > 0 ? `${report.offsetHeight}px` : '';
  // The server has escaped all text, and the page's policy would run no script in it.
  report.innerHTML = html;
  for (const sentence of all('.verdict p, li, p.note', report).filter(node => node.textContent.includes('--'))) {
    sentence.textContent = inPageWords(sentence.textContent);
  }
  if (pending.includes('limits')) {
    all('section:not(:first-of-type, .chapter), ul', report).forEach(part => part.remove());
    all('td.estimate span', report).forEach(limits => limits.textContent = '(calculating…)');
    all('.verdict', report).forEach(verdict => verdict.replaceWith(element('div', { className: 'verdict' },
      element('strong', {}, 'No verdict yet'), element('p', {}, 'The estimates below are final. Their limits come next.'))));
  }
  prepareDots();
  if (pending.length > 0) {
    setState('draft', `Still calculating ${pending.map(part => outstanding[part]).join(', and ')}…`);
  } else {
    setState('current', remark);
  }
}

export function showFailure({ text, control }) {
  const goThere = () => {
    control.closest('details')?.setAttribute('open', '');
    (control.querySelector('input') ?? control).focus();
  };
  setState('problem', element('b', {}, hasReport() ? 'The results below are out of date. ' : 'No results yet. '), text, ' ',
    control ? button('Go to the field', goThere, { className: 'quiet' }) : '');
}
