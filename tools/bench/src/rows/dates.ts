import { Random } from '@isoform/cases/random';
import { DateFormat } from '@isoform/date-pattern';
import { DateTimeFormatter, DateFormat as JavaDateFormat } from '@isoform/date-pattern/java';
import { loadLocale } from '@isoform/locale-data';
import * as joda from '@js-joda/core';
import { lightFormat } from 'date-fns';
import { contender, inputsOf, type Row } from '../row.ts';

const DIALECTS = [
  { id: 'icu', name: 'ICU', Format: DateFormat },
  { id: 'java', name: 'Java', Format: JavaDateFormat },
] as const;
type Dialect = (typeof DIALECTS)[number];

/** From 2000 to 2040, so that hardly two fall on the same day. */
function dates(): Date[] {
  const random = new Random(20);
  return inputsOf(() => new Date(random.integer(Date.UTC(2000, 0), Date.UTC(2040, 0))));
}

function patternRow({ id, name, Format }: Dialect): Row {
  const pattern = 'yyyy-MM-dd HH:mm:ss';
  return {
    id: `date-${id}-pattern`,
    work: `\`${pattern}\`, ${name}`,
    target: 5,
    prepare() {
      const inputs = dates();
      // date-fns knows only the host's zone.
      const format = new Format(pattern, { timeZone: 'local' });
      return {
        inputCount: inputs.length,
        isoform: contender('Isoform', inputs, (date) => format.format(date)),
        peers: [contender('date-fns lightFormat', inputs, (date) => lightFormat(date, pattern))],
      };
    },
  };
}

/** With the medium date style, the two dialects print the same in these locales. */
const STYLED = [
  { id: 'utc', work: 'in UTC', tag: 'de-DE', timeZone: 'UTC', timeStyle: 'medium' },
  { id: 'zone', work: 'in a named zone', tag: 'en-GB', timeZone: 'Europe/Berlin', timeStyle: 'medium' },
  { id: 'name', work: "with the zone's name", tag: 'en-US', timeZone: 'America/New_York', timeStyle: 'long' },
] as const;

/** V8 prints a plain space where ICU and Java have U+202F. */
const spell = (text: string): string => text.replaceAll('\u202f', ' ');

function styledRow({ id, name, Format }: Dialect, style: (typeof STYLED)[number]): Row {
  const { tag, timeZone, timeStyle } = style;
  return {
    id: `date-${id}-${style.id}`,
    work: `a styled date and time ${style.work}, ${name}`,
    target: 4,
    async prepare() {
      const inputs = dates();
      const options = { dateStyle: 'medium', timeStyle, timeZone } as const;
      const format = Format.styled({ ...options, locale: await loadLocale(tag) });
      const intl = new Intl.DateTimeFormat(tag, options);
      return {
        inputCount: inputs.length,
        isoform: { ...contender('Isoform', inputs, (date) => format.format(date)), spell },
        peers: [{ ...contender('Intl', inputs, (date) => intl.format(date)), spell }],
      };
    },
  };
}

/** Both start from what a JavaScript program has: a `Date`, or the text that a back end sent. */
function javaTimeRow<Input extends Date | string>(
  id: string,
  work: string,
  inputOf: (date: Date) => Input,
  asJoda: (input: Input) => joda.TemporalAccessor,
): Row {
  const pattern = 'dd.MM.uuuu HH:mm:ss.SSS xxx';
  return {
    id: `date-time-formatter-${id}`,
    work: `\`DateTimeFormatter\`, ${work}`,
    target: 2,
    prepare() {
      const inputs = dates().map(inputOf);
      const formatter = DateTimeFormatter.ofPattern(pattern);
      const peer = joda.DateTimeFormatter.ofPattern(pattern);
      return {
        inputCount: inputs.length,
        isoform: contender('Isoform', inputs, (input) => formatter.format(input)),
        peers: [contender('js-joda', inputs, (input) => peer.format(asJoda(input)))],
      };
    },
  };
}

export const dateRows: Row[] = [
  ...DIALECTS.flatMap((dialect) => [patternRow(dialect), ...STYLED.map((style) => styledRow(dialect, style))]),
  javaTimeRow(
    'date',
    'a `Date`',
    (date) => date,
    (date) => joda.Instant.ofEpochMilli(date.getTime()).atZone(joda.ZoneOffset.UTC),
  ),
  javaTimeRow(
    'text',
    'an ISO 8601 string',
    (date) => date.toISOString(),
    (text) => joda.OffsetDateTime.parse(text),
  ),
];
