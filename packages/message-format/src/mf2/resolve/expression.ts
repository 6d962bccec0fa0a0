// Expressions and declarations as closures. None of them throws: a failure is reported, and resolves to `FAILED`.
import { quote } from '@isoform/support/internal';
import { isNumber } from '../../formats/values.ts';
import { messageError } from '../errors.ts';
import { numericOperand, SelectingNumber } from '../functions/number-value.ts';
import type { ContextWithMemo, Memo } from '../functions/operands.ts';
import { StringValue, string, unknownValue } from '../functions/string.ts';
import type { MessageValue } from '../functions/types.ts';
import { type Declaration, type Expression, type FunctionRef, type Operand, variablesOf } from '../model/nodes.ts';
import { betweenBars, normalized } from '../model/tokens.ts';
import {
  type Binding,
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
import { operandReader, resolveOptions } from './options.ts';

const DRAFT_NAMES = ['unit', 'date', 'time', 'datetime'];

export function placeOfExpression(expression: Expression, scope: Scope): Place {
  const { arg } = expression;
  if (!arg) return placeOf(`:${expression.function?.name}`, expression, scope);
  return placeOf(arg.type === 'variable' ? `$${arg.name}` : betweenBars(arg.value), expression, scope);
}

export function bindingOf(operand: Operand | undefined, scope: Scope): Binding | undefined {
  return operand?.type === 'variable' ? scope.bindings.get(normalized(operand.name)) : undefined;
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

/** The value of a literal or a given value that has no function. */
function plainValue(value: unknown, scope: Scope): MessageValue {
  if (typeof value === 'string') return new StringValue(value, scope.locale.tag);
  return isNumber(value) ? new SelectingNumber(numericOperand(value), scope.numberStyle()) : unknownValue(value);
}

function resolveOperand(operand: Operand, place: Place, scope: Scope): Evaluate {
  const binding = bindingOf(operand, scope);
  if (binding) return (call) => declaredValue(binding, call);
  const read = operandReader(operand, place, scope);
  return guarded((call) => {
    const value = read(call);
    return value === undefined
      ? FAILED
      : { value: plainValue(value, scope), dir: undefined, hasOwnDir: false, id: undefined };
  }, place);
}

function unknownFunction(name: string): Error {
  const remedy = DRAFT_NAMES.includes(name)
    ? `it is a draft, so import { ${name} } from '@isoform/message-format/mf2' and pass it in the option functions`
    : 'pass it in the option functions';
  return messageError('unknown-function', `There is no function ${quote(`:${name}`)}; ${remedy}`);
}

function resolveCall(
  arg: Operand | undefined,
  { name, options = {} }: FunctionRef,
  place: Place,
  scope: Scope,
): Evaluate {
  const { locale, locales, timeZone } = scope;
  const handler = scope.functionOf(normalized(name));
  const binding = bindingOf(arg, scope);
  const readOperand = arg && operandReader(arg, place, scope);
  const { literalKeys, literalOptions, read } = resolveOptions(options, place, scope);
  const memo: Memo = { locale, literalOptions, last: undefined };

  return guarded((call) => {
    const operand = readOperand?.(call);
    if (!handler) throw unknownFunction(name);
    if (arg && operand === undefined) {
      if (handler === string) return FAILED_STRING;
      throw messageError('bad-operand', `The operand of ${quote(`:${name}`)} has no value`);
    }
    const { options, dir: ownDir, id } = read(call);
    const dir = ownDir ?? (binding && declaredValue(binding, call).dir);
    const context: ContextWithMemo = {
      locale,
      locales,
      timeZone,
      dir,
      id,
      literalOptionKeys: literalKeys,
      onError: (type, message) => report(call, place, type, message),
      memo,
    };
    const value = handler(context, options, operand);
    if (typeof value?.type !== 'string') {
      throw messageError('function-error', `${quote(`:${name}`)} must return an object with a type`);
    }
    return { value, dir, hasOwnDir: ownDir !== undefined, id };
  }, place);
}

export function resolveExpression({ arg, function: called }: Expression, place: Place, scope: Scope): Evaluate {
  return called ? resolveCall(arg, called, place, scope) : resolveOperand(arg as Operand, place, scope);
}

/** Adds each declaration to the scope in turn, so that an `.input` still reads the given value of its own name. */
export function declare(declarations: readonly Declaration[], scope: Scope): void {
  declarations.forEach(({ name, value }, index) => {
    const needs = variablesOf(value)
      .map((variable) => bindingOf(variable, scope))
      .filter((binding) => binding !== undefined);
    const evaluate = resolveExpression(value, placeOfExpression(value, scope), scope);
    scope.bindings.set(normalized(name), { index, evaluate, needs });
  });
}
