import type { Locale } from '@isoform/locale-data';
import { DraftFunctions, MessageFormat, parseMessage } from '@isoform/message-format/mf2';
import type { PluralType } from '@isoform/plural-rules';
import { literal } from '../listing.ts';
import type { Part } from '../outcome.ts';
import { fieldsOf, type Kind, type Kinds, kindsOf, pluralForms, valuesOf } from './arguments.ts';
import { comparison } from './comparison.ts';
import type { Mode } from './mode.ts';

/** The fields that this page reads, from any node of the data model. */
interface Node {
  readonly type?: string;
  readonly name?: string;
  readonly value?: string | Node;
  readonly arg?: Node;
  readonly function?: Node & { readonly options?: Readonly<Record<string, Node>> };
  readonly selectors?: readonly Node[];
}

const within = (node: unknown): Node[] =>
  typeof node === 'object' && node !== null ? [node, ...Object.values(node).flatMap(within)] : [];

function nodesIn(source: string): Node[] {
  try {
    return within(parseMessage(source));
  } catch {
    // The card shows the error.
    return [];
  }
}

function kindOf(functionName: string | undefined): Kind {
  if (functionName === undefined) return 'text';
  return functionName === 'string' ? 'keyword' : /date|time/.test(functionName) ? 'date' : 'number';
}

function argumentsIn(source: string): Kinds {
  const nodes = nodesIn(source);
  const locals = nodes.filter(({ type }) => type === 'local').map(({ name }) => name);
  const uses = nodes.flatMap((node): [string, Kind][] => {
    const variable = node.arg ?? node;
    return variable.type === 'variable' && variable.name ? [[variable.name, kindOf(node.function?.name)]] : [];
  });
  return kindsOf(uses.filter(([name]) => !locals.includes(name)));
}

function pluralTypesIn(source: string): Set<PluralType> {
  const nodes = nodesIn(source);
  const selectors = nodes[0]?.selectors?.map(({ name }) => name) ?? [];
  const functions = nodes
    .filter(({ type, name }) => (type === 'input' || type === 'local') && selectors.includes(name))
    .map(({ value }) => (value as Node).function)
    .filter((called) => kindOf(called?.name) === 'number' && called?.options?.select?.value !== 'exact');
  return new Set(functions.map((called) => (called?.options?.select?.value === 'ordinal' ? 'ordinal' : 'cardinal')));
}

function partsOf(source: string, locale: Locale, values: Record<string, unknown>): Part[] {
  const message = new MessageFormat(source, { locale, functions: DraftFunctions });
  const parts: Part[] = [];
  let tags: string[] = [];
  const stop = (error: unknown): never => {
    throw error;
  };
  for (const part of message.formatToParts(values, stop) as readonly (Node & { kind?: string; parts?: Part[] })[]) {
    if (part.type !== 'markup') {
      const inner = part.parts ?? [
        { type: part.type === 'string' ? 'argument' : 'literal', value: String(part.value) },
      ];
      parts.push(...inner.map((each) => ({ ...each, tags })));
    } else if (part.kind === 'open') tags = [...tags, part.name ?? ''];
    else if (part.kind === 'close') tags = tags.filter((name) => name !== part.name);
  }
  return parts;
}

export const mf2: Mode = {
  title: 'MessageFormat 2',
  page: 'mf2',
  examples: [
    {
      title: 'A plural',
      pattern:
        '.input {$count :number}\n.match $count\n0 {{Aucun fichier}}\none {{Un fichier}}\n* {{{$count} fichiers}}',
    },
    { title: 'Money and markup', pattern: '{#b}{$name}{/b} paid {$sum :currency currency=EUR}.', locale: 'en-IE' },
    { title: 'A date', pattern: 'Due on {$day :date length=long}.', locale: 'en-GB' },
  ],
  usesLocale: true,
  fields: (source) => fieldsOf(argumentsIn(source)),
  render(input) {
    const values = valuesOf(argumentsIn(input.pattern), input);
    const options = '{ locale, functions: DraftFunctions }';
    const code = {
      imports: { 'DraftFunctions, MessageFormat': 'message-format/mf2' },
      statement: `new MessageFormat(${literal(input.pattern)}, ${options}).format(${literal(values)})`,
    };
    const column = { title: 'LDML 48', format: (locale: Locale) => partsOf(input.pattern, locale, values), code };
    return comparison([column], input, { details: pluralForms(pluralTypesIn(input.pattern), input) });
  },
};
