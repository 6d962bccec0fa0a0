import { BaseMessage } from '../base-message.ts';
import { Builder } from '../build/builder.ts';
import { loneArgument } from '../lone-argument.ts';
import type { IcuOptions } from '../options.ts';
import { type ParsedArguments, type ParseSource, readArguments } from '../parse/read-arguments.ts';
import { parseMessage } from '../syntax/parse-message.ts';
import type { MessageNode } from '../syntax/tree.ts';
import type { ArgumentsOf, NoOptions, RichValues, TextValues } from '../typed/arguments.ts';
import { ICU } from './dialect.ts';

/**
 * ICU's `MessageFormat`.
 *
 * @example
 * ```ts
 * const files = new MessageFormat('{n, plural, one {# file} other {# files}}');
 * files.format({ n: 1200 }); // => '1,200 files'
 * ```
 */
export class MessageFormat<
  Pattern extends string = string,
  const Options extends IcuOptions = NoOptions,
> extends BaseMessage<
  ArgumentsOf<Pattern, Options, TextValues, false>,
  ArgumentsOf<Pattern, Options, RichValues, false>
> {
  readonly #source: Omit<ParseSource, 'rangesOf'>;

  constructor(pattern: Pattern, options: Options = {} as Options) {
    const builder = new Builder(pattern, options, ICU);
    const tree = parseMessage(pattern, options);
    super(builder.message(tree), loneArgument(tree, options));
    this.#source = { pattern, tree, builder };
  }

  /**
   * Reads the arguments back from a text.
   *
   * @example
   * ```ts
   * new MessageFormat('{who} owes {sum, number}').parse('Ada owes 1,200'); // => { who: 'Ada', sum: 1200 }
   * ```
   */
  parse(text: string): ParsedArguments {
    const textOf = (node: MessageNode): string =>
      node.type === 'text' ? node.value : this.toPattern().slice(node.start, node.end);
    const rangesOf: ParseSource['rangesOf'] = ({ branches }) =>
      branches.map(({ limit, message }) => ({ limit, text: message.map(textOf).join('') }));
    return readArguments({ ...this.#source, rangesOf }, text);
  }

  /** The pattern, as it was given. */
  toPattern(): string {
    return this.#source.pattern;
  }
}
