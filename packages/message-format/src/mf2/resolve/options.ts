// The options of a function or of markup, and the two of the namespace `u:`, which are the message's own business.
import { quote } from '@isoform/support/internal';
import { readTexts, unwrap } from '../functions/operands.ts';
import type { Direction, FunctionOptions } from '../functions/types.ts';
import type { Operand, Options } from '../model/nodes.ts';
import { normalized } from '../model/tokens.ts';
import { type Call, declaredValue, givenValue, type Place, report, type Scope } from './call.ts';

/** Reads a given value, and reports one that is missing. */
export function givenReader(name: string, place: Place): (call: Call) => unknown {
  const key = normalized(name);
  return (call) => {
    const value = givenValue(call, key);
    if (value === undefined)
      report(call, place, 'unresolved-variable', `No value has the name ${quote(name)}; pass one`);
    return value;
  };
}

/** Reads an operand as a function gets it, or `undefined` where that has failed. */
export function operandReader(operand: Operand, place: Place, scope: Scope): (call: Call) => unknown {
  if (operand.type === 'literal') return () => operand.value;
  const binding = scope.bindings.get(normalized(operand.name));
  return binding ? (call) => declaredValue(binding, call).value : givenReader(operand.name, place);
}

export interface OptionValues {
  /** All but `u:dir` and `u:id`. */
  readonly options: FunctionOptions;
  /** Absent for `inherit`. */
  readonly dir: Direction | undefined;
  readonly id: string | undefined;
  /** Each is a `bad-option`. */
  readonly problems: readonly string[];
}

export interface ResolvedOptions {
  readonly literalKeys: ReadonlySet<string>;
  /** The options of every call, if none is a variable. */
  readonly literalOptions: FunctionOptions | undefined;
  readonly read: (call: Call) => OptionValues;
}

const DIR_RULE = { 'u:dir': ['ltr', 'rtl', 'auto', 'inherit'] };
const NO_OPTIONS: OptionValues = {
  options: /* @__PURE__ */ Object.freeze({}),
  dir: undefined,
  id: undefined,
  problems: [],
};

type Entry = readonly [name: string, value: unknown];

function valuesOf(entries: readonly Entry[], isMarkup: boolean): OptionValues {
  if (entries.length === 0) return NO_OPTIONS;
  const problems: string[] = [];
  const kept: Entry[] = [];
  let dir: string | undefined;
  let id: string | undefined;
  for (const [name, value] of entries) {
    if (value === undefined) problems.push(`The option ${quote(name)} is left out, since its variable has no value`);
    else if (name === 'u:id') id = String(unwrap(value));
    else if (name !== 'u:dir') kept.push([name, value]);
    else if (isMarkup) problems.push('Markup cannot have u:dir; remove it');
    else dir = readTexts({ [name]: value }, [name], DIR_RULE, (problem) => problems.push(problem))[name];
  }
  const options = Object.freeze(Object.fromEntries(kept));
  return { options, dir: dir === 'inherit' ? undefined : (dir as Direction | undefined), id, problems };
}

export function resolveOptions(options: Options, place: Place, scope: Scope, isMarkup = false): ResolvedOptions {
  const literals: Entry[] = [];
  const literalKeys = new Set<string>();
  const readers: [name: string, read: (call: Call) => unknown][] = [];
  for (const written of Object.keys(options)) {
    const operand = options[written] as Operand;
    const name = normalized(written);
    readers.push([name, operandReader(operand, place, scope)]);
    if (operand.type !== 'literal') continue;
    literals.push([name, operand.value]);
    if (name !== 'u:dir' && name !== 'u:id') literalKeys.add(name);
  }
  const fixed = literals.length === readers.length ? valuesOf(literals, isMarkup) : undefined;
  return {
    literalKeys,
    literalOptions: fixed?.options,
    read(call) {
      const values =
        fixed ??
        valuesOf(
          readers.map(([name, read]) => [name, read(call)]),
          isMarkup,
        );
      for (const problem of values.problems) report(call, place, 'bad-option', problem);
      return values;
    },
  };
}
