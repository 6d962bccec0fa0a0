// A translation gets the arguments that the program passes for the source locale's message.
import { listed } from '@isoform/support/internal';
import type { Finding } from '../diagnostic.ts';
import type { ArgumentKind, Arguments, ArgumentUse } from '../messages/arguments.ts';

const KIND_NAMES: Readonly<Record<ArgumentKind, string>> = {
  number: 'a number',
  date: 'a date',
  dateTime: 'a java.time value',
  list: 'a list',
  select: 'the keyword of a select',
  tag: 'a tag',
  amount: 'an amount with its currency',
  measure: 'an amount with its unit',
};

function spell([name, use]: readonly [string, ArgumentUse]): string {
  return use.spelling ?? (use.kinds.has('tag') ? `<${name}>` : `{${name}}`);
}

function unknownArgument(name: string, use: ArgumentUse, expected: Arguments): Finding | undefined {
  if (!use.isRequired) return undefined;
  const known = expected.size ? `it has ${listed([...expected].map(spell))}` : 'it has no arguments';
  const message = `The source message has no ${spell([name, use])}; ${known}`;
  return { severity: 'error', rule: 'unknown-argument', message, offset: use.offset };
}

/** Whether the value that the program passes for the source message also serves a translation's use of it. */
function serves(source: ArgumentUse, kind: ArgumentKind, use: ArgumentUse): boolean {
  if (source.kinds.has(kind)) return true;
  if (kind === 'select') return use.selectsNumber && source.kinds.has('number');
  if (kind === 'number') return source.selectsNumber;
  return kind === 'dateTime' && source.kinds.has('date');
}

/** A plain `{count}` in the source may become a plural: its type is unknown, and the language may need one. */
function typeClash(name: string, use: ArgumentUse, source: ArgumentUse): Finding | undefined {
  const [sourceKind] = source.kinds.keys();
  const [kind, offset = use.offset] = [...use.kinds].find(([each]) => !serves(source, each, use)) ?? [];
  const clashes = (kind && sourceKind) || use.kinds.has('tag') !== source.kinds.has('tag');
  if (!clashes) return undefined;
  const describe = (each?: ArgumentKind): string => (each ? KIND_NAMES[each] : 'a value');
  const message = `${spell([name, use])} is ${describe(kind)} here, but ${describe(sourceKind)} in the source message`;
  return { severity: 'error', rule: 'argument-type', message, offset };
}

export function checkUsedArguments(own: Iterable<[string, ArgumentUse]>, expected: Arguments): Finding[] {
  return [...own].flatMap(([name, use]) => {
    const source = expected.get(name);
    return (source ? typeClash(name, use, source) : unknownArgument(name, use, expected)) ?? [];
  });
}

/** An argument that only chooses a branch may go: many languages have no plural or gender to choose. */
export function checkDroppedArguments(own: Arguments, expected: Arguments): Finding | undefined {
  const dropped = [...expected].filter(([name, use]) => use.isShown && use.isRequired && !own.has(name));
  if (!dropped.length) return undefined;
  const message = `The translation leaves out ${listed(dropped.map(spell))}`;
  return { severity: 'warning', rule: 'dropped-argument', message };
}
