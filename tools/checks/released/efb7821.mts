// A program written against the release efb7821, with every name in its API reports. It is frozen: it must compile
// and run with every later release, so change the packages and not this file.
import assert from 'node:assert/strict';
import * as catalog from '@isoform/catalog';
import * as choice from '@isoform/choice-format';
import * as javaChoice from '@isoform/choice-format/java';
import * as date from '@isoform/date-pattern';
import * as javaDate from '@isoform/date-pattern/java';
import * as decimal from '@isoform/decimal-core';
import * as data from '@isoform/locale-data';
import deCore from '@isoform/locale-data/de';
import compact from '@isoform/locale-data/de/compact';
import currencies from '@isoform/locale-data/de/currencies';
import currencyNames from '@isoform/locale-data/de/currencyNames';
import dates from '@isoform/locale-data/de/dates';
import numberingSystems from '@isoform/locale-data/de/numberingSystems';
import units from '@isoform/locale-data/de/units';
import * as message from '@isoform/message-format';
import * as core from '@isoform/message-format/core';
import * as javaMessage from '@isoform/message-format/java';
import * as runtime from '@isoform/message-format/runtime';
import * as number from '@isoform/number-pattern';
import * as javaNumber from '@isoform/number-pattern/java';
import * as skeleton from '@isoform/number-pattern/skeleton';
import * as plural from '@isoform/plural-rules';
import * as regex from '@isoform/regex-unicode-utils';

/** Also holds the type of `actual` to that of `expected`. */
function same<Value>(expected: Value, actual: NoInfer<Value>): void {
  assert.deepEqual(actual, expected);
}
const text = (expected: string, actual: string): void => same(expected, actual);

// Locales
const localeCore: data.LocaleCore = deCore;
const de: data.Locale = { ...localeCore, compact, currencies, currencyNames, dates, numberingSystems, units };
const loadOptions: data.LoadLocaleOptions = { fallback: 'en' };
const german: data.Locale = await data.loadLocale('de_DE', loadOptions);
same<boolean>(true, data.availableLocales().includes('de-CH'));
same<string[]>(
  ['de', ',', 'EUR', '€', 'one', '#,##0.###', '{0} Stunden', 'Januar', '0 Million', 'US-Dollar', '$', ','],
  [
    de.tag,
    de.numbers.decimal,
    german.currency,
    german.ownCurrencies.EUR?.symbol ?? '',
    de.plurals.cardinal[0]?.keyword ?? '',
    de.numbers.patterns.decimal,
    de.units.hour?.long.other ?? '',
    de.dates.months.wide[0] ?? '',
    de.compact.long[6]?.one ?? '',
    de.currencyNames.USD?.other ?? '',
    de.currencies.USD?.symbol ?? '',
    de.numberingSystems.latn.decimal,
  ],
);
same<number>(4, german.week.minimalDays);

// Decimals
{
  const roundingMode: decimal.RoundingMode = 'halfExpand';
  const precise: decimal.PrecisionContext = { precision: 3, roundingMode };
  const cents: decimal.ScaleContext = { scale: 2, roundingMode };
  const context: decimal.RoundingContext = cents;
  const two: decimal.Numeric = 2n;
  const x: decimal.Decimal = decimal.Decimal.from('-12.50');
  const results: decimal.Decimal[] = [
    decimal.Decimal.exact(0.5),
    x.add(two),
    x.subtract('0.5', context),
    x.multiply(3, precise),
    x.divide(7, cents),
    x.divideToIntegral(5),
    x.remainder(5),
    x.pow(2),
    x.abs().sqrt(precise),
    x.round({ scale: 0 }),
    x.negate(),
    x.stripTrailingZeros(),
    x.scaleByPowerOfTen(4),
  ];
  text('0.5 -10.50 -13.00 -37.5 -1.79 -2.00 -2.50 156.2500 3.54 -12 12.50 -12.5 -1.250E+5', results.join(' '));
  same<[bigint, number, number, -1 | 0 | 1]>([-1250n, 2, 4, -1], [x.unscaled, x.scale, x.precision, x.sign]);
  same<[-1 | 0 | 1, boolean, number, bigint]>(
    [-1, true, -12.5, -12n],
    [x.compare(0), x.equals(x), x.toNumber(), x.toBigInt()],
  );
  for (const spelled of [x.toString(), x.toPlainString(), x.toEngineeringString(), x.toJSON()]) text('-12.50', spelled);
  assert.throws(() => x.valueOf());
  text('1.0E7', decimal.javaDoubleToString(1e7));
  same<number[]>([5e-324, -5e-324, 3], [decimal.nextUp(0), decimal.nextDown(0), decimal.parseJavaDouble('0x1.8p1')]);
}

