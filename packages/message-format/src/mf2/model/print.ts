// Prints the data model as a source. A model may be anyone's JSON, so each node is checked as it is printed.
import { quote, rangeError, typeError, wrongType } from '@isoform/support/internal';
import type {
  Attributes,
  Declaration,
  Expression,
  Markup,
  Message,
  Operand,
  Options,
  Pattern,
  Variant,
} from './nodes.ts';
import { betweenBars, isMark, isName, isSpace, skipNameCharacters } from './tokens.ts';

function checkType(node: { readonly type: string } | undefined, ...types: string[]): void {
  if (!types.includes(node?.type as string)) throw typeError(`Expected a node of the type ${types.join(' or ')}`);
}

function itemsOf<Item>(list: readonly Item[], field: string): Item[] {
  if (!Array.isArray(list)) throw wrongType(`The field ${field}`, 'an array', list);
  return [...list];
}

function checkText(text: string): string {
  if (typeof text !== 'string') throw wrongType('A name or a literal', 'a string', text);
  if (text.includes('\0')) throw rangeError(`A message cannot hold U+0000; remove it from ${quote(text)}`);
  return text;
}

/** Only the names of functions, options, attributes and markup can have a namespace. */
function printName(name: string, mostParts = 2): string {
  const parts = checkText(name).split(':');
  if (parts.length > mostParts || !parts.every(isName)) throw rangeError(`${quote(name)} cannot be a name; rename it`);
  return name;
}

function printOperand(operand: Operand | undefined, types = ['literal', 'variable']): string {
  checkType(operand, ...types);
  if (operand?.type === 'variable') return `$${printName(operand.name, 1)}`;
  const text = checkText(operand?.value as string);
  return text && skipNameCharacters(text, 0) === text.length ? text : betweenBars(text);
}

/** The standard's own interfaces hold options and attributes in maps. */
function entriesOf<Value>(table: Readonly<Record<string, Value>> | undefined): [string, Value][] {
  return table instanceof Map ? [...table] : Object.entries(table ?? {});
}

function printOptions(options: Options | undefined): string[] {
  return entriesOf(options).map(([name, value]) => `${printName(name)}=${printOperand(value)}`);
}

function printAttributes(attributes: Attributes | undefined): string[] {
  return entriesOf(attributes).map(
    ([name, value]) => `@${printName(name)}${value === true ? '' : `=${printOperand(value, ['literal'])}`}`,
  );
}

function printExpression(expression: Expression): string {
  checkType(expression, 'expression');
  const { arg, function: called, attributes } = expression;
  const operand = arg || !called ? [printOperand(arg)] : [];
  const call = called ? [`:${printName(called.name)}`, ...printOptions(called.options)] : [];
  return `{${[...operand, ...call, ...printAttributes(attributes)].join(' ')}}`;
}

function printMarkup({ kind, name, options, attributes }: Markup): string {
  checkType({ type: kind }, 'open', 'standalone', 'close');
  const words = [printName(name), ...printOptions(options), ...printAttributes(attributes)].join(' ');
  return `{${kind === 'close' ? '/' : '#'}${words}${kind === 'standalone' ? ' /' : ''}}`;
}

function printPattern(pattern: Pattern): string {
  const printed = itemsOf(pattern, 'pattern').map((node) => {
    if (typeof node === 'string') return checkText(node).replace(/[\\{}]/g, '\\$&');
    return node?.type === 'markup' ? printMarkup(node) : printExpression(node);
  });
  return printed.join('');
}

function printDeclaration(declaration: Declaration): string {
  checkType(declaration, 'input', 'local');
  const { type, name, value } = declaration;
  const expression = printExpression(value);
  if (type === 'local') return `.local $${printName(name, 1)} = ${expression}`;
  if (value.arg?.type === 'variable' && value.arg.name === name) return `.input ${expression}`;
  throw rangeError(`The operand of an input must be the variable that it declares, not as in ${quote(expression)}`);
}

function printSome<Item>(list: readonly Item[], field: string, print: (item: Item) => string): string[] {
  const printed = itemsOf(list, field).map(print);
  if (printed.length === 0) throw rangeError(`The field ${field} needs at least one item`);
  return printed;
}

function printVariant(variant: Variant): string {
  const keys = printSome(variant?.keys, 'keys', (key) => (key?.type === '*' ? '*' : printOperand(key, ['literal'])));
  return `${keys.join(' ')} {{${printPattern(variant.value)}}}`;
}

function startsLikeKeyword(text: string): boolean {
  let index = 0;
  while (isSpace(text.charCodeAt(index)) || isMark(text.charCodeAt(index))) index++;
  return text[index] === '.';
}

/**
 * Prints a data model as a source that reads back as the same model, but for offsets. Each declaration and each variant
 * has a line of its own.
 *
 * @example
 * ```ts
 * printMessage(parseMessage('.local $x={|a|}{{{ $x }!}}')); // => '.local $x = {a}\n{{{$x}!}}'
 * ```
 */
export function printMessage(message: Message): string {
  checkType(message, 'message', 'select');
  const lines = itemsOf(message.declarations ?? [], 'declarations').map(printDeclaration);
  if (message.type === 'select') {
    const selectors = printSome(message.selectors, 'selectors', (selector) => printOperand(selector, ['variable']));
    const variants = printSome(message.variants, 'variants', printVariant);
    return [...lines, `.match ${selectors.join(' ')}`, ...variants].join('\n');
  }
  const pattern = printPattern(message.pattern);
  return lines.length > 0 || startsLikeKeyword(pattern) ? [...lines, `{{${pattern}}}`].join('\n') : pattern;
}
