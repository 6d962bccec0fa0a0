import type { Decimal } from '@isoform/decimal-core';
import { defaultNumber } from '../formats/default-number.ts';
import type { ArgumentTypes } from '../formats/value-format.ts';
import { type IcuOptions, readMessage } from '../icu/parse-message.ts';
import { BaseMessage } from '../steps/base-message.ts';
import { buildMessage } from '../steps/build.ts';
import type { ArgumentsOf, NoOptions, RichValues, TextValues } from '../typed/arguments.ts';

const LEAN_TYPES: ArgumentTypes = {
  defaultNumber,
  makerOf: () => undefined,
  importable: ['number', 'date', 'time', 'spellout', 'ordinal', 'duration'],
};

/**
 * ICU's `MessageFormat` with plain, plural, select and choice arguments. Other types come from `formatters`.
 *
 * @example
 * ```ts
 * const share = new MessageFormat('{n, number, percent}', { formatters: { number: numberFormatter } });
 * share.format({ n: 0.25 }); // => '25%'
 * ```
 */
export class MessageFormat<
  Pattern extends string = string,
  const Options extends IcuOptions = NoOptions,
> extends BaseMessage<
  ArgumentsOf<Pattern, Options, TextValues<string | number | bigint | Decimal>, false>,
  ArgumentsOf<Pattern, Options, RichValues, false>
> {
  readonly #pattern: string;

  constructor(pattern: Pattern, options?: Options) {
    super(buildMessage(pattern, () => readMessage(pattern, options, true), options, LEAN_TYPES).step);
    this.#pattern = pattern;
  }

  /** The pattern, as it was given. */
  toPattern(): string {
    return this.#pattern;
  }
}
