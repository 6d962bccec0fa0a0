// Pairs the values of CLDR's JSON that formats use with their places in ICU's bundles.
import { localeFile } from '../../cldr/cldr.ts';
import type { Expectation } from './tree.ts';

// biome-ignore lint/suspicious/noExplicitAny: any value of a wrong shape shows as a difference.
type Json = Record<string, any>;

const entriesOf = (section: Json | undefined): [string, Json & string][] =>
  Object.entries(section ?? {}).filter(([key]) => !key.includes('-alt-'));

/** Entries such as `unitPattern-count-one`, as `[text, 'unitPattern', 'one']`. */
function pluralEntries(section: Json | undefined): [text: string, prefix: string, count: string][] {
  return entriesOf(section).flatMap(([key, text]) => {
    const [, prefix, count] = /^(\w+)-count-(\w+)$/.exec(key) ?? [];
    return prefix && count ? [[text, prefix, count]] : [];
  });
}

export function* numbers(tag: string): Generator<Expectation> {
  const file = localeFile<Json>('numbers', tag, 'numbers').numbers;
  yield [file.defaultNumberingSystem, 'NumberElements/default'];
  yield [file.minimumGroupingDigits, 'NumberElements/minimumGroupingDigits'];
  for (const system of new Set([file.defaultNumberingSystem, 'latn'])) {
    const section = (name: string): Json => file[`${name}-numberSystem-${system}`];
    const at = (path: string, ...fallbacks: string[]): [string, ...string[]] => [
      `NumberElements/${system}/${path}`,
      ...fallbacks.map((other) => `NumberElements/${system}/${other}`),
      ...[path, ...fallbacks].map((other) => `NumberElements/latn/${other}`),
    ];
    for (const [name, text] of entriesOf(section('symbols'))) yield [text, ...at(`symbols/${name}`)];
    for (const style of ['decimal', 'percent', 'scientific', 'currency'])
      yield [section(`${style}Formats`).standard, ...at(`patterns/${style}Format`)];
    yield [section('currencyFormats').accounting, ...at('patterns/accountingFormat', 'patterns/currencyFormat')];
    yield [section('miscPatterns').range, ...at('miscPatterns/range')];
    const compacts = [
      ['patternsShort/decimalFormat', section('decimalFormats').short?.decimalFormat],
      ['patternsLong/decimalFormat', section('decimalFormats').long?.decimalFormat],
      ['patternsShort/currencyFormat', section('currencyFormats').short?.standard],
    ];
    for (const [table, patterns] of compacts) {
      for (const [text, least, count] of pluralEntries(patterns)) {
        const paths = [`${table}/${least}/${count}`, `${table}/${least}/other`] as const;
        yield [text, ...at(...paths, ...paths.map((path) => path.replace('Long', 'Short')))];
      }
    }
  }
}

export function* currencies(tag: string): Generator<Expectation> {
  const symbols = localeFile<Json>('numbers', tag, 'numbers').numbers['symbols-numberSystem-latn'];
  for (const [code, entry] of entriesOf(localeFile<Json>('numbers', tag, 'currencies').numbers.currencies)) {
    const own = `Currencies/${code}`;
    if (entry.symbol && entry.symbol !== code) yield [entry.symbol, `${own}/0`];
    yield [entry['symbol-alt-narrow'], `Currencies%narrow/${code}`, `${own}/0`];
    // ICU stores the three together, with the separators of the locale in which the pattern first stood.
    if (entry.pattern ?? entry.decimal ?? entry.group) {
      if (entry.pattern) yield [entry.pattern, `${own}/2/0`];
      yield [entry.decimal ?? symbols.currencyDecimal ?? symbols.decimal, `${own}/2/1`];
      yield [entry.group ?? symbols.currencyGroup ?? symbols.group, `${own}/2/2`];
    }
    for (const [text, , count] of pluralEntries(entry))
      yield [text, `CurrencyPlurals/${code}/${count}`, `CurrencyPlurals/${code}/other`, `${own}/1`];
  }
}

const UNIT_TABLES = { long: 'units', short: 'unitsShort', narrow: 'unitsNarrow' };

