// Writes a pattern as Java's `toPattern` does, from the settings alone.
import { checkDigits } from '@isoform/support/internal';
import { groupDigits } from '../engine/digits.ts';
import type { Symbols } from '../engine/types.ts';
import { resolveSymbols } from '../locale/symbols.ts';
import type { JavaProperties } from './options.ts';
import type { JavaSteps } from './resolve.ts';
import {
  type Affix,
  type AffixName,
  isSameAffix,
  localSyntax,
  MINUS,
  SPECIALS,
  STANDARD_SYNTAX,
  type Syntax,
} from './syntax.ts';

/** Java never shows more of a double or a long. */
const MAX_DOUBLE_FRACTION_DIGITS = 340;

function printLiteral(text: string, syntax: Syntax): string {
  const doubled = text.replace(/'/g, "''");
  const needsQuotes = text.includes('¤') || SPECIALS.some((special) => text.includes(syntax[special]));
  return needsQuotes ? `'${doubled}'` : doubled;
}

/** A pattern's text is quoted run by run, and both a symbol and an apostrophe end a run. */
function printAffix(affix: Affix, syntax: Syntax): string {
  if (typeof affix === 'string') return printLiteral(affix, syntax);
  const texts = affix.map(({ type, value }) => {
    if (type !== 'literal') return type === 'currency' ? value : syntax[value as keyof Syntax];
    return value
      .split("'")
      .map((run) => printLiteral(run, syntax))
      .join("''");
  });
  return texts.join('');
}

function printNumber(properties: JavaProperties, syntax: Syntax): string {
  const { minimumIntegerDigits, minimumFractionDigits, maximumFractionDigits, minimumExponentDigits } = properties;
  const integerPlaces = minimumExponentDigits
    ? properties.maximumIntegerDigits
    : Math.max(properties.groupingSize, minimumIntegerDigits) + 1;
  const fractionPlaces = maximumFractionDigits < Infinity ? maximumFractionDigits : MAX_DOUBLE_FRACTION_DIGITS;
  checkDigits(integerPlaces + Math.max(fractionPlaces, minimumFractionDigits));
  const groupingSize = properties.useGrouping ? properties.groupingSize : 0;
  const integer = '0'.repeat(minimumIntegerDigits).padStart(integerPlaces, '#');
  const fraction = '0'.repeat(minimumFractionDigits).padEnd(fractionPlaces, '#');
  let text = groupDigits(integer, { groupingSize, secondaryGroupingSize: groupingSize }).join();
  if (fraction || properties.decimalSeparatorAlwaysShown) text += `.${fraction}`;
  if (minimumExponentDigits) text += `E${'0'.repeat(minimumExponentDigits)}`;
  return text.replace(/./g, (special) => syntax[special as keyof Syntax]);
}

export function printJavaPattern({ properties, locale, layout }: JavaSteps, isLocalized = false): string {
  const symbols: Symbols = resolveSymbols(locale, properties.symbols);
  const syntax = isLocalized ? localSyntax(symbols) : STANDARD_SYNTAX;
  // In a currency format, the digits have the monetary separators.
  const number = printNumber(properties, isLocalized ? localSyntax(layout.symbols) : syntax);
  const affix = (name: AffixName): Affix => properties[name] ?? properties.affixes[name];
  const subpattern = (prefix: Affix, suffix: Affix): string =>
    printAffix(prefix, syntax) + number + printAffix(suffix, syntax);

  const prefix = affix('positivePrefix');
  const suffix = affix('positiveSuffix');
  const impliedPrefix = typeof prefix === 'string' ? symbols.minusSign + prefix : [MINUS].concat(prefix);
  const isImplied = isSameAffix(affix('negativePrefix'), impliedPrefix) && isSameAffix(affix('negativeSuffix'), suffix);
  const positive = subpattern(prefix, suffix);
  return isImplied ? positive : positive + syntax[';'] + subpattern(affix('negativePrefix'), affix('negativeSuffix'));
}
