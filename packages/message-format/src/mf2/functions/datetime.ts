// The draft functions `:datetime`, `:date` and `:time`. Their options name fields, as a date skeleton does.
import { instantOf, type SkeletonFormat, skeletonFormat, timeZoneOf } from '@isoform/date-pattern/internal';
import { isIsoformError, type Table } from '@isoform/support/internal';
import { messageError } from '../errors.ts';
import { type DateOperand, dateOperand } from './date-operand.ts';
import { localeCache, type OptionRule, type OptionTexts, optionsOf, readTexts, remembered } from './operands.ts';
import {
  BUILT_IN_LOCALE,
  directionOf,
  type FunctionOptions,
  type MessageFunction,
  type MessageFunctionContext,
  type MessageLocale,
  type MessageValue,
} from './types.ts';

const FIELDS = ['year-month-day', 'weekday', 'day-weekday', 'month-day', 'month-day-weekday', 'year-month-day-weekday'];
const LENGTHS = ['medium', 'long', 'short'];
const PRECISIONS = ['minute', 'hour', 'second'];

const RULES: Table<OptionRule> = {
  dateFields: FIELDS,
  fields: FIELDS,
  dateLength: LENGTHS,
  length: LENGTHS,
  timePrecision: PRECISIONS,
  precision: PRECISIONS,
  timeZoneStyle: ['long', 'short'],
  hour12: ['true', 'false'],
  timeZone: { test: /^[\w/+:-]{1,64}$/, expected: 'input, UTC or a name such as Europe/Paris' },
  calendar: { test: /^[a-z\d-]{3,32}$/, expected: 'a calendar of CLDR, such as japanese' },
};

/** These may be variables, and pass on from an operand. All other options must be literals, and do not. */
const OVERRIDES = ['hour12', 'timeZone', 'calendar'];

/** A skeleton's letters for each field, by length. */
const DATE_LETTERS: Table<Table<string>> = {
  long: { year: 'y', month: 'MMMM', day: 'd', weekday: 'EEEE' },
  medium: { year: 'y', month: 'MMM', day: 'd', weekday: 'E' },
  short: { year: 'y', month: 'M', day: 'd', weekday: 'E' },
};
const HOUR_LETTERS: Table<string> = { auto: 'j', true: 'h', false: 'H' };
const PRECISION_LETTERS: Table<string> = { hour: '', minute: 'm', second: 'ms' };
const ZONE_LETTERS: Table<string> = { none: '', short: 'z', long: 'zzzz' };

export function dateSkeleton(fields = 'year-month-day', length = 'medium'): string {
  return fields.replace(/-?(\w+)/g, (_, field: string) => DATE_LETTERS[length]?.[field] as string);
}

export function timeSkeleton({ hour12 = 'auto', timeZoneStyle = 'none' }: OptionTexts, precision = 'minute'): string {
  return `${HOUR_LETTERS[hour12]}${PRECISION_LETTERS[precision]}${ZONE_LETTERS[timeZoneStyle]}`;
}

interface DateKind {
  readonly takes: readonly string[];
  skeletonOf(options: OptionTexts): string;
}

interface DateStyle {
  /** What it hands on. */
  readonly options: Readonly<OptionTexts>;
  readonly problems: readonly string[];
  readonly showsZone: boolean;
  formatIn(timeZone: string): SkeletonFormat;
}

/** The problem with a time zone that does not exist. One that this runtime cannot look up is an error of another kind. */
function zoneProblem(timeZone: string): string | undefined {
  try {
    timeZoneOf(timeZone);
    return undefined;
  } catch (error) {
    if (isIsoformError(error) && error.code === 'invalid-option') return error.message;
    throw error;
  }
}

function withCalendar(locale: MessageLocale, calendar: string | undefined): MessageLocale | undefined {
  if (locale === BUILT_IN_LOCALE && (calendar ?? 'gregory') === 'gregory') return undefined;
  return calendar ? { ...locale, keywords: { ...locale.keywords, ca: calendar } } : locale;
}

const cachedFormats = /* @__PURE__ */ localeCache<SkeletonFormat>();

