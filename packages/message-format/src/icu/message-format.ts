import { readOptions } from '@isoform/support/internal';
import { once } from '../formats/once.ts';
import { type ParsedArguments, parseArguments, type RangesOf } from '../parse/parse-arguments.ts';
import { BaseMessage } from '../steps/base-message.ts';
import { buildMessage, type Outline } from '../steps/build.ts';
import type { ArgumentsOf, NoOptions, RichValues, TextValues } from '../typed/arguments.ts';
import { ICU_TYPES } from './argument-types.ts';
import { firstReading, type IcuOptions, isDoubleRequired, parseMessage } from './parse-message.ts';

/** ICU matches an argument within a choice's text as it is written. */
const rangesOf: RangesOf = (pattern, { branches }) =>
  branches.map(({ limit, message }) => ({
    limit,
    text: message.map((node) => (node.type === 'text' ? node.value : pattern.slice(node.start, node.end))).join(''),
  }));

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
  readonly #pattern: string;
  readonly #outline: () => Outline;

  constructor(pattern: Pattern, options?: Options) {
    const syntax = readOptions(options, ['tags', 'apostropheMode']);
    const { step, outline } = buildMessage(pattern, () => parseMessage(pattern, syntax), options, ICU_TYPES);
    super(step);
    this.#pattern = pattern;
    // ICU reads a branch for the second time only to print it.
    const rereads = isDoubleRequired(syntax.apostropheMode);
    this.#outline = rereads ? once(() => ({ ...outline(), tree: firstReading(pattern, syntax) })) : outline;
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
    return parseArguments(this.#outline(), rangesOf, text);
  }

  /** The pattern, as it was given. */
  toPattern(): string {
    return this.#pattern;
  }
}
