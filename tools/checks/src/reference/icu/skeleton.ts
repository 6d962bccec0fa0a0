// number-pattern/skeleton, answered by icu::number's formatters.
import { type Described, type Handle, icu } from './native.ts';
import { type Part, toParts } from './parts.ts';
import { Decimal, numberOrText, numeric, ordinal } from './values.ts';

const COLLAPSES = ['auto', 'none', 'unit', 'all'];
const FALLBACKS = ['singleValue', 'approximatelyOrSingleValue', 'approximately', 'range'];
const IDENTITIES = ['equalBeforeRounding', 'equalAfterRounding', 'notEqual'];

export class NumberFormatter {
  readonly handle: Handle;

  constructor(skeleton: string, { locale = 'en-US' } = {}) {
    this.handle = icu.skeletonOpen(skeleton, locale);
  }

  #describe(value: unknown): Described {
    return icu.skeletonFormat(this.handle, numberOrText(value));
  }

  format(value: unknown): string {
    return this.#describe(value)[0];
  }

  formatToParts(value: unknown): Part[] {
    const [text, fields] = this.#describe(value);
    return toParts([value], text, fields);
  }

  toSkeleton(): string {
    return icu.skeletonText(this.handle);
  }
}

export class NumberRangeFormatter {
  readonly handle: Handle;

  constructor(skeleton: string, { locale = 'en-US', collapse = 'auto', identityFallback = 'approximately' } = {}) {
    this.handle = icu.rangeOpen(skeleton, locale, ordinal(COLLAPSES, collapse), ordinal(FALLBACKS, identityFallback));
  }

  format(a: unknown, b: unknown): string {
    return icu.rangeFormat(this.handle, numeric(a), numeric(b))[0];
  }

  formatToParts(a: unknown, b: unknown): Part[] {
    return toParts([a, b], ...icu.rangeFormat(this.handle, numeric(a), numeric(b)));
  }

  formatValue(a: unknown, b: unknown): object {
    const [first, second, identity] = icu.rangeValues(this.handle, numeric(a), numeric(b));
    const rounded = (digits: string): Decimal | number =>
      /\d/.test(digits) ? Decimal.stripped(digits) : Number(digits);
    return { text: this.format(a, b), first: rounded(first), second: rounded(second), identity: IDENTITIES[identity] };
  }
}
