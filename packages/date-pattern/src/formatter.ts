import { integerOption, rangeError, wrongType } from '@isoform/support/internal';
import { MAX_TIME, momentAt } from './calendar.ts';
import type { Context } from './context.ts';
import type { Field } from './fields.ts';
import { resolve } from './resolve.ts';
import { readLiteral, type Scanner } from './scanner.ts';
import type { DateParseResult } from './types.ts';

/** What the `DateFormat` of both dialects can do, once its pattern is compiled. */
export abstract class DateFormatter {
  readonly #pattern: string;
  readonly #context: Context;
  readonly #steps: readonly (Field | string)[];

  protected constructor(pattern: string, context: Context, steps: readonly (Field | string)[]) {
    this.#pattern = pattern;
    this.#context = context;
    this.#steps = steps;
  }

  /** Formats a `Date`, or the milliseconds since 1970. */
  format(date: Date | number): string {
    // The tag also tells a Date of another realm.
    if (typeof date !== 'number' && {}.toString.call(date) !== '[object Date]') {
      throw wrongType('The date', 'a Date or a number', date);
    }
    const time = Math.floor(+date);
    if (!(Math.abs(time) <= MAX_TIME)) throw rangeError(`The date must be within ±8.64e15 ms of 1970, not ${date}`);
    const moment = momentAt(time, this.#context.zone.offsetAt(time));
    let text = '';
    for (const step of this.#steps) text += typeof step === 'string' ? step : step.format(moment);
    return text;
  }

  /** Reads a date that starts at `index`. What the pattern lacks is taken from 1 January 1970, 00:00. */
  parseAt(text: string, index = 0): DateParseResult {
    if (typeof text !== 'string') throw wrongType('The text', 'a string', text);
    const scanner: Scanner = { text, index: integerOption('index', index), values: new Map() };
    const matches = this.#steps.every((step, position, steps) =>
      typeof step === 'string'
        ? readLiteral(scanner, step)
        : step.read(scanner, (steps[position + 1] as Field | undefined)?.isNumeric),
    );
    if (!matches) return { errorIndex: scanner.index };
    const value = new Date(resolve(scanner, this.#context));
    return scanner.index === index || Number.isNaN(+value) ? { errorIndex: index } : { value, end: scanner.index };
  }

  /** The pattern as it was given, or the locale's for a style. */
  toPattern(): string {
    return this.#pattern;
  }
}
