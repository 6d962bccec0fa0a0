/** A line of a user's program for one entry point, and the string that it must give. */
export interface Usage {
  readonly from: string;
  readonly name: string;
  readonly expression: string;
  readonly expected: string;
}

const usage = (from: string, name: string, expression: string, expected: string): Usage => ({
  from,
  name,
  expression,
  expected,
});

export const USAGES: readonly Usage[] = [
  usage('support', 'isIsoformError', 'String(isIsoformError(new Error()))', 'false'),
  usage('decimal-core', 'Decimal', "Decimal.from('0.1').add('0.2').toString()", '0.3'),
  usage('plural-rules', 'PluralRules', "new PluralRules('one: n is 1').select(1)", 'one'),
  usage('choice-format', 'ChoiceFormat', "new ChoiceFormat('0#no|1#yes').format(1)", 'yes'),
  usage('choice-format/java', 'ChoiceFormat', "new ChoiceFormat('0#no|1#yes').toPattern()", '0.0#no|1.0#yes'),
  usage('number-pattern', 'DecimalFormat', "new DecimalFormat('0.00').format(2.675)", '2.68'),
  usage('number-pattern/java', 'DecimalFormat', "new DecimalFormat('0.00').format(2.675)", '2.67'),
  usage('number-pattern/skeleton', 'NumberFormatter', "new NumberFormatter('compact-short').format(1234)", '1.2K'),
  usage('number-pattern/spellout', 'RuleBasedNumberFormat', "new RuleBasedNumberFormat('no; one;').format(1)", 'one'),
  usage('date-pattern', 'DateFormat', "new DateFormat('MMM y').format(0)", 'Jan 1970'),
  usage('date-pattern/java', 'DateFormat', "new DateFormat('u').format(0)", '4'),
  usage('message-format', 'MessageFormat', "new MessageFormat('{n, number, percent}').format({ n: 1 })", '100%'),
  usage('message-format/java', 'MessageFormat', "new MessageFormat('{0}').format([1234])", '1,234'),
  usage('message-format/core', 'MessageFormat', "new MessageFormat('{n, plural, other {#}}').format({ n: 2 })", '2'),
  usage('regex-unicode-utils', 'Pattern', "new Pattern('B*').replaceAll('B123', 'e')", 'ee1e2e3e'),
  usage('catalog', 'readCatalog', "readCatalog('m_pt_BR.properties', 'a=b').locale", 'pt-BR'),
  usage('catalog-files', 'isCatalogPath', "String(isCatalogPath('de.arb'))", 'true'),
  usage('i18next', 'IsoformFormat', 'new IsoformFormat().type', 'i18nFormat'),
  usage('i18next/java', 'IsoformFormat', 'new IsoformFormat({ verbatim: true }).type', 'i18nFormat'),
  usage('locale-data', 'loadLocale', "(await loadLocale('zh_TW')).tag", 'zh-Hant-TW'),
  usage('locale-data/de', 'default', 'data.numbers.decimal', ','),
  usage('locale-data/de-CH/all', 'default', 'data.currency', 'CHF'),
  usage('locale-data/de-AT/units', 'default', 'data.hour!.long.other', '{0} Stunden'),
];

/** A TypeScript program that fails unless every usage gives its string. `scope` is what precedes a package's name. */
export function programOf(usages: readonly Usage[], scope: string, isCommonJs: boolean): string {
  const lines = usages.map(({ from, name, expression, expected }, index) => {
    const [local, specifier] = [`imported${index}`, JSON.stringify(scope + from)];
    const esm = `import ${name === 'default' ? local : `* as ${local}`} from ${specifier};`;
    const binding = name === 'default' ? 'data' : `{ ${name} }`;
    return `${isCommonJs ? `import ${local} = require(${specifier});` : esm}
      (async () => {
        const ${binding} = ${local};
        const result: string = ${expression};
        // @ts-expect-error: the types must be real ones, not any.
        const typed: symbol = ${local};
        if (result !== ${JSON.stringify(expected)}) throw new Error(${specifier} + ' gives ' + result);
      })();`;
  });
  return lines.join('\n');
}