// Plurals
{
  const locale: plural.PluralLocale = { tag: de.tag, plurals: de.plurals };
  const type: plural.PluralType = 'cardinal';
  const operands: plural.PluralOperands = { integer: '1', fraction: '', exponent: 0, special: undefined };
  const value: plural.PluralValue = { operands };
  const rules = plural.PluralRules.forLocale(locale, type);
  same<string[]>(['one', 'other', '1'], [rules.select(value), rules.selectRange(1, 2), ...rules.samples('one')]);
  same<string[]>(['few', 'other'], new plural.PluralRules('few: n in 2..4').keywords);
}

// Choices
for (const { ChoiceFormat } of [choice, javaChoice]) {
  const range: choice.ChoiceRange & javaChoice.ChoiceRange = { limit: 1, exclusive: false, text: 'one' };
  const format = new ChoiceFormat(ChoiceFormat.fromRanges([range]).toPattern());
  const parsed: choice.ChoiceParseResult | javaChoice.ChoiceParseResult = format.parseAt('xone', 1);
  same<unknown[]>(['one', 1, 4, 'one'], [format.format(1), format.parse('one'), parsed.end, format.ranges[0]?.text]);
}

// Numbers
{
  const symbols: number.SymbolOverrides & javaNumber.SymbolOverrides = {
    decimal: ',',
    group: '.',
    minusSign: '-',
    plusSign: '+',
    percentSign: '%',
    perMille: '‰',
    exponential: 'E',
    infinity: '∞',
    nan: 'NaN',
    zeroDigit: '0',
    currencySymbol: '€',
    currencyDecimal: ',',
    currencyGroup: '.',
  };
  const { tag, numbers, currency, ownCurrencies } = de;
  const locale: number.NumberLocale & javaNumber.NumberLocale = { tag, numbers, currency, ownCurrencies };
  const common = {
    locale,
    symbols,
    localized: false,
    currency: 'EUR',
    roundingMode: 'halfEven',
    minimumIntegerDigits: 1,
    maximumIntegerDigits: 9,
    minimumFractionDigits: 2,
    maximumFractionDigits: 2,
    useGrouping: true,
    groupingSize: 3,
    multiplier: 1,
    decimalSeparatorAlwaysShown: false,
    positivePrefix: '<',
    positiveSuffix: '>',
    negativePrefix: '(',
    negativeSuffix: ')',
    parseIntegerOnly: false,
    strict: true,
  } satisfies javaNumber.DecimalFormatOptions;
  for (const { DecimalFormat, fieldPositions, isNumberBeginning } of [number, javaNumber]) {
    const format = new DecimalFormat('#,##0.00', common);
    text('(1.234,50)', format.format('-1234.5'));
    const parts: number.NumberPart[] & javaNumber.NumberPart[] = format.formatToParts(12);
    const type: (number.NumberPartType & javaNumber.NumberPartType) | undefined = parts[1]?.type;
    const fields: number.FieldPositions & javaNumber.FieldPositions = fieldPositions(parts);
    const position: (number.FieldPosition & javaNumber.FieldPosition) | undefined = fields.integer;
    const parsed: number.ParseResult & javaNumber.ParseResult = format.parseAt('x<1,50>', 1);
    same<unknown[]>(['integer', { start: 1, end: 3 }, 7, undefined], [type, position, parsed.end, parsed.errorIndex]);
    same<[number, string]>([1.5, '1.5'], [format.parse('<1,50>'), format.parseDecimal('<1,50>').toString()]);
    const plain = new DecimalFormat('#,##0.00', { locale });
    same<[string, string, boolean]>(
      ['#,##0.00', '#.##0,00', true],
      [plain.toPattern(), plain.toLocalizedPattern(), isNumberBeginning(plain, '-')],
    );
    const styles = [DecimalFormat.number(), DecimalFormat.integer(), DecimalFormat.percent(), DecimalFormat.currency()];
    text('1.5 2 150% $1.50', styles.map((style) => style.format(1.5)).join(' '));
  }
  const icuOnly: number.DecimalFormatOptions = {
    minimumSignificantDigits: 1,
    maximumSignificantDigits: 9,
    secondaryGroupingSize: 2,
    minimumGroupingDigits: 1,
    signAlwaysShown: true,
  };
  text('+12,34,567', new number.DecimalFormat('#,##0', icuOnly).format(1234567));
  text('1.25', new number.DecimalFormat('0.00', { roundingIncrement: 0.05 }).format(1.26));
  text('($1.00)', number.DecimalFormat.accounting({ currencyUsage: 'cash' }).format(-1));
  text('1.2E3', number.DecimalFormat.scientific().format(1200));

  const compactLocale: javaNumber.CompactLocale = german;
  const compactOptions: javaNumber.CompactNumberFormatOptions = {
    locale: compactLocale,
    style: 'long',
    roundingMode: 'floor',
    minimumFractionDigits: 0,
    maximumFractionDigits: 1,
    useGrouping: false,
  };
  const millions = new javaNumber.CompactNumberFormat(compactOptions);
  text('2,5 Millionen', millions.format(2_500_000));
  text(
    '2 Millionen',
    millions
      .formatToParts(2e6)
      .map(({ value }) => value)
      .join(''),
  );
  same<unknown[]>(
    [2e6, '2E+6', 11],
    [millions.parse('2 Millionen'), `${millions.parseDecimal('2 Millionen')}`, millions.parseAt('2 Millionen').end],
  );
}

