// Numbers as people type them, with either decimal mark, turned into the command's spelling.
import { Problem } from './problems.js';

/** A semicolon, or a comma with a space after it, parts several numbers. Whatever could be read in two ways is refused. */
export function numbersIn(control) {
  const parts = control.value.split(/;|,\s+|,$/).map(part => part.trim()).filter(Boolean);
  const several = control.dataset.kind === 'numbers';
  if (!several && parts.length > 1) {
    throw new Problem('Enter one number here.', control);
  }
  return parts.map(part => {
    const text = part.replace(/\s+%$/, '%');
    if (/^[-−+]?[1-9]\d{0,2},\d{3}%?$/.test(text)) {
      throw new Problem(
        `"${text}" could mean ${text.replace(',', '.')} or ${text.replace(',', '')}. Type the one you mean.`, control);
    }
    if (!/^[-−+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?%?$/i.test(text)) {
      const advice = several ? ', and put a semicolon between several: 3.9; 7.0' : '.';
      throw new Problem(`"${part}" is not a number. Leave out units and thousands marks${advice}`, control);
    }
    return text.replace(',', '.');
  });
}

/** "12,30" is one number to some and two to others, so the page says how it took a comma. */
export function readingOf(control) {
  try {
    return /\d,\d/.test(control.value) ? `Read as ${numbersIn(control).join(' and ')}` : '';
  } catch {
    return '';
  }
}
