// choice-format, answered by icu::ChoiceFormat.
import { type Handle, icu } from './native.ts';
import { numeric, refusal } from './values.ts';

export class ChoiceFormat {
  readonly #handle: Handle;

  constructor(pattern: string, handle: Handle = icu.choiceOpen(pattern)) {
    this.#handle = handle;
  }

  static fromRanges(ranges: { limit: number; exclusive?: boolean; text: string }[]): ChoiceFormat {
    const handle = icu.choiceFromRanges(
      ranges.map(({ limit }) => limit),
      ranges.map(({ exclusive = false }) => exclusive),
      ranges.map(({ text }) => text),
    );
    return new ChoiceFormat('', handle);
  }

  format(value: unknown): string {
    return icu.format(this.#handle, numeric(value));
  }

  parseAt(text: string, index = 0): { value?: number; end?: number; errorIndex?: number } {
    const [end, errorIndex, value] = icu.choiceParse(this.#handle, text, index);
    return end === index ? { errorIndex } : { value, end };
  }

  parse(text: string): number | undefined {
    const { value, end } = this.parseAt(text);
    if (end !== text.length) throw refusal('U_INVALID_FORMAT_ERROR');
    return value;
  }

  toPattern(): string {
    return icu.choicePattern(this.#handle);
  }
}
