// Number skeletons as ICU reads them: stems between blanks, each a name and its options between slashes.
// A function here that reads a stem returns the settings that it makes, or `undefined` if it is not well formed.
import { isNumeral, readNumeral, type Scaled, stripZeros, toScale } from '@isoform/decimal-core/internal';
import { checkDigits, checkPattern, lookUp, quote, syntaxError } from '@isoform/support/internal';
import type { Bounds } from '../engine/types.ts';
import type { MeasureUnit, Setting, SignDisplay, Skeleton, SkeletonPrecision } from './skeleton.ts';
import { ALIASES, GROUPING_BY_STEM, MODE_BY_STEM, SIGN_BY_STEM, WIDTH_BY_STEM } from './stems.ts';

/** The error for a stem that is well formed but cannot be used. */
export type Fault = (setting: Setting, problem: string, code?: 'unsupported') => SyntaxError;

export interface ReadSkeleton {
  readonly skeleton: Skeleton;
  readonly fault: Fault;
}

/** ICU's bound on any count of digits in a stem. */
const MAX_DIGITS = 999;

/** Runs of what is not Unicode's `Pattern_White_Space`. */
const TOKEN = /[^\t-\r \x85\u200e\u200f\u2028\u2029]+/g;

const SETTINGS_BY_STEM: Readonly<Record<string, Skeleton>> = {
  'notation-simple': { notation: undefined },
  'compact-short': { notation: { kind: 'compact', style: 'short' } },
  'compact-long': { notation: { kind: 'compact', style: 'long' } },
  'base-unit': { unit: undefined },
  percent: { unit: { kind: 'percent' } },
  permille: { unit: { kind: 'permille' } },
  '%x100': { unit: { kind: 'percent' }, scale: { units: 100, scale: 0 } },
  'integer-width-trunc': { integerWidth: [0, 0] },
  'decimal-auto': { decimalAlwaysShown: false },
  'decimal-always': { decimalAlwaysShown: true },
};

function readWord(stem: string): Skeleton | undefined {
  const roundingMode = lookUp(MODE_BY_STEM, stem);
  if (roundingMode) return { roundingMode };
  const sign = lookUp(SIGN_BY_STEM, stem);
  if (sign) return { sign };
  const grouping = lookUp(GROUPING_BY_STEM, stem);
  if (grouping) return { grouping };
  const unitWidth = lookUp(WIDTH_BY_STEM, stem);
  return unitWidth ? { unitWidth } : lookUp(SETTINGS_BY_STEM, stem);
}

