import { loadLocale } from '@isoform/locale-data';
import { expect } from 'vitest';

/** Makes a format. In `options`, the locale is a tag. */
export async function make(Format, pattern, options = {}) {
  return new Format(pattern, { ...options, locale: options.locale && (await loadLocale(options.locale)) });
}

/** Parts on one line, such as `minusSign(-) integer(1)`. Those of a range have their source in front. */
export function spellParts(parts) {
  return parts
    .map(({ source, type, value }) => `${source ? `${source.replace('Range', '')} ` : ''}${type}(${value})`)
    .join(' ');
}

/** A result of `parseAt`, such as `1.5 to 3` or `fails at 0`. */
export function spellParse({ value, end, errorIndex }) {
  return end === undefined ? `fails at ${errorIndex}` : `${Object.is(value, -0) ? '-0' : value} to ${end}`;
}

export const failure = (code, details = {}) => expect.objectContaining({ code, ...details });
