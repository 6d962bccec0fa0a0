// The UnicodeSet of regex-unicode-utils, answered by ICU's own.
import { type Handle, icu } from './native.ts';

export class UnicodeSet {
  readonly #handle: Handle;

  constructor(pattern: string) {
    this.#handle = icu.setOpen(pattern);
  }

  has(text: string): boolean {
    return icu.setHas(this.#handle, text) !== 0;
  }
}
