import { type IsoformError, isIsoformError, rangeError, typeError } from '@isoform/support/internal';

/** The standard's names for errors. A function may also have names of its own. */
export type MessageErrorType =
  | 'syntax-error'
  | 'variant-key-mismatch'
  | 'missing-fallback-variant'
  | 'missing-selector-annotation'
  | 'duplicate-declaration'
  | 'duplicate-option-name'
  | 'duplicate-variant'
  | 'unresolved-variable'
  | 'unknown-function'
  | 'bad-selector'
  | 'bad-operand'
  | 'bad-option'
  | 'bad-variant-key'
  | 'unsupported-operation'
  | 'function-error'
  | (string & {});

export interface MessageError extends IsoformError {
  readonly type: MessageErrorType;
  /** In an error for `onError`, the expression as its fallback shows it, such as `$count`. */
  readonly source?: string;
}

function builtInError(type: MessageErrorType, message: string): IsoformError {
  switch (type) {
    case 'unresolved-variable':
      return typeError(message, 'missing-argument');
    case 'bad-operand':
    case 'bad-selector':
      return typeError(message);
    case 'bad-option':
      return rangeError(message, 'invalid-option');
    case 'unknown-function':
    case 'unsupported-operation':
      return rangeError(message, 'unsupported');
    default:
      return rangeError(message);
  }
}

/**
 * Makes the error that a function throws in order to fail. The message then shows a fallback, and `onError` hears of it.
 *
 * @example
 * ```ts
 * const { type, code } = messageError('bad-operand', 'The operand must be a list');
 * [type, code]; // => ['bad-operand', 'invalid-type']
 * ```
 */
export function messageError(type: MessageErrorType, message: string): MessageError {
  return Object.assign(builtInError(type, message), { type });
}

/** The codes by which an engine says that it cannot do what a sound message asks. */
const CANNOT: readonly string[] = ['missing-locale-data', 'unsupported', 'limit'];

/** The fields of an error that is yet to be made. Errors take far more memory, and a long message can have very many. */
export type Failure = Pick<MessageError, 'type' | 'message'> & Partial<Pick<MessageError, 'code' | 'cause'>>;

export function failureOf(thrown: unknown): Failure {
  if (isIsoformError(thrown)) {
    const {
      code,
      message,
      type = CANNOT.includes(code) ? 'unsupported-operation' : undefined,
    } = thrown as MessageError;
    if (type) return { type, message, code };
  }
  const message = thrown instanceof Error ? thrown.message : 'A function threw what is not an error';
  return { type: 'function-error', message, cause: thrown };
}