// Skeletons
{
  const locale: skeleton.SkeletonLocale = de;
  const options: skeleton.NumberFormatterOptions = { locale };
  const hours = new skeleton.NumberFormatter('unit/hour unit-width-full-name .0', options);
  const formatted: skeleton.FormattedNumber = hours.formatValue(2);
  const fields: skeleton.FieldPositions = formatted.fields;
  const position: skeleton.FieldPosition | undefined = fields.unit;
  const parts: skeleton.NumberPart[] = hours.formatToParts(2);
  const type: skeleton.NumberPartType | undefined = formatted.parts[0]?.type;
  same<unknown[]>(
    ['2,0 Stunden', '2,0 Stunden', 4, 5, 'integer', 2, '0', 'unit/hour .0 unit-width-full-name'],
    [
      hours.format(2),
      formatted.text,
      position?.start,
      parts.length,
      type,
      Number(`${formatted.value}`),
      formatted.operands.fraction,
      hours.toSkeleton(),
    ],
  );
  const collapse: skeleton.RangeCollapse = 'all';
  const identityFallback: skeleton.IdentityFallback = 'range';
  const rangeOptions: skeleton.NumberRangeFormatterOptions = { collapse, identityFallback };
  const range = new skeleton.NumberRangeFormatter('currency/USD', rangeOptions);
  const rangeParts: skeleton.NumberRangePart[] = range.formatToParts(1, 2);
  const { text: rangeText, first, second, identity }: skeleton.FormattedRange = range.formatValue(1, 2);
  same<unknown[]>(
    ['$1.00–2.00', '$1.00–2.00', 'shared', 1, 2, 'notEqual'],
    [range.format(1, 2), rangeText, rangeParts[0]?.source, Number(`${first}`), Number(`${second}`), identity],
  );
}

// Dates
for (const { DateFormat } of [date, javaDate]) {
  const locale: date.DateLocale & javaDate.DateLocale = { tag: de.tag, numbers: de.numbers, week: de.week, dates };
  const options: date.DateFormatOptions & javaDate.DateFormatOptions = { locale, timeZone: 'Europe/Berlin' };
  const format = new DateFormat('d. MMMM y HH:mm', options);
  const parsed: date.DateParseResult & javaDate.DateParseResult = format.parseAt('1. Januar 1970 01:00', 0);
  same<unknown[]>(
    ['1. Januar 1970 01:00', 'd. MMMM y HH:mm', new Date(0)],
    [format.format(0), format.toPattern(), 'value' in parsed && parsed.value],
  );
  const style: date.DateStyle & javaDate.DateStyle = 'short';
  const styles: date.DateStyleOptions & javaDate.DateStyleOptions = { ...options, dateStyle: style, timeStyle: style };
  text('01.01.70, 01:00', DateFormat.styled(styles).format(new Date(0)));
}
text('Januar 1970', date.DateFormat.skeleton('yMMMM', { locale: de }).format(0));

