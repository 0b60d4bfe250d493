// Numbers as people type them, with either decimal mark. Each kind turns a field's text into a setting's value, and back.
import { Problem } from './problems.js';

/**
 * A semicolon, or a comma with a space after it, parts several numbers. Whatever could be read in two ways is refused.
 * @param {TextBox} control
 */
function partsOf(control, text = control.value) {
  return text.split(/;|,\s+|,$/).map(part => part.trim()).filter(Boolean).map(part => {
    const [, digits, percent] = /^(?:±|\+\/-)?\s*(.*?)\s*(%|pct)?$/is.exec(part) ?? [];
    if (/^[-−+]?[1-9]\d{0,2},\d{3}$/.test(digits)) {
      throw new Problem(
        `"${digits}" could mean ${digits.replace(',', '.')} or ${digits.replace(',', '')}. Type the one you mean.`, control);
    }
    const value = Number(digits.replace(',', '.').replace('−', '-'));
    if (!/^[-−+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i.test(digits) || !Number.isFinite(value)) {
      throw new Problem(
        `"${part}" is not a number. Leave out units and thousands marks, and put a semicolon between two numbers.`, control);
    }
    return { value, isPercent: Boolean(percent) };
  });
}

/** @type {(holds: boolean, wanted: string, control: TextBox) => void} */
function demand(holds, wanted, control) {
  if (!holds) {
    throw new Problem(`"${control.value.trim()}" cannot be used here. Enter ${wanted}.`, control);
  }
}

/** @type {(control: TextBox, text?: string) => number[]} */
function plain(control, text) {
  const parts = partsOf(control, text);
  demand(!parts.some(part => part.isPercent), 'it without a percent sign', control);
  return parts.map(part => part.value);
}

/** @type {(wanted: string, isAllowed: (value: number) => boolean, values?: typeof plain) => Kind<number>} */
const one = (wanted, isAllowed, values = plain) => ({
  read(control) {
    const found = values(control);
    demand(found.length <= 1 && found.every(isAllowed), wanted, control);
    return found[0];
  },
  show: value => `${value}`,
});

/** Figures, or their source: "CLIA", "CLIA: Troponin I", or "BV: 5; 8.1" with the two CVs. @type {Kind<Limit>['read']} */
function readLimit(control) {
  const [isClia, analyte] = /^\s*clia\s*(?::\s*(.*?)\s*)?$/is.exec(control.value) ?? [];
  if (isClia) {
    return { source: analyte ? `clia:${analyte}` : 'clia' };
  }
  const [figures, variation] = control.value.split(/\bbv\s*:/i);
  const parts = partsOf(control, figures);
  const limit = Object.fromEntries(parts.map(({ value, isPercent }) => [isPercent ? 'percent' : 'absolute', value]));
  demand(Object.keys(limit).length === parts.length && parts.every(part => part.value > 0),
    'an amount above 0, a percentage, or one of each: 0.3; 10%', control);
  if (variation === undefined) {
    return parts.length > 0 ? limit : undefined;
  }
  const cvs = partsOf(control, variation).map(part => part.value);
  demand(cvs.length === 2 && cvs.every(cv => cv > 0) && !limit.percent,
    'the CV within a person and the CV between people, with a semicolon between them: BV: 5; 8.1', control);
  return { ...limit, source: `bv:${cvs.join(',')}` };
}

export const numberKinds = {
  number: one('one number', () => true),
  positive: one('one number above 0', value => value > 0),
  whole: one('one whole number', value => Number.isInteger(value) && value >= 0 && value < 2 ** 31),
  percent: one('one percentage', value => value >= 0, control => partsOf(control).map(part => part.value)),
  /** @type {Kind<number[]>} */
  numbers: { read: plain, show: values => values.join('; ') },
  /** @type {Kind<{ min: number, max: number }>} */
  range: {
    read(control) {
      const ends = plain(control, control.value.replace(/\s+to\s+|:|–|(?<=\d)\s*-\s*(?=[\d.])/i, ';'));
      demand(ends.length === 0 || (ends.length === 2 && ends[0] < ends[1]), 'a low and a high end, such as 10 to 100', control);
      return ends.length > 0 ? { min: ends[0], max: ends[1] } : undefined;
    },
    show: ({ min, max }) => `${min} to ${max}`,
  },
  /** @type {Kind<{ value: number, isCv: boolean }[]>} */
  claims: {
    read(control) {
      const parts = partsOf(control);
      demand(parts.every(part => part.value > 0), 'an SD or a CV above 0, such as 1.4 or 2.5%', control);
      return parts.map(({ value, isPercent }) => ({ value, isCv: isPercent }));
    },
    show: claims => claims.map(({ value, isCv }) => `${value}${isCv ? '%' : ''}`).join('; '),
  },
  /** @type {Kind<Limit>} */
  limit: {
    read: readLimit,
    show: ({ absolute, percent, source }) =>
      [absolute, source?.replace(/^clia:?/, word => word === 'clia' ? 'CLIA' : 'CLIA: ').replace(/^bv:(.*),/, 'BV: $1; ')
        ?? (percent && `${percent}%`)].filter(Boolean).join('; '),
  },
};

/**
 * "12,30" is one number to some and two to others, so the page says how it took a comma.
 * @type {<T>(control: TextBox, kind: Kind<T>) => string}
 */
export function readingOf(control, kind) {
  try {
    const value = /\d,\d/.test(control.value) ? kind.read(control) : undefined;
    return value === undefined ? '' : `Read as ${kind.show(value).replaceAll('; ', ' and ')}`;
  } catch {
    return '';
  }
}
