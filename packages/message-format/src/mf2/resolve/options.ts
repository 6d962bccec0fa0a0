// The options of a function or of markup, and the two of the namespace `u:`, which are the message's own business.
import { quote } from '@isoform/support/internal';
import { interned } from '../../steps/operations.ts';
import { readTexts, unwrap } from '../functions/operands.ts';
import type { Direction, FunctionOptions } from '../functions/types.ts';
import type { Operand, Options } from '../model/nodes.ts';
import { normalized } from '../model/tokens.ts';
import { type Binding, type Call, declaredValue, givenValue, type Place, report, type Scope } from './call.ts';

/** The declaration that an operand names, if it does. */
export function bindingOf(operand: Operand | undefined, scope: Scope): Binding | undefined {
  return operand?.type === 'variable' ? scope.bindings.get(normalized(operand.name)) : undefined;
}

/** An operand, with its name looked up. */
export class OperandReader {
  readonly binding: Binding | undefined;
  readonly #literal: string | undefined;
  readonly #name: string;

  constructor(operand: Operand, scope: Scope) {
    this.binding = bindingOf(operand, scope);
    this.#literal = operand.type === 'literal' ? operand.value : undefined;
    this.#name = operand.type === 'variable' && !this.binding ? interned(normalized(operand.name)) : '';
  }

  /** The operand as a function gets it, or `undefined` where it has failed, which has then been reported. */
  read(call: Call, place: Place): unknown {
    if (this.binding) return declaredValue(this.binding, call).value;
    const value = this.#literal ?? givenValue(call, this.#name);
    if (value === undefined)
      report(call, place, 'unresolved-variable', `No value has the name ${quote(this.#name)}; pass one`);
    return value;
  }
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

export class OptionsReader {
  /** The options of every call, if none is a variable. */
  readonly literalOptions: FunctionOptions | undefined;
  readonly #fixed: OptionValues | undefined;
  readonly #readers: readonly (readonly [name: string, reader: OperandReader])[];
  readonly #literals: readonly Entry[];
  readonly #isMarkup: boolean;
  #literalKeys: ReadonlySet<string> | undefined;

  constructor(options: Options, scope: Scope, isMarkup: boolean) {
    const literals: Entry[] = [];
    this.#readers = Object.keys(options).map((written) => {
      const [name, operand] = [normalized(written), options[written] as Operand];
      if (operand.type === 'literal') literals.push([name, operand.value]);
      return [name, new OperandReader(operand, scope)];
    });
    this.#literals = literals;
    this.#isMarkup = isMarkup;
    this.#fixed = literals.length === this.#readers.length ? valuesOf(literals, isMarkup) : undefined;
    this.literalOptions = this.#fixed?.options;
  }

  get literalKeys(): ReadonlySet<string> {
    this.#literalKeys ??= new Set(
      this.#literals.map(([name]) => name).filter((name) => name !== 'u:dir' && name !== 'u:id'),
    );
    return this.#literalKeys;
  }

  read(call: Call, place: Place): OptionValues {
    const values =
      this.#fixed ??
      valuesOf(
        this.#readers.map(([name, reader]) => [name, reader.read(call, place)]),
        this.#isMarkup,
      );
    for (const problem of values.problems) report(call, place, 'bad-option', problem);
    return values;
  }
}