// Messages
{
  const locale: message.MessageLocale & javaMessage.MessageLocale & core.MessageLocale = de;
  const shout: message.FormatObject & javaMessage.FormatObject & core.FormatObject = {
    format: (value: string) => value.toUpperCase(),
    parseAt: (source, index) => ({ value: source.slice(index), end: source.length }),
  };
  const describe: message.Formatter & javaMessage.Formatter & core.Formatter = (
    value: unknown,
    {
      name,
      type,
      style,
      locale,
      timeZone,
    }: message.FormatterContext & javaMessage.FormatterContext & core.FormatterContext,
  ) => [value, name, type, style, locale?.tag, timeZone].join('/');
  const formatters: message.Formatters & javaMessage.Formatters & core.Formatters = {
    shout,
    describe,
    made: { create: () => shout },
  };
  const apostropheMode: message.ApostropheMode = 'doubleOptional';
  const common: javaMessage.MessageFormatOptions = {
    locale,
    timeZone: 'UTC',
    formatters,
    escape: (value) => value.replaceAll('<', '&lt;'),
    missingArguments: 'throw',
    tags: false,
  };
  const icuOptions: message.MessageFormatOptions & core.MessageFormatOptions = { ...common, apostropheMode };
  const pattern: string = '{0} {1,shout} {1,made} {1,describe,x}';
  for (const format of [
    new message.MessageFormat(pattern, icuOptions),
    new core.MessageFormat(pattern, icuOptions),
    new javaMessage.MessageFormat(pattern, common),
  ]) {
    text('&lt; A A a/1/describe/x/de/UTC', format.format(['<', 'a']));
    const parts: (message.MessagePart | javaMessage.MessagePart | core.MessagePart)[] = format.formatToParts([
      'b',
      'a',
    ]);
    same<unknown[]>([{ type: 'argument', name: '0', value: 'b' }, pattern], [parts[0], format.toPattern()]);
  }
  const price: message.Amount & javaMessage.Amount & core.Amount & runtime.Amount = { amount: '1.5', currency: 'EUR' };
  text('€1.50', new message.MessageFormat('{price}').format({ price }));
  const parsed: message.ParsedArguments = new message.MessageFormat('{a} x').parse('b x');
  const javaParsed: javaMessage.ParsedArguments = new javaMessage.MessageFormat('{0,number} x').parse('1 x');
  same<unknown[]>(['b', 1], [parsed.a, javaParsed[0]]);
  const lean = new core.MessageFormat('{n, number, percent} {n, skeleton, ::.0} {d, date, short}', {
    formatters: { number: core.numberFormatter, skeleton: core.skeletonFormatter, date: core.dateFormatter },
  });
  text('100% 1.0 1/1/70', lean.format({ n: 1, d: new Date(0) }));
  const pluralOptions: message.PluralFormatOptions = { locale, type: 'cardinal' };
  text('1 Tag', new message.PluralFormat('one {# Tag} other {# Tage}', pluralOptions).format(1));
  text('b', new message.SelectFormat('a {b} other {c}').format('a'));
  const [part]: message.PatternPart[] = message.messageParts('a', { apostropheMode });
  same<unknown>({ type: 'MSG_START', index: 0, length: 0, value: 0 }, { ...part });

  // A switch over the nodes stays exhaustive, and the trees of the two dialects stay of one type.
  type Node = message.MessageNode & javaMessage.MessageNode;
  const outline = (tree: message.Message | javaMessage.Message): string => tree.map(outlineOf).join(' ');
  function outlineOf(node: Node): string {
    const { start, end }: message.Span & javaMessage.Span = node;
    assert(start < end);
    switch (node.type) {
      case 'text':
        return (node satisfies message.TextNode & javaMessage.TextNode).value;
      case 'argument':
        return (node satisfies message.ArgumentNode & javaMessage.ArgumentNode).name;
      case 'formatted':
        return (node satisfies message.FormattedNode & javaMessage.FormattedNode).format + node.style;
      case 'pound':
        return (node satisfies message.PoundNode & javaMessage.PoundNode).type;
      case 'plural':
        return `${(node satisfies message.PluralNode & javaMessage.PluralNode).offset}${node.ordinal} ${node.branches.map((branch) => outline(branch.message))}`;
      case 'select':
        return (node satisfies message.SelectNode & javaMessage.SelectNode).branches
          .map((branch: message.Branch & javaMessage.Branch) => branch.key)
          .join();
      case 'choice':
        return (node satisfies message.ChoiceNode & javaMessage.ChoiceNode).branches
          .map((branch: message.ChoiceBranch & javaMessage.ChoiceBranch) => `${branch.limit}${branch.exclusive}`)
          .join();
      case 'tag':
        return `${(node satisfies message.TagNode & javaMessage.TagNode).selfClosing} ${outline(node.message)}`;
      case 'fault':
        return (node satisfies message.FaultNode & javaMessage.FaultNode).problem;
    }
  }
  const syntax: message.SyntaxOptions & javaMessage.SyntaxOptions = { tags: true };
  const icuSyntax: message.IcuSyntaxOptions = { ...syntax, apostropheMode };
  const tree = message.parseMessage('<b>{a}</b>{n,number,0}{n,plural,other{#}}{s,select,other{x}}', icuSyntax);
  text('false a number0 0false pound other', outline(tree));
  text(outline(tree), outline(message.parseMessage(message.printMessage(tree, syntax), syntax)));
  text('a 0false', outline(javaMessage.parseMessage('a{0,choice,0#b}', syntax)));
}

