import { DateFormat, type DateStyle } from '@isoform/date-pattern';
import { DateTimeFormatter, DateFormat as JavaDateFormat } from '@isoform/date-pattern/java';
import type { Locale } from '@isoform/locale-data';
import { literal } from '../listing.ts';
import { type Column, comparison } from './comparison.ts';
import { optionsOfDatePattern } from './intl.ts';
import { dateFrom, type Input, type Mode } from './mode.ts';

interface Options {
  readonly locale: Locale;
  readonly timeZone: string;
}

interface Styles {
  readonly dateStyle?: DateStyle;
  readonly timeStyle?: DateStyle;
}

type Formatter = { format(date: Date): string };

/** One class, with its way to take a pattern and its way to take styles, each also as the code that calls it. */
interface DateClass {
  readonly title: string;
  readonly imports: Readonly<Record<string, string>>;
  readonly ofPattern: readonly [code: string, make: (pattern: string, options: Options) => Formatter];
  readonly ofStyles: readonly [code: string, make: (options: Options & Styles) => Formatter];
}

const icuClass: DateClass = {
  title: 'ICU 78',
  imports: { DateFormat: 'date-pattern' },
  ofPattern: ['new DateFormat', (pattern, options) => new DateFormat(pattern, options)],
  ofStyles: ['DateFormat.styled', (options) => DateFormat.styled(options)],
};
const skeletonClass: DateClass = {
  ...icuClass,
  ofPattern: ['DateFormat.skeleton', (skeleton, options) => DateFormat.skeleton(skeleton, options)],
};
const javaClasses = ({ jdk }: Input): DateClass[] => [
  {
    title: `JDK ${jdk}, SimpleDateFormat`,
    imports: { DateFormat: 'date-pattern/java' },
    ofPattern: ['new DateFormat', (pattern, options) => new JavaDateFormat(pattern, options)],
    ofStyles: ['DateFormat.styled', (options) => JavaDateFormat.styled(options)],
  },
  {
    title: `JDK ${jdk}, DateTimeFormatter`,
    imports: { DateTimeFormatter: 'date-pattern/java' },
    ofPattern: ['DateTimeFormatter.ofPattern', (pattern, options) => DateTimeFormatter.ofPattern(pattern, options)],
    ofStyles: ['DateTimeFormatter.ofLocalized', (options) => DateTimeFormatter.ofLocalized(options)],
  },
];

/** `long` is a style of the date, and `long short` adds one of the time. */
function stylesIn(pattern: string): Styles | undefined {
  const match = /^(full|long|medium|short)(?: +(full|long|medium|short))?$/.exec(pattern.trim());
  return match
    ? { dateStyle: match[1] as DateStyle, ...(match[2] && { timeStyle: match[2] as DateStyle }) }
    : undefined;
}

export const date: Mode = {
  title: 'Date',
  page: 'date-patterns',
  examples: [
    { title: 'A pattern', pattern: 'EEEE d MMMM y, HH:mm z' },
    { title: 'Styles, where JDK 17 has another space', pattern: 'medium short', locale: 'en-US', jdk: '17' },
    { title: 'A skeleton', pattern: '::yMMMEdjm' },
    { title: 'The Buddhist calendar', pattern: 'long', locale: 'th-TH' },
    { title: 'The week-based year', pattern: "YYYY-'W'ww", fields: { date: '2030-12-31T12:00Z' } },
  ],
  usesLocale: true,
  usesJdk: true,
  fields: () => [
    { key: 'date', label: 'Date', initial: '2030-03-01T15:04Z' },
    { key: 'zone', label: 'Time zone', initial: 'Europe/Paris' },
  ],
  render(input) {
    const [value, timeZone] = [dateFrom(input.field('date')), input.field('zone').trim()];
    const [styles, pattern] = [stylesIn(input.pattern), input.pattern.replace(/^::/, '')];
    const classes = pattern === input.pattern ? [icuClass, ...javaClasses(input)] : [skeletonClass];
    const options = literal({ timeZone, ...styles }).replace('{', '{ locale,');
    const columns = classes.map(({ title, imports, ofPattern, ofStyles }): Column => {
      const made = styles ? `${ofStyles[0]}(${options})` : `${ofPattern[0]}(${literal(pattern)}, ${options})`;
      const make = (locale: Locale): Formatter =>
        styles ? ofStyles[1]({ locale, timeZone, ...styles }) : ofPattern[1](pattern, { locale, timeZone });
      return {
        title,
        format: (locale) => make(locale).format(value),
        code: { imports, statement: `${made}.format(${literal(value)})` },
      };
    });
    const intlOptions = { ...(styles ?? optionsOfDatePattern(pattern)), ...(timeZone !== 'local' && { timeZone }) };
    const intl = (tag: string): string => new Intl.DateTimeFormat(tag, intlOptions).format(value);
    return comparison(columns, { ...input, pattern }, { intl });
  },
};
