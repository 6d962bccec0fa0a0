import { checkDigits } from '@isoform/support/internal';
import type { NumberPart, Symbols } from '../engine/types.ts';
import { groupDigits } from '../engine/write.ts';
import { AFFIX_OPTIONS, type JavaProperties, MAX_DOUBLE_FRACTION_DIGITS } from './options.ts';
import { type Affix, localSyntax, MINUS, STANDARD_SYNTAX, type Syntax, sameAffix } from './syntax.ts';

function printLiteral(text: string, syntax: Syntax): string {
  const doubled = text.replaceAll("'", "''");
  return [...syntax.slice(0, 8), '¤'].some((special) => text.includes(special)) ? `'${doubled}'` : doubled;
}

/** Text is quoted run by run, and both a symbol and an apostrophe end a run. */
function printAffix(tokens: readonly NumberPart[], syntax: Syntax, symbols?: Symbols): string {
  const printText = (text: string): string =>
    text
      .split("'")
      .map((run) => printLiteral(run, syntax))
      .join("''");
  return tokens
    .map(({ type, value }) => (type === 'literal' ? printText(value) : (symbols?.[type as keyof Symbols] ?? value)))
    .join('');
}

function printNumber(properties: JavaProperties, syntax: Syntax): string {
  const { minimumIntegerDigits, maximumFractionDigits, minimumExponentDigits, groupingSize } = properties;
  const places = minimumExponentDigits
    ? properties.maximumIntegerDigits
    : Math.max(groupingSize, minimumIntegerDigits) + 1;
  checkDigits(places + (maximumFractionDigits < Infinity ? maximumFractionDigits : 0));
  const size = properties.useGrouping ? groupingSize : 0;
  const integer = groupDigits('0'.repeat(minimumIntegerDigits).padStart(places, '#'), {
    groupingSize: size,
    secondaryGroupingSize: size,
  });
  const fraction = '0'
    .repeat(properties.minimumFractionDigits)
    .padEnd(maximumFractionDigits < Infinity ? maximumFractionDigits : MAX_DOUBLE_FRACTION_DIGITS, '#');
  const point = fraction || properties.decimalSeparatorAlwaysShown ? '.' : '';
  const exponent = minimumExponentDigits ? `E${'0'.repeat(minimumExponentDigits)}` : '';
  return (integer.join() + point + fraction + exponent).replace(
    /./g,
    (symbol) => syntax[STANDARD_SYNTAX.indexOf(symbol)] as string,
  );
}

/**
 * Writes a pattern as Java's `toPattern` does, from the settings alone. With `numberSymbols`, which in a currency
 * format are the monetary ones, the pattern is localized.
 */
export function printJavaPattern(properties: JavaProperties, symbols: Symbols, numberSymbols?: Symbols): string {
  const localized = !!numberSymbols;
  const syntax = localized ? localSyntax(symbols) : STANDARD_SYNTAX;
  const affixes = AFFIX_OPTIONS.map((name, index) => properties[name] ?? properties.affixes[index]);
  const [prefix, suffix, negativePrefix, negativeSuffix] = affixes as [Affix, Affix, Affix, Affix];
  const print = (affix: Affix): string =>
    typeof affix === 'string'
      ? printLiteral(affix, syntax)
      : printAffix(affix, syntax, localized ? symbols : undefined);
  const number = printNumber(properties, localized ? localSyntax(numberSymbols) : syntax);
  const positive = print(prefix) + number + print(suffix);
  const impliedPrefix = typeof prefix === 'string' ? symbols.minusSign + prefix : [MINUS, ...prefix];
  if (sameAffix(negativePrefix, impliedPrefix) && sameAffix(negativeSuffix, suffix)) return positive;
  return positive + syntax[4] + print(negativePrefix) + number + print(negativeSuffix);
}
