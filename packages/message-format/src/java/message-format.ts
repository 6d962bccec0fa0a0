import { inclusiveLimit } from '@isoform/choice-format/internal';
import { readOptions } from '@isoform/support/internal';
import { type ParsedArguments, parseArguments, type RangesOf } from '../parse/parse-arguments.ts';
import { BaseMessage } from '../steps/base-message.ts';
import { buildMessage, type Outline } from '../steps/build.ts';
import type { CommonOptions } from '../steps/options.ts';
import type { ArgumentsOf, NoOptions, PlainArgument, RichValues, TextValues } from '../typed/arguments.ts';
import { JAVA_TYPES } from './argument-types.ts';
import { printPattern } from './print-pattern.ts';
import { choicesOf, parseMessage } from './syntax.ts';

const rangesOf: RangesOf = (pattern, node) =>
  choicesOf(pattern, node).map((range) => ({ limit: inclusiveLimit(range), text: range.text }));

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
  readonly #outline: () => Outline;

  constructor(pattern: Pattern, options?: Options) {
    const syntax = readOptions(options, ['tags']);
    const { step, outline } = buildMessage(pattern, () => parseMessage(pattern, syntax), options, JAVA_TYPES);
    super(step);
    this.#outline = outline;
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
    return parseArguments(this.#outline(), rangesOf, text);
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
    return printPattern(this.#outline());
  }
}
