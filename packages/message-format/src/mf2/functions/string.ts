// `:string`, and the values of expressions without a function that are no numbers.
import { normalized } from '../model/tokens.ts';
import { badOperand } from './operands.ts';
import type { MessageFunction, MessageValue, MessageValuePart } from './types.ts';

export class StringValue implements MessageValue {
  readonly type = 'string';
  readonly #text: string;
  readonly #tag: string;
  #key: string | undefined;

  constructor(text: string, tag: string) {
    this.#text = text;
    this.#tag = tag;
  }

  valueOf(): string {
    return this.#text;
  }

  toString(): string {
    return this.#text;
  }

  toParts(): MessageValuePart[] {
    return [{ type: 'string', locale: this.#tag, value: this.#text }];
  }

  selectKey(keys: ReadonlySet<string>): string | null {
    // Keys are in NFC, so a text that is one of them needs no normalizing.
    if (keys.has(this.#text)) return this.#text;
    this.#key ??= normalized(this.#text);
    return keys.has(this.#key) ? this.#key : null;
  }
}

/** A given value that is neither a string nor a number. Parts hold it as it is, so it can be any object. */
export function unknownValue(value: unknown): MessageValue {
  return {
    type: 'unknown',
    valueOf: () => value,
    toString: () => String(value),
    toParts: () => [{ type: 'unknown', value }],
  };
}

export const string: MessageFunction = ({ locale }, _options, operand) => {
  if (operand === undefined) throw badOperand('a string', operand);
  return operand instanceof StringValue ? operand : new StringValue(String(operand), locale.tag);
};
