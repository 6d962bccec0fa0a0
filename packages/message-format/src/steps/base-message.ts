import type { ArgumentList } from '../typed/arguments.ts';
import { checkArguments, type MessagePart } from './operations.ts';
import { partsOf, type Step } from './step.ts';

/** What the `MessageFormat` of every entry point can do. */
export class BaseMessage<TextArguments, RichArguments> {
  readonly #step: Step;

  constructor(step: Step) {
    this.#step = step;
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
    return this.#step(checkArguments(args));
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