function createStyle(
  kind: DateKind,
  { locale, literalOptionKeys }: MessageFunctionContext,
  given: FunctionOptions,
  handedOn: FunctionOptions | undefined,
): DateStyle {
  const problems: string[] = [];
  const complain = (problem: string): unknown => problems.push(problem);
  const takes = kind.takes.filter((name) => {
    const isMisplaced = given[name] !== undefined && !OVERRIDES.includes(name) && !literalOptionKeys.has(name);
    if (isMisplaced) complain(`${name} must be a literal, not a variable`);
    return !isMisplaced;
  });
  const own = readTexts(given, takes, RULES, complain);
  const problem = own.timeZone && own.timeZone !== 'input' && zoneProblem(own.timeZone);
  if (problem) {
    complain(problem);
    delete own.timeZone;
  }
  const options = { ...readTexts(handedOn, OVERRIDES, RULES, complain), ...own };
  const skeleton = kind.skeletonOf(options);

  function createFormat(timeZone: string): SkeletonFormat {
    const problem = zoneProblem(timeZone);
    if (problem) throw messageError('bad-option', problem);
    return skeletonFormat(skeleton, withCalendar(locale, options.calendar), timeZone);
  }

  let last: { timeZone: string; format: SkeletonFormat } | undefined;
  return {
    options: Object.freeze(readTexts(options, OVERRIDES, RULES, complain)),
    problems,
    showsZone: options.timeZoneStyle !== undefined,
    formatIn(timeZone) {
      if (last?.timeZone !== timeZone) {
        const key = `${skeleton} ${options.calendar} ${timeZone}`;
        last = { timeZone, format: cachedFormats(locale, key, () => createFormat(timeZone)) };
      }
      return last.format;
    },
  };
}

function zoneOf({ options }: DateStyle, operand: DateOperand, context: MessageFunctionContext): string {
  if (options.timeZone !== 'input') return options.timeZone ?? context.timeZone;
  if (!operand.zone) context.onError('bad-operand', 'timeZone=input needs a string with Z or an offset');
  return operand.zone ?? context.timeZone;
}

function dateFunction(kind: DateKind): MessageFunction {
  return (context, options, given): MessageValue => {
    const operand = dateOperand(given);
    const style = remembered(createStyle, kind, context, options, optionsOf(given));
    for (const problem of style.problems) context.onError('bad-option', problem);

    const zone = zoneOf(style, operand, context);
    // A wall-clock time is shown as it is written, so it needs a zone only if that is shown too.
    const format = style.formatIn(operand.isWallClock && !style.showsZone ? 'UTC' : zone);
    const time = operand.isWallClock && style.showsZone ? instantOf(operand.time, timeZoneOf(zone)) : operand.time;
    const dir = directionOf(context.locale);
    return {
      type: 'datetime',
      dir,
      options: style.options,
      valueOf: () => operand.given,
      toString: () => format.format(time),
      toParts: () => [{ type: 'datetime', locale: context.locale.tag, dir, parts: format.formatToParts(time) }],
    };
  };
}

/**
 * The draft function `:datetime`, for a `Date`, milliseconds since 1970 or an ISO 8601 string. Like `:date` and `:time`,
 * it needs the locale's part `dates`.
 *
 * @example
 * ```ts
 * const message = new MessageFormat('{$at :datetime hour12=false}', { functions: { datetime }, timeZone: '+02:00' });
 * message.format({ at: '2025-07-04T19:30:00Z' }); // => 'Jul 4, 2025, 21:30'
 * ```
 */
export const datetime: MessageFunction = /* @__PURE__ */ dateFunction({
  takes: ['dateFields', 'dateLength', 'timePrecision', 'timeZoneStyle', 'hour12', 'timeZone', 'calendar'],
  skeletonOf: (options) =>
    dateSkeleton(options.dateFields, options.dateLength) + timeSkeleton(options, options.timePrecision),
});

/**
 * The draft function `:date`.
 *
 * @example
 * ```ts
 * const message = new MessageFormat('{$day :date fields=month-day-weekday}', { functions: { date } });
 * message.format({ day: '2025-07-04' }); // => 'Fri, Jul 4'
 * ```
 */
export const date: MessageFunction = /* @__PURE__ */ dateFunction({
  takes: ['fields', 'length', 'timeZone', 'calendar'],
  skeletonOf: ({ fields, length }) => dateSkeleton(fields, length),
});

/**
 * The draft function `:time`.
 *
 * @example
 * ```ts
 * const message = new MessageFormat('{$at :time precision=second hour12=false}', { functions: { time } });
 * message.format({ at: Date.UTC(2025, 6, 4, 19, 30) }); // => '19:30:00'
 * ```
 */
export const time: MessageFunction = /* @__PURE__ */ dateFunction({
  takes: ['precision', 'timeZoneStyle', 'hour12', 'timeZone', 'calendar'],
  skeletonOf: (options) => timeSkeleton(options, options.precision),
});
