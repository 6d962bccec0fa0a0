// The state of one call of `format`, and what the parts of one message share.
import { wrongType } from '@isoform/support/internal';
import { readArgument } from '../../steps/operations.ts';
import { type Failure, failureOf, type MessageError, type MessageErrorType, messageError } from '../errors.ts';
import type { NumberStyle } from '../functions/number-value.ts';
import type { Direction, MessageFunction, MessageLocale, MessageValue } from '../functions/types.ts';
import { normalized } from '../model/tokens.ts';

/** What an expression comes to. */
export interface Resolved {
  /** Absent where it failed, which has been reported. */
  readonly value: MessageValue | undefined;
  /** Its `u:dir`, or else its operand's. */
  readonly dir?: Direction | undefined;
  /** An own `u:dir` always asks for isolation. */
  readonly hasOwnDir?: boolean;
  readonly id?: string | undefined;
}

export const FAILED: Resolved = { value: undefined };
/** `:string` on a failed operand adds no error, and neither does selecting on it. */
export const FAILED_STRING: Resolved = { value: undefined };

/** Where an error is. */
export interface Place {
  /** The text of its fallback, without the braces. */
  readonly source: string;
  readonly offset: number | undefined;
}

export interface Call {
  readonly values: Readonly<Record<string, unknown>>;
  /** By the index of each declaration that has been needed. */
  readonly declared: (Resolved | undefined)[];
  /** They go to `onError` at the end, so that nothing between mistakes what that throws for a function's failure. */
  failures: [Failure, Place][] | undefined;
  readonly onError: ((error: MessageError) => void) | undefined;
  /** How much text its expressions have given. */
  length: number;
  /** The names of `values` by their NFC forms, once one was not found as it stands. */
  names: Map<string, string> | undefined;
}

export interface Evaluator {
  evaluate(call: Call): Resolved;
  /** The same for printing, which needs no object around a string that has no function. */
  evaluateForText(call: Call): Resolved | string;
}

/** A declaration, ready to be evaluated. */
export interface Binding {
  readonly index: number;
  readonly evaluator: Evaluator;
  readonly place: Place;
  /** The earlier declarations that it reads. */
  readonly needs: readonly Binding[];
}

export interface Scope {
  readonly locale: MessageLocale;
  readonly locales: readonly string[];
  readonly timeZone: string;
  readonly dir: Direction;
  readonly isolates: boolean;
  /** False for a message that came as a data model, whose source the user does not have. */
  readonly hasOffsets: boolean;
  readonly functionOf: (name: string) => MessageFunction | undefined;
  /** Whether a function is one of the standard's stable ones, as this package has them. */
  readonly isStable: (handler: MessageFunction) => boolean;
  /** The style of a number without a function. */
  readonly numberStyle: () => NumberStyle;
  /** By name in NFC, the declarations that have been resolved so far. */
  readonly bindings: Map<string, Binding>;
}

export function placeOf(source: string, { start }: { readonly start?: number }, { hasOffsets }: Scope): Place {
  return { source, offset: hasOffsets ? start : undefined };
}

function record(call: Call, place: Place, failure: Failure): void {
  call.failures ??= [];
  call.failures.push([failure, place]);
}

export function report(call: Call, place: Place, type: MessageErrorType, message: string, cause?: unknown): void {
  record(call, place, cause === undefined ? { type, message } : { type, message, cause });
}

export function reportThrown(call: Call, place: Place, thrown: unknown): void {
  record(call, place, failureOf(thrown));
}

export function startCall(declarationCount: number, values: object | undefined, onError?: Call['onError']): Call {
  if (onError && typeof onError !== 'function') throw wrongType('onError', 'a function', onError);
  return {
    values: (values ?? {}) as Call['values'],
    declared: Array(declarationCount),
    failures: undefined,
    onError,
    length: 0,
    names: undefined,
  };
}

/** Tells the caller of each failure. */
export function endCall({ failures, onError }: Call): void {
  if (!failures) return;
  for (const [{ type, message, ...more }, { source, offset }] of failures) {
    const error = Object.assign(
      messageError(type, message),
      more,
      offset === undefined ? { source } : { source, offset },
    );
    if (onError) onError(error);
    else if (typeof console !== 'undefined') console.warn(error);
  }
}

/** The given value of a name in NFC, or `undefined`. */
export function givenValue(call: Call, name: string): unknown {
  const value = readArgument(call.values, name);
  return value === undefined ? valueInOtherForm(call, name) : value;
}

function valueInOtherForm(call: Call, name: string): unknown {
  call.names ??= new Map(Object.keys(call.values).map((key) => [normalized(key), key]));
  const key = call.names.get(name);
  return key === undefined ? undefined : call.values[key];
}

function evaluateBinding({ evaluator, place }: Binding, call: Call): Resolved {
  try {
    return evaluator.evaluate(call);
  } catch (thrown) {
    reportThrown(call, place, thrown);
    return FAILED;
  }
}

/** A chain of declarations can be longer than the stack is deep, so this keeps a stack of its own. */
function evaluateChain(last: Binding, call: Call): void {
  const { declared } = call;
  const pending = [last];
  const isOpened: boolean[] = [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.needs.length === 0 || isOpened[next.index]) {
      declared[next.index] ??= evaluateBinding(next, call);
    } else if (!declared[next.index]) {
      isOpened[next.index] = true;
      pending.push(next);
      for (let index = next.needs.length - 1; index >= 0; index--) pending.push(next.needs[index] as Binding);
    }
  }
}

function evaluateDeclaration(binding: Binding, call: Call): Resolved {
  for (const need of binding.needs) if (!call.declared[need.index]) evaluateChain(need, call);
  const resolved = evaluateBinding(binding, call);
  call.declared[binding.index] = resolved;
  return resolved;
}

/** A declaration is evaluated when it is first needed, and once in a call. */
export function declaredValue(binding: Binding, call: Call): Resolved {
  return call.declared[binding.index] ?? evaluateDeclaration(binding, call);
}
