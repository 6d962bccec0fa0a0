import { isDeepStrictEqual } from 'node:util';
import type { NumberingSystems, Numbers } from '../../../../../packages/locale-data/src/parts/numbers.ts';
import { unusedSystems } from '../../icu/numbering-systems.generated.ts';
import { localeFile, supplemental } from '../cldr.ts';
import { lineageOf } from '../tags.ts';

type Section = Record<string, string>;
type NumbersFile = Record<string, unknown> & { defaultNumberingSystem: string; minimumGroupingDigits: string };

const systems = supplemental<{ numberingSystems: Record<string, { _digits?: string }> }>('numberingSystems');

/** The ten digits of each numeric numbering system. */
export const systemDigits: Record<string, string> = Object.fromEntries(
  Object.entries(systems.numberingSystems).flatMap(([name, { _digits }]) => (_digits ? [[name, _digits]] : [])),
);

/**
 * CLDR's root has symbols of its own for the two Arabic systems, which its JSON form leaves out.
 * These locales inherit them unchanged.
 */
const ROOT_SYMBOLS_IN: Record<string, string> = { arab: 'sdh', arabext: 'lrc' };

const files = new Map<string, NumbersFile>();

function numbersFile(tag: string): NumbersFile {
  const file = files.get(tag) ?? localeFile<{ numbers: NumbersFile }>('numbers', tag, 'numbers').numbers;
  files.set(tag, file);
  return file;
}

/** A section such as `currencyFormats`, in a numbering system or else in `latn`. */
export function numbersSection<Shape = Section>(tag: string, name: string, system?: string): Shape {
  const file = numbersFile(tag);
  return (file[`${name}-numberSystem-${system ?? file.defaultNumberingSystem}`] ??
    file[`${name}-numberSystem-latn`]) as Shape;
}

/** What a locale or its ancestors say of a system that its JSON lacks. */
function unusedSystem(tag: string, system: string): Section {
  const ownTexts = (owner: string): Section | undefined =>
    Object.entries(unusedSystems[owner] ?? {}).find(([names]) => names.split(' ').includes(system))?.[1];
  return Object.assign({}, ...lineageOf(tag).map(ownTexts).reverse());
}

export function numbers(tag: string, system: string = numbersFile(tag).defaultNumberingSystem): Numbers {
  const file = numbersFile(tag);
  const isInJson = `symbols-numberSystem-${system}` in file;
  const symbolsTag = isInJson ? tag : (ROOT_SYMBOLS_IN[system] ?? tag);
  const own = isInJson ? {} : unusedSystem(tag, system);
  const { decimalFormat, percentFormat, scientificFormat, currencyFormat, accountingFormat, range, ...ownSymbols } =
    own;
  const symbols = Object.entries({ ...numbersSection(symbolsTag, 'symbols', system), ...ownSymbols }).filter(
    ([name, text]) =>
      !/^(superscriptingExponent|timeSeparator)$|-alt-/.test(name) && !(name === 'list' && text === ';'),
  );
  // The root also has currency and percent patterns of its own for `arab`, where accounting is as currency.
  const isArab = system === 'arab';
  const pattern = (name: string, kind = 'standard'): string => {
    const source = isArab && /^(currency|percent)/.test(name) ? symbolsTag : tag;
    return numbersSection(source, name, system)[kind] as string;
  };
  return {
    numberingSystem: system,
    ...(system !== 'latn' && { digits: systemDigits[system] }),
    ...Object.fromEntries(symbols),
    minimumGroupingDigits: Number(file.minimumGroupingDigits),
    patterns: {
      decimal: decimalFormat ?? pattern('decimalFormats'),
      percent: percentFormat ?? pattern('percentFormats'),
      scientific: scientificFormat ?? pattern('scientificFormats'),
      currency: currencyFormat ?? pattern('currencyFormats'),
      accounting: accountingFormat ?? (isArab ? currencyFormat : undefined) ?? pattern('currencyFormats', 'accounting'),
      range: range ?? pattern('miscPatterns', 'range'),
    },
  } as Numbers;
}

export function numberingSystems(tag: string): NumberingSystems {
  const latn = numbers(tag, 'latn');
  const changes = (system: string): Partial<Numbers> => {
    // The Arabic systems never share `latn`'s separators, so they state theirs and stay equal across locales.
    const isOwn = ([key, value]: [string, unknown]): boolean =>
      key !== 'numberingSystem' &&
      (!isDeepStrictEqual(value, latn[key as keyof Numbers]) ||
        (system in ROOT_SYMBOLS_IN && typeof value === 'string'));
    return Object.fromEntries(Object.entries(numbers(tag, system)).filter(isOwn));
  };
  return { ...Object.fromEntries(Object.keys(systemDigits).map((system) => [system, changes(system)])), latn };
}
