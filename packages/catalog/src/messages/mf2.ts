// From an entry in MessageFormat 2 to its data model and its arguments, or to its first fault.
import { isStandardFunction, placeholdersOf, type UseKind, usesOf } from '@isoform/message-format/internal';
import { type Expression, type Markup, type Message, parseMessage } from '@isoform/message-format/mf2';
import { getOrCreate } from '../collections.ts';
import { type Finding, findingOf } from '../diagnostic.ts';
import type { ArgumentKind, Arguments, ArgumentUse } from './arguments.ts';

/** Those that are declared, and then those in patterns. */
export function expressionsOf(model: Message): Expression[] {
  const placeholders = placeholdersOf(model).filter((node) => node.type === 'expression');
  return [...model.declarations.map(({ value }) => value), ...placeholders];
}

/** The markup that can call a function among the arguments, which a variable of the same name rules out. */
export function wrappingMarkupOf(model: Message): Markup[] {
  const variables = new Set(usesOf(model).uses.map(({ name }) => name));
  return placeholdersOf(model)
    .filter((node) => node.type === 'markup')
    .filter(({ kind, name }) => kind !== 'close' && !variables.has(name));
}

export function modelOrFault(source: string): { model: Message; fault?: undefined } | { fault: Finding } {
  try {
    const model = parseMessage(source);
    const unknown = expressionsOf(model).find((each) => each.function && !isStandardFunction(each.function))?.function;
    if (!unknown) return { model };
    const message = `:${unknown.name} is not a standard function. A program can pass one of that name, but a compiled catalog cannot`;
    return { fault: { severity: 'error', rule: 'unsupported', message, offset: unknown.start } };
  } catch (error) {
    return { fault: findingOf(error) };
  }
}

const ARGUMENT_KINDS: Partial<Record<UseKind, ArgumentKind>> = {
  number: 'number',
  amount: 'amount',
  measure: 'measure',
  date: 'date',
};

/** In the terms in which translations are compared with their source. `:string` takes anything, so it demands nothing. */
export function argumentsOfModel(model: Message): Arguments {
  const found = new Map<string, ArgumentUse>();
  function add(name: string, spelling: string, offset: number, kind: ArgumentKind | undefined): ArgumentUse {
    const fresh = (): ArgumentUse => ({
      offset,
      spelling,
      kinds: new Map(),
      isShown: false,
      isRequired: false,
      selectsNumber: false,
    });
    const use = getOrCreate(found, name, fresh);
    if (kind && !use.kinds.has(kind)) use.kinds.set(kind, offset);
    return use;
  }
  for (const { name, kind, isShown, offset } of usesOf(model).uses) {
    const use = add(name, `{$${name}}`, offset, kind && ARGUMENT_KINDS[kind]);
    use.isShown ||= isShown;
    use.isRequired = true;
  }
  for (const { name, kind, start = 0 } of wrappingMarkupOf(model)) {
    const use = add(name, `{#${name}}`, start, 'tag');
    use.isShown = true;
    use.isRequired ||= kind === 'open';
  }
  return found;
}
