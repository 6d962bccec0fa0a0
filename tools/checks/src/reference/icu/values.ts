// The values of a question, and what the bindings take and give for them.
import { double, isRecord, type Value } from '@isoform/cases/question';

/** A decimal number, kept as its numeric string. The bindings read the `decimal` key. */
export class Decimal {
  readonly decimal: string;

  constructor(decimal: string) {
    this.decimal = decimal;
  }

  /** The number without trailing zeros, spelled as `BigDecimal.toString` spells it. */
  static stripped(text: string): Decimal {
    const [, sign = '', whole = '', fraction = '', power = 0] =
      /^(-?)(\d*)(?:\.(\d*))?(?:E([-+]?\d+))?$/i.exec(text) ?? [];
    const padded = (whole + fraction).replace(/^0+/, '');
    const digits = padded.replace(/0+$/, '');
    if (!digits) return new Decimal('0');
    const scale = fraction.length - Number(power) - (padded.length - digits.length);
    const exponent = digits.length - 1 - scale;
    const pointed = (all: string, at: number): string =>
      sign + all.slice(0, at) + (at < all.length ? `.${all.slice(at)}` : '');
    if (scale < 0 || exponent < -6) return new Decimal(`${pointed(digits, 1)}E${exponent < 0 ? '' : '+'}${exponent}`);
    const plain = digits.padStart(scale + 1, '0');
    return new Decimal(pointed(plain, plain.length - scale));
  }
}

export function decode(value: Value | undefined): unknown {
  if (Array.isArray(value)) return value.map(decode);
  if (!isRecord(value)) return value;
  if ('$number' in value) return Number(value.$number);
  if ('$bigint' in value || '$decimal' in value) return new Decimal(String(value.$bigint ?? value.$decimal));
  if ('$date' in value) return new Date(value.$date as number);
  if ('$locale' in value) return String(value.$locale).replaceAll('_', '-');
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, decode(item)]));
}

export function encode(value: unknown): Value {
  if (typeof value === 'number') return double(value);
  if (typeof value !== 'object' || value === null) return value as Value;
  if (value instanceof Decimal) return { $decimal: value.decimal };
  if (Array.isArray(value)) return value.map(encode);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, encode(item)]));
}

/** An argument that can only be a number: a string is a decimal. */
export function numeric(value: unknown): number | Decimal {
  if (typeof value === 'string') return new Decimal(value);
  if (typeof value === 'number' || value instanceof Decimal) return value;
  throw refusal('U_ILLEGAL_ARGUMENT_ERROR');
}

/** A number, or the text of a decimal. */
export function numberOrText(value: unknown): number | string {
  const number = numeric(value);
  return typeof number === 'number' ? number : number.decimal;
}

/** An error that counts as the reference's answer. Any other error means that ICU cannot be asked. */
export const refusal = (code: string): Error => Object.assign(new Error(code), { code });

/** The position of an option's value in its ICU enum. */
export function ordinal(names: readonly unknown[], name: unknown): number {
  if (!names.includes(name)) throw refusal('U_ILLEGAL_ARGUMENT_ERROR');
  return names.indexOf(name);
}
