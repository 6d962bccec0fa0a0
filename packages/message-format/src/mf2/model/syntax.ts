// Reads a source into the data model. Nothing in the grammar nests, so nothing here recurses.
import { checkPattern, quote, syntaxError } from '@isoform/support/internal';
import type { MessageErrorType } from '../errors.ts';
import type {
  Attributes,
  CatchallKey,
  Declaration,
  Expression,
  FunctionRef,
  Literal,
  Markup,
  Message,
  Operand,
  Options,
  Pattern,
  VariableRef,
  Variant,
} from './nodes.ts';
import { isMark, isSpace, normalized, skipName, skipNameCharacters } from './tokens.ts';
import { validate } from './validate.ts';

const TEXT_RUN = /[^\\{}\0]*/y;
const LITERAL_RUN = /[^\\|\0]*/y;
const KEYWORDS = ['.input', '.local', '.match'];

class Reader {
  readonly source: string;
  index = 0;
  /** A model cannot hold an option twice, so the first repeat is kept here until the syntax is known to be sound. */
  repeatedOption: Error | undefined;

  constructor(source: string) {
    this.source = source;
  }

  fault(problem: string, offset = this.index, type: MessageErrorType = 'syntax-error'): Error {
    return Object.assign(syntaxError(problem, this.source, offset), { type });
  }

  isAt(token: string): boolean {
    return this.source.startsWith(token, this.index);
  }

  accept(token: string): boolean {
    const isThere = this.isAt(token);
    if (isThere) this.index += token.length;
    return isThere;
  }

  expect(token: string, purpose: string): void {
    if (!this.accept(token)) throw this.fault(`Expected "${token}" ${purpose}`);
  }

  /** Skips spaces and marks, and tells whether there was a space among them. */
  skipBlanks(): boolean {
    let hasSpace = false;
    for (; ; this.index++) {
      const code = this.source.charCodeAt(this.index);
      if (isSpace(code)) hasSpace = true;
      else if (!isMark(code)) return hasSpace;
    }
  }

  /** Skips blanks with a space among them if `isNext` holds after them, and otherwise nothing. */
  acceptSpaceBefore(isNext: () => boolean): boolean {
    const start = this.index;
    if (this.skipBlanks() && isNext()) return true;
    this.index = start;
    return false;
  }

  expectSpace(place: string): void {
    if (!this.skipBlanks()) throw this.fault(`Expected a space ${place}`);
  }

  skipMark(): void {
    if (isMark(this.source.charCodeAt(this.index))) this.index++;
  }

  name(): string {
    this.skipMark();
    const start = this.index;
    this.index = skipName(this.source, start);
    if (this.index === start) throw this.fault('Expected a name, which does not start with a digit, "-" or "."');
    const name = this.source.slice(start, this.index);
    this.skipMark();
    return name;
  }

  identifier(): string {
    const name = this.name();
    return this.accept(':') ? `${name}:${this.name()}` : name;
  }

  /** Runs of `plain` and the escapes between them. */
  escaped(plain: RegExp): string {
    let text = '';
    for (;;) {
      plain.lastIndex = this.index;
      plain.test(this.source);
      text += this.source.slice(this.index, plain.lastIndex);
      this.index = plain.lastIndex;
      if (this.isAt('\0')) throw this.fault('A message cannot hold U+0000; remove it');
      if (!this.isAt('\\')) return text;
      const character = this.source.charAt(this.index + 1);
      if (!/[\\{|}]/.test(character)) throw this.fault('Only \\, {, | and } have escapes; write \\\\ for a backslash');
      text += character;
      this.index += 2;
    }
  }

  literal(expected: string): Literal {
    const start = this.index;
    if (this.accept('|')) {
      const value = this.escaped(LITERAL_RUN);
      this.expect('|', 'to close the literal');
      return { type: 'literal', value, start, end: this.index };
    }
    this.index = skipNameCharacters(this.source, start);
    if (this.index === start) throw this.fault(`Expected ${expected}`);
    return { type: 'literal', value: this.source.slice(start, this.index), start, end: this.index };
  }

  variable(): VariableRef {
    const start = this.index;
    this.expect('$', 'to start a variable');
    return { type: 'variable', name: this.name(), start, end: this.index };
  }

  operand(expected: string): Operand {
    return this.isAt('$') ? this.variable() : this.literal(expected);
  }

  options(): Options {
    const isAtName = (): boolean => skipName(this.source, this.index) > this.index;
    if (!this.acceptSpaceBefore(isAtName)) return {};
    const entries = new Map<string, [string, Operand]>();
    do {
      const start = this.index;
      const name = this.identifier();
      if (entries.has(normalized(name))) {
        const problem = `The option ${quote(name)} is given twice; remove one`;
        this.repeatedOption ??= this.fault(problem, start, 'duplicate-option-name');
      }
      this.skipBlanks();
      this.expect('=', 'after the name of an option');
      this.skipBlanks();
      entries.set(normalized(name), [name, this.operand('a literal or a $variable as the value of the option')]);
    } while (this.acceptSpaceBefore(isAtName));
    return Object.fromEntries(entries.values());
  }

  attributeValue(): Literal | true {
    const start = this.index;
    this.skipBlanks();
    if (!this.accept('=')) {
      this.index = start;
      return true;
    }
    this.skipBlanks();
    return this.literal('a literal as the value of the attribute');
  }

  /** Of two attributes with one name, the last counts. */
  attributes(): Attributes {
    const entries: [string, Literal | true][] = [];
    while (this.acceptSpaceBefore(() => this.accept('@'))) entries.push([this.identifier(), this.attributeValue()]);
    return entries.length > 0 ? Object.fromEntries(entries) : {};
  }