/** `00##` is from 2 to 4 digits, and `@@*` from 2 up. `+` is the older spelling of `*`. */
function readBounds(digits: string): Bounds {
  return [digits.replace(/[#*+]/g, '').length, /[*+]/.test(digits) ? Infinity : digits.length];
}

/** Of options of one kind, the last counts. */
function readScientific(kind: 'scientific' | 'engineering', options: readonly string[]): Skeleton | undefined {
  let minimumExponentDigits = 1;
  let exponentSign: SignDisplay | undefined;
  for (const option of options) {
    const sign = lookUp(SIGN_BY_STEM, option);
    if (sign) exponentSign = sign;
    else if (/^[*+]e{1,999}$/.test(option)) minimumExponentDigits = option.length - 1;
    else return undefined;
  }
  return { notation: { kind, minimumExponentDigits, exponentSign } };
}

/** `E00`, `EE+!0` and the integer width `000`. */
function readConcise(stem: string): Skeleton | undefined {
  const [, letters, sign = '', zeros] = /^(?:(EE?)(\+[!?])?)?(0+)$/.exec(stem) ?? [];
  if (!zeros) return undefined;
  if (!letters) return { integerWidth: [zeros.length, Infinity] };
  const kind = letters === 'EE' ? 'engineering' : 'scientific';
  return { notation: { kind, minimumExponentDigits: zeros.length, exponentSign: SIGN_BY_STEM[ALIASES[sign] ?? ''] } };
}

/** The significant digits that follow fraction digits: `@@#r` or `@@#s`, or else the older `@@*` and `@##`. */
function withSignificant(fraction: Bounds, option: string): SkeletonPrecision | undefined {
  if (/^@+#*[rs]$/.test(option)) {
    return { fraction, significant: readBounds(option.slice(0, -1)), isRelaxed: option.endsWith('r') };
  }
  if (/^@+[*+]$/.test(option))
    return { fraction, significant: [1, option.length - 1], isRelaxed: true, padsToBoth: true };
  return /^@#*$/.test(option) ? { fraction, significant: [1, option.length], padsToBoth: true } : undefined;
}

/** A numeral whose exponent has at most so many digits. */
function readNumber(text: string, exponentDigits: number): Scaled | undefined {
  const exponent = /e[+-]?(\d+)$/i.exec(text)?.[1] ?? '';
  return exponent.length <= exponentDigits && isNumeral(text) ? readNumeral(text) : undefined;
}

/** A number shows as many places as its increment is written with. ICU counts the characters of an exponent among them. */
function readIncrement(option: string): SkeletonPrecision | undefined {
  const written = readNumber(option, 3);
  if (!written || written.units <= 0) return undefined;
  const afterPoint = option.split('.')[1] ?? '';
  const places = Math.max(stripZeros(written, 0).scale, afterPoint.length);
  return { increment: toScale(written, places), fraction: [places, places] };
}

function readDigitCounts(name: string, option: string | undefined): SkeletonPrecision | undefined {
  if (name === 'precision-integer' || /^\.0*([*+]|#*)$/.test(name)) {
    const fraction = readBounds(name.startsWith('.') ? name.slice(1) : '');
    return option === undefined ? { fraction } : withSignificant(fraction, option);
  }
  if (option !== undefined) return name === 'precision-increment' ? readIncrement(option) : undefined;
  if (name === 'precision-unlimited') return { fraction: [0, Infinity] };
  if (name === 'precision-currency-standard') return { currencyUsage: 'standard' };
  if (name === 'precision-currency-cash') return { currencyUsage: 'cash' };
  return /^@+([*+]|#*)$/.test(name) ? { significant: readBounds(name) } : undefined;
}

function readPrecision(name: string, options: readonly string[]): Skeleton | undefined {
  const hidesWholeFraction = options[options.length - 1] === 'w';
  const [option, extra] = hidesWholeFraction ? options.slice(0, -1) : options;
  const precision = extra === undefined ? readDigitCounts(name, option) : undefined;
  return precision && { precision: { ...precision, hidesWholeFraction } };
}

function readScale(option: string): Skeleton | undefined {
  const scale = readNumber(option, 9);
  if (scale?.units) checkDigits(Math.abs(scale.scale));
  return scale && { scale };
}

/** `length-meter` is the unit `meter` of the type `length`. */
function typedUnit(option: string): MeasureUnit {
  const dash = option.indexOf('-');
  return { kind: 'measure', name: option.slice(dash + 1), type: option.slice(0, Math.max(dash, 0)) };
}

/** The stems that take exactly one option. */
function readWithOption(name: string, option: string): Skeleton | undefined {
  const isIdentifier = /^[a-z\d-]+$/.test(option);
  switch (name) {
    case 'currency':
      return /^[a-z]{3}$/i.test(option) ? { unit: { kind: 'currency', code: option.toUpperCase() } } : undefined;
    case 'unit':
      return isIdentifier ? { unit: { kind: 'measure', name: option } } : undefined;
    case 'measure-unit':
      return isIdentifier ? { unit: typedUnit(option) } : undefined;
    case 'per-measure-unit':
      return isIdentifier ? { perUnit: typedUnit(option) } : undefined;
    case 'usage':
      return option ? { usage: option } : undefined;
    case 'integer-width':
      return /^([*+]0*|#+0*|0+)$/.test(option) ? { integerWidth: readBounds(option) } : undefined;
    case 'numbering-system':
      return /^[a-z]+$/.test(option) ? { numberingSystem: option } : undefined;
    case 'scale':
      return readScale(option);
    default:
      return undefined;
  }
}

function readStem(stem: string): Skeleton | undefined {
  if (stem.length >= 3 * MAX_DIGITS) return undefined;
  const pieces = stem.split('/');
  if (pieces.some((piece) => piece.replace(/[^0#@]/g, '').length > MAX_DIGITS)) return undefined;
  const [name = '', ...options] = pieces;
  if (name === 'scientific' || name === 'engineering') return readScientific(name, options);
  const ofOneOption = options.length === 1 ? readWithOption(name, options[0] as string) : undefined;
  return ofOneOption ?? readWord(stem) ?? readConcise(stem) ?? readPrecision(name, options);
}

export function readSkeleton(source: string): ReadSkeleton {
  checkPattern(source);
  const skeleton: Skeleton = {};
  const offsets: { [Name in Setting]?: number } = {};
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    const settings = readStem(lookUp(ALIASES, token) ?? token);
    if (!settings) throw syntaxError(`Expected a stem such as .00 or currency/EUR, not ${quote(token)}`, source, index);
    for (const setting of Object.keys(settings) as Setting[]) {
      const words = setting.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
      if (setting in offsets) throw syntaxError(`The ${words} is given twice; remove one`, source, index);
      offsets[setting] = index;
    }
    Object.assign(skeleton, settings);
  }
  return { skeleton, fault: (setting, problem, code) => syntaxError(problem, source, offsets[setting] ?? 0, code) };
}
