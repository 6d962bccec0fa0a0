// Unicode MessageFormat 2 (UTS #35, part 9, version 48.2).
// 1. model/: syntax reads a source into the data model, validate checks that, and print turns it back.
// 2. resolve/: a model and a locale become closures, once, for its expressions, its selection and its patterns.
// 3. functions/: what a message calls by `:name`. The draft ones are in a bundle only if they are imported.
// 4. convert/: the model for a message of ICU's older syntax.
export { type FromIcuOptions, fromIcuMessage } from './convert/from-icu.ts';
export { type MessageError, type MessageErrorType, messageError } from './errors.ts';
export { date, datetime, time } from './functions/datetime.ts';
export { DraftFunctions } from './functions/draft.ts';
export type {
  Direction,
  MessageFunction,
  MessageFunctionContext,
  MessageLocale,
  MessageValue,
  MessageValuePart,
} from './functions/types.ts';
export { unit } from './functions/unit.ts';
export { MessageFormat, type MessageFormatOptions } from './message-format.ts';
export type {
  Attributes,
  CatchallKey,
  Declaration,
  Expression,
  FunctionRef,
  Literal,
  Markup,
  Message,
  Options,
  Pattern,
  PatternMessage,
  SelectMessage,
  VariableRef,
  Variant,
} from './model/nodes.ts';
export { printMessage } from './model/print.ts';
export { parseMessage } from './model/syntax.ts';
export type { MessagePart } from './resolve/pattern.ts';
