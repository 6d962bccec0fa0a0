// A translation gets the arguments that the program passes for the source locale's message.
import type { Finding } from '../diagnostic.ts';
import type { ArgumentKind, Arguments, ArgumentUse } from '../messages/arguments.ts';

const MOST_LISTED = 8;

const KIND_NAMES: Readonly<Record<ArgumentKind, string>> = {
  number: 'a number',
  date: 'a date',
  select: 'the keyword of a select',
  tag: 'a tag',
};

function spell(name: string, use: ArgumentUse): string {
  return use.kinds.has('tag') ? `<${name}>` : `{${name}}`;
}

function list(uses: Iterable<readonly [string, ArgumentUse]>): string {
  const names: string[] = [];
  for (const [name, use] of uses) {
    if (names.length === MOST_LISTED) return `${names.join(', ')}, …`;
    names.push(spell(name, use));
  }
  return names.join(', ');
}

function unknownArgument(name: string, use: ArgumentUse, expected: Arguments): Finding {
  const known = expected.size ? `it has ${list(expected)}` : 'it has no arguments';
  const message = `The source message has no ${spell(name, use)}; ${known}`;
  return { severity: 'error', rule: 'unknown-argument', message, offset: use.offset };
}

/** A plain `{count}` in the source may become a plural: its type is unknown, and the language may need one. */
function typeClash(name: string, use: ArgumentUse, source: ArgumentUse): Finding | undefined {
  const [sourceKind] = source.kinds.keys();
  const [kind, offset = use.offset] = [...use.kinds].find(([each]) => !source.kinds.has(each)) ?? [];
  const clashes = (kind && sourceKind) || use.kinds.has('tag') !== source.kinds.has('tag');
  if (!clashes) return undefined;
  const describe = (each?: ArgumentKind): string => (each ? KIND_NAMES[each] : 'a value');
  const message = `${spell(name, use)} is ${describe(kind)} here, but ${describe(sourceKind)} in the source message`;
  return { severity: 'error', rule: 'argument-type', message, offset };
}

export function checkUsedArguments(own: Arguments, expected: Arguments): Finding[] {
  return [...own].flatMap(([name, use]) => {
    const source = expected.get(name);
    return (source ? typeClash(name, use, source) : unknownArgument(name, use, expected)) ?? [];
  });
}

/** An argument that only chooses a branch may go: many languages have no plural or gender to choose. */
export function checkDroppedArguments(own: Arguments, expected: Arguments): Finding | undefined {
  const dropped = [...expected].filter(([name, use]) => use.isShown && !own.has(name));
  if (!dropped.length) return undefined;
  return { severity: 'warning', rule: 'dropped-argument', message: `The translation leaves out ${list(dropped)}` };
}
