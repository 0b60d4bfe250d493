// The report's terms in a laboratory's words. Only those that the report on the screen uses are listed.
import { element } from './dom.js';

/** @type {[RegExp, string, string][]} */
const terms = [
  [/bias/i, 'Bias', 'How much higher or lower one method reads than the other, on average, at one concentration.'],
  [/% limits/, 'Confidence limits',
    'The range that holds the true figure, as far as these samples can tell. More samples narrow it.'],
  [/acceptable|inconclusive/i, 'Acceptable, inconclusive, unacceptable',
    'The limits of the bias lie wholly inside what you allow, partly inside it, or wholly outside it.'],
  [/rests on|checks?\b/i, 'Checks',
    'The verdict is tried again without outliers, with a curve, and so on. It is green only if it is acceptable every time.'],
  [/slope/i, 'Slope and intercept',
    'The line through the results. A slope of 1.05 is a proportional bias of 5%, and the intercept is a constant bias.'],
  [/λ/, 'λ, the variance ratio', 'How the imprecision of X compares with that of Y. It is 1 when they are equally precise.'],
  [/limits of agreement/i, 'Limits of agreement', 'The range that holds 95% of the differences between single results.'],
  [/total error/i, 'Total error', 'How far one result lies from its partner, by bias and imprecision together.'],
  [/profile/i, 'Precision profile', 'How a method’s SD changes with concentration. Precise samples weigh more in the fit.'],
  [/consensus/i, 'Consensus', 'The best estimate of each sample’s value from all the instruments together.'],
  [/outlier|wild/i, 'Outlier', 'A result too far off to be ordinary scatter. It stays in the analysis unless you exclude it.'],
  [/residual/i, 'Residual', 'How far a sample lies from the line.'],
];

let isOpen = false;

/** @param {string} text */
export function glossaryOf(text) {
  const used = terms.filter(([pattern]) => pattern.test(text));
  const fold = element('details', { className: 'glossary', open: isOpen },
    element('summary', {}, 'What the terms mean'),
    element('dl', {}, ...used.flatMap(([, term, meaning]) => [element('dt', {}, term), element('dd', {}, meaning)])));
  fold.ontoggle = () => isOpen = fold.open;
  return used.length > 0 ? fold : '';
}
