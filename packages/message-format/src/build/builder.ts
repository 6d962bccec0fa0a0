import { checkLocale, oneOf, syntaxError, wrongType } from '@isoform/support/internal';
import { type CoreLocale, EN_US_CORE } from '../locale.ts';
import type { CommonOptions } from '../options.ts';
import { argument } from '../steps/argument.ts';
import { choice } from '../steps/choice.ts';
import { fault } from '../steps/fault.ts';
import { join } from '../steps/join.ts';
import { plain } from '../steps/plain.ts';
import { plural, pound } from '../steps/plural.ts';
import { select } from '../steps/select.ts';
import type { Piece, Step } from '../steps/step.ts';
import { tag } from '../steps/tag.ts';
import type { ValueFormat } from '../steps/value-format.ts';
import { selectingNode } from '../syntax/selecting-node.ts';
import { inStyle } from '../syntax/style-errors.ts';
import type { ArgumentNode, FormattedNode, Message, MessageNode, PluralNode } from '../syntax/tree.ts';
import { escaped, required } from './decorate.ts';
import type { Dialect } from './dialect.ts';
import { type FormatterContext, userFormat } from './formatters.ts';

function checkOptions(options: CommonOptions): void {
  if (typeof options !== 'object' || !options) throw wrongType('The options', 'an object such as { locale }', options);
  const { locale, formatters = {}, escape: escapeText = String, missingArguments } = options;
  if (locale !== undefined) checkLocale(locale);
  if (typeof formatters !== 'object' || !formatters) throw wrongType('The option formatters', 'an object', formatters);
  if (typeof escapeText !== 'function') throw wrongType('The option escape', 'a function', escapeText);
  if (missingArguments !== undefined) oneOf('missingArguments', missingArguments, ['print', 'throw']);
}

/** Turns the tree of one pattern into steps. Compiled catalogs call the same step makers directly. */
export class Builder {
  readonly #pattern: string;
  readonly #options: CommonOptions;
  readonly #dialect: Dialect;
  readonly #locale: CoreLocale;

  constructor(pattern: string, options: CommonOptions, dialect: Dialect) {
    checkOptions(options);
    this.#pattern = pattern;
    this.#options = { ...options };
    this.#dialect = dialect;
    this.#locale = options.locale ?? EN_US_CORE;
  }

  /** `counted` names the argument of the plural whose branch this is. */
  message(message: Message, counted = ''): Step {
    return join(message.map((node) => this.#piece(node, counted)));
  }

  /** The format of a typed argument, or the user's for a plain one. */
  formatOf(node: ArgumentNode | FormattedNode): ValueFormat | undefined {
    if (node.type === 'argument') return this.#userFormat(node.name);
    const { name, format: type, style } = node;
    const own = this.#userFormat(name, type, style, node.end);
    if (own) return own;
    const { formats, unsupportedTypes } = this.#dialect;
    const make = Object.hasOwn(formats, type) && formats[type];
    if (make) return inStyle(this.#pattern, node.end - 1 - style.length, () => make(this.#context(name, type, style)));
    const code = unsupportedTypes.test(type) ? 'unsupported' : 'invalid-pattern';
    throw syntaxError(
      'There is no format for this argument type; correct it, or pass one in formatters',
      this.#pattern,
      node.start,
      code,
    );
  }

  #context(name: string, type: string, style: string): FormatterContext {
    return { name, type, style, locale: this.#options.locale, timeZone: this.#options.timeZone };
  }

  #userFormat(name: string, type = '', style = '', end = 0): ValueFormat | undefined {
    const { formatters } = this.#options;
    return (
      formatters &&
      inStyle(this.#pattern, end && end - 1 - style.length, () =>
        userFormat(formatters, this.#context(name, type, style)),
      )
    );
  }

  #piece(node: MessageNode, counted: string): Piece {
    if (node.type === 'text') return node.value;
    if (node.type === 'fault') return fault(node.problem, node.start);
    const { escape: escapeText, missingArguments } = this.#options;
    const name = node.type === 'pound' ? counted : node.name;
    let step = this.#step(node, name, counted);
    if (escapeText && !('branches' in node) && node.type !== 'tag') step = escaped(name, step, escapeText);
    return missingArguments === 'throw' ? required(name, step) : step;
  }

  #step(node: Exclude<MessageNode, { type: 'text' | 'fault' }>, name: string, counted: string): Step {
    switch (node.type) {
      case 'pound':
        return pound(name, this.#userFormat(name) ?? this.#dialect.defaultNumber(this.#locale));
      case 'plural':
        return this.#plural(node);
      case 'select':
        return select(
          name,
          node.branches.map(({ key, message }) => [key, this.message(message)]),
        );
      case 'choice':
        return choice(
          name,
          node.branches.map(({ limit, exclusive, message }) => [limit, exclusive, this.#choiceBranch(message)]),
        );
      case 'tag':
        return tag(name, node.selfClosing ? undefined : this.message(node.message, counted));
      default: {
        const format = this.formatOf(node);
        if (format) return argument(name, format);
        return plain(name, this.#dialect.defaultNumber(this.#locale), this.#dialect.objects?.(this.#options));
      }
    }
  }

  #choiceBranch(message: Message): Step {
    try {
      return this.message(message);
    } catch (error) {
      if (!this.#dialect.readsBranchesLate || !(error instanceof SyntaxError)) throw error;
      return () => {
        throw error;
      };
    }
  }

  #plural(node: PluralNode): Step {
    const { name, offset, ordinal } = node;
    const branches = node.branches.map(({ key, message }) => [key, this.message(message, name)] as const);
    const selecting = selectingNode(node);
    const shownAs = selecting?.type === 'formatted' ? this.formatOf(selecting) : this.#userFormat(name);
    return plural(name, this.#locale, branches, { offset, ordinal, shownAs });
  }
}
