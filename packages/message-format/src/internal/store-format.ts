// Resolves an argument's style when a catalog is compiled, into what runtime/stored-formats.ts reads.
import { compileIcuDate, compileJavaDate, type DateSettings } from '@isoform/date-pattern/internal';
import { type PlainSettings, plainSettings } from '@isoform/number-pattern/internal';
import { isIsoformError } from '@isoform/support/internal';
import type { FormatMaker, FormatSettings } from '../formats/value-format.ts';
import { ICU_TYPES } from '../icu/argument-types.ts';
import { icuDate, icuDateSource } from '../icu/date.ts';
import { icuNumber, icuNumberSteps, icuSkeleton, icuSkeletonSteps } from '../icu/number.ts';
import { icuRuleBased } from '../icu/spellout.ts';
import { JAVA_TYPES } from '../java/argument-types.ts';
import { javaDate, javaDateSource } from '../java/date.ts';
import { javaDateTime } from '../java/date-time.ts';
import { javaList } from '../java/list.ts';
import { javaCompact, javaNumber, javaNumberSteps } from '../java/number.ts';
import { CURRENCY_CODE, type StoredCurrencies, settingsOfCurrency } from '../runtime/stored-currencies.ts';
import { argumentKindOf, type Dialect } from './kinds.ts';

/** The run time's makers that read a style when the module runs, by the names under which it exports them. */
const MAKERS = {
  icuNumber,
  icuSkeleton,
  icuDate,
  icuRuleBased,
  javaNumber,
  javaCompact,
  javaDate,
  javaDateTime,
  javaList,
};
type MakerName = keyof typeof MAKERS;

/** The features of stored dates that the run time exports. A style that needs another is read when the module runs. */
const DATE_FEATURES = ['withJavaZone', 'withPeriods', 'withZoneNames'] as const;
type DateFeatureName = (typeof DATE_FEATURES)[number];

/** ISO 4217 leaves the codes that begin with QM to QZ to private use, so no locale knows this one. */
const UNKNOWN_CURRENCY = 'QZQ';

export interface StoredNumber {
  readonly kind: 'number';
  readonly maker: 'storedNumber' | 'storedJavaNumber';
  readonly settings: PlainSettings;
  readonly currencies: StoredCurrencies;
}

export interface StoredDate {
  readonly kind: 'date';
  readonly settings: DateSettings;
  readonly features: readonly DateFeatureName[];
}

export type StoredFormat =
  | StoredNumber
  | StoredDate
  /** `printsItems` asks for the format of a list's items as a second argument. */
  | { readonly kind: 'style'; readonly maker: MakerName; readonly printsItems: boolean };

type Fields = Readonly<Record<string, unknown>>;
type SettingsOf = (currency?: string) => PlainSettings | undefined;

function withoutCode(settings: PlainSettings, code: string): Fields {
  const entries = Object.entries(settings).map(([name, value]) => [
    name,
    typeof value === 'string' ? value.split(code).join(CURRENCY_CODE) : value,
  ]);
  return Object.fromEntries(entries);
}

function differingFields(a: Fields, b: Fields): string[] {
  return Object.keys({ ...a, ...b }).filter((name) => a[name] !== b[name]);
}

/** Each value that a field has for some currencies is stored once, with those of other fields for the same currencies. */
function exceptionsTo(
  usual: Fields,
  settingsByCode: ReadonlyMap<string, PlainSettings>,
): StoredCurrencies['exceptions'] {
  const changes = new Map<string, { name: string; value: unknown; codes: string[] }>();
  for (const [code, settings] of settingsByCode) {
    const own = withoutCode(settings, code);
    for (const name of differingFields(usual, own)) {
      const identity = JSON.stringify([name, own[name]]);
      const change = changes.get(identity) ?? { name, value: own[name], codes: [] };
      change.codes.push(code);
      changes.set(identity, change);
    }
  }
  const byCodes = new Map<string, Fields>();
  for (const { name, value, codes } of changes.values()) {
    const key = codes.join(' ');
    byCodes.set(key, { ...byCodes.get(key), [name]: value });
  }
  return [...byCodes];
}