// The run time of compiled catalogs
{
  const settings = { name: 'n', type: 'number', style: '', locale: de, timeZone: 'UTC' };
  const day = { ...settings, name: 'd', type: 'date', style: 'short' };
  const compiled = runtime.message(() =>
    [
      runtime.plain('n', runtime.defaultNumber(de)),
      runtime.plain('n', runtime.javaDefaultNumber(de)),
      runtime.argument('n', runtime.icuNumber({ ...settings, style: '0.0' })),
      runtime.argument('n', runtime.icuSkeleton({ ...settings, style: '::.00' })),
      runtime.argument('n', runtime.javaNumber({ ...settings, style: '00' })),
      runtime.argument('n', runtime.javaCompact({ ...settings, style: 'compact_short' })),
      runtime.argument('d', runtime.icuDate(day)),
      runtime.argument('d', runtime.javaDate(day)),
      runtime.plural('n', de, [['other', runtime.join([runtime.pound('n', runtime.defaultNumber(de))])]], {
        offset: 1,
        ordinal: false,
      }),
      runtime.select('s', [
        ['other', runtime.join(['s'])],
        ['never', runtime.fault('Broken', 0)],
      ]),
      runtime.choice('n', [[0, false, runtime.join(['c'])]]),
      runtime.tag('b', runtime.join(['t'])),
    ].flatMap((step) => [step, ' ']),
  );
  const args = { n: 3, d: new Date(0), s: 'x', b: (children: unknown) => `[${children}]` };
  text('3 3 3,0 3,00 03 3 01.01.70 01.01.70 2 s c [t] ', compiled(args));
  const parts: runtime.MessagePart[] = compiled.toParts(args);
  const amount: runtime.Decimal = decimal.Decimal.from(1);
  same<unknown[]>(['argument', '1'], [parts[0]?.type, `${amount}`]);
}

// Regexes
{
  const pattern = new regex.Pattern(`(a)${regex.Pattern.quote('.')}`, 'i');
  const found: regex.Match | null = pattern.find('xA.', 1);
  same<unknown[]>([1, 3, ['A.', 'A'], 2], [found?.start, found?.end, found?.groups, pattern.findAll('a.a.').length]);
  same<boolean[]>([true, true, true], [pattern.matches('a.'), pattern.lookingAt('a.b'), pattern.toRegExp().test('A.')]);
  same<string[]>(
    ['aa', 'aa.', 'x', 'y'],
    [pattern.replaceAll('a.a.', '$1'), pattern.replaceFirst('a.a.', '$1'), ...pattern.split('xa.y', 0)],
  );
  const [low, high] = [new regex.UnicodeSet('[a-c]'), new regex.UnicodeSet('[c-e]')];
  const sets = [low.union(high), low.intersection(high), low.difference(high), low.complement()];
  same<boolean[]>(
    [true, false, true, false],
    sets.map((set) => set.has('a')),
  );
  same<boolean>(true, new RegExp(low.toRegExpSource(), 'u').test('b'));
  const rangeOptions: regex.IntegerRangeOptions = { padded: true };
  same<boolean>(true, new RegExp(`^(?:${regex.integerRangePattern(1, 12n, rangeOptions)})$`).test('07'));
  const truncateOptions: regex.TruncateOptions = { ellipsis: '~' };
  text('ab~', regex.truncate('abcdef', 3, truncateOptions));
}

