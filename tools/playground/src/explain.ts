// The libraries' errors are written for programmers. A visitor gets a plain headline, and the part that says what to do.
import type { ErrorCode } from '@isoform/support';
import type { Failure } from './outcome.ts';

const HEADLINES: Readonly<Record<ErrorCode, string>> = {
  'invalid-pattern': 'The pattern has a mistake.',
  'invalid-text': 'That text cannot be read as a number.',
  unsupported: 'Isoform cannot do this.',
  limit: 'That is too large.',
  'invalid-value': 'That value does not fit.',
  'invalid-option': 'A setting does not fit.',
  'invalid-type': 'That value does not fit.',
  inexact: 'That value would need rounding.',
  'missing-argument': 'A value is missing.',
  'missing-locale-data': 'The locale lacks data for this.',
  'unknown-locale': 'There is no such locale.',
};
/** The page shows the place itself. */
const PLACE = /, at \d+ in ".*"$/s;

export function explain({ code, message }: Failure): [headline: string, detail: string] {
  const headline = HEADLINES[code as ErrorCode] ?? 'That did not work.';
  if (code === 'unknown-locale')
    return [headline, 'Write a tag such as de, pt-BR or zh-Hant, or pick one from the list.'];
  return [headline, `${message.replace(PLACE, '')}.`];
}
