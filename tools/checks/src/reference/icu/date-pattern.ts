// date-pattern, answered by icu::SimpleDateFormat.
import { type Handle, icu } from './native.ts';
import { ordinal } from './values.ts';

type Options = Partial<Record<'locale' | 'timeZone' | 'dateStyle' | 'timeStyle' | 'skeleton', string>> & {
  strict?: boolean;
};

const STYLES = ['full', 'long', 'medium', 'short'];
const style = (name?: string): number => (name === undefined ? -1 : ordinal(STYLES, name));

export class DateFormat {
  readonly #handle: Handle;

  constructor(pattern: string | null, options: Options = {}) {
    const { locale = 'en-US', timeZone = 'UTC', dateStyle, timeStyle, skeleton } = options;
    icu.useTimeZone(timeZone);
    if (pattern !== null) this.#handle = icu.dateOpen(pattern, locale);
    else if (skeleton !== undefined) this.#handle = icu.dateForSkeleton(skeleton, locale);
    else this.#handle = icu.dateForStyles(style(dateStyle), style(timeStyle), locale);
    if (options.strict) icu.dateMakeStrict(this.#handle);
  }

  static skeleton(skeleton: string, options: Options): DateFormat {
    return new DateFormat(null, { ...options, skeleton });
  }

  static styled(options: Options): DateFormat {
    return new DateFormat(null, options);
  }

  format(date: unknown): string {
    if (!(date instanceof Date) && typeof date !== 'number') throw new Error('a date is a $date or a number');
    return icu.format(this.#handle, date);
  }

  parseAt(text: string, index = 0): object {
    const [end, errorIndex, time] = icu.dateParse(this.#handle, text, index);
    return end === index ? { errorIndex } : { value: { $date: time }, end };
  }

  toPattern(): string {
    return icu.datePattern(this.#handle);
  }
}

/** No function of the package: zone-spans.ts asks for these instants. */
export function zoneTransitions(timeZone: string, start: number, end: number): number[] {
  icu.useTimeZone(timeZone);
  return icu.zoneTransitions(start, end);
}
