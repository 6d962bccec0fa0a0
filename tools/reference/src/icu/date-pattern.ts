// date-pattern, answered by icu::SimpleDateFormat.
import { type Handle, icu } from './native.ts';
import { ordinal } from './values.ts';

type Options = Partial<Record<'locale' | 'timeZone' | 'dateStyle' | 'timeStyle', string>>;

const STYLES = ['full', 'long', 'medium', 'short'];
const style = (name?: string): number => (name === undefined ? -1 : ordinal(STYLES, name));

export class DateFormat {
  readonly #handle: Handle;

  constructor(pattern: string | null, { locale = 'en-US', timeZone = 'UTC', dateStyle, timeStyle }: Options = {}) {
    icu.useTimeZone(timeZone);
    this.#handle =
      pattern === null ? icu.dateForStyles(style(dateStyle), style(timeStyle), locale) : icu.dateOpen(pattern, locale);
  }

  static styled(options: Options): DateFormat {
    return new DateFormat(null, options);
  }

  format(date: unknown): string {
    if (!(date instanceof Date) && typeof date !== 'number') throw new Error('a date is a $date or a number');
    return icu.format(this.#handle, date);
  }

  toPattern(): string {
    return icu.datePattern(this.#handle);
  }
}