  functionRef(): FunctionRef {
    const start = this.index++;
    return { type: 'function', name: this.identifier(), options: this.options(), start, end: this.index };
  }

  /** What follows the brace at `start` and its blanks. */
  expression(start: number): Expression {
    const arg = this.isAt(':')
      ? undefined
      : this.operand('a $variable, a literal or a :function; write \\{ for a brace');
    const hasFunction = !arg || this.acceptSpaceBefore(() => this.isAt(':'));
    const functionRef = hasFunction ? this.functionRef() : undefined;
    const attributes = this.attributes();
    this.skipBlanks();
    this.expect('}', 'to close the expression');
    const end = this.index;
    if (!functionRef) return { type: 'expression', arg, attributes, start, end };
    if (!arg) return { type: 'expression', function: functionRef, attributes, start, end };
    return { type: 'expression', arg, function: functionRef, attributes, start, end };
  }

  markup(start: number, sigilKind: 'open' | 'close'): Markup {
    const name = this.identifier();
    const options = this.options();
    const attributes = this.attributes();
    this.skipBlanks();
    const kind = sigilKind === 'open' && this.accept('/') ? 'standalone' : sigilKind;
    this.expect('}', 'to close the markup');
    return { type: 'markup', kind, name, options, attributes, start, end: this.index };
  }

  /** Stops at the end of the source or before a closing brace. */
  pattern(): Pattern {
    const pattern: Pattern[number][] = [];
    for (;;) {
      const text = this.escaped(TEXT_RUN);
      if (text) pattern.push(text);
      const start = this.index;
      if (!this.accept('{')) return pattern;
      this.skipBlanks();
      if (this.accept('#')) pattern.push(this.markup(start, 'open'));
      else if (this.accept('/')) pattern.push(this.markup(start, 'close'));
      else pattern.push(this.expression(start));
    }
  }

  quotedPattern(): Pattern {
    this.expect('{{', 'to start a pattern');
    const pattern = this.pattern();
    this.expect('}}', 'to close the pattern; write \\} for a brace');
    return pattern;
  }

  declaredExpression(): Expression {
    this.skipBlanks();
    const start = this.index;
    this.expect('{', 'to start an expression');
    this.skipBlanks();
    return this.expression(start);
  }

  declaration(): Declaration | undefined {
    const start = this.index;
    if (this.accept('.input')) {
      const value = this.declaredExpression();
      if (value.arg?.type !== 'variable') throw this.fault('Expected a $variable in an .input', value.start);
      return { type: 'input', name: value.arg.name, value, start, end: this.index };
    }
    if (!this.accept('.local')) return undefined;
    this.expectSpace('after .local');
    const { name } = this.variable();
    this.skipBlanks();
    this.expect('=', 'after the variable of a .local');
    return { type: 'local', name, value: this.declaredExpression(), start, end: this.index };
  }

  selectors(): VariableRef[] {
    const selectors: VariableRef[] = [];
    this.expectSpace('after .match');
    do {
      selectors.push(this.variable());
      this.expectSpace('and a variant after the selector');
    } while (this.isAt('$'));
    return selectors;
  }

  key(): Literal | CatchallKey {
    const start = this.index;
    return this.accept('*') ? { type: '*', start, end: this.index } : this.literal('a key, which is a literal or *');
  }

  variant(): Variant {
    const start = this.index;
    const keys = [this.key()];
    while (this.skipBlanks() && !this.isAt('{')) keys.push(this.key());
    return { keys, value: this.quotedPattern(), start, end: this.index };
  }

  complexMessage(): Message {
    const end = this.source.length;
    const declarations: Declaration[] = [];
    for (let next = this.declaration(); next; next = this.declaration()) {
      declarations.push(next);
      this.skipBlanks();
    }
    if (this.accept('.match')) {
      const selectors = this.selectors();
      const variants: Variant[] = [];
      do {
        variants.push(this.variant());
        this.skipBlanks();
      } while (this.index < end);
      return { type: 'select', declarations, selectors, variants, start: 0, end };
    }
    if (this.isAt('.')) throw this.fault('Expected .input, .local or .match; put text that starts with "." in {{…}}');
    const pattern = this.quotedPattern();
    this.skipBlanks();
    if (this.index < end) throw this.fault('Nothing can follow the pattern; move this text into it');
    return { type: 'message', declarations, pattern, start: 0, end };
  }

  isComplex(): boolean {
    if (!this.isAt('.')) return this.isAt('{{');
    // A mark is also text, after which a full stop is text too, unless it starts a keyword.
    const hasMark = [...this.source.slice(0, this.index)].some((blank) => isMark(blank.charCodeAt(0)));
    return !hasMark || KEYWORDS.some((keyword) => this.isAt(keyword));
  }

  message(): Message {
    this.skipBlanks();
    if (this.isComplex()) return this.complexMessage();
    this.index = 0;
    const pattern = this.pattern();
    if (this.index < this.source.length) throw this.fault('This brace closes nothing; write \\} for a brace');
    return { type: 'message', declarations: [], pattern, start: 0, end: this.index };
  }
}

/**
 * Reads a source into the standard's data model, with `start` and `end` on its nodes. It throws a `SyntaxError` unless
 * the message is both well formed and valid.
 *
 * @example
 * ```ts
 * const message = parseMessage('.input {$n :integer} {{{$n} left}}');
 * message.declarations[0]?.value.function; // => { type: 'function', name: 'integer', options: {}, start: 11, end: 19 }
 * ```
 */
export function parseMessage(source: string): Message {
  checkPattern(source);
  const reader = new Reader(source);
  const message = reader.message();
  if (reader.repeatedOption) throw reader.repeatedOption;
  validate(message, (type, problem, { start }) => reader.fault(problem, start, type));
  return message;
}
