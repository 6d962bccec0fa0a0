import { compileCatalogs, readCatalog } from '@isoform/catalog';
import { loadLocale } from '@isoform/locale-data';

export interface Budget {
  readonly name: string;
  /** The module to bundle. */
  readonly code: string;
  /** What it imports besides the packages, by a name that starts with `compiled:`. */
  readonly files?: Readonly<Record<string, string | undefined>>;
  /** Bytes, minified and gzipped. */
  readonly budget: number;
  /** For a budget that is missed: what CI holds the import to instead. It may only shrink. */
  readonly ceiling?: number;
}

function ofImport(name: string, from: string, budget: number, ceiling?: number): Budget {
  return { name: `\`${name}\` from \`${from}\``, code: `export { ${name} } from '@isoform/${from}';`, budget, ceiling };
}

/** The catalog also has messages that need dates and skeletons, which the bundler must drop. */
async function compiledPlural(): Promise<Budget> {
  const catalog = {
    files: '{n, plural, one {# файл} few {# файла} many {# файлов} other {# файла}}',
    due: '{when, date, long}',
    distance: '{n, number, ::unit/kilometer}',
  };
  const { files } = await compileCatalogs([readCatalog('ru.json', JSON.stringify(catalog))], { loadLocale });
  return {
    name: 'a compiled plural message with its locale, `ru`',
    code: "export { files } from 'compiled:ru';",
    files: { 'compiled:ru': files[0]?.text },
    budget: 4000,
  };
}

export async function budgets(): Promise<Budget[]> {
  return [
    ofImport('Decimal', 'decimal-core', 3500),
    ofImport('DecimalFormat', 'number-pattern', 9000, 15_600),
    ofImport('DecimalFormat', 'number-pattern/java', 8000, 11_650),
    ofImport('PluralRules', 'plural-rules', 2500),
    ofImport('ChoiceFormat', 'choice-format', 2000),
    ofImport('MessageFormat', 'message-format/core', 9000),
    ofImport('MessageFormat', 'message-format', 25_000, 31_850),
    await compiledPlural(),
    ofImport('Pattern', 'regex-unicode-utils', 18_000),
    ofImport('truncate', 'regex-unicode-utils', 1000),
    { name: 'the core of the locale `ru`', code: "export { default } from '@isoform/locale-data/ru';", budget: 1500 },
  ];
}
