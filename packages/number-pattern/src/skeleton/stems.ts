// Reads a skeleton into one long, canonical stem for each setting. The other files interpret those stems.
import { readNumeral, toDigits } from '@isoform/decimal-core/internal';
import { checkPattern, quote, syntaxError } from '@isoform/support/internal';
import { showDigits } from '../engine/show.ts';

/** The grammar of each setting, in the order in which ICU writes them. */
const GRAMMAR = {
  notation: /^(notation-simple|compact-(short|long)|(scientific|engineering)(\/\*e{1,999}|\/sign-[a-z-]+)*)$/,
  unit: /^(base-unit|percent|permille|currency\/[A-Z]{3}|(measure-)?unit\/[a-z\d-]+)$/,
  'per-unit': /^per-measure-unit\/[a-z\d-]+$/,
  precision:
    /^(precision-(unlimited|currency-(standard|cash)|increment\/\+?[\d.]+([eE][+-]?\d{1,3})?)|(precision-integer|\.0*(\*|#*))(\/@(@*\*|#*|@*#*[rs]))?|@+(\*|#*))(\/w)?$/,
  'rounding mode': /^rounding-mode-(ceiling|floor|down|up|half-(even|odd|ceiling|floor|down|up)|unnecessary)$/,
  grouping: /^group-(off|min2|auto|on-aligned|thousands)$/,
  'integer width': /^integer-width(-trunc|\/(\*0*|#+0*|0+))$/,
  digits: /^(latin|numbering-system\/[a-z]+)$/,
  'unit width': /^unit-width-(narrow|short|full-name|iso-code|formal|variant|hidden)$/,
  sign: /^sign-(auto|never|accounting|(accounting-)?(always|except-zero|negative))$/,
  decimal: /^decimal-(auto|always)$/,
  scale: /^scale\/[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d{1,9})?$/,
};

export type Setting = keyof typeof GRAMMAR;

export interface Skeleton {
  readonly stems: { readonly [Name in Setting]?: string };
  /** The error for a stem that is well formed but cannot be used. */
  readonly fault: (setting: Setting, problem: string, code?: 'unsupported') => SyntaxError;
}

const ALIASES: Readonly<Record<string, string>> = {
  K: 'compact-short',
  KK: 'compact-long',
  'numbering-system/latn': 'latin',
  'unit/percent': 'percent',
  'unit/permille': 'permille',
  'measure-unit/concentr-percent': 'percent',
  'measure-unit/concentr-permille': 'permille',
  '%': 'percent',
  '%x100': 'percent scale/100',
  ',_': 'group-off',
  ',?': 'group-min2',
  ',!': 'group-on-aligned',
  '+!': 'sign-always',
  '+_': 'sign-never',
  '+?': 'sign-except-zero',
  '+-': 'sign-negative',
  '()': 'sign-accounting',
  '()!': 'sign-accounting-always',
  '()?': 'sign-accounting-except-zero',
  '()-': 'sign-accounting-negative',
};

/** `group-auto` is not among them, since compact notation has another default. */
const DEFAULTS =
  /^(notation-simple|base-unit|(sign|decimal)-auto|.*half-even|integer-width\/\*0|unit-width-short|scale\/1)$/;

/** Spells a token in long stems, with `*` for the older wildcard `+`. */
function expand(token: string): string {
  if (Object.hasOwn(ALIASES, token)) return ALIASES[token] as string;
  const [, double, sign, zeros] = /^E(E?)(\+[!?])?(0+)$/.exec(token) ?? [];
  if (zeros)
    return `${double ? 'engineering' : 'scientific'}/*${'e'.repeat(zeros.length)}${sign ? `/${ALIASES[sign]}` : ''}`;
  if (/^0+$/.test(token)) return `integer-width/*${token}`;
  if (token.startsWith('currency/')) return `currency${token.slice(8).toUpperCase()}`;
  if (/^(scale|precision-increment)\//.test(token)) return token;
  return token
    .replaceAll('+', '*')
    .replace(/^\.(?=\/|$)/, 'precision-integer')
    .replace(/^\.\*(?=(\/w)?$)/, 'precision-unlimited');
}

/** Spells a number without an exponent, and with at least `places` fraction digits. */
function plainNumber(text: string, places = 0): string {
  const value = toDigits(text);
  const { integer, fraction } = showDigits(value, 1, places);
  return (value.negative && value.digits ? '-' : '') + integer + (fraction && `.${fraction}`);
}

/** The one spelling of a well-formed stem, or undefined if an option turns out to be wrong. */
function normalize(stem: string): string | undefined {
  const [name, ...options] = stem.split('/') as [string, ...string[]];
  if (name === 'scientific' || name === 'engineering') {
    if (options.some((option) => option[0] !== '*' && !GRAMMAR.sign.test(option))) return undefined;
    const last = (start: string): string | undefined => options.findLast((option) => option[0] === start);
    return [name, last('*'), last('s')].filter((part) => part && part !== '*e' && part !== 'sign-auto').join('/');
  }
  if (name === 'precision-increment' && !(Number(options[0]) > 0)) return undefined;
  if (name === 'precision-increment')
    return stem.replace(/[+\d.][^/]*/, (step) => plainNumber(step, readNumeral(step).scale));
  if (name === 'scale') return `scale/${plainNumber(options[0] as string)}`;
  return stem;
}

const SETTINGS = Object.keys(GRAMMAR) as Setting[];
/** ICU's bound on any count of digits in a stem. */
const MAX_DIGITS = 999;

function settingOf(stem: string): Setting | undefined {
  const fits =
    stem.split('/').every((part) => part.replace(/[^0#@]/g, '').length <= MAX_DIGITS) && stem.length < 3 * MAX_DIGITS;
  return fits ? SETTINGS.find((name) => GRAMMAR[name].test(stem)) : undefined;
}

export function readSkeleton(source: string): Skeleton {
  checkPattern(source);
  const stems: { [Name in Setting]?: string } = {};
  const offsets: { [Name in Setting]?: number } = {};
  for (const { 0: token, index } of source.matchAll(/\P{Pat_WS}+/gu)) {
    if (token.startsWith('usage/'))
      throw syntaxError('usage/ is not supported; convert the value and name its unit', source, index, 'unsupported');
    for (const long of expand(token).split(' ')) {
      const setting = settingOf(long);
      const stem = setting && normalize(long);
      if (!stem) throw syntaxError(`Expected a stem such as .00 or currency/EUR, not ${quote(token)}`, source, index);
      if (setting in offsets) throw syntaxError(`The ${setting} is given twice; remove one`, source, index);
      offsets[setting] = index;
      if (!DEFAULTS.test(stem)) stems[setting] = stem;
    }
  }
  return { stems, fault: (setting, problem, code) => syntaxError(problem, source, offsets[setting] ?? 0, code) };
}

export function printSkeleton(stems: Skeleton['stems']): string {
  return SETTINGS.flatMap((name) => stems[name] ?? [])
    .filter((stem) => stem !== 'group-auto')
    .join(' ');
}

/** What follows a stem's name: `EUR` of `currency/EUR`. */
export function optionOf(stem: string | undefined): string | undefined {
  return stem?.split('/')[1];
}
