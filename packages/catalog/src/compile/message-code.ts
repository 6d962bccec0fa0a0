// Spells the plan of a message as a function `(args, formats, parts) => string`, which calls the operations that
// MessageFormat's steps call for the same plan. The code knows no locale: all that depends on one is in `formats`.

import type { Message } from '@isoform/message-format';
import { absentKeysOf, exactValuesOf, type Plan, type PlanNode, resolvePlan } from '@isoform/message-format/internal';
import type { FormatDefinition, MessageFormats } from './formats.ts';
import type { ModuleWriter } from './module-writer.ts';
import { block, indented, literal, MAX_TERMS, member, stringLiteral } from './source-text.ts';

/** One use of an argument: its name, and a kind that the run time's types know. */
export type Use = readonly [name: string, kind: string];

/** All that the modules need to know of a message. A dialect with another syntax supplies one of these. */
export interface MessageCode {
  /** The whole message, if it is nothing but text. */
  readonly text: string | undefined;
  readonly uses: readonly Use[];
  /** What the function reads from `formats`. */
  readonly formats: readonly FormatDefinition[];
  /** The function, as an expression of `module`. */
  print(module: ModuleWriter): string;
}

type Node = PlanNode<FormatDefinition>;
type Branching = Extract<Node, { type: 'plural' | 'select' | 'choice' }>;
type Case = readonly [key: string | number, plan: Plan<FormatDefinition>];

function isBranching(node: Node): node is Branching {
  return node.type === 'plural' || node.type === 'select' || node.type === 'choice';
}

function casesOf(node: Branching): Case[] {
  if (node.type === 'choice') return node.ranges.map(({ plan }, index) => [index, plan]);
  return node.branches.map(({ key, plan }) => [key, plan]);
}

function nodesOf(plan: Plan<FormatDefinition>): Node[] {
  return plan.flatMap((node) => {
    if (isBranching(node)) return [node, ...casesOf(node).flatMap(([, branch]) => nodesOf(branch))];
    return node.type === 'tag' && node.children ? [node, ...nodesOf(node.children)] : [node];
  });
}

function formatOf(node: Node, formats: MessageFormats): FormatDefinition | undefined {
  if (node.type === 'plain') return formats.plain;
  if (node.type === 'plural') return formats.categorizer(node);
  return 'format' in node ? node.format : undefined;
}

function usesOf(node: Node, formats: MessageFormats): Use[] {
  if (node.type === 'text' || node.type === 'fault' || node.type === 'count') return [];
  if (node.type === 'tag') return [[node.name, node.children ? 'tag' : 'selfClosingTag']];
  if (isBranching(node)) return [[node.name, node.type]];
  return [[node.name, formatOf(node, formats)?.takes as string]];
}

function spell(plan: Plan<FormatDefinition>, formats: MessageFormats, module: ModuleWriter): string {
  /** Only a name that objects and arrays inherit needs the test that it is the argument's own. */
  function argument(name: string): string {
    return name in [] ? module.call('readArgument', 'args', stringLiteral(name)) : member('args', name);
  }

  function format(node: Node): string {
    return member('formats', formatOf(node, formats)?.key as string);
  }

  function term(node: Exclude<Node, Branching>): string {
    if (node.type === 'text') return module.call('printText', stringLiteral(node.value), 'parts');
    if (node.type === 'fault') return module.call('throwFault', ...[node.message, node.offset, node.code].map(literal));
    const name = stringLiteral(node.name);
    const value = argument(node.name);
    switch (node.type) {
      case 'plain':
        return module.call('printPlain', name, value, format(node), 'parts');
      case 'formatted':
        return module.call('printFormatted', name, value, format(node), 'parts');
      case 'count': {
        const count = node.offset === 0 ? value : module.call('lessOffset', value, literal(node.offset));
        return module.call('printFormatted', name, count, format(node), 'parts');
      }
      case 'tag': {
        const children = node.children ? [`(parts) => ${body(node.children)}`] : [];
        return module.call('printTag', name, value, 'parts', ...children);
      }
    }
  }

  function chosenKey(node: Branching): string {
    const start = [stringLiteral(node.name), argument(node.name)];
    switch (node.type) {
      case 'plural': {
        const exactValues = exactValuesOf(node.branches.map(({ key }) => key));
        return module.call('pluralKey', ...start, format(node), ...(exactValues ? [literal(exactValues)] : []));
      }
      case 'select': {
        const absentKeys = absentKeysOf(node.branches.map(({ key }) => key));
        return module.call('selectKey', ...start, ...(absentKeys ? [literal(absentKeys)] : []));
      }
      case 'choice':
        return module.call(
          'choiceKey',
          ...start,
          literal(node.ranges.map(({ limit, exclusive }) => ({ limit, exclusive }))),
        );
    }
  }

  function switchOver(node: Branching): string {
    const absent = `text += ${module.call('printAbsent', stringLiteral(node.name), argument(node.name), 'parts')};`;
    const clauses = casesOf(node).flatMap(([key, branch]) => [
      key === 'other' ? 'default:' : `case ${literal(key)}:`,
      ...indented([...statements(branch), 'break;']),
    ]);
    return `switch (${chosenKey(node)}) ${block(['case undefined:', ...indented([absent, 'break;']), ...clauses])}`;
  }

  /** Each appends to `text`. */
  function statements(nodes: Plan<FormatDefinition>): string[] {
    const lines: string[] = [];
    let terms: string[] = [];
    const endSum = (): void => {
      if (terms.length > 0) lines.push(`text += ${terms.join(' + ')};`);
      terms = [];
    };
    for (const node of nodes) {
      if (isBranching(node) || terms.length === MAX_TERMS) endSum();
      if (isBranching(node)) lines.push(switchOver(node));
      else terms.push(term(node));
    }
    endSum();
    return lines;
  }

  function body(nodes: Plan<FormatDefinition>): string {
    const isOneSum = nodes.length <= MAX_TERMS && !nodes.some(isBranching);
    if (!isOneSum) return block(['let text = "";', ...statements(nodes), 'return text;']);
    return nodes.map((node) => term(node as Exclude<Node, Branching>)).join(' + ') || '""';
  }

  return `(args, formats, parts) => ${body(plan)}`;
}

/** The code of a message in ICU's or Java's dialect. `pattern` is the source of `tree`. */
export function codeOfTree(pattern: string, tree: Message, formats: MessageFormats): MessageCode {
  const plan = resolvePlan(pattern, tree, formats);
  const nodes = nodesOf(plan);
  return {
    text: plan.every((node) => node.type === 'text') ? plan.map(({ value }) => value).join('') : undefined,
    uses: nodes.flatMap((node) => usesOf(node, formats)),
    formats: [...new Set(nodes.flatMap((node) => formatOf(node, formats) ?? []))],
    print: (module) => spell(plan, formats, module),
  };
}
