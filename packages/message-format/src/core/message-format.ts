import type { Decimal } from '@isoform/decimal-core';
import { BaseMessage } from '../base-message.ts';
import { Builder } from '../build/builder.ts';
import { loneArgument } from '../lone-argument.ts';
import type { IcuOptions } from '../options.ts';
import { parseMessage } from '../syntax/parse-message.ts';
import type { ArgumentsOf, NoOptions, RichValues, TextValues } from '../typed/arguments.ts';
import { LEAN } from './dialect.ts';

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

  constructor(pattern: Pattern, options: Options = {} as Options) {
    const builder = new Builder(pattern, options, LEAN);
    const tree = parseMessage(pattern, options);
    super(builder.message(tree), loneArgument(tree, options));
    this.#pattern = pattern;
  }

  /** The pattern, as it was given. */
  toPattern(): string {
    return this.#pattern;
  }
}
