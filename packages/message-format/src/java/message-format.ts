import { nextUp } from '@isoform/decimal-core/internal';
import { BaseMessage } from '../base-message.ts';
import { Builder } from '../build/builder.ts';
import type { CommonOptions } from '../options.ts';
import { type ParsedArguments, type ParseSource, readArguments } from '../parse/read-arguments.ts';
import type { ArgumentsOf, NoOptions, PlainArgument, RichValues, TextValues } from '../typed/arguments.ts';
import { JAVA } from './dialect.ts';
import { parseMessage } from './reader.ts';
import { choicesOf, writePattern } from './write-pattern.ts';

/**
 * `java.text.MessageFormat`.
 *
 * @example
 * ```ts
 * const files = new MessageFormat("It''s {0,choice,1#one file|1<{0} files}");
 * files.format([1200]); // => "It's 1,200 files"
 * ```
 */
export class MessageFormat<
  Pattern extends string = string,
  const Options extends CommonOptions = NoOptions,
> extends BaseMessage<
  ArgumentsOf<Pattern, Options, TextValues<PlainArgument | boolean>, true>,
  ArgumentsOf<Pattern, Options, RichValues, true>
> {
  readonly #source: Omit<ParseSource, 'rangesOf'>;

  constructor(pattern: Pattern, options: Options = {} as Options) {
    const builder = new Builder(pattern, options, JAVA);
    const tree = parseMessage(pattern, options);
    super(builder.message(tree));
    this.#source = { pattern, tree, builder };
  }

  /**
   * Reads the arguments back from the start of a text.
   *
   * @example
   * ```ts
   * new MessageFormat('{0} owes {1,number}').parse('Ada owes 1,200'); // => { 0: 'Ada', 1: 1200 }
   * ```
   */
  parse(text: string): ParsedArguments {
    const rangesOf: ParseSource['rangesOf'] = (node) =>
      choicesOf(this.#source.pattern, node).map(({ limit, exclusive, text }) => ({
        limit: exclusive && Number.isFinite(limit) ? nextUp(limit) : limit,
        text,
      }));
    return readArguments({ ...this.#source, rangesOf }, text);
  }

  /**
   * The pattern that Java writes for this message.
   *
   * @example
   * ```ts
   * new MessageFormat('{0, date,M/d/yy}').toPattern(); // => '{0,date,short}'
   * ```
   */
  toPattern(): string {
    const { pattern, tree, builder } = this.#source;
    return writePattern(pattern, tree, builder);
  }
}
