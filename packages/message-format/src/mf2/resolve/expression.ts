// Expressions and declarations as closures. An expression throws where it fails, and a declaration reports that.
import { quote } from '@isoform/support/internal';
import { isNumber } from '../../formats/values.ts';
import { type MessageErrorType, messageError } from '../errors.ts';
import { NumberValue, numericOperand } from '../functions/number-value.ts';
import type { ContextWithMemo, Memo } from '../functions/operands.ts';
import { StringValue, string, unknownValue } from '../functions/string.ts';
import type { Direction, FunctionOptions, MessageFunction, MessageValue } from '../functions/types.ts';
import { type Declaration, type Expression, type FunctionRef, type Operand, variablesOf } from '../model/nodes.ts';
import { betweenBars, normalized } from '../model/tokens.ts';
import {
  type Call,
  declaredValue,
  type Evaluate,
  FAILED,
  FAILED_STRING,
  type Place,
  placeOf,
  report,
  reportThrown,
  type Scope,
} from './call.ts';
import { bindingOf, OperandReader, OptionsReader } from './options.ts';

const DRAFT_NAMES = ['unit', 'date', 'time', 'datetime'];

export function placeOfExpression(expression: Expression, scope: Scope): Place {
  const { arg } = expression;
  if (!arg) return placeOf(`:${expression.function?.name}`, expression, scope);
  return placeOf(arg.type === 'variable' ? `$${arg.name}` : betweenBars(arg.value), expression, scope);
}

/** The value of a literal or a given value that has no function. */
function plainValue(value: unknown, scope: Scope): MessageValue {
  if (typeof value === 'string') return new StringValue(value, scope.locale.tag);
  return isNumber(value) ? new NumberValue(numericOperand(value), scope.numberStyle()) : unknownValue(value);
}

function resolveOperand(operand: Operand, place: Place, scope: Scope): Evaluate {
  const reader = new OperandReader(operand, scope);
  return (call) => {
    if (reader.binding) return declaredValue(reader.binding, call);
    const value = reader.read(call, place);
    return value === undefined
      ? FAILED
      : { value: plainValue(value, scope), dir: undefined, hasOwnDir: false, id: undefined };
  };
}

/** The faults of the operand are reported too. */
function unknownCall(operandReader: OperandReader | undefined, place: Place, name: string): Evaluate {
  return (call) => {
    operandReader?.read(call, place);
    const remedy = DRAFT_NAMES.includes(name)
      ? `it is a draft, so import { ${name} } from '@isoform/message-format/mf2' and pass it in the option functions`
      : 'pass it in the option functions';
    report(call, place, 'unknown-function', `There is no function ${quote(`:${name}`)}; ${remedy}`);
    return FAILED;
  };
}

/** Calls the function of one expression. */
type Invoke = (call: Call, options: FunctionOptions, operand: unknown, dir?: Direction, id?: string) => MessageValue;

function invoker(handler: MessageFunction, optionsReader: OptionsReader, place: Place, scope: Scope): Invoke {
  const { locale, locales, timeZone } = scope;
  const memo: Memo = { locale, literalOptions: optionsReader.literalOptions, last: undefined };
  function contextOf(onError: ContextWithMemo['onError'], dir?: Direction, id?: string): ContextWithMemo {
    return { locale, locales, timeZone, dir, id, literalOptionKeys: optionsReader.literalKeys, onError, memo };
  }
  if (!scope.isStable(handler)) {
    return (call, options, operand, dir, id) => {
      const context = contextOf((type, message) => report(call, place, type, message), dir, id);
      return handler(context, options, operand);
    };
  }
  // A stable function reads neither `dir` nor `id`, and reports only as it returns, so one context serves all calls.
  const pending: [MessageErrorType, string][] = [];
  const context = contextOf((type, message) => pending.push([type, message]));
  return (call, options, operand) => {
    const value = handler(context, options, operand);
    if (pending.length > 0) for (const [type, message] of pending.splice(0)) report(call, place, type, message);
    return value;
  };
}

function resolveCall(
  arg: Operand | undefined,
  { name, options = {} }: FunctionRef,
  place: Place,
  scope: Scope,
): Evaluate {
  const handler = scope.functionOf(normalized(name));
  const operandReader = arg && new OperandReader(arg, scope);
  if (!handler) return unknownCall(operandReader, place, name);
  const optionsReader = new OptionsReader(options, scope, false);
  const invoke = invoker(handler, optionsReader, place, scope);

  return (call) => {
    const operand = operandReader?.read(call, place);
    if (arg && operand === undefined) {
      if (handler === string) return FAILED_STRING;
      throw messageError('bad-operand', `The operand of ${quote(`:${name}`)} has no value`);
    }
    const { options, dir: ownDir, id } = optionsReader.read(call, place);
    const dir = ownDir ?? (operandReader?.binding && declaredValue(operandReader.binding, call).dir);
    const value = invoke(call, options, operand, dir, id);
    if (typeof value?.type !== 'string') {
      throw messageError('function-error', `${quote(`:${name}`)} must return an object with a type`);
    }
    return { value, dir, hasOwnDir: ownDir !== undefined, id };
  };
}

export function resolveExpression({ arg, function: called }: Expression, place: Place, scope: Scope): Evaluate {
  return called ? resolveCall(arg, called, place, scope) : resolveOperand(arg as Operand, place, scope);
}

function guarded(evaluate: Evaluate, place: Place): Evaluate {
  return (call) => {
    try {
      return evaluate(call);
    } catch (thrown) {
      reportThrown(call, place, thrown);
      return FAILED;
    }
  };
}

/** Adds each declaration to the scope in turn, so that an `.input` still reads the given value of its own name. */
export function declare(declarations: readonly Declaration[], scope: Scope): void {
  declarations.forEach(({ name, value }, index) => {
    const needs = variablesOf(value)
      .map((variable) => bindingOf(variable, scope))
      .filter((binding) => binding !== undefined);
    const place = placeOfExpression(value, scope);
    const evaluate = guarded(resolveExpression(value, place, scope), place);
    scope.bindings.set(normalized(name), { index, evaluate, needs });
  });
}
