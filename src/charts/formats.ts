import type { Column } from '../data/columns.js';

export type Format = (value: number) => string;

const DAY = 86_400_000;

/** Whole numbers that could be years get no mark between thousands. */
export function looksLikeYears({ values }: Column): boolean {
  return values.every((value) => isNaN(value) || (Number.isInteger(value) && value >= 1000 && value <= 2500));
}

/** A currency sign goes before a number, a percent sign right after it, and a word after a space. */
export function numberFormat(language: string, unit = '', options: Intl.NumberFormatOptions = {}): Format {
  const { format } = new Intl.NumberFormat(language, { maximumSignificantDigits: 12, ...options });
  return (value) => {
    const [sign, digits] = [value < 0 ? '−' : '', format(Math.abs(value))];
    return /^[A-Z]*\p{Sc}$/u.test(unit) ? sign + unit + digits : sign + digits + unit.replace(/^(?=\p{L})/u, ' ');
  };
}

/** Writes as much of a date as it takes to tell these moments apart. `isBrief` leaves out the year, as for ticks. */
export function dateFormat(language: string, moments: number[], isBrief = false): Format {
  const dates = moments.filter((moment) => !isNaN(moment)).map((moment) => new Date(moment));
  const hasTime = dates.some((date) => +date % DAY);
  const hasDay = hasTime || dates.some((date) => date.getUTCDate() > 1);
  const hasMonth = hasDay || dates.some((date) => date.getUTCMonth());
  return new Intl.DateTimeFormat(language, {
    timeZone: 'UTC',
    year: isBrief && hasMonth ? undefined : 'numeric',
    month: hasMonth && !(isBrief && hasTime) ? 'short' : undefined,
    day: hasDay && !(isBrief && hasTime) ? 'numeric' : undefined,
    ...(hasTime && { hour: 'numeric', minute: 'numeric' }),
    second: dates.some((date) => date.getUTCSeconds()) ? 'numeric' : undefined,
  }).format;
}

export function formatOf(column: Column, language: string, unit?: string, mayBeYears = false): Format {
  if (column.kind === 'category') return (value) => column.categories[value];
  if (column.kind === 'date') return dateFormat(language, column.values);
  return mayBeYears && looksLikeYears(column) ? String : numberFormat(language, unit);
}
