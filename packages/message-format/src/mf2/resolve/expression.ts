// Expressions and declarations, ready to be evaluated. They are objects, whose methods engines inline where they would
// not inline closures. An expression throws where it fails, and a declaration reports that.
import { quote } from '@isoform/support/internal';
import { isNumber } from '../../formats/values.ts';
import { type MessageErrorType, messageError } from '../errors.ts';
import { NumberValue, numericOperand } from '../functions/number-value.ts';
import type { ContextWithMemo, Memo } from '../functions/operands.ts';
import { StringValue, string, unknownValue } from '../functions/string.ts';
import type { Direction, MessageFunction } from '../functions/types.ts';
import { type Declaration, type Expression, type FunctionRef, variablesOf } from '../model/nodes.ts';
import { betweenBars, normalized } from '../model/tokens.ts';
import {
  type Call,
  declaredValue,
  type Evaluator,
  FAILED,
  FAILED_STRING,
  type Place,
  placeOf,
  type Resolved,
  report,
  type Scope,
} from './call.ts';
import { bindingOf, OperandReader, OptionsReader } from './options.ts';

const DRAFT_NAMES = ['unit', 'date', 'time', 'datetime'];

export function placeOfExpression(expression: Expression, scope: Scope): Place {
  const { arg } = expression;
  if (!arg) return placeOf(`:${expression.function?.name}`, expression, scope);
  return placeOf(arg.type === 'variable' ? `$${arg.name}` : betweenBars(arg.value), expression, scope);
}

/** `{$name}` or `{literal}`. */
class BareOperand implements Evaluator {
  readonly #reader: OperandReader;
  readonly #place: Place;
  readonly #scope: Scope;

  constructor(reader: OperandReader, place: Place, scope: Scope) {
    this.#reader = reader;
    this.#place = place;
    this.#scope = scope;
  }

  evaluate(call: Call): Resolved {
    const result = this.evaluateForText(call);
    return typeof result === 'string' ? { value: new StringValue(result, this.#scope.locale.tag) } : result;
  }

  evaluateForText(call: Call): Resolved | string {
    const reader = this.#reader;
    if (reader.binding) return declaredValue(reader.binding, call);
    const given = reader.read(call, this.#place);
    if (given === undefined) return FAILED;
    if (typeof given === 'string') return given;
    const value = isNumber(given)
      ? new NumberValue(numericOperand(given), this.#scope.numberStyle())
      : unknownValue(given);
    return { value };
  }
}

/** The faults of the operand are reported too. */
function unknownCall(operandReader: OperandReader | undefined, place: Place, name: string): Evaluator {
  function evaluate(call: Call): Resolved {
    operandReader?.read(call, place);
    const remedy = DRAFT_NAMES.includes(name)
      ? `it is a draft, so import { ${name} } from '@isoform/message-format/mf2' and pass it in the option functions`
      : 'pass it in the option functions';
    report(call, place, 'unknown-function', `There is no function ${quote(`:${name}`)}; ${remedy}`);
    return FAILED;
  }
  return { evaluate, evaluateForText: evaluate };
}

/** `{operand :function options}`. */
class FunctionCall implements Evaluator {
  readonly #name: string;
  readonly #handler: MessageFunction;
  readonly #operand: OperandReader | undefined;
  readonly #options: OptionsReader;
  readonly #place: Place;
  readonly #scope: Scope;
  readonly #memo: Memo;
  /** A stable function reads neither `dir` nor `id`, and reports only as it returns, so one context serves all calls. */
  readonly #sharedContext: ContextWithMemo | undefined;
  readonly #reported: [MessageErrorType, string][] = [];

  constructor(
    { name, options = {} }: FunctionRef,
    handler: MessageFunction,
    operand: OperandReader | undefined,
    place: Place,
    scope: Scope,
  ) {
    this.#name = name;
    this.#handler = handler;
    this.#operand = operand;
    this.#options = new OptionsReader(options, scope, false);
    this.#place = place;
    this.#scope = scope;
    this.#memo = { locale: scope.locale, literalOptions: this.#options.literalOptions, last: undefined };
    if (scope.isStable(handler)) this.#sharedContext = this.#contextWith((...fault) => this.#reported.push(fault));
  }

  evaluate(call: Call): Resolved {
    const handler = this.#handler;
    const reader = this.#operand;
    const place = this.#place;
    const operand = reader?.read(call, place);
    if (reader && operand === undefined) {
      if (handler === string) return FAILED_STRING;
      throw messageError('bad-operand', `The operand of ${quote(`:${this.#name}`)} has no value`);
    }
    const { options, dir: ownDir, id } = this.#options.read(call, place);
    const dir = ownDir ?? (reader?.binding && declaredValue(reader.binding, call).dir);
    const value = handler(this.#sharedContext ?? this.#contextFor(call, dir, id), options, operand);
    if (this.#reported.length > 0) this.#passOnReports(call);
    if (typeof value?.type !== 'string') {
      throw messageError('function-error', `${quote(`:${this.#name}`)} must return an object with a type`);
    }
    return dir === undefined && id === undefined ? { value } : { value, dir, hasOwnDir: ownDir !== undefined, id };
  }

  evaluateForText(call: Call): Resolved {
    return this.evaluate(call);
  }

  #contextWith(onError: ContextWithMemo['onError'], dir?: Direction, id?: string): ContextWithMemo {
    const { locale, locales, timeZone } = this.#scope;
    const { literalKeys } = this.#options;
    return { locale, locales, timeZone, dir, id, literalOptionKeys: literalKeys, onError, memo: this.#memo };
  }

  #contextFor(call: Call, dir: Direction | undefined, id: string | undefined): ContextWithMemo {
    return this.#contextWith((type, message) => report(call, this.#place, type, message), dir, id);
  }

  #passOnReports(call: Call): void {
    for (const [type, message] of this.#reported.splice(0)) report(call, this.#place, type, message);
  }
}

export function resolveExpression({ arg, function: called }: Expression, place: Place, scope: Scope): Evaluator {
  const operand = arg && new OperandReader(arg, scope);
  if (!called) return new BareOperand(operand as OperandReader, place, scope);
  const handler = scope.functionOf(normalized(called.name));
  return handler ? new FunctionCall(called, handler, operand, place, scope) : unknownCall(operand, place, called.name);
}

/** Adds each declaration to the scope in turn, so that an `.input` still reads the given value of its own name. */
export function declare(declarations: readonly Declaration[], scope: Scope): void {
  declarations.forEach(({ name, value }, index) => {
    const needs = variablesOf(value)
      .map((variable) => bindingOf(variable, scope))
      .filter((binding) => binding !== undefined);
    const place = placeOfExpression(value, scope);
    scope.bindings.set(normalized(name), { index, evaluator: resolveExpression(value, place, scope), place, needs });
  });
}
