// Offsets from UTC as text: ISO 8601's forms, and the locale's GMT format.
import { MINUTE, SECOND } from '../calendar/calendar.ts';
import type { Context, Feature, FieldFormat } from './context.ts';
import { inLocalDigits, pad } from './format.ts';

export interface IsoOffsetField {
  readonly type: 'isoOffset';
  /** How many of hours, minutes and seconds show at least. Later ones show unless they are zero. */
  readonly least: number;
  readonly most: number;
  readonly separator?: string;
  /** The text for an offset that shows as zero, if not its digits. */
  readonly zero?: string;
}

/** A locale's way to write an offset. */
export interface GmtFormats {
  /** The text round an offset `{0}`. */
  readonly gmtFormat: string;
  /** The patterns of an offset east and west of Greenwich, such as `+HH:mm;-HH:mm`. */
  readonly hourFormat: string;
}

export interface GmtOffsetField extends GmtFormats {
  readonly type: 'gmtOffset';
  /** `GMT-08:00` rather than `GMT-8`. */
  readonly isLong: boolean;
}

/** Hours, minutes and seconds, cut to `most` numbers and then without trailing zeros down to `least`. */
function offsetNumbers(offset: number, least: number, most: number): number[] {
  const seconds = Math.abs(offset) / SECOND;
  const numbers = [seconds / 3600, (seconds / 60) % 60, seconds % 60].slice(0, most).map(Math.floor);
  while (numbers.length > least && numbers[numbers.length - 1] === 0) numbers.pop();
  return numbers;
}

export function isoOffset(offset: number, { least, most, separator = '', zero }: Omit<IsoOffsetField, 'type'>): string {
  // An offset of under a minute is zero unless its seconds show.
  const isZero = Math.abs(offset) < (most > 2 ? SECOND : MINUTE);
  if (isZero && zero !== undefined) return zero;
  const numbers = offsetNumbers(offset, least, most).map((number) => pad(number, 2));
  return (offset < 0 && !isZero ? '-' : '+') + numbers.join(separator);
}

/** The one spelling of a fixed zone's ID in both references: `GMT+05:30`. */
export const gmtId = (offset: number): string => `GMT${isoOffset(offset, { least: 2, most: 3, separator: ':' })}`;

export function gmtOffset(
  offset: number,
  { gmtFormat, hourFormat, isLong }: Omit<GmtOffsetField, 'type'>,
  context: Pick<Context, 'digits'>,
): string {
  const numbers = offsetNumbers(offset, isLong ? 2 : 1, 3).map((number, index) =>
    inLocalDigits(pad(number, index === 0 && !isLong ? 1 : 2), context),
  );
  const pattern = hourFormat.split(';')[offset < 0 ? 1 : 0] as string;
  const text = pattern.replace(
    /H+(.*)mm(.*)/,
    (_, separator: string, suffix: string) => numbers.join(separator) + (numbers.length > 1 ? suffix : ''),
  );
  return gmtFormat.replace('{0}', text);
}

/** A zone has had a handful of offsets in its history, so each is spelled once. */
export function offsetFormat(spell: (offset: number) => string): FieldFormat {
  const texts = new Map<number, string>();
  return ({ offset }) => {
    let text = texts.get(offset);
    if (text === undefined) {
      text = spell(offset);
      texts.set(offset, text);
    }
    return text;
  };
}

const OFFSET_FORMATS: Context['formats'] = {
  isoOffset: (field: IsoOffsetField) => offsetFormat((offset) => isoOffset(offset, field)),
  gmtOffset: (field: GmtOffsetField, context) => offsetFormat((offset) => gmtOffset(offset, field, context)),
};

export const withOffsets: Feature = (context) => ({ ...context, formats: { ...context.formats, ...OFFSET_FORMATS } });