// Catalogs
{
  const [format, dialect]: [catalog.FileFormat, catalog.Dialect] = ['json', 'icu'];
  const guessOptions: catalog.GuessOptions = { isLanguage: (code) => code.length === 2, paths: ['en.json', 'de.json'] };
  const readOptions: catalog.ReadOptions = { ...guessOptions, format, dialect, locale: 'en', encoding: 'utf-8' };
  const source: catalog.CatalogFile = catalog.readCatalog(
    'en.json',
    new TextEncoder().encode('{"hi":"Hi {name}"}'),
    readOptions,
  );
  const entry: catalog.Entry = { key: 'hi', message: 'Hallo {nom}', keyOffset: 1, messageOffset: 7 };
  const translation: catalog.CatalogFile = {
    path: 'de.json',
    text: '{"hi":"Hallo {nom}"}',
    format,
    dialect,
    catalog: source.catalog,
    locale: catalog.guessLocale('de.json', guessOptions).locale,
    entries: new Map([['hi', entry]]),
    diagnostics: [],
  };
  const options: catalog.CatalogOptions = {
    loadLocale: data.loadLocale,
    sourceLocale: 'en',
    onProgress: () => {},
    tags: false,
    verbatim: false,
  };
  const diagnostics: catalog.Diagnostic[] = await catalog.checkCatalogs([source, translation], options);
  const rule: catalog.Rule = 'unknown-argument';
  const {
    severity,
    message: problem,
    path,
    line,
    column,
    key,
    excerpt,
  } = diagnostics.find((each) => each.rule === rule) as catalog.Diagnostic;
  same<unknown[]>(
    ['error', true, 'de.json', 1, 14, 'hi', true],
    [severity, problem.includes('nom'), path, line, column, key, excerpt?.after.includes('{nom}')],
  );

  const compileOptions: catalog.CompileOptions = {
    ...options,
    skipBroken: false,
    timeZone: 'UTC',
    importPrefix: '@isoform/',
  };
  const compilation: catalog.Compilation = await catalog.compileCatalogs([source], compileOptions);
  const compiled: catalog.CompiledFile | undefined = compilation.files.find((file) => file.path === 'en.mjs');
  same<unknown[]>([true, 0], [catalog.isCompiledFile(compiled?.text ?? ''), compilation.diagnostics.length]);
  const convertOptions: catalog.ConvertOptions = { to: 'properties', toDialect: 'icu', ascii: true };
  const conversion: catalog.Conversion = await catalog.convertCatalog(source, convertOptions);
  same<unknown[]>(['hi=Hi {name}\n', 0], [conversion.text, conversion.diagnostics.length]);
  same<number>(67108864, catalog.MAX_FILE_BYTES);

  const messages: catalog.BundleMessages = { de: { hi: 'Hallo {name}' } };
  const bundleOptions: catalog.BundleOptions<data.Locale, message.MessageFormat> = {
    locale: de,
    formatter: (pattern, locale) => new message.MessageFormat(pattern, { locale }) as message.MessageFormat,
    tag: 'de',
    sourceLocale: await data.loadLocale('en'),
    verbatim: false,
  };
  const bundle = new catalog.MessageBundle(messages, bundleOptions);
  const args: catalog.BundleArguments = { name: 'Ada' };
  same<unknown[]>(
    [true, 'Hallo {name}', 'Hallo {name}', 'Hallo Ada'],
    [bundle.has('hi'), bundle.pattern('hi'), bundle.formatter('hi').toPattern(), bundle.format('hi', args)],
  );
}
