import { compileCatalogs, readCatalog } from '@isoform/catalog';
import { loadLocale } from '@isoform/locale-data';

export interface Import {
  readonly name: string;
  /** The module to bundle. */
  readonly code: string;
  /** What it imports besides the packages, by a name that starts with `compiled:`. */
  readonly files?: Readonly<Record<string, string | undefined>>;
}

function ofImport(name: string, from: string): Import {
  return { name: `\`${name}\` from \`${from}\``, code: `export { ${name} } from '@isoform/${from}';` };
}

/** The catalog also has messages that need dates and skeletons, which the bundler must drop. */
async function compiledPlural(): Promise<Import> {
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
  };
}

export async function imports(): Promise<Import[]> {
  return [
    ofImport('Decimal', 'decimal-core'),
    ofImport('createFormat', 'number-pattern'),
    ofImport('createFormat', 'number-pattern/java'),
    ofImport('DecimalFormat', 'number-pattern'),
    ofImport('DecimalFormat', 'number-pattern/java'),
    ofImport('NumberFormatter', 'number-pattern/skeleton'),
    ofImport('RuleBasedNumberFormat', 'number-pattern/spellout'),
    ofImport('PluralRules', 'plural-rules'),
    ofImport('ChoiceFormat', 'choice-format'),
    ofImport('MessageFormat', 'message-format/core'),
    ofImport('MessageFormat', 'message-format'),
    ofImport('MessageFormat', 'message-format/mf2'),
    ofImport('MessageFormat, DraftFunctions', 'message-format/mf2'),
    await compiledPlural(),
    ofImport('Pattern', 'regex-unicode-utils'),
    ofImport('truncate', 'regex-unicode-utils'),
    { name: 'the core of the locale `ru`', code: "export { default } from '@isoform/locale-data/ru';" },
  ];
}
