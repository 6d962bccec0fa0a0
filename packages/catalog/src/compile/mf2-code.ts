// A compiled message of MessageFormat 2 is its source, and a printer with the functions and locale parts that it needs.
import { literalOption, type UseKind, usesOf } from '@isoform/message-format/internal';
import type { FunctionRef, Message } from '@isoform/message-format/mf2';
import { expressionsOf, wrappingMarkupOf } from '../messages/mf2.ts';
import type { FormatDefinition } from './formats.ts';
import type { MessageCode, Use } from './message-code.ts';
import type { RuntimeName } from './module-writer.ts';
import { literal, member, objectOf, stringLiteral } from './source-text.ts';

export interface Mf2Settings {
  /** The locale in which the message is written. */
  readonly tag: string;
  readonly bidiIsolation: 'default' | 'none' | undefined;
}

const DRAFT_EXPORTS: Readonly<Record<string, RuntimeName>> = {
  date: 'mf2Date',
  datetime: 'mf2Datetime',
  time: 'mf2Time',
  unit: 'mf2Unit',
};

/** The kinds of the run time's types. */
const TYPE_KINDS: Readonly<Record<UseKind, string>> = {
  plain: ':plain',
  string: ':string',
  number: ':number',
  amount: ':currency',
  measure: ':unit',
  date: ':date',
  option: ':string',
  any: ':any',
};

/** The parts of a locale that a function can read. An option that it inherits is counted where it is written. */
function partsFor(called: FunctionRef): string[] {
  const { name, options = {} } = called;
  if (name === 'unit') return ['units'];
  if (name !== 'currency') return name in DRAFT_EXPORTS ? ['dates', ...(options.calendar ? ['calendars'] : [])] : [];
  const canBeName = options.currencyDisplay && (literalOption(called, 'currencyDisplay') ?? 'name') === 'name';
  return canBeName ? ['currencies', 'currencyNames'] : ['currencies'];
}

function printerFor(calls: readonly FunctionRef[], { tag, bidiIsolation }: Mf2Settings): FormatDefinition {
  const drafts = Object.entries(DRAFT_EXPORTS).filter(([draft]) => calls.some(({ name }) => name === draft));
  const parts = [...new Set(calls.flatMap(partsFor))].sort();
  return {
    key: ['mf2 of', tag, ...drafts.map(([name]) => `:${name}`), ...parts].join(' '),
    expression({ module, viewer, timeZone, dataOf }) {
      const language = viewer.languageOf(tag);
      // Some locales have their own calendar in a part of its own.
      const ofDates = parts.includes('dates') ? viewer.partsFor({ format: 'date', style: '' }, 'icu') : [];
      const locale = viewer.localeWith([...parts, ...ofDates], 'icu', module, dataOf);
      const fields = {
        // A message that falls back keeps the plural rules and the direction of its own language.
        locale: language ? `{ ...${locale}, plurals: ${dataOf(language.plurals)} }` : locale,
        dir: language && literal(Reflect.get(language, 'direction') ?? 'ltr'),
        timeZone,
        bidiIsolation: bidiIsolation && literal(bidiIsolation),
        functions: drafts.length > 0 && objectOf(drafts.map(([name, exported]) => [name, module.runtime(exported)])),
      };
      return module.call(
        'mf2Printer',
        objectOf(Object.entries(fields).filter((field): field is [string, string] => !!field[1])),
      );
    },
  };
}

export function codeOfModel(source: string, model: Message, settings: Mf2Settings): MessageCode {
  const isText = model.type === 'message' && model.pattern.every((node) => typeof node === 'string');
  const printer = printerFor(
    expressionsOf(model).flatMap((each) => each.function ?? []),
    settings,
  );
  const text = isText ? model.pattern.join('') : undefined;
  return {
    text,
    uses: [
      ...usesOf(model).uses.flatMap(({ name, kind }): Use[] => (kind && !isText ? [[name, TYPE_KINDS[kind]]] : [])),
      ...wrappingMarkupOf(model).map(({ name }): Use => [name, 'markup']),
    ],
    formats: isText ? [] : [printer],
    print: (module) =>
      text === undefined
        ? `(args, formats, parts) => ${member('formats', printer.key)}(${stringLiteral(source)}, args, parts)`
        : `(args, formats, parts) => ${module.call('printText', stringLiteral(text), 'parts')}`,
  };
}
