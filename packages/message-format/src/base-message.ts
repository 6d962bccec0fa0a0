import { formatLoneArgument, type LoneArgument } from './lone-argument.ts';
import { partsOf } from './steps/message.ts';
import { checkArguments, type MessagePart, type Step } from './steps/step.ts';
import type { ArgumentList } from './typed/arguments.ts';

/** What the `MessageFormat` of every entry point can do. */
export class BaseMessage<TextArguments, RichArguments> {
  readonly #step: Step;
  /** Dropped at the first call that it cannot serve, so that no message keeps paying for both paths. */
  #lone: LoneArgument | undefined;

  constructor(step: Step, lone?: LoneArgument) {
    this.#step = step;
    this.#lone = lone;
  }

  /**
   * The text for these arguments. If the pattern is a literal, their names and types are checked at compile time.
   *
   * @example
   * ```ts
   * new MessageFormat('{0} of {1}').format([3, 1200]); // => '3 of 1,200'
   * ```
   */
  format(...args: ArgumentList<TextArguments>): string;
  format(args: unknown = {}): string {
    const checked = checkArguments(args);
    if (this.#lone !== undefined) {
      const text = formatLoneArgument(this.#lone, checked);
      if (text !== undefined) return text;
      this.#lone = undefined;
    }
    return this.#step(checked);
  }

  /**
   * Literal text and arguments apart. A value that has no text, such as a React element, is passed through.
   *
   * @example
   * ```ts
   * new MessageFormat('See {link}').formatToParts({ link: { href: '/' } });
   * // => [{ type: 'literal', value: 'See ' }, { type: 'argument', name: 'link', value: { href: '/' } }]
   * ```
   */
  formatToParts(...args: ArgumentList<RichArguments>): MessagePart[];
  formatToParts(args: unknown = {}): MessagePart[] {
    return partsOf(this.#step, checkArguments(args));
  }
}
