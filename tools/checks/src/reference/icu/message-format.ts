// message-format, answered by icu::MessageFormat and its relatives.
import { type Handle, icu } from './native.ts';
import { PLURAL_TYPES } from './plural-rules.ts';
import { Decimal, numeric, ordinal } from './values.ts';

const MODES = ['doubleOptional', 'doubleRequired'];
const ARG_TYPES = ['NONE', 'SIMPLE', 'CHOICE', 'PLURAL', 'SELECT', 'SELECTORDINAL'];
const PART_TYPES = [
  'MSG_START',
  'MSG_LIMIT',
  'SKIP_SYNTAX',
  'INSERT_CHAR',
  'REPLACE_NUMBER',
  'ARG_START',
  'ARG_LIMIT',
  'ARG_NUMBER',
  'ARG_NAME',
  'ARG_TYPE',
  'ARG_STYLE',
  'ARG_SELECTOR',
  'ARG_INT',
  'ARG_DOUBLE',
];

type Options = Partial<Record<'locale' | 'timeZone' | 'apostropheMode', string>>;

interface MessagePart {
  type: string | undefined;
  index: number;
  length: number;
  value: string | number | undefined;
}

/** One mention of an argument; `index` and `length` are those of its name. */
interface ArgumentUse extends MessagePart {
  name: string;
  isNumber: boolean;
  plain: boolean;
  nested: boolean;
}

const isFormattable = (value: unknown): boolean =>
  ['string', 'number'].includes(typeof value) || value instanceof Date || value instanceof Decimal;

export function messageParts(pattern: string, { apostropheMode = MODES[0] }: Options = {}): MessagePart[] {
  return icu.messageParts(pattern, ordinal(MODES, apostropheMode)).map(([kind, index, length, raw, number]) => {
    const type = PART_TYPES[kind];
    const value =
      { ARG_START: ARG_TYPES[raw], ARG_LIMIT: ARG_TYPES[raw], ARG_INT: number, ARG_DOUBLE: number }[String(type)] ??
      raw;
    return { type, index, length, value };
  });
}

/** Lists the arguments of a pattern, nested ones too. */
function argumentsOf(pattern: string, options: Options): ArgumentUse[] {
  let depth = 0;
  return messageParts(pattern, options).flatMap(({ type, value }, i, parts) => {
    if (type === 'ARG_LIMIT') depth--;
    if (type !== 'ARG_START') return [];
    const [name = '', keyword = ''] = parts
      .slice(i + 1, i + 3)
      .map(({ index, length }) => pattern.slice(index, index + length));
    const isNumber = value === 'SIMPLE' ? keyword.toLowerCase() === 'number' : value !== 'NONE' && value !== 'SELECT';
    return { ...(parts[i + 1] as MessagePart), name, isNumber, plain: value === 'NONE', nested: depth++ > 0 };
  });
}

export class MessageFormat {
  readonly handle: Handle;
  readonly pattern: string;
  readonly options: Options & { timeZone: string };

  constructor(pattern: string, { locale = 'en-US', timeZone = 'UTC', apostropheMode = MODES[0] }: Options = {}) {
    this.pattern = pattern;
    this.options = { locale, timeZone, apostropheMode };
    icu.useTimeZone(timeZone);
    this.handle = icu.messageOpen(pattern, locale, ordinal(MODES, apostropheMode));
  }

  /** A numeric string is a decimal where the pattern uses the argument as a number only. */
  #typed([name, value]: [string, unknown]): unknown {
    if (typeof value !== 'string' || !/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(value)) return value;
    const uses = argumentsOf(this.pattern, this.options).filter((use) => use.name === name);
    return uses.every(({ isNumber }) => isNumber) ? new Decimal(value) : value;
  }

  format(args: object = {}): string {
    if (!Object.values(args).every(isFormattable))
      throw new Error('ICU takes only strings, numbers and dates as arguments');
    icu.useTimeZone(this.options.timeZone);
    return icu.messageFormat(
      this.handle,
      Object.keys(args),
      Object.entries(args).map((entry) => this.#typed(entry)),
    );
  }

  /** ICU4C parses numbered arguments only, so a copy of the pattern with numbers for names does the work. */
  parse(text: string): object {
    const all = argumentsOf(this.pattern, this.options);
    const names = [...new Set(all.map(({ name }) => name))];
    const renumber = (pattern: string, { name, index, length }: ArgumentUse): string =>
      pattern.slice(0, index) + names.indexOf(name) + pattern.slice(index + length);
    const values = icu.messageParse(
      new MessageFormat(all.reduceRight(renumber, this.pattern), this.options).handle,
      text,
    );
    const readFor = (name: string): unknown => values[names.indexOf(name)];
    const wasRead = ({ name, plain, nested }: ArgumentUse): boolean =>
      !nested && (!plain || (typeof readFor(name) === 'string' && readFor(name) !== `{${name}}`));
    return Object.fromEntries(all.filter(wasRead).map(({ name }) => [name, readFor(name)]));
  }

  toPattern(): string {
    return icu.messagePattern(this.handle);
  }
}

export class PluralFormat {
  readonly handle: Handle;

  constructor(pattern: string, { locale = 'en-US', type = 'cardinal' } = {}) {
    this.handle = icu.pluralFormatOpen(pattern, locale, ordinal(PLURAL_TYPES, type));
  }

  format(value: unknown): string {
    return icu.format(this.handle, numeric(value));
  }
}

export class SelectFormat {
  readonly handle: Handle;

  constructor(pattern: string) {
    this.handle = icu.selectFormatOpen(pattern);
  }

  format(keyword: unknown): string {
    if (!isFormattable(keyword)) throw new Error('a keyword is a string');
    return icu.format(this.handle, keyword);
  }
}
