import type { Locale } from '@isoform/locale-data';
import * as icu from '@isoform/message-format';
import * as java from '@isoform/message-format/java';
import type { PluralType } from '@isoform/plural-rules';
import { literal } from '../listing.ts';
import type { Note, Part } from '../outcome.ts';
import { fieldsOf, type Kind, type Kinds, kindsOf, pluralForms, valuesOf } from './arguments.ts';
import { type Column, comparison } from './comparison.ts';
import type { Mode } from './mode.ts';

interface Dialect {
  readonly parseMessage: typeof java.parseMessage;
  readonly MessageFormat: new (
    pattern: string,
    options: java.MessageFormatOptions,
  ) => { formatToParts(args: Record<string, unknown>): icu.MessagePart[] };
}

const DIALECTS: Readonly<Record<'message-format' | 'message-format/java', Dialect>> = {
  'message-format': icu,
  'message-format/java': java,
};

function flattened(message: icu.Message): icu.MessageNode[] {
  return message.flatMap((node) => {
    if (node.type === 'tag') return [node, ...flattened(node.message)];
    return 'branches' in node ? [node, ...node.branches.flatMap((branch) => flattened(branch.message))] : [node];
  });
}

/** Every node, with tags if they are well formed and else with `<` as text. A broken message has none. */
function nodesIn(pattern: string, { parseMessage }: Dialect): icu.MessageNode[] {
  for (const tags of [true, false]) {
    try {
      return flattened(parseMessage(pattern, { tags }));
    } catch {
      // The dialect's card shows the error.
    }
  }
  return [];
}

function kindOf(node: icu.MessageNode): Kind {
  if (node.type !== 'formatted')
    return node.type === 'argument' ? 'text' : node.type === 'select' ? 'keyword' : 'number';
  if (node.format === 'list') return 'list';
  return /date|time|^iso|^rfc/i.test(node.format) ? 'date' : 'number';
}

function argumentsIn(pattern: string): Kinds {
  const nodes = Object.values(DIALECTS).flatMap((dialect) => nodesIn(pattern, dialect));
  return kindsOf(nodes.flatMap((node) => ('name' in node && node.type !== 'tag' ? [[node.name, kindOf(node)]] : [])));
}

/** What is fine in ICU and has no counterpart in Java. */
function noteForJava(icuNodes: readonly icu.MessageNode[]): Note | undefined {
  if (icuNodes.some(({ type }) => type === 'plural' || type === 'select')) {
    return { note: 'Java has no plural or select. Its nearest is a choice: {0,choice,1#one file|1<{0} files}.' };
  }
  const named = icuNodes.find((node) => 'name' in node && node.type !== 'tag' && !/^\d+$/.test(node.name));
  return named && 'name' in named ? { note: `Java numbers its arguments: write {0} for {${named.name}}.` } : undefined;
}

/** What a tag's function gets holds texts and what the inner tags gave. */
function partsInTag(name: string, children: readonly unknown[]): Part[] {
  const parts = children.flatMap((child) =>
    Array.isArray(child) ? child : [{ type: 'literal', value: String(child) }],
  );
  return name === 'br'
    ? [{ type: 'literal', value: '\n' }]
    : parts.map((part) => ({ ...part, tags: [name, ...(part.tags ?? [])] }));
}

function column(title: string, from: keyof typeof DIALECTS, pattern: string, values: Record<string, unknown>): Column {
  const dialect = DIALECTS[from];
  const tagNames = nodesIn(pattern, dialect).flatMap((node) => (node.type === 'tag' ? [node.name] : []));
  const tagFunctions = tagNames.map((name) => [name, (children: unknown[]) => partsInTag(name, children)]);
  const format = (locale: Locale): Part[] =>
    new dialect.MessageFormat(pattern, { locale, tags: tagNames.length > 0 })
      .formatToParts({ ...Object.fromEntries(tagFunctions), ...values })
      .flatMap(({ type, value }) => (Array.isArray(value) ? value : [{ type, value: String(value) }]));
  const statement = `new MessageFormat(${literal(pattern)}, { locale }).format(${literal(values)})`;
  return { title, format, code: { imports: { MessageFormat: from }, statement } };
}

export const message: Mode = {
  title: 'Message',
  page: 'messages',
  examples: [
    {
      title: 'An apostrophe, which Java reads as a quote',
      pattern: "L'équipe de {0} a {1,choice,0#aucun fichier|1#un fichier|1<{1} fichiers}.",
    },
    {
      title: 'A plural',
      pattern: '{n, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}',
      locale: 'pl',
      fields: { n: '22' },
    },
    { title: 'Tags', pattern: '<b>{0}</b> accepted the <link>terms</link> on {1,date,long}.', locale: 'en-US' },
    {
      title: 'An ordinal',
      pattern: 'You came {n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}.',
      locale: 'en-US',
      fields: { n: '23' },
    },
  ],
  usesLocale: true,
  usesJdk: true,
  fields: (pattern) => fieldsOf(argumentsIn(pattern)),
  render(input) {
    const { pattern, jdk } = input;
    const [values, icuNodes] = [valuesOf(argumentsIn(pattern), input), nodesIn(pattern, icu)];
    const javaColumn = column(`JDK ${jdk}`, 'message-format/java', pattern, values);
    const note = nodesIn(pattern, java).length ? undefined : noteForJava(icuNodes);
    const columns = [
      column('ICU 78', 'message-format', pattern, values),
      note ? { ...javaColumn, format: () => note } : javaColumn,
    ];
    const types = icuNodes.flatMap((node): PluralType[] =>
      node.type === 'plural' ? [node.ordinal ? 'ordinal' : 'cardinal'] : [],
    );
    return comparison(columns, input, { details: pluralForms(new Set(types), input) });
  },
};