export function* units(tag: string): Generator<Expectation> {
  const file = localeFile<Json>('units', tag, 'units').units;
  for (const [width, table] of Object.entries(UNIT_TABLES)) {
    for (const [key, entry] of entriesOf(file[width])) {
      const unit = key.replace('-', '/');
      const at = (name: string, ...others: string[]): [string, ...string[]] => [
        `${table}/${unit}/${name}`,
        ...others.map((other) => `${table}/${unit}/${other}`),
        ...[name, ...others].map((other) => `unitsShort/${unit}/${other}`),
        // The root has dots stand for pixels.
        `unitsShort/${unit.replace('/dot', '/pixel')}/${name}`,
      ];
      for (const [text, prefix, count] of pluralEntries(entry)) {
        if (prefix === 'unitPattern') yield [text, ...at(count, 'other')];
      }
      if (entry.perUnitPattern) yield [entry.perUnitPattern, ...at('per')];
      const affix = entry.unitPrefixPattern ?? entry.compoundUnitPattern;
      if (affix) yield [affix, `${table}/compound/${key}`, `unitsShort/compound/${key}`];
    }
  }
}

const CALENDAR = 'calendar/gregorian';
const NAME_TABLES = { months: 'monthNames', days: 'dayNames', quarters: 'quarters' };
const ERA_WIDTHS = { eraAbbr: 'abbreviated', eraNames: 'wide', eraNarrow: 'narrow' };
const AM_PM_TABLES: Json = { abbreviated: 'AmPmMarkersAbbr', wide: 'AmPmMarkers', narrow: 'AmPmMarkersNarrow' };
const STYLES = ['full', 'long', 'medium', 'short'];

/** The aliases of CLDR's root among the names of months, days and quarters. */
function nameFallbacks(context: string, width: string): string[] {
  if (width === 'narrow') return context === 'format' ? ['stand-alone/narrow'] : [];
  const widths = ['short', 'abbreviated', 'wide'];
  return widths.slice(widths.indexOf(width)).map((wider) => `format/${wider}`);
}

function* dateNames(calendar: Json): Generator<Expectation> {
  for (const [field, table] of Object.entries(NAME_TABLES)) {
    for (const [context, widths] of entriesOf(calendar[field])) {
      for (const [width, names] of entriesOf(widths)) {
        for (const [index, [, name]] of entriesOf(names).entries()) {
          const at = (place: string): string => `${CALENDAR}/${table}/${place}/${index}`;
          yield [name, at(`${context}/${width}`), ...nameFallbacks(context, width).map(at)];
        }
      }
    }
  }
  for (const [key, width] of Object.entries(ERA_WIDTHS)) {
    for (const [era, name] of entriesOf(calendar.eras[key]))
      yield [name, `${CALENDAR}/eras/${width}/${era}`, `${CALENDAR}/eras/abbreviated/${era}`];
  }
  for (const [width, names] of entriesOf(calendar.dayPeriods.format)) {
    for (const [period, name] of entriesOf(names)) {
      const half = ['am', 'pm'].indexOf(period);
      const at = (inWidth: string): string =>
        `${CALENDAR}/${half < 0 ? `dayPeriod/format/${inWidth}/${period}` : `${AM_PM_TABLES[inWidth]}/${half}`}`;
      yield [name, at(width), at('abbreviated')];
    }
  }
}

export function* dates(tag: string): Generator<Expectation> {
  const calendar = localeFile<Json>('dates', tag, 'ca-gregorian').dates.calendars.gregorian;
  yield* dateNames(calendar);
  for (const [index, style] of STYLES.entries()) {
    const text = (styles: Json): string => styles[style]._value ?? styles[style];
    const joiner = `${CALENDAR}/DateTimePatterns/${index + 9}`;
    yield [text(calendar.timeFormats), `${CALENDAR}/DateTimePatterns/${index}`];
    yield [text(calendar.dateFormats), `${CALENDAR}/DateTimePatterns/${index + 4}`];
    yield [text(calendar['dateTimeFormats-atTime'].standard), `${CALENDAR}/DateTimePatterns%atTime/${index}`, joiner];
  }
  for (const [skeleton, pattern] of entriesOf(calendar.dateTimeFormats.availableFormats)) {
    // The root's `Hv` changed after CLDR 48.0, so it differs in nearly every locale.
    if (skeleton !== 'Hv' && !skeleton.includes('-count-')) yield [pattern, `${CALENDAR}/availableFormats/${skeleton}`];
  }
}

export function* zones(tag: string): Generator<Expectation> {
  const names = localeFile<Json>('dates', tag, 'timeZoneNames').dates.timeZoneNames;
  for (const key of ['hourFormat', 'gmtFormat']) yield [names[key], `zoneStrings/${key}`];
  yield [names.zone?.Etc?.UTC?.long?.standard, 'zoneStrings/Etc:UTC/ls'];
}