function storeCurrencies(settingsOf: SettingsOf, codes: readonly string[]): StoredCurrencies | undefined {
  const settingsByCode = new Map<string, PlainSettings>();
  for (const code of [UNKNOWN_CURRENCY, ...codes]) {
    const settings = settingsOf(code);
    if (!settings) return undefined;
    settingsByCode.set(code, settings);
  }
  const usual = withoutCode(settingsByCode.get(UNKNOWN_CURRENCY) as PlainSettings, UNKNOWN_CURRENCY);
  const stored = { usual, exceptions: exceptionsTo(usual, settingsByCode) };
  // A style's own text could look like the stand-in for the code.
  const readsBack = ([code, settings]: [string, PlainSettings]): boolean =>
    differingFields({ ...settings }, { ...settingsOfCurrency(stored, code) }).length === 0;
  return [...settingsByCode].every(readsBack) ? stored : undefined;
}

/** The printer of stored numbers writes out every place before it rounds, and multiplies by exact doubles. */
function isModest({ maximumFractionDigits = 0, minimumIntegerDigits = 0, powerOfTen = 0 }: PlainSettings): boolean {
  return Math.max(maximumFractionDigits, minimumIntegerDigits, Math.abs(powerOfTen)) <= 20;
}

function storeNumber(
  maker: StoredNumber['maker'],
  settingsOf: SettingsOf,
  codes: readonly string[],
): StoredNumber | undefined {
  const settings = settingsOf();
  if (!settings || !isModest(settings)) return undefined;
  const currencies = storeCurrencies(settingsOf, codes);
  return currencies && { kind: 'number', maker, settings, currencies };
}

function storeDate({ settings, features }: ReturnType<typeof compileIcuDate>): StoredFormat | undefined {
  const isExported = (name: string): name is DateFeatureName => DATE_FEATURES.includes(name as DateFeatureName);
  return features.every(isExported) ? { kind: 'date', settings, features } : undefined;
}

function storeSettings(maker: MakerName, settings: FormatSettings, codes: readonly string[]): StoredFormat | undefined {
  switch (maker) {
    case 'icuNumber':
      return storeNumber('storedNumber', (currency) => plainSettings(icuNumberSteps(settings, currency)), codes);
    case 'icuSkeleton':
      return storeNumber('storedNumber', (currency) => plainSettings(icuSkeletonSteps(settings, currency)), codes);
    case 'javaNumber':
      return storeNumber('storedJavaNumber', (currency) => plainSettings(javaNumberSteps(settings, currency)), codes);
    case 'icuDate':
      return storeDate(compileIcuDate(icuDateSource(settings), settings.locale));
    case 'javaDate':
      return storeDate(compileJavaDate(javaDateSource(settings), settings.locale));
    default:
      return undefined;
  }
}

function makerOf(dialect: Dialect, { type = '', style = '' }: FormatSettings): FormatMaker {
  // Java's own list prints dates among its items, which a compiled one leaves out.
  if (argumentKindOf(type, dialect) === 'list') return javaList;
  return (dialect === 'java' ? JAVA_TYPES : ICU_TYPES).makerOf(type, style) as FormatMaker;
}

/** `settings` are those of a sound argument, and `currencyCodes` those that can have anything of their own. */
export function storeFormat(
  dialect: Dialect,
  settings: FormatSettings,
  currencyCodes: readonly string[],
): StoredFormat {
  const make = makerOf(dialect, settings);
  const maker = (Object.keys(MAKERS) as MakerName[]).find((name) => MAKERS[name] === make) as MakerName;
  const asStyle = { kind: 'style', maker, printsItems: maker === 'javaList' } as const;
  try {
    return storeSettings(maker, settings, currencyCodes) ?? asStyle;
  } catch (error) {
    // A style that refuses amounts, say, refuses them when the module runs.
    if (isIsoformError(error)) return asStyle;
    throw error;
  }
}

const SAMPLES = [1e6, 1, 0.5, { amount: 1, currency: 'JPY' }, new Date(0), ['a', 'b']];

/** Makes a style's format and prints a value of each kind, so that a caller can watch which data it reads. */
export function trySamples(dialect: Dialect, settings: FormatSettings): void {
  for (const timeZone of ['UTC', 'America/New_York']) {
    const { format } = makerOf(dialect, settings)({ ...settings, timeZone });
    for (const value of SAMPLES) {
      try {
        format(value, '');
      } catch (error) {
        // Each format takes only some of the samples.
        if (!isIsoformError(error)) throw error;
      }
    }
  }
}
