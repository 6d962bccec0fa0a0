// A plural or a select that stands alone, without an argument around it.
import { skipIdentifier } from '@isoform/choice-format/internal';
import type { Numeric } from '@isoform/decimal-core';
import { checkPattern, oneOf, quote, rangeError, readOptions, wrongType } from '@isoform/support/internal';
import { defaultNumber } from '../formats/default-number.ts';
import type { MessageLocale } from '../formats/locale.ts';
import type { ArgumentTypes } from '../formats/value-format.ts';
import { numericArgument } from '../formats/values.ts';
import { buildMessage } from '../steps/build.ts';
import type { Step } from '../steps/step.ts';
import type { Branch, MessageNode } from '../tree/nodes.ts';
import { IcuReader } from './syntax.ts';

export interface PluralFormatOptions {
  readonly locale?: MessageLocale | undefined;
  readonly type?: 'cardinal' | 'ordinal' | undefined;
}

/** There are no arguments to fill in, so one within a branch stays as it is written. */
function readBranches(pattern: string, kind: 'plural' | 'select'): { offset: number; branches: Branch[] } {
  checkPattern(pattern);
  const { offset, branches } = new IcuReader(pattern, {}).bareBranches(kind);
  const asWritten = (node: MessageNode): MessageNode =>
    'name' in node
      ? { type: 'text', value: pattern.slice(node.start, node.end), start: node.start, end: node.end }
      : node;
  return {
    offset,
    branches: branches.map((branch) => ({ ...branch, message: branch.message.map(asWritten) })) as Branch[],
  };
}

const WHOLE = { name: 'value', start: 0, end: 0 };
const NO_TYPES: ArgumentTypes = { defaultNumber, makerOf: () => undefined };

/**
 * Picks a text by a number's plural category.
 *
 * @example
 * ```ts
 * new PluralFormat('one {#st} two {#nd} few {#rd} other {#th}', { type: 'ordinal' }).format(23); // => '23rd'
 * ```
 */
export class PluralFormat {
  readonly #step: Step;

  constructor(pattern: string, options?: PluralFormatOptions) {
    const { locale, type = 'cardinal' } = readOptions(options, ['locale', 'type']);
    const ordinal = oneOf('type', type, ['cardinal', 'ordinal']) === 'ordinal';
    const node = { ...WHOLE, type: 'plural', ordinal, ...readBranches(pattern, 'plural') } as const;
    this.#step = buildMessage(pattern, () => [node], { locale }, NO_TYPES).step;
  }

  format(value: Numeric): string {
    return this.#step({ value: numericArgument(value, WHOLE.name) });
  }
}

/**
 * Picks a text by a keyword.
 *
 * @example
 * ```ts
 * new SelectFormat('female {elle} other {il}').format('female'); // => 'elle'
 * ```
 */
export class SelectFormat {
  readonly #step: Step;

  constructor(pattern: string) {
    const node = { ...WHOLE, type: 'select', ...readBranches(pattern, 'select') } as const;
    this.#step = buildMessage(pattern, () => [node], undefined, NO_TYPES).step;
  }

  format(keyword: string): string {
    if (typeof keyword !== 'string') throw wrongType('The keyword', 'a string', keyword);
    if (!keyword || skipIdentifier(keyword, 0) < keyword.length) {
      throw rangeError(`The keyword must be a word without spaces or punctuation, not ${quote(keyword)}`);
    }
    return this.#step({ value: keyword });
  }
}
