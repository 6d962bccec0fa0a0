// What a message asks of the values that it is given, for the tools that check, type and read them.
import { lookUp, type Table } from '@isoform/support/internal';
import { type Expression, type FunctionRef, type Markup, type Message, type Operand, patternsOf } from './nodes.ts';
import { normalized } from './tokens.ts';

/** What the first function to get a value takes. `plain` is for one without a function, and `any` for what takes all. */
export type UseKind = 'plain' | 'string' | 'number' | 'amount' | 'measure' | 'date' | 'option' | 'any';

export interface ValueUse {
  /** In NFC. */
  readonly name: string;
  /** Absent for a mention of a declared variable whose function has already said what the value is. */
  readonly kind: UseKind | undefined;
  /** Whether it is printed there, rather than declared or an option. */
  readonly isShown: boolean;
  readonly offset: number;
}

/** Where a variable's value comes from. */
export interface Origin {
  /** The given value, if it starts from one. */
  readonly name: string | undefined;
  /** The last function that it went through. */
  readonly function: FunctionRef | undefined;
  /** What `:offset` has taken from it on the way. */
  readonly subtracted: number;
}

const KIND_BY_FUNCTION: Table<UseKind> = {
  string: 'string',
  number: 'number',
  integer: 'number',
  offset: 'number',
  percent: 'number',
  currency: 'amount',
  unit: 'measure',
  date: 'date',
  time: 'date',
  datetime: 'date',
};

export function isStandardFunction({ name }: FunctionRef): boolean {
  return lookUp(KIND_BY_FUNCTION, name) !== undefined;
}

/** The text of an option that is a literal. */
export function literalOption(called: FunctionRef | undefined, name: string): string | undefined {
  const value = lookUp(called?.options ?? {}, name);
  return value?.type === 'literal' ? value.value : undefined;
}

function kindOf(called: FunctionRef | undefined): UseKind {
  if (!called) return 'plain';
  const kind = lookUp(KIND_BY_FUNCTION, called.name) ?? 'any';
  // With the option of their own name, `:currency` and `:unit` take a plain number.
  return (kind === 'amount' || kind === 'measure') && called.options?.[called.name] ? 'number' : kind;
}

export function placeholdersOf(message: Message): (Expression | Markup)[] {
  return patternsOf(message).flatMap((pattern) => pattern.filter((node) => typeof node !== 'string'));
}

/** The uses in the order of the source, and the origin of each declared variable by its name in NFC. */
export function usesOf(message: Message): { uses: ValueUse[]; originOf: (operand: Operand | undefined) => Origin } {
  const uses: ValueUse[] = [];
  const origins = new Map<string, Origin>();

  function originOf(operand: Operand | undefined): Origin {
    const name = operand?.type === 'variable' ? normalized(operand.name) : undefined;
    return origins.get(name ?? '') ?? { name, function: undefined, subtracted: 0 };
  }

  function use(operand: Operand | undefined, kind: UseKind, isShown: boolean, offset = operand?.start ?? 0): void {
    const origin = originOf(operand);
    if (origin.name) uses.push({ name: origin.name, kind: origin.function ? undefined : kind, isShown, offset });
  }

  function visit(node: Expression | Markup, isShown: boolean): void {
    if (node.type === 'markup') {
      for (const value of Object.values(node.options ?? {})) use(value, 'any', false);
      return;
    }
    use(node.arg, node.function || isShown ? kindOf(node.function) : 'any', isShown, node.start);
    for (const value of Object.values(node.function?.options ?? {})) use(value, 'option', false);
  }

  for (const { name, value } of message.declarations) {
    visit(value, false);
    const origin = originOf(value.arg);
    const amountOf = (option: string): number =>
      (value.function?.name === 'offset' && Number(literalOption(value.function, option))) || 0;
    origins.set(normalized(name), {
      name: origin.name,
      function: value.function ?? origin.function,
      subtracted: origin.subtracted + amountOf('subtract') - amountOf('add'),
    });
  }
  for (const node of placeholdersOf(message)) visit(node, true);
  return { uses, originOf };
}
