// A plural or a select that stands alone, without an argument around it.
import { checkPattern, oneOf, quote, rangeError, wrongType } from '@isoform/support/internal';
import { Builder } from '../build/builder.ts';
import { LEAN } from '../core/dialect.ts';
import type { MessageLocale } from '../locale.ts';
import { type Numeric, numericArgument } from '../steps/numeric.ts';
import type { Step } from '../steps/step.ts';
import { IcuReader } from '../syntax/icu-reader.ts';
import { skipIdentifier } from '../syntax/tokens.ts';
import type { Branch, MessageNode } from '../syntax/tree.ts';

export interface PluralFormatOptions {
  readonly locale?: MessageLocale | undefined;
  readonly type?: 'cardinal' | 'ordinal' | undefined;
}

/** There are no arguments to fill in, so one within a branch stays as it is written. */
function readBranches(pattern: string, kind: 'plural' | 'select'): { offset: number; branches: Branch[] } {
  checkPattern(pattern);
  const { offset, branches } = new IcuReader(pattern, false, false).bareBranches(kind);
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

  constructor(pattern: string, options: PluralFormatOptions = {}) {
    const builder = new Builder(pattern, options, LEAN);
    const ordinal = oneOf('type', options.type ?? 'cardinal', ['cardinal', 'ordinal']) === 'ordinal';
    this.#step = builder.message([{ ...WHOLE, type: 'plural', ordinal, ...readBranches(pattern, 'plural') }]);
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
    this.#step = new Builder(pattern, {}, LEAN).message([
      { ...WHOLE, type: 'select', ...readBranches(pattern, 'select') },
    ]);
  }

  format(keyword: string): string {
    if (typeof keyword !== 'string') throw wrongType('The keyword', 'a string', keyword);
    if (!keyword || skipIdentifier(keyword, 0) < keyword.length) {
      throw rangeError(`The keyword must be a word without spaces or punctuation, not ${quote(keyword)}`);
    }
    return this.#step({ value: keyword });
  }
}
