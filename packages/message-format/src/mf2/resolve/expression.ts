// Expressions and declarations as closures. An expression throws where it fails, and a declaration reports that.
import { quote } from '@isoform/support/internal';
import { isNumber } from '../../formats/values.ts';
import { messageError } from '../errors.ts';
import { NumberValue, numericOperand } from '../functions/number-value.ts';
import type { ContextWithMemo, Memo } from '../functions/operands.ts';
import { StringValue, string, unknownValue } from '../functions/string.ts';
import type { MessageValue } from '../functions/types.ts';
import { type Declaration, type Expression, type FunctionRef, type Operand, variablesOf } from '../model/nodes.ts';
import { betweenBars, normalized } from '../model/tokens.ts';
import {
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
  const memo: Memo = { locale: scope.locale, literalOptions: optionsReader.literalOptions, last: undefined };

  return (call) => {
    const operand = operandReader?.read(call, place);
    if (arg && operand === undefined) {
      if (handler === string) return FAILED_STRING;
      throw messageError('bad-operand', `The operand of ${quote(`:${name}`)} has no value`);
    }
    const { options, dir: ownDir, id } = optionsReader.read(call, place);
    const dir = ownDir ?? (operandReader?.binding && declaredValue(operandReader.binding, call).dir);
    const context: ContextWithMemo = {
      locale: scope.locale,
      locales: scope.locales,
      timeZone: scope.timeZone,
      dir,
      id,
      literalOptionKeys: optionsReader.literalKeys,
      onError: (type, message) => report(call, place, type, message),
      memo,
    };
    const value = handler(context, options, operand);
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
