// An ARB note declares how each placeholder prints, by the names of Dart's `NumberFormat` and `DateFormat`.
// This spells each declaration in ICU's syntax.
import { lookUp, quote } from '@isoform/support/internal';
import type { Finding } from '../../diagnostic.ts';
import { NO_CURRENCY } from '../../messages/arb.ts';
import { type JsonMember, type JsonValue, memberOf, membersOf, textOf } from './syntax.ts';

interface NumberStyle {
  readonly stems: string;
  /** Without `decimalDigits`. Empty for the digits of the currency. */
  readonly precision: string;
  /** How it shows a currency. */
  readonly currency?: 'unit-width-iso-code' | 'unit-width-narrow';
}

const NUMBER_STYLES: Readonly<Record<string, NumberStyle>> = {
  compact: { stems: 'compact-short', precision: '@##' },
  compactLong: { stems: 'compact-long', precision: '@##' },
  compactCurrency: { stems: 'compact-short', precision: '@##', currency: 'unit-width-iso-code' },
  compactSimpleCurrency: { stems: 'compact-short', precision: '@##', currency: 'unit-width-narrow' },
  currency: { stems: '', precision: '', currency: 'unit-width-iso-code' },
  simpleCurrency: { stems: '', precision: '', currency: 'unit-width-narrow' },
  decimalPattern: { stems: '', precision: '.###' },
  decimalPatternDigits: { stems: '', precision: '.###' },
  percentPattern: { stems: 'percent scale/100', precision: 'precision-integer' },
  decimalPercentPattern: { stems: 'percent scale/100', precision: 'precision-integer' },
  scientificPattern: { stems: 'scientific', precision: 'precision-integer' },
};

/** A skeleton cannot have a symbol of its own, so a symbol stands for a currency that is written with it. */
const CURRENCY_BY_SYMBOL: Readonly<Record<string, string>> = {
  $: 'USD',
  '€': 'EUR',
  '£': 'GBP',
  '¥': 'JPY',
  '₹': 'INR',
  '₽': 'RUB',
  '₩': 'KRW',
  '₺': 'TRY',
  '₴': 'UAH',
  '₪': 'ILS',
  '₫': 'VND',
  '₱': 'PHP',
  '₦': 'NGN',
  '฿': 'THB',
  R$: 'BRL',
  Rp: 'IDR',
  zł: 'PLN',
  Kč: 'CZK',
};

/** Dart prints a number without a format by its digits, so that a year has no group sign. */
const PLAIN_PATTERNS: Readonly<Record<string, string>> = {
  int: '0',
  num: '0.###############',
  double: '0.0##############',
};
const CURRENCY_CODE = /^[A-Z]{3}$/;
const MOST_DIGITS = 20;

const literal = (text: string): string => text && `'${text.replace(/'/g, "''")}'`;

function precisionOf(style: NumberStyle, parameters: JsonValue | undefined): string {
  const digits = Number(textOf(parameters, 'decimalDigits'));
  if (!(digits >= 0 && digits <= MOST_DIGITS) || style.stems.startsWith('compact')) return style.precision;
  return digits === 0 ? 'precision-integer' : `.${'0'.repeat(digits)}`;
}

/** `undefined` if the symbol is none that a currency is known by. */
function currencyStems(style: NumberStyle, parameters: JsonValue | undefined): string | undefined {
  if (!style.currency) return '';
  const name = textOf(parameters, 'name')?.toUpperCase() ?? NO_CURRENCY;
  const symbol = textOf(parameters, 'symbol')?.trim();
  if (symbol === undefined) return CURRENCY_CODE.test(name) ? `currency/${name} ${style.currency}` : undefined;
  if (symbol === '') return `currency/${CURRENCY_CODE.test(name) ? name : NO_CURRENCY} unit-width-hidden`;
  if (CURRENCY_CODE.test(symbol)) return `currency/${symbol} unit-width-iso-code`;
  const code = lookUp(CURRENCY_BY_SYMBOL, symbol);
  return code && `currency/${code} unit-width-narrow`;
}

/** Dart puts `decimalDigits` in place of the pattern's own fraction. */
function customPattern(pattern: string, parameters: JsonValue | undefined): string {
  const symbol = textOf(parameters, 'symbol') ?? textOf(parameters, 'name');
  const digits = Math.min(Number(textOf(parameters, 'decimalDigits')), MOST_DIGITS);
  const fraction = digits > 0 ? `.${'0'.repeat(digits)}` : '';
  const rounded = digits >= 0 ? pattern.replace(/([#0,]+)(\.[#0]*)?/g, `$1${fraction}`) : pattern;
  return symbol === undefined ? rounded.replace(/¤+/g, '¤¤') : rounded.replace(/¤+/g, () => literal(symbol));
}

function numberSyntax(name: string, format: string, parameters: JsonValue | undefined): string | undefined {
  const style = lookUp(NUMBER_STYLES, format);
  const pattern = textOf(parameters, 'customPattern');
  if (pattern !== undefined) return `{${name}, number,${customPattern(pattern, parameters)}}`;
  const currency = style && currencyStems(style, parameters);
  if (!style || currency === undefined) return undefined;
  const stems = [style.stems, currency, precisionOf(style, parameters), 'rounding-mode-half-up'];
  return `{${name}, number, ::${stems.filter(Boolean).join(' ')}}`;
}

/** `yMd+jm` is two skeletons with a space between them. */
function dateSyntax(name: string, format: string, isCustom: boolean): string {
  if (isCustom || /[^a-z+]/i.test(format)) return `{${name}, date,${format}}`;
  return format
    .split('+')
    .map((skeleton) => `{${name}, date, ::${skeleton}}`)
    .join(' ');
}

function syntaxOf({ key: name, value }: JsonMember, findings: Finding[]): string {
  const type = textOf(value, 'type')?.replace(/\?$/, '') ?? '';
  const format = textOf(value, 'format');
  if (type === 'DateTime') {
    return format ? dateSyntax(name, format, textOf(value, 'isCustomDateFormat') === 'true') : `{${name}, date}`;
  }
  const plainPattern = lookUp(PLAIN_PATTERNS, type);
  if (!format || type === 'String') return plainPattern ? `{${name}, number,${plainPattern}}` : `{${name}}`;
  const syntax = numberSyntax(name, format, memberOf(value, 'optionalParameters'));
  if (syntax) return syntax;
  const cause = lookUp(NUMBER_STYLES, format)
    ? 'its currency is not known'
    : `${quote(format)} is not a format of Flutter`;
  const message = `{${name}} is printed without its format, since ${cause}. Write the style in the message, as in {${name}, number, ::currency/EUR}`;
  findings.push({ severity: 'warning', rule: 'unsupported', message, offset: value.offset });
  return `{${name}}`;
}

/** By name, the ICU syntax of each placeholder that a message's note declares. */
export function arbPlaceholders(note: JsonValue | undefined, findings: Finding[]): Map<string, string> | undefined {
  const declared = membersOf(memberOf(note, 'placeholders'));
  return declared.length ? new Map(declared.map((member) => [member.key, syntaxOf(member, findings)])) : undefined;
}
